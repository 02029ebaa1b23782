package sass

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// entriesPerStep is how many entries of a map count as one step towards the limit, when all are visited.
const entriesPerStep = 8

// mapOf returns the map that tokens spell or merge, or nil. If site has a name, the entries are reported under it.
// So are those of any other call with a map or a keyword argument in it, though its value is not known.
func (f frame) mapOf(t sheet.Text, tokens []csstoken.Token, site sheet.Site) *value {
	_, rest := cutNamespace(tokens)
	inside, isGroup := csstoken.Inside(rest)
	hasColon := slices.ContainsFunc(inside, isColon)
	if !isGroup || !hasColon && len(inside) > 0 && !strings.HasSuffix(rest[0].Text, "merge(") {
		return nil
	}
	c, _ := f.parseCall(tokens) // it fails for a function that is not found
	isLiteral := rest[0].Type == css.LeftParenthesisToken
	isMerge := (c.builtIn == "map-merge" || c.builtIn == "map-deep-merge") && len(c.arguments) == 2
	isGetter := c.builtIn == "get-mixin" || c.builtIn == "map-get" && !hasKeys(inside) // which callValue carries out
	isIf := c.builtIn == "if" && hasKeys(inside)                                       // its colons follow conditions, as in CSS
	if !isLiteral && !isMerge && (!hasColon || isGetter || isIf) {
		return nil
	}

	m := &value{entries: map[string]*value{}, isComplete: isLiteral || isMerge}
	for _, part := range slices.DeleteFunc(csstoken.Split(inside), isEmpty) {
		name, added := f.entry(site, t, part, isLiteral)
		if hasKeys(part) {
			m.entries[name] = added
			m.isComplete = m.isComplete && isLiteral && sheet.IsKnown(name)
		} else {
			f.merge(m, added, c.builtIn == "map-deep-merge")
			m.isComplete = m.isComplete && isMerge && added.isComplete
		}
		m.holdsEasing = m.holdsEasing || f.mayHoldEasing(added)
	}

	// A true map is no value of CSS, and gets no warning. But a function may return any value.
	u := sheet.Unknown{Reason: sheet.NoWarning, Easing: m.holdsEasing}
	if !isLiteral && !isMerge {
		u = sheet.Unknown{Text: csstoken.Join(tokens), Detail: c.name, Easing: m.holdsEasing || c.mayReturnEasing()}
		if f.Standalone { // its arguments may be parameters, which no caller has given
			u.Reason = sheet.Parameter
		}
	} else if !m.isComplete {
		u.Text = "(…)"
	}
	m.text = f.Placeholder(u)
	return m
}

// entry returns the key and the value of an entry or an argument. One without a key may be a map itself.
// If the map's site has a name, the value is reported as $map.key.
func (f frame) entry(site sheet.Site, t sheet.Text, tokens []csstoken.Token, inLiteral bool) (name string, v *value) {
	colon := firstColon(tokens)
	name = strings.TrimPrefix(tokens[0].Text, "$") // as for a keyword argument
	if colon >= 0 && inLiteral {
		name = f.unquotedText(t, tokens[:colon])
	}
	if site.Name == "" {
		return name, f.valueOf(t, tokens[colon+1:])
	}
	site.Kind = sheet.Other
	site.At = offsetOf(t, tokens)
	if colon >= 0 {
		site.Kind = sheet.Variable
		site.Name += "." + f.Display(name)
		f.CountSteps(1 + len(site.Name)/sheet.BytesPerStep)
	}
	return name, f.define(site, t, tokens[colon+1:])
}

// merge copies the entries of a map. Where a deep merge would join two inner maps, the result is unknown.
func (f frame) merge(into, from *value, isDeep bool) {
	f.CountSteps(len(from.entries) / entriesPerStep)
	for name, v := range from.entries {
		if old := into.entries[name]; isDeep && old != nil && v.entries != nil {
			text := f.Placeholder(sheet.Unknown{Text: "map.deep-merge()"})
			v = &value{text: text, holdsEasing: old.holdsEasing || v.holdsEasing}
		}
		into.entries[name] = v
	}
}

// mapGet carries out map.get($map, $keys...). If the entry is not known, u describes the call.
func (f frame) mapGet(t sheet.Text, c call, u sheet.Unknown) *value {
	mapTokens, keys := c.arguments[0], c.arguments[1:]
	v := f.valueOf(t, mapTokens)
	for _, tokens := range keys {
		name := f.unquotedText(t, tokens)
		if v.isComplete && sheet.IsKnown(name) {
			if v = v.entries[name]; v == nil {
				return &value{text: "null"}
			}
			continue
		}
		u.Detail = csstoken.Join(mapTokens) // one warning for each map
		if cause, _ := f.Unknown(name + v.text); cause.Reason != sheet.Computed && cause.Reason != sheet.NoWarning {
			u = cause // such as an undefined variable, which says more
		}
		likely := cmp.Or(v.entries[name], v)
		u.Easing = f.mayHoldEasing(likely) || naming.IsEasing(t.Of(mapTokens).S+" "+name)
		return &value{text: f.Placeholder(u)}
	}
	return v
}
