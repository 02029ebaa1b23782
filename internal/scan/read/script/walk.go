package script

import (
	"strconv"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// These methods walk the code from the top, working out the site of each value.
// Whatever they do not understand, they still look inside.

// worth reports whether code at a site may hold an easing.
func (r *reading) worth(code jstree.Span, s site) bool {
	return r.fatal == nil && !code.Empty() && (s.slot != anything || r.hinted(code))
}

// statements walks a block, or the body of a class or an enum.
func (r *reading) statements(code jstree.Span, s site) {
	var before jstree.Clause
	for c := range code.Clauses() {
		if before.Single() && isModifier(before.Text()) {
			c.Begin = before.Begin
		}
		switch {
		case !r.worth(c.Span, s), isImport(c), c.Exported && c.Kind() == jstree.Braces && c.Declarer == "":
		case c.Kind() == jstree.Braces && c.Declarer == "":
			r.statements(c.Inside(), site{scope: s.scope.block(c.Inside(), jstree.Span{}), path: s.path})
			r.expression(c.Rest(), s.aside())
		case before.Single() && before.Is("type"):
			r.types(c.Span, s)
		default:
			r.statement(c, s)
		}
		before = c
	}
}

func isModifier(word string) bool {
	return word == "static" || word == "readonly" || word == "public" || word == "protected" || word == "private"
}

func (r *reading) statement(c jstree.Clause, s site) {
	target, initial, assigns := c.Cut("=")
	switch {
	case assigns && c.Kind() == jstree.Name && (c.Declarer != "" || s.theme):
		r.types(target.Rest(), s)
		named := site{scope: s.scope, theme: true, shared: s.shared || c.Exported || s.scope.isExported(c.Text())}
		if s.theme { // a field of a class or an enum
			named.path, named.slot = s.path, s.slot
		}
		named.defines, named.path, named.slot = true, named.path.child(c.Text(), c.Start(), c.Begin), slotOf(c.Text(), named.slot)
		r.expression(initial, named)
	case c.Exported && c.Is("default"):
		r.expression(c.Rest(), site{scope: s.scope, theme: true, shared: true})
	default:
		r.expression(c.Span, site{scope: s.scope, path: s.path, shared: c.Exported})
	}
}

// types walks a type, where { easing: "linear" } is no value. What follows a
// label looks the same, and is walked as well.
func (r *reading) types(code jstree.Span, s site) {
	r.chain(code, s.aside(), false)
}

// operand walks one value.
func (r *reading) operand(code jstree.Span, s site) {
	for code.Is("...") || code.Kind() == jstree.Prefix && !code.Is("function") && !code.Is("class") {
		code = code.Rest()
	}
	v := value{code, s.scope}
	if code.Kind() != jstree.Parens || !code.Single() {
		v.Span = bare(code)
	}
	switch {
	case !r.worth(code, s):
	case v.is(jstree.Parens), v.Span != code:
		if v.is(jstree.Parens) {
			v.Span = v.Inside()
		}
		for c := range v.Clauses() {
			r.expression(c.Span, s)
		}
	case r.literal(v, s):
	case v.is(jstree.Braces):
		r.properties(v, s)
	case v.is(jstree.Brackets):
		r.items(v, s)
	case v.is(jstree.Element):
		r.element(v.Inside(), s)
	default:
		r.chain(v.Span, s, true)
	}
}

func (r *reading) properties(object value, s site) {
	s.siblings = object
	retuned := sync.OnceValue(func() bool { return glance(object).tunes }) // then a spring that is spread is not the one that plays
	for c := range object.Inside().Clauses() {
		if !r.worth(c.Span, s) && !c.Is("value") && !c.Is("$value") {
			continue
		}
		key, v, ok := cutKey(c.Span)
		if !ok {
			if names, rest := cutReference(c.Rest()); c.Is("...") && len(names) > 0 && rest.Empty() && retuned() {
				continue
			}
			rest := s
			rest.defines = false
			r.expression(c.Span, rest)
			continue
		}
		if c.Kind() == jstree.Brackets || c.Kind() == jstree.String {
			r.operand(c.First(), s.aside())
		}
		if key == "ease" && r.isSurelySpring(s) { // which plays none
			continue
		}
		inner := s.under(key, c.Start(), c.Begin)
		if strings.HasSuffix(key, "value") && strings.Contains(s.sibling("$type").Text()+s.sibling("type").Text(), "cubicBezier") {
			inner.slot = ease // the value of a design token
		}
		r.expression(v, inner)
	}
}

func (r *reading) items(array value, s site) {
	i := 0
	s.defines = false
	for c := range array.Inside().Clauses() {
		item := s
		if c.Kind() == jstree.Braces {
			item.path = s.path.child(strconv.Itoa(i), c.Start(), c.Begin)
		}
		if i++; r.worth(c.Span, s) {
			r.expression(c.Span, item)
		}
	}
}

// element walks the inside of a JSX element.
func (r *reading) element(code jstree.Span, s site) {
	tag, name := code.Text(), ""
	for rest := code.Rest(); !rest.Empty(); rest = rest.Rest() {
		switch rest.Kind() {
		case jstree.Name:
			if rest.Rest().Is("=") {
				name = rest.Text()
			}
		case jstree.Braces:
			r.attribute(Attribute{tag, name, rest.Inside(), false}, s)
			name = ""
		case jstree.String, jstree.Element:
			r.attribute(Attribute{tag, name, rest.First(), rest.Kind() == jstree.String}, s)
			name = ""
		}
	}
}

func (r *reading) attribute(a Attribute, s site) {
	if s = s.aside(); a.Name != "" {
		s.played = true
		s.library, _ = r.origin(strings.Split(a.Element, "."), s.scope)
		s = s.under(a.Name, a.Value.Start(), a.Value.Start())
	}
	s.markup = a.Quoted
	for c := range a.Value.Clauses() {
		if r.worth(c.Span, s) {
			r.expression(c.Span, s)
		}
	}
}
