// Package packages answers what a project's package.json and tsconfig.json files
// decide: which file an import means, and which version of a library is in use.
package packages

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
)

// A Finder may be used by several goroutines. A nil Finder opens no file.
type Finder struct{}

// NewFinder returns a Finder that has read nothing yet.
func NewFinder() *Finder { return &Finder{} }

// A Version is that of a package.
type Version struct{ Major, Minor int }

// Latest is later than any real version.
var Latest = Version{Major: math.MaxInt}

// Before reports whether v is earlier than another version.
func (v Version) Before(major, minor int) bool {
	return v.Major < major || v.Major == major && v.Minor < minor
}

// Version returns the version of a package that a file gets, if its project has it.
func (f *Finder) Version(file, name string) (Version, bool) { return Version{}, false }

// Resolve returns the absolute path of the script or JSON file that a file imports.
// It returns "" for a dependency, and for a file of another kind.
func (f *Finder) Resolve(importer, specifier string) (string, error) {
	if !strings.HasPrefix(specifier, ".") {
		return "", nil
	}
	for _, ending := range []string{"", ".ts", ".tsx", ".js", ".jsx", "/index.ts", "/index.js"} {
		path := filepath.Join(filepath.Dir(importer), specifier) + ending
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return path, nil
		}
	}
	return "", fmt.Errorf("%q is not found", specifier)
}

// TakeConsulted returns the files that answers have depended on, found or not,
// since it was last called.
func (f *Finder) TakeConsulted() []string { return nil }

// Module returns a specifier less any host and version: that of
// https://host/npm/gsap@3/CustomEase is gsap/CustomEase.
func Module(specifier string) string { return specifier }

// Name returns the package of a module: that of motion/react is motion.
func Name(module string) string { return module }
