// Release builds static archives of shadowplot, with checksums, in dist. Run it
// from the top of the project:
//
//	go run ./internal/tools/release VERSION
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
)

const dist = "dist"

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 || !regexp.MustCompile(`^\w[\w.+-]*$`).MatchString(os.Args[1]) {
		log.Fatal("usage: go run ./internal/tools/release VERSION, such as v1.0.0")
	}
	if err := release(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func release(version string) error {
	if err := os.MkdirAll(dist, 0o777); err != nil {
		return err
	}
	var checksums bytes.Buffer
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			name, archive, err := build(version, system, processor)
			if err == nil {
				err = os.WriteFile(filepath.Join(dist, name), archive, 0o666)
			}
			if err != nil {
				return fmt.Errorf("%s/%s: %w", system, processor, err)
			}
			fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
			fmt.Println(filepath.Join(dist, name))
		}
	}
	return os.WriteFile(filepath.Join(dist, "checksums.txt"), checksums.Bytes(), 0o666)
}

// build returns an archive of the program and the README.
func build(version, system, processor string) (name string, archive []byte, err error) {
	dir, err := os.MkdirTemp("", "shadowplot-release")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(dir)
	cmd := exec.Command("go", "build", "-trimpath", "-o", dir,
		"-ldflags", "-s -w -X github.com/shadowplot/shadowplot/internal/app/cli.version="+version, ".")
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	readme, err := os.ReadFile("README.md")
	if err := errors.Join(err, os.WriteFile(filepath.Join(dir, "README.md"), readme, 0o644), cmd.Run()); err != nil {
		return "", nil, err
	}

	name = fmt.Sprintf("shadowplot_%s_%s_%s", version, system, processor)
	var packed bytes.Buffer
	if system == "windows" {
		w := zip.NewWriter(&packed)
		err = errors.Join(w.AddFS(os.DirFS(dir)), w.Close())
		return name + ".zip", packed.Bytes(), err
	}
	compressor := gzip.NewWriter(&packed)
	w := tar.NewWriter(compressor)
	err = errors.Join(addFiles(w, os.DirFS(dir)), w.Close(), compressor.Close())
	return name + ".tar.gz", packed.Bytes(), err
}

// addFiles leaves out owners and times, and sets modes whatever system builds.
func addFiles(w *tar.Writer, files fs.FS) error {
	for _, header := range []tar.Header{{Name: "shadowplot", Mode: 0o755}, {Name: "README.md", Mode: 0o644}} {
		data, err := fs.ReadFile(files, header.Name)
		if err != nil {
			return err
		}
		header.Size = int64(len(data))
		if err := w.WriteHeader(&header); err != nil {
			return err
		}
		if _, err := w.Write(data); err != nil {
			return err
		}
	}
	return nil
}
