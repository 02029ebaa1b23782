package flags

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// ownName returns our flag for one that other tools have, or "". Neither has dashes.
func ownName(foreign string) string {
	for own, others := range map[string][]string{
		"output":    {"out", "outfile", "out-file", "output-file", "out-dir", "outdir", "dest"},
		"exclude":   {"ignore", "ignore-pattern", "ignore-path", "skip"},
		"only":      {"include", "filter", "match"},
		"version":   {"v", "V"},
		"addr":      {"port", "p", "host", "listen", "bind", "address"},
		"watch":     {"w"},
		"size":      {"width", "height"},
		"name":      {"title", "label"},
		"no-labels": {"no-legend", "no-info", "no-information", "no-informations"},
	} {
		if slices.Contains(others, foreign) {
			return own
		}
	}
	return ""
}

// unknownFlag returns the error for a flag as it was typed, with its likely fix.
func (s *Set) unknownFlag(typed string) error {
	var names []string
	s.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	fix := suggest.Fix(typed, names, s.Advice)
	if meant := s.meant(strings.TrimLeft(typed, "-")); meant != "" {
		fix = "did you mean " + meant + "?"
	}
	return Usagef("unknown flag %s; %s", suggest.Quote(typed), fix)
}

// meant returns the flag that a word stands for, or "". The word may be the name that
// other tools use, one of the flag's values, or the start of its name.
func (s *Set) meant(word string) string {
	var started []string
	for _, f := range s.Flags() {
		switch {
		case f.Name == "addr" && ownName(word) == f.Name:
			return "--addr, as in --addr :8080"
		case f.Name == word, f.Name == ownName(word):
			return "--" + f.Name
		case slices.Contains(f.Values, word):
			return "--" + f.Name + " " + word
		case len(word) > 1 && strings.HasPrefix(f.Name, word):
			started = append(started, "--"+f.Name)
		}
	}
	if len(started) == 1 {
		return started[0]
	}
	return ""
}

// lacksADash reports whether arg is a long flag with one dash. pflag would take
// -overlay for -o verlay.
func (s *Set) lacksADash(arg string) bool {
	word, _, _ := strings.Cut(arg[1:], "=")
	return len(word) > 1 && (s.Lookup(word) != nil || s.Lookup(ownName(word)) != nil)
}
