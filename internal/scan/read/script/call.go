package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// A call is that of a function, a method or a constructor.
type call struct {
	names     []string // of what is called; of a method, maybe just the last
	at        int
	arguments value
	chain     value
	last      bool // its result is the value of the chain
}

func (c call) name() string {
	if len(c.names) == 0 {
		return ""
	}
	return c.names[len(c.names)-1]
}

// call walks the arguments of a call.
func (r *reading) call(c call, s site) {
	name := c.name()
	if !r.worth(c.arguments.Span, s) && !MayHoldEasing(name) {
		return
	}
	from, members := r.origin(c.names, s.scope)
	if len(members) > 0 {
		name = members[len(members)-1]
	}
	if !c.last {
		s = s.aside()
	}
	if r.bezierCall(c, s) || r.libraryCall(c, from, members, s) {
		return
	}
	inner := s
	inner.defines, inner.theme, inner.browser, inner.siblings = false, false, false, value{}
	if s.path == nil && !s.theme && len(c.names) > 0 {
		inner.path = root(strings.Join(c.names[max(0, len(c.names)-2):], "."), c.at, c.at)
	}
	inner.sprung = name == "useSpring" && from == motion || name == "springValue" || name == "withSpring" || name == "spring"
	inner.hooked = slices.Contains([]string{"useSpring", "useSprings", "useTrail", "useTransition"}, name)
	if from != 0 {
		inner.library = from
	}
	switch {
	case name == "animate" && from == 0 && len(c.names) != 1, name == "KeyframeEffect":
		inner.played, inner.millis = true, true
	case from != 0:
		inner.played, inner.millis = true, from == reactSpring || from == native
	}
	inner.web = name == "KeyframeEffect" || name == "animate" && r.isElements(c)
	bend, first := bendOf(c, name), len(r.sightings)
	key, i := "", 0
	for argument := range c.arguments.Clauses() {
		here := inner
		switch {
		case i == 0 && isSetter(name):
			here = s.aside().under(name, c.at, c.at)
			here.defines, here.siblings, here.millis = false, c.chain, name == "easing"
		case key != "": // as in setProperty("transition", …)
			here = s.aside().under(key, c.at, c.at)
			here.defines, here.browser = strings.HasPrefix(key, "--"), name == "setProperty"
		case bend != straight:
			here.slot = ease
		case argument.Kind() != jstree.Braces && s.slot != shorthand && !isWrapper(name):
			here.slot = anything
		}
		if i == 0 && from == motion && inner.sprung && name != "spring" {
			here.sprung = false // it is the value that moves
		}
		if r.worth(argument.Span, here) || here.sprung {
			r.expression(argument.Span, here)
		}
		if key, i = "", i+1; argument.Single() && argument.Kind() == jstree.String && isProperty(unquote(argument.Span)) {
			key = unquote(argument.Span)
		}
	}
	if bend != straight {
		r.bend(bend, first, c, s)
	}
	if i == 1 && from == motion && name == "useSpring" {
		r.report(inner, c.at, `{type: "spring"}`)
	}
}

// isElements reports whether a call is of a method, and not of one of jQuery or
// of an import.
func (r *reading) isElements(c call) bool {
	if len(c.names) > 1 {
		b := c.chain.scope.lookUp(c.names[0])
		if b != nil && b.module != "" || strings.HasPrefix(c.names[len(c.names)-2], "$") && c.names[len(c.names)-2] != "$el" {
			return false
		}
	} else if !strings.HasSuffix(r.file.Text[:c.at], ".") {
		return false
	}
	return !strings.HasPrefix(c.chain.Text(), "$") && !c.chain.Is("jQuery")
}

// isSetter reports whether a method such as .easing(…) takes one.
func isSetter(name string) bool {
	return slices.Contains([]string{"ease", "easing", "setEase", "setEasing", "timingFunction"}, name)
}

// isWrapper reports whether a function holds its argument as a piece of state.
func isWrapper(name string) bool {
	return slices.Contains([]string{"ref", "shallowRef", "useRef", "useState", "useMemo", "computed", "signal", "input", "$state", "$derived"}, name)
}

// isProperty reports whether a string is the name of a CSS property.
func isProperty(text string) bool {
	return strings.HasPrefix(text, "--") && !strings.ContainsAny(text, " :") || propertySlot(text) != anything
}
