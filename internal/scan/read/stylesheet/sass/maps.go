package sass

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// define returns the value of some tokens, and files it, or else its entries, as a site.
func (f frame) define(site sheet.Site, written sheet.Text, tokens []csstoken.Token) *value {
	v, text := f.evaluate(written, tokens, site)
	if v.name = site.Name; v.entries == nil {
		source := written.Of(tokens)
		site.Source, site.SourceAt, site.Value = source.S, source.Origin(0).At, text
		f.Report(site)
	}
	return v
}

// evaluate returns the value of some tokens, and its text. If site has a name,
// the entries of their maps are filed under it.
func (f frame) evaluate(t sheet.Text, tokens []csstoken.Token, site sheet.Site) (*value, sheet.Text) {
	if len(tokens) == 0 {
		return &value{}, t.Of(nil)
	}
	v := f.mapOf(t, tokens, site)
	_, rest := cutNamespace(tokens)
	isVariable := len(rest) == 1 && rest[0].Type == csstoken.Variable
	if v == nil && (isVariable || isGetter(rest[0])) {
		if n, found := f.reference(t, tokens); n == len(tokens) {
			own := *found
			v = &own
		}
	}
	if v != nil {
		return v, sheet.Substituted(v.text, sheet.Origin{At: t.Origin(tokens[0].Offset).At, Via: v.name, Reported: v.passed})
	}
	text := f.rewrite(t, tokens)
	return &value{text: text.S, passed: f.isPassed(text), shape: shapeOf(tokens)}, text
}

// isGetter reports whether a token opens a call whose value may be more than its text.
func isGetter(t csstoken.Token) bool {
	return strings.HasSuffix(t.Text, "get(") || t.Text == "get-mixin("
}

// isPassed reports whether a text starts with an argument that has a row, and adds no easing to it.
func (f frame) isPassed(text sheet.Text) bool {
	if !text.Origin(0).Reported {
		return false
	}
	return !slices.ContainsFunc(f.Tokens(text.S, csstoken.CSS), func(t csstoken.Token) bool {
		return !text.Origin(t.Offset).Reported && f.MayBeEasing(t.Text)
	})
}

// mapOf returns the map that tokens spell or merge, or nil. The maps and keyword
// arguments within any other call are filed, though its value is not known.
func (f frame) mapOf(t sheet.Text, tokens []csstoken.Token, site sheet.Site) *value {
	_, rest := cutNamespace(tokens)
	inside, ok := csstoken.Inside(rest)
	if !ok {
		return nil
	}
	literal, builtIn := rest[0].Type == css.LeftParenthesisToken, ""
	if strings.HasSuffix(rest[0].Text, "merge(") && len(csstoken.Split(inside)) == 2 {
		c, _ := f.callAt(tokens)
		builtIn = c.builtIn
	}
	merges := builtIn == "map-merge" || builtIn == "map-deep-merge"
	if !merges && (len(inside) > 0 || !literal) && !slices.ContainsFunc(inside, isColon) || rest[0].Text == "if(" && isMap(inside) {
		return nil
	}
	m, whole := &value{entries: map[string]*value{}}, literal || merges
	for _, item := range csstoken.Split(inside) {
		var added *value
		switch colon := firstColon(item); {
		case len(item) == 0:
			continue
		case colon > 0:
			name := f.keyText(t, item[:colon])
			if !literal {
				name = strings.TrimPrefix(item[0].Text, "$")
			}
			added = f.entry(t, item, colon, name, site)
			m.entries[name], whole = added, whole && literal && sheet.IsKnown(name)
		default:
			added = f.part(t, item, site)
			whole = whole && merges && added.whole
			f.merge(m, added, builtIn == "map-deep-merge")
		}
		m.easing = m.easing || f.holdsEasing(added)
	}
	f.made += valueBytes * len(m.entries)
	u := sheet.Unknown{Reason: sheet.NoWarning, Easing: m.easing}
	if !whole {
		u.Text = "(…)"
	}
	m.text, m.whole = f.Placeholder(u), whole
	return m
}

func (f frame) merge(into, from *value, deep bool) {
	f.CountSteps(len(from.entries) / 8)
	for name, v := range from.entries {
		if old := into.entries[name]; deep && old != nil && v.entries != nil { // the maps within are not merged
			v = &value{text: f.Placeholder(sheet.Unknown{Text: "map.deep-merge()"}), easing: old.easing || v.easing}
		}
		into.entries[name] = v
	}
}

// holdsEasing reports whether some part of a value may be an easing, if only once
// it is unquoted or its var() is replaced.
func (f frame) holdsEasing(v *value) bool {
	if v.easing || f.MayBeEasing(v.text) {
		return true
	}
	if !strings.ContainsAny(v.text, `"'(`) {
		return false
	}
	return slices.ContainsFunc(f.Tokens(v.text, csstoken.CSS), func(t csstoken.Token) bool {
		if t.Type == css.StringToken {
			return f.MayBeEasing(t.Unquoted())
		}
		return strings.HasPrefix(t.Text, "--") && naming.IsEasing(t.Text)
	})
}

func (f frame) hasEasingKey(v *value) bool {
	f.CountSteps(len(v.entries) / 8)
	for name := range v.entries {
		if f.MayBeEasing(name) {
			return true
		}
	}
	return false
}

func (f frame) entry(t sheet.Text, item []csstoken.Token, colon int, name string, site sheet.Site) *value {
	if site.Name == "" {
		v, _ := f.evaluate(t, item[colon+1:], site)
		return v
	}
	site.Kind, site.Name, site.At = sheet.Variable, site.Name+"."+f.Display(name), t.Origin(item[0].Offset).At
	f.CountSteps(1 + len(site.Name)/128)
	return f.define(site, t, item[colon+1:])
}

// part returns an argument or an item of a list that stands beside a map.
func (f frame) part(t sheet.Text, item []csstoken.Token, site sheet.Site) *value {
	if site.Name == "" {
		v, _ := f.evaluate(t, item, site)
		return v
	}
	site.Kind, site.At = sheet.Other, t.Origin(item[0].Offset).At
	return f.define(site, t, item)
}

// get carries out map.get(). If the entry is not known, it gives u.
func (f frame) get(t sheet.Text, c call, u sheet.Unknown) *value {
	v, _ := f.evaluate(t, c.arguments[0], sheet.Site{})
	for _, tokens := range c.arguments[1:] {
		name := f.keyText(t, tokens)
		if !v.whole || !sheet.IsKnown(name) {
			if cause, _ := f.Unknown(name + v.text); cause.Reason != sheet.Computed && cause.Reason != sheet.NoWarning {
				u = cause
			} else {
				u.Detail = csstoken.Join(c.arguments[0])
			}
			if likely := v.entries[name]; likely != nil {
				v = likely
			}
			u.Easing = f.holdsEasing(v) || naming.IsEasing(t.Of(c.arguments[0]).S+" "+name)
			return &value{text: f.Placeholder(u)}
		}
		if v = v.entries[name]; v == nil {
			return &value{text: "null"}
		}
	}
	return v
}

// keyText returns the key of a map that tokens spell.
func (f frame) keyText(t sheet.Text, tokens []csstoken.Token) string {
	if len(tokens) == 1 && tokens[0].Type != csstoken.Variable && !strings.Contains(tokens[0].Text, "#{") {
		return tokens[0].Unquoted()
	}
	return f.Unquote(f.rewrite(t, tokens)).S
}

func isColon(t csstoken.Token) bool { return t.Type == css.ColonToken }

// firstColon returns the index of a colon outside brackets, or -1.
func firstColon(tokens []csstoken.Token) int {
	depth := 0
	return slices.IndexFunc(tokens, func(t csstoken.Token) bool {
		depth += t.Nesting()
		return depth == 0 && isColon(t)
	})
}

func isMap(inside []csstoken.Token) bool { return firstColon(inside) >= 0 }

// cutKeyword splits "$name: value". Without a name, it returns the tokens whole.
func cutKeyword(tokens []csstoken.Token) (string, []csstoken.Token) {
	if len(tokens) > 2 && tokens[0].Type == csstoken.Variable && isColon(tokens[1]) {
		return tokens[0].Text, tokens[2:]
	}
	return "", tokens
}
