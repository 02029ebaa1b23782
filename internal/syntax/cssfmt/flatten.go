package cssfmt

import (
	"cmp"
	"strings"
)

// flatten appends rules that stood inside the selector parent, without nesting.
// An at-rule such as @media moves outside its selector.
func flatten(flat, rules []*rule, parent string) []*rule {
	for _, r := range rules {
		switch {
		case !strings.HasPrefix(r.head, "@"):
			selector := resolve(r.head, parent)
			flat = flatten(append(flat, &rule{head: selector, declarations: r.declarations}), r.rules, selector)
		case parent == "":
			flat = append(flat, &rule{head: r.head, declarations: r.declarations, rules: flatten(nil, r.rules, "")})
		default:
			body := &rule{head: "&", declarations: r.declarations, rules: r.rules}
			flat = append(flat, &rule{head: r.head, rules: flatten(nil, []*rule{body}, parent)})
		}
	}
	return flat
}

// resolve writes out a nested selector. Either may be a list.
func resolve(nested, parent string) string {
	var list []string
	for outer, outers := cutComma(parent); outer != ""; outer, outers = cutComma(outers) {
		for inner, inners := cutComma(nested); inner != ""; inner, inners = cutComma(inners) {
			suffix, attached := strings.CutPrefix(inner, "&")
			if !attached {
				suffix = " " + suffix
			}
			list = append(list, outer+suffix)
		}
	}
	return cmp.Or(strings.Join(list, ", "), nested)
}
