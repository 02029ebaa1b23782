package easing

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Parse reads one easing, in any letter case:
//
//	ease-in, cubic-bezier(…), steps(…), linear(…)  an <easing-function> of CSS
//	spring(stiffness 300, damping 20)              also tension, duration, bounce and more
//	gsap(power2.out), motion(backOut)              a library's ease
//	svelte(quintOut), anime(out(3))                also react-spring(…) and reanimated(…)
//	reverse(ease-out-back)                         an easing played backwards
//
// Numbers may be written with calc(), min(), max() and clamp(). A lone name must
// be a keyword of CSS: Named reads the others.
func Parse(text string) (Function, error) {
	if len(text) > limit.ValueBytes {
		return nil, limit.ErrValueBytes
	}
	if c, ok := plainCubic(text); ok {
		return c, nil
	}
	tokens := csstoken.All(text, csstoken.CSS)
	if len(tokens) == 1 && tokens[0].Type == css.IdentToken {
		return parseKeyword(tokens[0].Text)
	}
	_, f, err := parseCall(tokens)
	return f, err
}

// Named reads what Parse does, and also a preset, a bare ease of a library such
// as power2.out, and a spring as a JavaScript object. The name is that of a
// keyword, a preset or a library's ease, and otherwise "".
func Named(text string) (name string, f Function, err error) {
	if len(text) > limit.ValueBytes {
		return "", nil, limit.ErrValueBytes
	}
	dialect := csstoken.CSS
	if strings.Contains(text, "{") {
		dialect = csstoken.SCSS // for the line comments of JavaScript
	}
	return parseNamed(csstoken.All(text, dialect))
}

func parseNamed(tokens []csstoken.Token) (name string, f Function, err error) {
	switch {
	case len(tokens) > 0 && tokens[0].Type == css.LeftBraceToken:
		f, err = parseObject(tokens)
		return "", f, err
	case isName(tokens):
		return parseName(tokens)
	}
	return parseCall(tokens)
}

// parseCall reads one of the functions.
func parseCall(tokens []csstoken.Token) (name string, f Function, err error) {
	if len(tokens) == 0 || tokens[0].Type != css.FunctionToken {
		return "", nil, errors.New("expected one easing, such as ease-in or cubic-bezier(0.2, 0, 0, 1)")
	}
	call := csstoken.Group(tokens)
	if len(call) < len(tokens) {
		return "", nil, fmt.Errorf("unexpected %s after the easing", suggest.Quote(tokens[len(call)].Text))
	}
	inside, ok := csstoken.Inside(call)
	if !ok || call[len(call)-1].Type != css.RightParenthesisToken {
		return "", nil, errors.New(`the closing ")" is missing`)
	}
	typed, args := tokens[0].Function(), csstoken.Split(inside)
	for _, function := range functions() {
		if function.name == typed {
			f, err = function.parse(args)
			if function.origin == fromLibrary {
				name = libraryName(args)
			}
			return name, f, err
		}
	}
	var names []string
	for _, function := range functions() {
		names = append(names, function.name+"()")
	}
	return "", nil, fmt.Errorf("not an easing function; %s", suggest.Fix(typed+"()", names, suggest.OneOf(names)))
}

// libraryName names a library's ease without its arguments, as elastic.out. A direction
// says too little by itself, so inOut(sin) and out(3) keep theirs.
func libraryName(args [][]csstoken.Token) string {
	name, call := easeName(args)
	if call != nil && slices.Contains([]string{"in", "out", "inout", "outin"}, bare(name)) {
		return csstoken.Join(call)
	}
	return name
}

// A function is one way to spell an easing, as name(arguments).
type function struct {
	name   string
	origin origin
	parse  func(args [][]csstoken.Token) (Function, error)
}

type origin int

const (
	fromCSS     origin = iota
	fromLibrary        // its argument names the easing
	fromHere
)

// functions has a line for each kind of easing.
func functions() []function {
	return []function{
		{"cubic-bezier", fromCSS, parseCubicBezier},
		{"steps", fromCSS, parseSteps},
		{"linear", fromCSS, parseLinear},
		{"spring", fromHere, parseSpring},
		{"gsap", fromLibrary, parseGSAP},
		{"motion", fromLibrary, parseMotion},
		{"svelte", fromLibrary, parseSvelte},
		{"anime", fromLibrary, parseAnime},
		{"react-spring", fromLibrary, parseReactSpring},
		{"reanimated", fromLibrary, parseReanimated},
		{"reverse", fromHere, parseReverse},
	}
}

// FunctionNames lists the easing functions that CSS has, such as cubic-bezier.
func FunctionNames() []string {
	var names []string
	for _, f := range functions() {
		if f.origin == fromCSS {
			names = append(names, f.name)
		}
	}
	return names
}

func validated(f Function) (Function, error) {
	if err := f.validate(); err != nil {
		return nil, err
	}
	return f, nil
}
