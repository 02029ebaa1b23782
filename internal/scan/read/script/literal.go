package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// literal reads a value that may be an easing or hold some as text, and reports
// whether that leaves nothing in it to walk.
func (r *reading) literal(v value, s site) bool {
	names, rest := cutReference(v.Span)
	switch {
	case len(names) > 0 && rest.Empty() && !strings.Contains(v.Source(), "("): // a["steps(2)"] has one to find
		r.reference(v, names, s)
		return true
	case v.is(jstree.Brackets):
		s.form = finding.AsNumbers
		return (s.slot == ease || s.slot == curve) && r.points(v.with(v.Inside()), v.Start(), s, s.slot == ease && isEaseKey(s.key()))
	case v.is(jstree.Braces):
		r.spring(v, s)
		return false
	case isText(v.Span):
		r.text(v, s)
		return true
	}
	return false
}

// reference reads a name, which may be that of a constant or of a library's ease.
func (r *reading) reference(v value, names []string, s site) {
	if r.libraryName(v.Start(), names, s) || s.through != nil || s.path == nil {
		return
	}
	r.follow(v, func(end value, ref *reference) {
		if ref == nil && (s.slot != anything || s.key() == "config") {
			r.unfollowed(v, names, s)
		}
		if ref == nil || s.slot == anything && !s.sprung && !s.defines && s.key() != "config" && !r.hinted(v.Span) {
			return
		}
		if r.isReadElsewhere(end, s) || ref.target.String() == s.path.String() { // as in exports.ease = ease
			return
		}
		s.through, s.scope = ref, end.scope
		if end.Is("new") {
			end.Span = end.Rest()
		}
		if names, rest := cutReference(end.Span); len(names) > 0 && rest.Kind() == jstree.Parens && rest.Single() {
			r.bezierCall(call{names: names, at: end.Start(), arguments: end.with(rest.Inside())}, s)
		} else {
			r.literal(end, s)
		}
	})
}

// isReadElsewhere reports whether a constant is more than an easing or a
// shorthand: a theme or a stylesheet, whose easings count where they are written.
func (r *reading) isReadElsewhere(constant value, s site) bool {
	const longest = 1 << 10
	text := constant.Source()
	if len(text) > longest && (s.slot != ease || constant.is(jstree.Braces)) || !r.spend(constant.Start(), len(text)) {
		return true
	}
	return isText(constant.Span) && strings.Contains(text, ";")
}

func isEaseKey(key string) bool { return key == "ease" || key == "easing" }
