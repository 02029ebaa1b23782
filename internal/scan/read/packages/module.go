package packages

import (
	"slices"
	"strings"
)

// Module returns a specifier less any host and version: that of
// https://host/npm/gsap@3/CustomEase is gsap/CustomEase.
func Module(specifier string) string {
	if isRelative(specifier) {
		return specifier
	}
	if path, ok := pathOfURL(specifier); ok {
		specifier = moduleOfPath(path)
	}
	specifier = strings.TrimPrefix(specifier, "npm:")
	name := Name(specifier)
	return withoutVersion(name) + specifier[len(name):]
}

// Name returns the package of a module: that of motion/react is motion.
func Name(module string) string {
	first, rest, ok := strings.Cut(module, "/")
	if !ok || !strings.HasPrefix(first, "@") {
		return first
	}
	second, _, _ := strings.Cut(rest, "/")
	return module[:len(first)+len("/")+len(second)]
}

func withoutVersion(name string) string {
	if at := strings.LastIndexByte(name, '@'); at > 0 {
		return name[:at]
	}
	return name
}

func pathOfURL(url string) (string, bool) {
	scheme, rest, ok := strings.Cut(url, "//")
	if !ok || !slices.Contains([]string{"https:", "http:", ""}, scheme) {
		return "", false
	}
	_, path, _ := strings.Cut(rest, "/")
	if end := strings.IndexAny(path, "?#"); end >= 0 {
		path = path[:end]
	}
	return path, true
}

// moduleOfPath takes away what CDNs put around a module.
func moduleOfPath(path string) string {
	path = strings.TrimSuffix(strings.TrimSuffix(path, "+esm"), "/")
	if library, ok := strings.CutPrefix(path, "ajax/libs/"); ok { // then name/version/file
		return strings.Replace(library, "/", "@", 1)
	}
	first, rest, ok := strings.Cut(path, "/")
	isBuild := len(first) > 1 && first[0] == 'v' && strings.Trim(first[1:], "0123456789") == ""
	if ok && (isBuild || slices.Contains([]string{"npm", "pin", "stable", "-"}, first)) {
		path = rest
	}
	return strings.TrimPrefix(path, "*")
}

func isRelative(specifier string) bool {
	first, _, _ := strings.Cut(specifier, "/")
	return first == "." || first == ".."
}
