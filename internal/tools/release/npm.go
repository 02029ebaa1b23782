package main

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/cli"
)

// npmName returns the platform as Node.js spells it, such as win32-x64.
func (p platform) npmName() string {
	return strings.NewReplacer("windows", "win32", "amd64", "x64", "386", "ia32").Replace(p.system + "-" + p.processor)
}

// npmVersion returns a version that npm takes. A name such as nightly becomes a
// prerelease of 0.0.0.
func npmVersion(version string) string {
	if match := regexp.MustCompile(`^v?(\d+\.\d+\.\d+(-[\da-zA-Z.-]+)?)(\+.*)?$`).FindStringSubmatch(version); match != nil {
		return match[1]
	}
	return "0.0.0-" + strings.NewReplacer("_", "-", "+", "-", ".", "-").Replace(version)
}

// npmFiles returns the files of the npm package, less its programs.
//
// The one package holds the programs of all platforms. A package for each would be smaller, but
// Yarn looks for a tarball's dependencies in the registry, where the names are not ours.
func npmFiles(version string) ([]file, error) {
	source := os.DirFS("npm")
	manifest, err := fs.ReadFile(source, "package.json")
	if err != nil {
		return nil, err
	}
	manifest = bytes.Replace(manifest, []byte(`"version": "0.0.0"`), []byte(`"version": "`+version+`"`), 1)
	readme, err := os.ReadFile(filepath.Join("docs", "npm.md"))
	if err != nil {
		return nil, err
	}

	var module, failure bytes.Buffer
	if cli.Run([]string{"sass"}, nil, &module, &failure) != 0 {
		return nil, errors.New(failure.String())
	}

	files := []file{
		{"package.json", manifest, 0o644}, {"README.md", readme, 0o644}, {"_shadowplot.scss", module.Bytes(), 0o644},
	}
	scripts, _ := fs.Glob(source, "*/*.js") // the patterns are sound
	types, _ := fs.Glob(source, "types/*.d.ts")
	for _, name := range append(scripts, types...) {
		f := file{name: name, mode: 0o644}
		if f.data, err = fs.ReadFile(source, name); err != nil {
			return nil, err
		}
		if name == "types/options.d.ts" {
			f.data = optionTypes()
		} else if strings.HasPrefix(name, "bin/") {
			f.mode = 0o755
		}
		files = append(files, f)
	}
	return files, nil
}
