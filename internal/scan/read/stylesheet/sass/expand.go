package sass

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

func (f frame) tokens(t sheet.Text) []csstoken.Token { return f.Tokens(t.S, csstoken.SCSS) }

// expand returns an expression as CSS.
func (f frame) expand(t sheet.Text) sheet.Text {
	if !strings.ContainsAny(t.S, "$#(/+") {
		return t
	}
	return f.rewrite(t, f.tokens(t))
}

// interpolate replaces only the #{…} of a text.
func (f frame) interpolate(t sheet.Text) sheet.Text {
	if f.nesting++; f.nesting > limit.Depth {
		f.Fail(limit.ErrNesting)
	}
	return f.Interpolate(t, "#{", func(inside sheet.Text) sheet.Text {
		if inside = f.expand(inside); inside.S == "null" {
			return sheet.Text{}
		}
		return inside
	})
}

func (f frame) rewrite(t sheet.Text, tokens []csstoken.Token) sheet.Text {
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
		if !inMath {
			if n, text := f.concatenate(t, tokens); n > 0 {
				return n, text
			}
		}
		first := tokens[0]
		switch {
		case first.Type == csstoken.Interpolation, first.Type == css.StringToken && strings.Contains(first.Text, "#{"):
			return 1, f.interpolate(t.Of(tokens[:1]))
		case first.Type == css.LeftParenthesisToken && !inMath:
			group := csstoken.Group(tokens)
			if inside, _ := csstoken.Inside(group); len(inside) > 0 && !slices.ContainsFunc(inside, sheet.IsOperator) && !isMap(inside) {
				return len(group), f.rewrite(t, inside)
			}
		}
		if n, text := f.passThrough(t, tokens); n > 0 {
			return n, text
		}
		n, v := f.reference(t, tokens)
		if n == 0 {
			return 0, sheet.Text{}
		}
		if len(tokens) >= n+3 && csstoken.Join(tokens[n:n+3]) == "..." {
			n += 3
		}
		return n, sheet.Substituted(sheet.Operand(v.text, inMath), sheet.Origin{At: t.Origin(first.Offset).At, Via: v.name, Reported: v.passed})
	})
}

// A call is that of a function.
type call struct {
	namespace, name string
	builtIn         string // its global name, such as map-get, unless the project defines it
	own             *callable
	arguments       [][]csstoken.Token
	length          int // in tokens
}

// cutNamespace returns the namespace that tokens start with, and what follows its dot.
func cutNamespace(tokens []csstoken.Token) (string, []csstoken.Token) {
	if len(tokens) > 2 && tokens[0].Type == css.IdentToken && tokens[1].Text == "." && tokens[0].End()+1 == tokens[2].Offset {
		return tokens[0].Text, tokens[2:]
	}
	return "", tokens
}

// callAt returns the call that tokens start with, if it is not one of plain CSS.
func (f frame) callAt(tokens []csstoken.Token) (call, bool) {
	namespace, rest := cutNamespace(tokens)
	if rest[0].Type != css.FunctionToken {
		return call{}, false
	}
	c := call{namespace: namespace, name: strings.TrimSuffix(rest[0].Text, "(")}
	if found, ok := f.find(namespace, keyOf(function, c.name)); ok {
		c.own = found.get().callable
	} else if namespace != "" {
		c.builtIn = strings.TrimPrefix(strings.TrimPrefix(f.namespace(namespace).builtIn+"-"+c.name, "string-"), "meta-")
	} else if c.builtIn = keyOf(function, c.name).name; !isGlobalFunction(c.builtIn) {
		return call{}, false
	}
	group := csstoken.Group(rest)
	inside, _ := csstoken.Inside(group)
	c.arguments, c.length = csstoken.Split(inside), len(tokens)-len(rest)+len(group)
	if last := len(c.arguments) - 1; last >= 0 && len(c.arguments[last]) == 0 {
		c.arguments = c.arguments[:last]
	}
	return c, true
}

// isGlobalFunction reports whether a function of Sass, without a namespace, may hand on an easing.
func isGlobalFunction(name string) bool {
	switch name {
	case "if", "unquote", "inspect", "map-get", "map-merge", "map-values", "map-keys", "nth", "keywords":
		return true
	}
	return false
}

// passThrough replaces unquote(), inspect() and if(), which give one of their arguments.
func (f frame) passThrough(t sheet.Text, tokens []csstoken.Token) (int, sheet.Text) {
	if _, rest := cutNamespace(tokens); rest[0].Text != "unquote(" && rest[0].Text != "inspect(" && rest[0].Text != "if(" {
		return 0, sheet.Text{}
	}
	switch c, _ := f.callAt(tokens); {
	case c.builtIn == "unquote" && len(c.arguments) == 1:
		return c.length, f.Unquote(f.rewrite(t, c.arguments[0]))
	case c.builtIn == "inspect" && len(c.arguments) == 1:
		return c.length, f.rewrite(t, c.arguments[0])
	case c.builtIn == "if" && len(c.arguments) == 3:
		holds, known := f.truth(t, c.arguments[0])
		chosen := c.arguments[2]
		if holds {
			chosen = c.arguments[1]
		}
		if known {
			return c.length, f.rewrite(t, chosen)
		}
		u := sheet.Unknown{Text: csstoken.Join(tokens[:c.length])}
		u.Easing = f.MayBeEasing(f.rewrite(t, c.arguments[1]).S) || f.MayBeEasing(f.rewrite(t, c.arguments[2]).S)
		return c.length, sheet.Substituted(f.Placeholder(u), sheet.Origin{At: t.Origin(tokens[0].Offset).At})
	}
	return 0, sheet.Text{}
}

// reference returns the value of the variable or the call that tokens start
// with, and how many tokens that is.
func (f frame) reference(t sheet.Text, tokens []csstoken.Token) (int, *value) {
	if namespace, rest := cutNamespace(tokens); rest[0].Type == csstoken.Variable {
		return len(tokens) - len(rest) + 1, f.variable(namespace, rest[0].Text)
	}
	c, ok := f.callAt(tokens)
	if !ok {
		return 0, nil
	}
	u := sheet.Unknown{Text: csstoken.Join(tokens[:c.length]), Detail: c.name}
	if c.builtIn == "map-get" && len(c.arguments) > 1 {
		return c.length, f.get(t, c, u)
	}
	if c.builtIn == "get-mixin" {
		return c.length, &value{text: f.Placeholder(u), mixin: f.getMixin(t, c)}
	}
	u.Easing = c.own != nil && c.own.easing || naming.IsEasing(c.name)
	for _, argument := range c.arguments {
		text := f.rewrite(t, argument).S
		if inner, _ := f.Unknown(text); inner.Reason == sheet.Parameter {
			u.Reason = sheet.Parameter
		}
		u.Easing = u.Easing || f.holdsEasing(&value{text: text})
		if c.builtIn == "keywords" || c.builtIn == "map-keys" {
			v, _ := f.evaluate(t, argument, sheet.Site{})
			u.Easing = v.easing && c.builtIn == "keywords" || f.hasEasingKey(v)
		}
	}
	return c.length, &value{text: f.Placeholder(u)}
}

// customValue returns that of a custom property, where Sass replaces only #{…}.
func (f frame) customValue(name string, written sheet.Text) sheet.Text {
	t := f.interpolate(written)
	if !strings.Contains(t.S, "$") {
		return t
	}
	tokens := f.Tokens(t.S, csstoken.SCSS)
	concerns := naming.IsEasing(name) || len(tokens) > 0 && spot.IsEasingCall(tokens[0])
	warned := false
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		n, v := f.reference(t, tokens)
		if n == 0 || !strings.Contains(t.Of(tokens[:n]).S, "$") {
			return 0, sheet.Text{}
		}
		at := t.Origin(tokens[0].Offset).At
		if !warned && (concerns || f.MayBeEasing(v.text)) {
			warned = true
			f.Warn(finding.Invalid, at, f.Display(name), fmt.Errorf("%s is not replaced in a custom property; write #{%[1]s}", suggest.Shorten(f.Display(csstoken.Join(tokens[:n])), 60)))
		}
		return n, sheet.Substituted(f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning}), sheet.Origin{At: at})
	})
}
