package script

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// A value is an expression, with the scope of its names.
type value struct {
	jstree.Span
	scope *scope
}

func (v value) with(code jstree.Span) value { return value{code, v.scope} }

// is reports whether v is one token of a kind.
func (v value) is(kind jstree.Kind) bool { return v.Kind() == kind && v.Single() }

// A reference is a name that stands for a value.
type reference struct {
	at     int   // of the name
	target *path // that of the constant which has the value written out
	shared bool
}

// bare strips what does not change a value: brackets, "as const", Object.freeze.
func bare(code jstree.Span) jstree.Span {
	for {
		for tail := range code.Tails() {
			if tail.Kind() == jstree.Infix && (tail.Is("as") || tail.Is("satisfies")) {
				code = code.Before(tail)
				break
			}
		}
		if code.Is("Object") && code.Rest().Rest().Is("freeze") && code.Rest().Rest().Rest().Single() {
			code = code.Rest().Rest().Rest()
		}
		if code.Kind() != jstree.Parens || !code.Single() {
			return code
		}
		if _, _, isList := code.Inside().Cut(","); isList {
			return code
		}
		code = code.Inside()
	}
}

func unquote(s jstree.Span) string {
	if text := s.Text(); s.Kind() == jstree.String {
		return text[1 : len(text)-1]
	}
	return s.Text()
}

// cutReference returns the names of the a.b["c"] that code starts with.
func cutReference(code jstree.Span) (names []string, rest jstree.Span) {
	if code.Kind() != jstree.Name {
		return nil, code
	}
	for names, rest = []string{code.Text()}, code.Rest(); len(names) < limit.Depth; rest = rest.Rest() {
		index := rest.Inside()
		switch {
		case rest.Kind() == jstree.Dot && rest.Rest().Kind() == jstree.Name:
			rest = rest.Rest()
			names = append(names, rest.Text())
		case rest.Kind() == jstree.Brackets && index.Single() && (index.Kind() == jstree.String || index.Kind() == jstree.Number):
			names = append(names, unquote(index))
		default:
			return names, rest
		}
	}
	return names, rest
}

// follow calls use with what v stands for: v itself, unless it is the name of
// a constant or of a key in one. A name that is not certain stays as it is.
func (r *reading) follow(v value, use func(value, *reference)) {
	v.Span = bare(v.Span)
	names, rest := cutReference(v.Span)
	var b *binding
	if len(names) > 0 && rest.Empty() {
		b = v.scope.lookUp(names[0])
	}
	if b == nil || b.value.Empty() || b.module != "" || slices.Contains(r.followed, b) || !r.spend(v.Start(), 64+b.value.Len()) ||
		(!b.constant || len(names) > 1) && r.isWritten(names) || !b.constant && r.handled[names[0]] != nil {
		use(v, nil)
		return
	}
	if len(r.followed) == limit.Depth {
		r.exceed(v.Start(), limit.ErrAliasChain)
		return
	}
	target, ref := b.value, &reference{v.Start(), root(names[0], b.at, b.begin), b.exported || b.value.scope.isExported(names[0])}
	r.followed = append(r.followed, b)
	defer func() { r.followed = r.followed[:len(r.followed)-1] }()
	for i, key := range names[1:] {
		p := r.member(r.resolve(target), key)
		if p.Empty() || target.Kind() == jstree.Brackets && r.isChangedWithin(names[:i+1]) {
			use(v, nil)
			return
		}
		if target = p.value; key != "value" && key != "$value" {
			ref.target = ref.target.child(key, p.at, p.at)
		}
	}
	if target.Span = bare(target.Span); (target.Kind() == jstree.Brackets || target.Kind() == jstree.Braces && isSmallSpring(target)) && r.isChangedWithin(names) {
		use(v, nil)
		return
	}
	r.follow(target, func(end value, further *reference) {
		if further != nil {
			ref.target, ref.shared = further.target, further.shared
		}
		use(end, ref)
	})
}

// resolve returns what v stands for.
func (r *reading) resolve(v value) (end value) {
	r.follow(v, func(found value, _ *reference) { end = found })
	return end
}

// spend counts the bytes that constants add, and reports whether to go on.
func (r *reading) spend(at, bytes int) bool {
	if r.spent += bytes; r.spent > limit.ExpandedBytes {
		r.exceed(at, limit.ErrExpandedBytes)
	}
	return r.fatal == nil
}

// number returns the value of a number, or of the product or quotient of two.
func (r *reading) number(v value) (float64, bool) {
	v = r.resolve(v)
	for _, operator := range [...]string{"/", "*"} {
		if left, right, found := v.Cut(operator); found {
			a, okA := r.signed(v.with(left))
			b, okB := r.signed(v.with(right))
			if operator == "/" {
				return a / b, okA && okB && b != 0
			}
			return a * b, okA && okB
		}
	}
	return r.signed(v)
}

func (r *reading) signed(v value) (float64, bool) {
	sign := 1.0
	for range 2 { // a constant may have a sign, and be given another
		if v.Is("-") {
			sign = -sign
		}
		if v.Is("-") || v.Is("+") {
			v.Span = v.Rest()
		}
		v = r.resolve(v)
	}
	if !v.is(jstree.Number) {
		return 0, false
	}
	n, err := strconv.ParseFloat(strings.ReplaceAll(v.Text(), "_", ""), 64)
	return sign * n, err == nil
}

func format(n float64) string { return strconv.FormatFloat(n, 'g', -1, 64) }

// numbers returns the items of a short list as text, with the hole for each that
// is no known number. It gives up on a list of more than eight.
func (r *reading) numbers(list value, spreads bool) (items []string) {
	for c := range list.Clauses() {
		item := hole
		if c.Is("...") && spreads {
			if spread := r.resolve(list.with(c.Rest())); spread.is(jstree.Brackets) {
				items = append(items, r.numbers(spread.with(spread.Inside()), false)...)
				continue
			}
		} else if n, ok := r.number(list.with(c.Span)); ok {
			item = format(n)
		}
		if items = append(items, item); len(items) > 8 {
			return nil
		}
	}
	return items
}
