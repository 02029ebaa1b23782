package stylesheet

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// resolve returns the text of v with its references replaced.
func (v *value) resolve() (string, error) {
	if v.foreign != nil {
		return v.foreign()
	}
	return v.sheet.scope.Resolve(&v.Value, v, func() (string, error) { return v.expand(v.text, 0) })
}

// expandName fills in a name such as --#{$prefix}ease, as far as is known by now.
func (v *value) expandName() {
	if !strings.Contains(v.name, "{") {
		return
	}
	if name, err := v.expand(v.name, 0); err == nil {
		v.name = name
	}
}

// expand replaces the references in text, as seen from v. One that has no
// definition stays as it is: it may be just the duration beside an easing.
func (v *value) expand(text string, depth int) (string, error) {
	if depth > limit.Depth {
		return "", limit.ErrNesting
	}
	if !strings.ContainsAny(text, "$@~") && !strings.Contains(text, "#{") && !strings.Contains(text, "--") && !strings.Contains(text, "unquote") {
		return text, nil
	}
	var (
		expanded strings.Builder
		copied   int // how much of text is in expanded
		inMath   int // how many brackets deep in a calc()
	)
	tokens := csstoken.All(text, v.sheet.dialect)
	if csstoken.Depth(tokens) > limit.Depth { // as may be in a string, which parsing did not look into
		return "", limit.ErrNesting
	}
	for len(tokens) > 0 {
		reference, replacement, err := v.reference(tokens, depth)
		if err != nil {
			return "", err
		}
		if reference == nil {
			if inMath > 0 || tokens[0].Function() == "calc" {
				inMath += tokens[0].Nesting()
			}
			tokens = tokens[1:]
			continue
		}
		if inMath > 0 && v.sheet.isVariable(reference[len(reference)-1]) {
			replacement = "(" + replacement + ")" // it may be a sum
		}
		expanded.WriteString(text[copied:reference[0].Offset])
		if err := v.sheet.scope.Substitute(&expanded, replacement); err != nil {
			return "", err
		}
		copied, tokens = reference[len(reference)-1].End(), tokens[len(reference):]
	}
	return expanded.String() + text[copied:], nil
}

// reference returns the reference that tokens start with, and what it stands
// for. It returns no tokens if there is none, or if that is not known.
func (v *value) reference(tokens []csstoken.Token, depth int) ([]csstoken.Token, string, error) {
	first := tokens[0]
	switch name, call := callAt(tokens); {
	case name == "var":
		return v.customProperty(call, depth)
	case name == "unquote", name == "string.unquote", name == "e" && v.sheet.dialect == csstoken.Less:
		text, err := v.unquote(csstoken.Join(insideCall(call)), depth)
		return call, text, err
	case first.Text == "~" && len(tokens) > 1 && tokens[1].Type == css.StringToken:
		text, err := v.unquote(tokens[1].Text, depth)
		return tokens[:2], text, err
	case first.Type == csstoken.Interpolation:
		inner := first.Text[2 : len(first.Text)-1]
		if first.Text[0] == '@' {
			inner = "@" + inner
		}
		text, err := v.unquote(inner, depth)
		if err == nil && strings.ContainsAny(text, "$@") {
			return nil, "", nil
		}
		return tokens[:1], text, err
	}
	reference, target := v.target(tokens, depth)
	if target == nil || target.role == unknown || target.entries != nil {
		return nil, "", nil
	}
	text, err := target.resolve()
	return reference, text, err
}

// callAt returns the call that tokens start with, and its name with any namespace.
func callAt(tokens []csstoken.Token) (name string, call []csstoken.Token) {
	start := 0
	if hasNamespace(tokens) {
		name, start = tokens[0].Text+".", 2
	}
	if tokens[start].Type != css.FunctionToken {
		return "", nil
	}
	return name + tokens[start].Function(), tokens[:start+len(csstoken.Group(tokens[start:]))]
}

// insideCall returns the arguments of a call from callAt.
func insideCall(call []csstoken.Token) []csstoken.Token {
	inside, _ := csstoken.Inside(call[firstOpener(call):])
	return inside
}

func hasNamespace(tokens []csstoken.Token) bool {
	return len(tokens) > 2 && tokens[0].Type == css.IdentToken && tokens[1].Text == "." && tokens[0].End()+1 == tokens[2].Offset
}

// customProperty resolves var(--name, fallback).
func (v *value) customProperty(call []csstoken.Token, depth int) ([]csstoken.Token, string, error) {
	inside := insideCall(call)
	if len(inside) == 0 {
		return nil, "", nil
	}
	written := csstoken.Split(inside)[0]
	name, err := v.expand(csstoken.Join(written), depth+1)
	if err != nil {
		return nil, "", err
	}
	for _, name := range [...]string{name, csstoken.Join(written)} {
		if target := v.lookUp(name, ""); target != nil && target.text != "initial" {
			text, err := target.resolve()
			return call, text, err
		}
	}
	if len(written) == len(inside) {
		return nil, "", nil
	}
	text, err := v.expand(csstoken.Join(inside[len(written)+1:]), depth+1)
	return call, text, err
}

// unquote expands text, and if that gives a string, what the string holds.
func (v *value) unquote(text string, depth int) (string, error) {
	text, err := v.expand(text, depth+1)
	if tokens := csstoken.All(text, v.sheet.dialect); len(tokens) == 1 && tokens[0].Type == css.StringToken {
		return v.expand(tokens[0].Unquoted(), depth+1)
	}
	return text, err
}

// target returns the variable, or the map.get() of a plain map, that tokens
// start with, and its definition if there is one.
func (v *value) target(tokens []csstoken.Token, depth int) ([]csstoken.Token, *value) {
	name, call := callAt(tokens)
	switch {
	case v.sheet.isVariable(tokens[0]):
		return tokens[:1], v.lookUp(tokens[0].Text, "")
	case hasNamespace(tokens) && tokens[2].Type == csstoken.Variable:
		return tokens[:3], v.lookUp(tokens[2].Text, tokens[0].Text)
	case name != "map-get" && name != "map.get", depth > limit.Depth:
		return nil, nil
	}
	args := csstoken.Split(insideCall(call))
	if len(args) < 2 || len(args[0]) == 0 {
		return nil, nil
	}
	_, entry := v.target(args[0], depth+1)
	for _, key := range args[1:] {
		if entry == nil || !entry.literalMap {
			return nil, nil
		}
		entry = entry.entries[keyOf(key)]
	}
	return call, entry
}
