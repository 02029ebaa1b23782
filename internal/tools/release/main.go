// Release builds shadowplot for each platform, and writes static archives, the
// tarball of the npm package and their checksums to dist. Run it from the top
// of the project:
//
//	go run ./internal/tools/release [-host] [-o DIR] VERSION
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
)

// A platform is a GOOS and a GOARCH.
type platform struct{ system, processor string }

func main() {
	log.SetFlags(0)
	host := flag.Bool("host", false, "build for this platform only")
	dir := flag.String("o", "dist", "write to `DIR`")
	flag.Parse()
	if flag.NArg() != 1 || !regexp.MustCompile(`^\w[\w.+-]*$`).MatchString(flag.Arg(0)) {
		log.Fatal("usage: go run ./internal/tools/release [-host] [-o DIR] VERSION, such as v1.0.0")
	}
	platforms := []platform{
		{"linux", "amd64"}, {"linux", "arm64"}, {"darwin", "amd64"}, {"darwin", "arm64"}, {"windows", "amd64"}, {"windows", "arm64"},
	}
	if *host {
		platforms = []platform{{runtime.GOOS, runtime.GOARCH}}
	}
	r := release{version: flag.Arg(0), dir: *dir}
	if err := r.build(platforms); err != nil {
		log.Fatal(err)
	}
}

type release struct {
	version, dir string
	checksums    bytes.Buffer
}

func (r *release) build(platforms []platform) error {
	readme, err := os.ReadFile("README.md")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(r.dir, 0o777); err != nil {
		return err
	}
	files, err := npmFiles(npmVersion(r.version))
	if err != nil {
		return err
	}
	for _, p := range platforms {
		built, err := r.buildFor(p, file{"README.md", readme, 0o644})
		if err != nil {
			return fmt.Errorf("%s/%s: %w", p.system, p.processor, err)
		}
		files = append(files, inFolder("programs/"+p.npmName(), built)...)
	}
	if err := r.write("shadowplot-"+npmVersion(r.version)+".tgz", packNPM, files...); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(r.dir, "checksums.txt"), r.checksums.Bytes(), 0o666)
}

// buildFor writes the archive of one platform, and returns its program and that program's notices.
func (r *release) buildFor(p platform, readme file) ([]file, error) {
	program, err := p.compile(r.version)
	if err != nil {
		return nil, err
	}
	notices, err := p.notices()
	if err != nil {
		return nil, err
	}
	extension, pack := ".tar.gz", packTar
	if p.system == "windows" {
		extension, pack = ".zip", packZip
	}
	archive := fmt.Sprintf("shadowplot_%s_%s_%s%s", r.version, p.system, p.processor, extension)
	return []file{program, notices}, r.write(archive, pack, program, readme, notices)
}

func (r *release) write(name string, pack func([]file) ([]byte, error), files ...file) error {
	data, err := pack(files)
	if err != nil {
		return err
	}
	fmt.Fprintf(&r.checksums, "%x  %s\n", sha256.Sum256(data), name)
	fmt.Println(filepath.Join(r.dir, name))
	return os.WriteFile(filepath.Join(r.dir, name), data, 0o666)
}

// runGo runs the go command for this platform, and returns what it prints.
func (p platform) runGo(args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+p.system, "GOARCH="+p.processor), os.Stderr
	return cmd.Output()
}

func (p platform) compile(version string) (file, error) {
	dir, err := os.MkdirTemp("", "shadowplot-release")
	if err != nil {
		return file{}, err
	}
	defer os.RemoveAll(dir)
	name := "shadowplot"
	if p.system == "windows" {
		name += ".exe"
	}
	if _, err := p.runGo("build", "-trimpath", "-o", filepath.Join(dir, name),
		"-ldflags", "-s -w -X github.com/shadowplot/shadowplot/internal/app/cli.version="+version, "."); err != nil {
		return file{}, err
	}
	data, err := os.ReadFile(filepath.Join(dir, name))
	return file{name, data, 0o755}, err
}
