package sheet

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Longer texts are cut short, since nesting multiplies them.
const (
	MaxNameLength     = 60 // of a finding that is named after its rule
	maxPreludeLength  = 200
	maxSelectorLength = 1024
	maxSelectors      = 256 // of one nested rule
)

// A Rule is a place in the compiler's output at which declarations stand: its
// selectors, and the at-rules around it.
type Rule struct {
	Entry *Entry

	Name   string // for its findings: the first selector, or the name of the keyframes or mixin
	Caller string // in a mixin that is being included, the Name at the place that includes it

	Conditions string // the preludes of @media and the like, without spaces, each ended by \n
	Layer      string // the path of its cascade layer, each name ended by a dot
	Registers  string // within @property, the custom property that this registers
	Scope      string // the selectors of the root of the nearest @scope
	Keyframes  bool   // it is within @keyframes

	motion          *[]Site // shared with the mixins that it includes
	selectors       *selectorList
	hasFallbackName bool // a nested selector replaces Name, and is not added to it
}

// A selectorList is that of one block, which may be nested in another.
type selectorList struct {
	parent   *selectorList
	written  []string
	resolved []string // with the parent's, once they have been asked for
}

// child returns a copy of the rule without its declarations.
func (r *Rule) child() *Rule {
	child := *r
	child.motion = nil
	return &child
}

// sharedMotion returns the rule's Motion, for a copy that is the same rule in the output.
func (r *Rule) sharedMotion() *[]Site {
	if r.motion == nil {
		r.motion = new([]Site)
	}
	return r.motion
}

// WithName returns the same rule under another name.
func (r *Rule) WithName(name, caller string) *Rule {
	return r.WithNameOf(&Rule{Name: name, Caller: caller})
}

// WithNameOf returns the same rule under the name of another.
func (r *Rule) WithNameOf(other *Rule) *Rule {
	same := *r
	same.motion = r.sharedMotion()
	same.Name, same.Caller, same.hasFallbackName = other.Name, other.Caller, other.hasFallbackName
	return &same
}

// WithFallbackName returns the same rule, with a name that holds only if it has no better one.
func (r *Rule) WithFallbackName(name string) *Rule {
	if r.Name != "" && !r.hasFallbackName {
		return r.WithNameOf(r)
	}
	return r.WithNameOf(&Rule{Name: name, Caller: r.Caller, hasFallbackName: true})
}

// WithCondition returns a rule with the same selectors under one more condition.
func (r *Rule) WithCondition(condition string) *Rule {
	child := r.child()
	child.Conditions += suggest.Shorten(strings.Join(strings.Fields(condition), ""), maxPreludeLength) + "\n"
	return child
}

// Nested returns the rule within a block that has these selectors.
func (c Context) Nested(selectors string) *Rule {
	if c.Rule.Keyframes { // they are from, to or percentages
		return c.Rule.child()
	}
	if selectors == "&" {
		return c.Rule.WithFallbackName("&")
	}
	var written []string
	for _, tokens := range csstoken.Split(c.Tokens(selectors, c.Sheet.Syntax.Dialect())) {
		written = append(written, csstoken.Join(tokens))
	}
	child := c.Rule.child()
	child.selectors = &selectorList{parent: c.Rule.selectors, written: written}
	if len(written) == 0 {
		return child
	}
	if child.hasFallbackName {
		child.Name = ""
		child.hasFallbackName = false
	}
	first := suggest.Shorten(c.Display(written[0]), MaxNameLength)
	child.Name = suggest.Shorten(nest(child.Name, first), MaxNameLength)
	return child
}

// nest returns the selector that an inner one means within an outer one, which may be "".
func nest(outer, inner string) string {
	if outer != "" && !strings.Contains(inner, "&") {
		return outer + " " + inner
	}
	return strings.ReplaceAll(inner, "&", outer)
}

// Selectors returns those of the rule, with its nesting written out.
func (r *Rule) Selectors() []string { return r.selectors.resolve() }

func (s *selectorList) resolve() []string {
	switch {
	case s == nil:
		return nil
	case s.parent == nil:
		return s.written
	case s.resolved != nil:
		return s.resolved
	}
	for _, outer := range s.parent.resolve() {
		room := maxSelectors - len(s.resolved)
		for _, inner := range s.written[:min(len(s.written), room)] {
			nested := nest(outer, suggest.Shorten(inner, maxSelectorLength))
			s.resolved = append(s.resolved, suggest.Shorten(nested, maxSelectorLength))
		}
	}
	return s.resolved
}
