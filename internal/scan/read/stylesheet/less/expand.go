package less

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

func (f frame) tokens(t sheet.Text) []csstoken.Token { return f.Tokens(t.S, csstoken.Less) }

// expand returns an expression as CSS.
func (f frame) expand(t sheet.Text) sheet.Text {
	if strings.ContainsAny(t.S, `@~"'[/`) {
		t = f.rewrite(t, f.tokens(t))
	}
	f.noteProperties(t.S)
	return t
}

// noteProperties notes whether a value has a var(), which each entry may set in its own way.
func (f frame) noteProperties(value string) {
	f.needsEntry = f.needsEntry || spot.Mentions(value, "var(")
}

// interpolate replaces only the @{…} of a text.
func (f frame) interpolate(t sheet.Text) sheet.Text {
	return f.Interpolate(t, "@{", func(inside sheet.Text) sheet.Text {
		inner := f
		inner.Context = f.Deeper()
		return f.borrow(f.lookUp("@"+inner.interpolate(inside).S), inside.Origin(0).At, false)
	})
}

func (f frame) borrow(v *variable, at int, inMath bool) sheet.Text {
	return sheet.Substituted(sheet.Operand(f.value(v), inMath), sheet.Origin{At: at, Via: v.name, Reported: v.passed})
}

func (f frame) rewrite(t sheet.Text, tokens []csstoken.Token) sheet.Text {
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
		switch first := tokens[0]; {
		case first.Type == csstoken.Interpolation, first.Type == css.StringToken && strings.Contains(first.Text, "@{"):
			return 1, f.interpolate(t.Of(tokens[:1]))
		case first.Text == "~" && len(tokens) > 1 && tokens[1].Type == css.StringToken:
			return 2, f.interpolate(t.Slice(tokens[1].Offset+1, tokens[1].End()-1))
		case first.Text == "e(":
			group := csstoken.Group(tokens)
			inside, _ := csstoken.Inside(group)
			return len(group), f.Unquote(f.rewrite(t, inside))
		}
		if n, v := f.reference(t, tokens); n > 0 {
			return n, f.borrow(v, t.Origin(tokens[0].Offset).At, inMath)
		}
		return 0, sheet.Text{}
	})
}

// reference returns what tokens start with, and how many that is: @name, @@name,
// or a look-up such as @map[key] or #namespace.mixin()[@name].
func (f frame) reference(t sheet.Text, tokens []csstoken.Token) (n int, v *variable) {
	switch first := tokens[0]; {
	case first.Type == css.AtKeywordToken:
		n, v = 1, f.lookUp(first.Text)
	case first.Text == "@" && len(tokens) > 1 && tokens[1].Type == css.AtKeywordToken:
		name := strings.Trim(f.value(f.lookUp(tokens[1].Text)), `"'`)
		if n, v = 2, f.lookUp("@"+name); !sheet.IsKnown(name) {
			v = &variable{text: name}
		}
	case first.Type == css.HashToken || first.Text == ".":
		if n, v = f.ruleset(t, tokens); n == 0 {
			return 0, nil
		}
	default:
		return 0, nil
	}
	for n < len(tokens) && tokens[n].Type == css.LeftBracketToken && tokens[n].Offset == tokens[n-1].End() {
		group := csstoken.Group(tokens[n:])
		key, _ := csstoken.Inside(group)
		n += len(group)
		if v = f.entryOf(v, csstoken.Join(key)); v == nil {
			v = f.unknown(sheet.Unknown{Text: csstoken.Join(tokens[:n])})
		}
	}
	return n, v
}

// ruleset returns the mixin before a "[" as a map.
func (f frame) ruleset(t sheet.Text, tokens []csstoken.Token) (int, *variable) {
	const longest = 100
	n := slices.IndexFunc(tokens[:min(len(tokens), longest)], func(t csstoken.Token) bool { return t.Type == css.LeftBracketToken })
	if n < 1 {
		return 0, nil
	}
	text := t.Of(tokens[:n])
	name, _, _ := strings.Cut(text.S, "(")
	if strings.Contains(name, " ") && !strings.Contains(name, ">") {
		return 0, nil
	}
	var found []*variable
	f.VariablesOnly = true
	f.call(&outline.Statement{Name: name, Value: text.S[len(name):]}, func(inner frame, m *mixin) {
		if found = append(found, &variable{line: m.line, name: m.name, view: inner.view}); inner.Uncertain != f.Uncertain {
			found = append(found, nil)
		}
	})
	if len(found) != 1 {
		return n, &variable{}
	}
	return n, found[0]
}

// entryOf returns the last value of a key in a map, or nil. No key means any.
func (f frame) entryOf(m *variable, key string) *variable {
	if !m.isRuleset() || f.running[m.Statement] {
		return nil
	}
	if name, ok := strings.CutPrefix(key, "@@"); ok {
		key = "@" + strings.Trim(f.value(f.lookUp("@"+name)), `"'`)
	} else if name, ok := strings.CutPrefix(key, "$@"); ok {
		key = strings.Trim(f.value(f.lookUp("@"+name)), `"'`)
	}
	caller := f.view
	f.Sheet, f.view, f.VariablesOnly = m.sheet, m.view.then(f.view), true
	f.running[m.Statement] = true
	f, lines := f.open(m.Body)
	f.running[m.Statement] = false
	for _, l := range slices.Backward(lines) {
		name := strings.TrimSuffix(l.Name, ":")
		if key != "" && name != strings.TrimPrefix(key, "$") {
			continue
		}
		entry := &variable{line: l, name: m.name + "." + strings.TrimPrefix(name, "@"), view: f.view}
		if l.Kind == outline.Variable && strings.HasPrefix(m.name, "#") {
			entry.name = name
		}
		if l.Block {
			return entry
		}
		text := f.value(entry)
		// Less may work it out where the map is used instead: that depends on what it has met first.
		if f.view = caller.with(f.view.scopes[0]); m.Kind != outline.Rule && f.value(entry) != text {
			return nil
		}
		return &variable{name: entry.name, text: text}
	}
	return nil
}
