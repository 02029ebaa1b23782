// Package audit finds what is worth mending among a project's easings. It would
// rather miss a fault than report one that a maintainer would call wrong.
//
// Run groups the findings of a scan by their curve, and hands them to each rule. A rule
// is one function in a file of its name (invalid.go, near.go, literal.go), and one line in
// rules. It reports a place and a message; Run drops those that a comment silences.
//
// Before a rule advises a name, it asks whether the name is meant for that place (names.go),
// and whether it works there and how it is written there (reference.go).
package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Finding is one thing to fix.
type Finding struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Rule    string `json:"rule"`
	Message string `json:"message"`
}

func (f Finding) String() string {
	return fmt.Sprintf("%s:%d:%d: %s: %s", f.File, f.Line, f.Column, f.Rule, f.Message)
}

// Options say what is looked for.
type Options struct {
	Rules     []string // none means all
	Tolerance float64  // of the rule near
}

// A project is what the rules look at.
type project struct {
	Options
	families []*finding.Family
	warnings []finding.Warning
	names    *names
	replaced map[*finding.Family]bool // the curves that the rule near has advised to replace
}

// A report is how a rule tells of a finding.
type report func(at source.Place, format string, args ...any)

type rule struct {
	name  string
	check func(*project, report)
}

// rules lists the rules in the order that they run. Of two findings at one place, the earlier stays.
func rules() []rule {
	return []rule{
		{name: "invalid", check: checkInvalid},
		{name: "near", check: checkNear},
		{name: "literal", check: checkLiteral},
	}
}

// RuleNames lists the rules.
func RuleNames() []string {
	var names []string
	for _, r := range rules() {
		names = append(names, r.name)
	}
	return names
}

// Run returns the findings in the order of their places. A place has one at most.
func Run(findings []finding.Finding, warnings []finding.Warning, options Options) []Finding {
	families, _ := finding.Families(findings) // without the defaults, and a framework's own classes
	p := &project{
		Options:  options,
		families: families,
		warnings: warnings,
		names:    newNames(families),
		replaced: map[*finding.Family]bool{},
	}
	all := []Finding{}
	for _, r := range rules() {
		if options.Rules != nil && !slices.Contains(options.Rules, r.name) {
			continue
		}
		r.check(p, func(at source.Place, format string, args ...any) {
			if at.Source() == "" || IsIgnored(at) {
				return
			}
			line, column := at.Position()
			message := fmt.Sprintf(format, args...)
			all = append(all, Finding{File: at.File.Name, Line: line, Column: column, Rule: r.name, Message: message})
		})
	}
	byPlace := func(a, b Finding) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Column-b.Column) }
	slices.SortStableFunc(all, byPlace)
	return slices.CompactFunc(all, func(a, b Finding) bool { return byPlace(a, b) == 0 })
}

// IsIgnored reports whether a comment silences a place: on its line, or on the one above.
func IsIgnored(at source.Place) bool {
	const marker = "shadowplot-ignore"
	const reach = 1000 // bytes to either side; no line that people write is longer
	if at.File == nil {
		return false
	}
	text := at.File.Text
	before := text[max(0, at.Offset-reach):at.Offset]
	lineStart := strings.LastIndexByte(before, '\n') + 1
	aboveStart := strings.LastIndexByte(before[:max(0, lineStart-1)], '\n') + 1
	restOfLine, _, _ := strings.Cut(text[at.Offset:min(at.Offset+reach, len(text))], "\n")
	return strings.Contains(before[aboveStart:], marker) || strings.Contains(restOfLine, marker)
}

// isIgnored also looks at a definition's name, where a long one has its comment.
func isIgnored(f *finding.Finding) bool { return IsIgnored(f.At) || IsIgnored(f.NameAt) }
