package stylesheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func (s *sheet) collect(found *finding.List) {
	for _, v := range s.values {
		if found.Fatal != nil {
			return
		}
		if v.entries != nil {
			continue // they follow
		}
		v.expandName()
		text, err := v.resolve()
		if cycle, ok := errors.AsType[source.CycleError](err); ok && len(cycle) == 2 && !v.suggestsEasing() {
			continue // --shadow: var(--shadow) is a common slip, and none of our business
		}
		if err == nil && (v.role == articleUse || spot.MayHoldEasing(text) || v.suggestsEasing()) {
			err = v.collect(found, csstoken.All(text, s.dialect))
		}
		if err != nil {
			found.Skip(v.place(), v.String(), err)
		}
	}
}

func (v *value) place() source.Place { return v.sheet.file.At(v.offset) }

// collect adds the easings of v, given its expanded tokens.
func (v *value) collect(found *finding.List, tokens []csstoken.Token) error {
	switch {
	case len(tokens) == 0:
		return nil
	case v.role == articleUse:
		return v.collectArticleUse(found, csstoken.Split(tokens))
	case v.role == variable && len(csstoken.Group(tokens)) == len(tokens) &&
		(isEasing(tokens[0], true) || v.suggestsEasing() && spot.IsMisspeltEasing(tokens[0])):
		f, err := v.parse(tokens)
		if err == nil {
			found.Define(v.place(), generator.Curve{Name: v.String(), Description: v.description(), Easing: f})
		}
		return err
	}
	// A word such as "linear" is an easing only in a transition or the like.
	keywords := v.role == timing || v.role == variable && (slices.ContainsFunc(tokens, isTime) || v.suggestsEasing())
	some, err := v.collectInline(found, tokens, keywords)
	if err == nil && !some && v.role == variable && v.suggestsEasing() && !slices.ContainsFunc(tokens, isTime) {
		return v.whyUnknown(tokens)
	}
	return err
}

// suggestsEasing goes by the name of v, and that of a variable it stands for.
func (v *value) suggestsEasing() bool {
	isAlias := strings.ContainsAny(v.text, "$@") && !strings.ContainsAny(v.text, " (\"'")
	return v.role == variable && (spot.SuggestsEasing(v.String()) || isAlias && spot.SuggestsEasing(v.text))
}

func isEasing(t csstoken.Token, keywords bool) bool {
	return spot.IsEasingCall(t) || keywords && spot.IsEasingKeyword(t)
}

func isTime(t csstoken.Token) bool {
	unit := strings.ToLower(strings.TrimLeft(t.Text, "0123456789.+-"))
	return t.Type == css.DimensionToken && (unit == "s" || unit == "ms")
}

// collectInline adds the easings that stand among other things, as in a
// transition. It reads on after a bad easing, and returns the first fault.
func (v *value) collectInline(found *finding.List, tokens []csstoken.Token, keywords bool) (some bool, first error) {
	var calls []bool // for each open bracket, whether it is within a call
	for i := 0; i < len(tokens); i++ {
		t, inCall := tokens[i], len(calls) > 0 && calls[len(calls)-1]
		if i > 0 && tokens[i-1].Text == "." || !isEasing(t, keywords && !inCall) { // not animation.linear()
			if t.Nesting() > 0 {
				calls = append(calls, inCall || t.Type == css.FunctionToken)
			} else if t.Nesting() < 0 && len(calls) > 0 {
				calls = calls[:len(calls)-1]
			}
			continue
		}
		group := csstoken.Group(tokens[i:])
		some, i = true, i+len(group)-1
		f, err := v.parse(group)
		switch {
		case inCall:
			return true, v.needsCompiler(tokens)
		case v.role == variable && i+2 < len(tokens) && tokens[i+2].Type == css.ColonToken:
			return true, fmt.Errorf(`a ";" is missing before %s`, suggest.Quote(tokens[i+1].Text))
		}
		if first = cmp.Or(first, err); err != nil {
			continue
		}
		c := generator.Curve{Name: v.String(), Easing: f}
		if c.Name == "" && t.Type == css.IdentToken {
			c.Name = strings.ToLower(t.Text)
		}
		found.Add(finding.Finding{Curve: c, Role: finding.Use, At: v.place()})
	}
	return some, first
}

// collectArticleUse adds the curve of @include cubic-bezier($x1, $y1, $x2, $y2, $options).
func (v *value) collectArticleUse(found *finding.List, args [][]csstoken.Token) error {
	parameters := []string{"$x1", "$y1", "$x2", "$y2", "$options"}
	given := make([][]csstoken.Token, len(parameters))
	for i, arg := range args {
		if len(arg) > 2 && arg[1].Type == css.ColonToken {
			i, arg = slices.Index(parameters, arg[0].Text), arg[2:]
		}
		if 0 <= i && i < len(given) {
			given[i] = arg
		}
	}
	var numbers []string
	for _, arg := range given[:4] {
		if arg != nil {
			numbers = append(numbers, csstoken.Join(arg))
		}
	}
	f, err := v.parse(csstoken.All("cubic-bezier("+strings.Join(numbers, ", ")+")", v.sheet.dialect))
	if err != nil {
		return err
	}
	c := generator.Curve{Name: v.name, Easing: f}
	options, _ := csstoken.Inside(given[4])
	for _, option := range csstoken.Split(options) {
		if len(option) == 3 && option[0].Unquoted() == "name" {
			c.Name = option[2].Unquoted()
		}
	}
	found.Add(finding.Finding{Curve: c, Role: finding.Use, At: v.place()})
	return nil
}
