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

// A mapForm is a kind of expression that is read as a map.
type mapForm int

const (
	notAMap      mapForm = iota
	mapLiteral           // (key: value)
	mapMerge             // map.merge($a, $b)
	mapDeepMerge         // map.deep-merge($a, $b)

	// Any other call with a map or a keyword argument in it. Its value is not known, but its entries are reported.
	callWithKeys
)

// formOf returns the form of an expression, and what stands in its brackets.
func (f frame) formOf(tokens []csstoken.Token) (mapForm, []csstoken.Token) {
	_, rest := cutNamespace(tokens)
	inside, ok := csstoken.Inside(rest)
	if !ok {
		return notAMap, nil
	}
	opener := rest[0]
	if strings.HasSuffix(opener.Text, "merge(") && len(csstoken.Split(inside)) == 2 {
		switch c, _ := f.parseCall(tokens); c.builtIn {
		case "map-merge":
			return mapMerge, inside
		case "map-deep-merge":
			return mapDeepMerge, inside
		}
	}
	hasColon := slices.ContainsFunc(inside, isColon)
	switch {
	case opener.Type == css.LeftParenthesisToken && (hasColon || len(inside) == 0):
		return mapLiteral, inside
	case opener.Text == "if(" && hasKeys(inside): // its colons follow conditions, as in CSS
		return notAMap, nil
	case hasColon && !f.isFollowedGetter(tokens, inside):
		return callWithKeys, inside
	}
	return notAMap, nil
}

// isFollowedGetter reports whether callValue carries out a call, though it has a map or a keyword argument in it.
func (f frame) isFollowedGetter(tokens, inside []csstoken.Token) bool {
	c, _ := f.parseCall(tokens)
	return c.builtIn == "get-mixin" || c.builtIn == "map-get" && !hasKeys(inside)
}

// mapOf returns the map that tokens spell or merge, or nil. If site has a name, the entries are reported under it.
func (f frame) mapOf(t sheet.Text, tokens []csstoken.Token, site sheet.Site) *value {
	form, inside := f.formOf(tokens)
	if form == notAMap {
		return nil
	}
	m := &value{entries: map[string]*value{}, isComplete: form != callWithKeys}
	for _, part := range csstoken.Split(inside) {
		if len(part) == 0 {
			continue
		}
		var added *value
		if colon := firstColon(part); colon > 0 {
			name := f.unquotedText(t, part[:colon])
			if form != mapLiteral { // a keyword argument
				name = strings.TrimPrefix(part[0].Text, "$")
			}
			site.At = offsetOf(t, part)
			added = f.mapEntry(site, name, t, part[colon+1:])
			m.entries[name] = added
			m.isComplete = m.isComplete && form == mapLiteral && sheet.IsKnown(name)
		} else {
			added = f.itemWithoutKey(site, t, part)
			f.merge(m, added, form)
			m.isComplete = m.isComplete && form != mapLiteral && added.isComplete
		}
		m.holdsEasing = m.holdsEasing || f.mayHoldEasing(added)
	}
	m.text = f.Placeholder(f.unknownOfMap(m, form, tokens))
	return m
}

// unknownOfMap returns what stands for a map in CSS. A true map is no value
// there, and gets no warning. But a function may return any value.
func (f frame) unknownOfMap(m *value, form mapForm, tokens []csstoken.Token) sheet.Unknown {
	if form == callWithKeys {
		c, _ := f.parseCall(tokens) // it fails for a function that is not found
		u := sheet.Unknown{Text: csstoken.Join(tokens), Detail: c.name, Easing: m.holdsEasing || c.mayReturnEasing()}
		if f.isStandalone { // its arguments may be parameters, which no caller has given
			u.Reason = sheet.Parameter
		}
		return u
	}
	u := sheet.Unknown{Reason: sheet.NoWarning, Easing: m.holdsEasing}
	if !m.isComplete {
		u.Text = "(…)"
	}
	return u
}

// mapEntry returns the value of an entry. If the map's site has a name, it is reported as $map.key.
func (f frame) mapEntry(site sheet.Site, name string, t sheet.Text, tokens []csstoken.Token) *value {
	if site.Name == "" {
		return f.valueOf(t, tokens)
	}
	site.Kind = sheet.Variable
	site.Name += "." + f.Display(name)
	f.CountSteps(1 + len(site.Name)/sheet.BytesPerStep)
	return f.define(site, t, tokens)
}

// itemWithoutKey returns the value of a positional argument, or of an item of a list, which may be a map itself.
func (f frame) itemWithoutKey(site sheet.Site, t sheet.Text, tokens []csstoken.Token) *value {
	if site.Name == "" {
		return f.valueOf(t, tokens)
	}
	site.Kind = sheet.Other
	site.At = offsetOf(t, tokens)
	return f.define(site, t, tokens)
}

// merge copies the entries of a map. Where a deep merge would join two inner maps, the result is unknown.
func (f frame) merge(into, from *value, form mapForm) {
	f.CountSteps(len(from.entries) / entriesPerStep)
	for name, v := range from.entries {
		if old := into.entries[name]; form == mapDeepMerge && old != nil && v.entries != nil {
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
			v = v.entries[name]
			if v == nil {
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
