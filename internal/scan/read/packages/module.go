package packages

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// Module returns a specifier less any host and version: that of
// https://host/npm/gsap@3/CustomEase is gsap/CustomEase.
func Module(specifier string) string {
	if isRelative(specifier) {
		return specifier
	}
	if strings.Contains(specifier, "//") {
		specifier = cdnURL().ReplaceAllString(specifier, "$module")
		if library, ok := strings.CutPrefix(specifier, "ajax/libs/"); ok { // then name/version/file
			specifier = strings.Replace(library, "/", "@", 1)
		}
	}
	specifier = strings.TrimPrefix(specifier, "npm:")
	name := Name(specifier)
	if version := strings.LastIndexByte(name, '@'); version > 0 {
		return name[:version] + specifier[len(name):]
	}
	return specifier
}

// cdnURL matches a module, with what CDNs put before and after it.
var cdnURL = lazy.Regexp(`^(?:https?:)?//[^/]*/?(?:(?:v\d+|npm|pin|stable|-)/)?\*?(?P<module>.*?)/?(?:\+esm)?(?:[?#].*)?$`)

// Name returns the package of a module: that of motion/react is motion.
func Name(module string) string {
	first, rest, ok := strings.Cut(module, "/")
	if !ok || !strings.HasPrefix(first, "@") {
		return first
	}
	second, _, _ := strings.Cut(rest, "/")
	return module[:len(first)+len("/")+len(second)]
}

func isRelative(specifier string) bool {
	first, _, _ := strings.Cut(specifier, "/")
	return first == "." || first == ".."
}
