package sheet

import (
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Rule is a place in the output, at which declarations stand.
type Rule struct {
	Entry *Entry

	Name   string // of its uses: the first selector, or the keyframes or mixin
	Caller string // in a mixin that is being included, the Name at that place

	Conditions string // the preludes of @media and the like, each ended by \n
	Layer      string // the path of its layer, each name ended by a dot
	Registers  string // the custom property of an @property
	Scope      string // the selectors of the root of the nearest @scope
	Keyframes  bool   // it is within @keyframes

	durations map[string]Text // by the property: transition or animation
	motion    *motion         // shared with the mixins that it includes
	selector  *selector
	weak      bool // Name gives way to a selector within
}

type selector struct {
	parent  *selector
	written []string
	whole   []string // worked out when it is asked for
}

func (r *Rule) child() *Rule {
	child := *r
	child.durations, child.motion = nil, nil
	return &child
}

// WithName returns the same place under another name.
func (r *Rule) WithName(name, caller string) *Rule {
	child := r.child()
	child.Name, child.Caller, child.weak = name, caller, false
	child.motion = r.ownMotion()
	return child
}

// WithNameOf returns the same place under the name of another.
func (r *Rule) WithNameOf(other *Rule) *Rule {
	child := r.WithName(other.Name, other.Caller)
	child.weak = other.weak
	return child
}

// WithFallbackName returns the same place with a name for want of a better one.
func (r *Rule) WithFallbackName(name string) *Rule {
	child := r.child()
	child.motion = r.ownMotion()
	if r.Name == "" || r.weak {
		child.Name, child.weak = name, true
	}
	return child
}

// WithCondition returns the same place under one more condition.
func (r *Rule) WithCondition(condition string) *Rule {
	child := r.child()
	child.Conditions += suggest.Shorten(strings.Join(strings.Fields(condition), ""), 200) + "\n"
	return child
}

// Nested returns the place within a block that has these selectors.
func (c Context) Nested(selectors string) *Rule {
	child := c.Rule.child()
	if child.Keyframes {
		return child
	}
	if selectors == "&" {
		return c.Rule.WithFallbackName("&")
	}
	child.selector = &selector{parent: child.selector}
	for _, tokens := range csstoken.Split(c.Tokens(selectors, c.Sheet.Syntax.Dialect())) {
		child.selector.written = append(child.selector.written, csstoken.Join(tokens))
	}
	if len(child.selector.written) > 0 {
		if child.weak {
			child.Name, child.weak = "", false
		}
		child.Name = suggest.Shorten(nest(child.Name, suggest.Shorten(c.Display(child.selector.written[0]), 60)), 60)
	}
	return child
}

func nest(outer, inner string) string {
	if outer != "" && !strings.Contains(inner, "&") {
		return outer + " " + inner
	}
	return strings.ReplaceAll(inner, "&", outer)
}

// Selectors returns those of the rule, with its nesting written out.
func (r *Rule) Selectors() []string { return r.selector.list() }

func (s *selector) list() []string {
	const most, longest = 256, 1024 // nesting multiplies both
	switch {
	case s == nil:
		return nil
	case s.parent == nil:
		return s.written
	case s.whole == nil:
		for _, outer := range s.parent.list() {
			for _, inner := range s.written[:min(len(s.written), most-len(s.whole))] {
				s.whole = append(s.whole, suggest.Shorten(nest(outer, suggest.Shorten(inner, longest)), longest))
			}
		}
	}
	return s.whole
}

// within returns the place within the block of an at-rule of CSS.
func (c Context) within(keyword, prelude string) *Rule {
	r := c.Rule
	switch keyword = strings.ToLower(keyword); {
	case strings.HasSuffix(keyword, "keyframes"):
		r = r.WithCondition(keyword+prelude).WithName(strings.Trim(c.Display(prelude), `"'`), r.Caller)
		r.Keyframes = true
	case keyword == "@property":
		r = r.WithName(prelude, "")
		r.Registers = prelude
	case keyword == "@scope":
		r = r.WithCondition(keyword + prelude)
		if root, ok := csstoken.Inside(c.firstGroup(prelude)); ok {
			r.Scope = suggest.Shorten(csstoken.Join(root), 200)
			if outer := r.Selectors(); outer != nil {
				r.Scope, r.selector = suggest.Shorten(nest(":is("+strings.Join(outer, ",")+")", r.Scope), 200), nil
			}
		}
	case keyword == "@layer":
		r = c.inLayer(prelude)
	case keyword == "@theme": // Tailwind's
		r = c.inLayer("theme").WithFallbackName(keyword)
		r.selector = &selector{written: []string{":root"}}
	case keyword == "@utility", keyword == "@define-mixin":
		name, _, _ := strings.Cut(prelude, " ")
		r = r.WithCondition(keyword+name).WithName(name, "")
	case keyword == "@at-root" && !strings.HasPrefix(prelude, "("):
		if !strings.Contains(prelude, "&") {
			c.Rule = r.WithName("", r.Caller).WithFallbackName(r.Name)
			c.Rule.selector = nil
		}
		if r = c.Rule; prelude != "" {
			r = c.Nested(prelude)
		}
	default:
		r = r.WithCondition(keyword + prelude)
	}
	return r
}

// firstGroup returns the first token of a text, or its first brackets with what they hold.
func (c Context) firstGroup(text string) []csstoken.Token {
	tokens := c.Tokens(text, csstoken.CSS)
	if len(tokens) == 0 {
		return nil
	}
	return csstoken.Group(tokens)
}

// inLayer returns the place within a layer, which it gives its rank.
func (c Context) inLayer(name string) *Rule {
	child, entry := c.Rule.child(), c.Rule.Entry
	if entry.Layers == nil {
		entry.Layers, c.Layered = map[string]int{}, append(c.Layered, entry)
	}
	if name = suggest.Shorten(strings.TrimSpace(name), 200); name == "" {
		name = " " + strconv.Itoa(len(entry.Layers))
	}
	for part := range strings.SplitSeq(name, ".") {
		if child.Layer += part + "."; entry.Layers[child.Layer] == 0 {
			entry.Layers[child.Layer] = len(entry.Layers) + 1
		}
	}
	return child
}
