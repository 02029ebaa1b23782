// Package less walks Less. Its variables are lazy: a name has its last value in
// the nearest block, and that value is evaluated where the name is used.
// Functions, loops and arithmetic are not run: what they give is a [sheet.Unknown].
//
// The walk starts at an entry, a file that no other imports. It reports each value that may hold
// an easing as a [sheet.Site], with its variables replaced. Package stylesheet makes findings of those.
//
// A name can be used before it is defined, so each block takes two passes:
//
//  1. open (block.go) puts the block's imports in place, and defines its variables and mixins in a
//     scope (scope.go), with those that its calls leak into it.
//  2. statement (less.go) reports each statement. There, expand replaces the variables of a value
//     (scope.go), and call (mixin.go) leads into the bodies of mixins.
//
// Read less.go first, then block.go.
package less

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Walker walks the entries of a run. Its zero value is ready for use.
type Walker struct {
	// settled has the definitions that are reported only once, though each entry imports
	// them: those that use no variable, and those such as colours and sizes.
	settled once.Set[*outline.Statement]
}

// A compilation is the state of one entry.
type compilation struct {
	*Walker
	importer        map[*sheet.Sheet]*outline.Statement // the one @import that counts for each file
	missingURL      string                              // of the first file that is not found
	active          map[*outline.Statement]bool         // the mixins and rulesets that are being walked
	activeArguments map[*outline.Statement]*scope       // the parameters of each active mixin, in its innermost call
	elsewhere       map[string]*variable                // see findElsewhere
}

// A frame is where a walk is. It is passed by value, so a block's changes end with it.
type frame struct {
	sheet.Context
	*compilation
	env *environment
}

type node = sheet.Node

// Walk walks an entry.
func (w *Walker) Walk(c sheet.Context) {
	f := frame{Context: c, env: &environment{}, compilation: &compilation{
		Walker:          w,
		importer:        map[*sheet.Sheet]*outline.Statement{},
		active:          map[*outline.Statement]bool{},
		activeArguments: map[*outline.Statement]*scope{},
		elsewhere:       map[string]*variable{},
	}}
	f.chooseImporters()
	f.block(c.Sheet.Body)
}

func (f frame) node(s *outline.Statement) node { return node{Statement: s, Sheet: f.Sheet} }

// statement reports one statement of a block that is open.
func (f frame) statement(s *outline.Statement) {
	switch called := f.calledVariable(s); {
	case s.Kind == outline.Variable:
		f.reportVariable(s, s.Name)
	case s.Kind == outline.Rule:
		f.rule(s)
	case s.Kind == outline.Call:
		f.walkCall(s)
	case called != nil:
		f.callVariable(called)
	case s.Kind == outline.AtRule && s.Name == "@import": // those of Less are in place already
		f.ImportCSS(s, f.importedSheet(s))
	case s.Kind == outline.AtRule:
		f.Rule = f.AtRule(s, f.expand(sheet.WrittenValue(s)))
		if len(s.Body) > 0 {
			f.block(s.Body)
		}
	case s.Name == "&" && strings.HasPrefix(s.Value, "extend("):
		f.Extend(strings.TrimSuffix(s.Value[len("extend("):], ")"))
	default:
		f.Declare(s, f.interpolate(sheet.Written(s.Name, s.At)).S, f.expand(sheet.WrittenValue(s)))
	}
}

// rule walks a rule, unless it is a mixin with parameters: only a call puts that in the output.
func (f frame) rule(s *outline.Statement) {
	if m := parseMixin(f.node(s), f.env); m != nil && !m.isPlainRule() {
		f.ReadLater(s, func(wasCalled bool) { f.walkStandalone(m, wasCalled) })
		return
	}
	selectors, guard, _ := strings.Cut(s.Name, " when ")
	holds, known := f.guard(guard)
	selectors, extended := cutExtend(selectors)
	f.Rule = f.Nested(f.interpolate(sheet.Written(selectors, s.At)).S)
	f.Dead = f.Dead || known && !holds
	f.Uncertain = f.Uncertain || !known
	if extended != "" {
		f.Extend(extended)
	}
	f.block(s.Body)
}

// cutExtend splits ".a:extend(.b)". It leaves a list of selectors whole.
func cutExtend(selectors string) (selector, extended string) {
	selector, rest, hasExtend := strings.Cut(selectors, ":extend(")
	endsSelector := strings.Index(rest, ")") == len(rest)-1
	if !hasExtend || !endsSelector || strings.Contains(selector, ",") {
		return selectors, ""
	}
	return selector, strings.TrimSuffix(rest, ")")
}

func (f frame) tokens(t sheet.Text) []csstoken.Token { return f.Tokens(t.S, csstoken.Less) }

// expand returns an expression as CSS.
func (f frame) expand(t sheet.Text) sheet.Text {
	if isPlainCSS := !strings.ContainsAny(t.S, `@~"'[/`); isPlainCSS {
		return t
	}
	return f.rewrite(t, f.tokens(t))
}

// rewrite returns some tokens of t as CSS.
func (f frame) rewrite(t sheet.Text, tokens []csstoken.Token) sheet.Text {
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
		switch first := tokens[0]; {
		case sheet.IsInterpolated(first, "@{"):
			return 1, f.interpolate(t.Of(tokens[:1]))
		case first.Text == "~" && len(tokens) > 1 && tokens[1].Type == css.StringToken: // ~"escaped"
			unquoted := t.Slice(tokens[1].Offset+1, tokens[1].End()-1)
			return 2, f.interpolate(unquoted)
		case first.Text == "e(": // e("escaped")
			group := csstoken.Group(tokens)
			inside, _ := csstoken.Inside(group)
			return len(group), f.Unquote(f.rewrite(t, inside), "")
		}
		length, v := f.reference(t, tokens)
		if length == 0 {
			return 0, sheet.Text{}
		}
		return length, substituted(v, sheet.Operand(f.value(v), inMath), t.Origin(tokens[0].Offset).At)
	})
}

// interpolate replaces only the @{…} of a text.
func (f frame) interpolate(t sheet.Text) sheet.Text {
	return f.Interpolate(t, "@{", func(inside sheet.Text) sheet.Text {
		inner := f
		inner.Context = f.Deeper()
		v := f.lookUp("@" + inner.interpolate(inside).S)
		return substituted(v, f.value(v), inside.Origin(0).At)
	})
}

// substituted returns the value of a variable as the text that replaces a reference at an offset.
func substituted(v *variable, value string, at int) sheet.Text {
	return sheet.Substituted(value, sheet.Origin{At: at, Via: v.name, Reported: v.reported})
}

// reference returns the number of tokens in the reference that tokens start with, or 0, and its value.
// That is @name, @@name, or a lookup such as @map[key] or #namespace.mixin()[@name].
func (f frame) reference(t sheet.Text, tokens []csstoken.Token) (length int, v *variable) {
	switch first := tokens[0]; {
	case first.Type == css.AtKeywordToken:
		length, v = 1, f.lookUp(first.Text)
	case first.Text == "@" && len(tokens) > 1 && tokens[1].Type == css.AtKeywordToken:
		name := f.unquotedValue(tokens[1].Text)
		length, v = 2, &variable{text: name}
		if sheet.IsKnown(name) {
			v = f.lookUp("@" + name)
		}
	case first.Type == css.HashToken || first.Text == ".":
		length, v = f.mixinAsMap(t, tokens)
	}
	for 0 < length && length < len(tokens) && strings.HasPrefix(t.S[tokens[length-1].End():], "[") {
		group := csstoken.Group(tokens[length:])
		key, _ := csstoken.Inside(group)
		length += len(group)
		if v = f.mapEntry(v, csstoken.Join(key)); v == nil {
			v = f.unknown(sheet.Unknown{Text: csstoken.Join(tokens[:length])})
		}
	}
	return length, v
}

func (f frame) unquotedValue(name string) string { return strings.Trim(f.value(f.lookUp(name)), `"'`) }
