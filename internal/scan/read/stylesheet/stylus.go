package stylesheet

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A stylusWalker walks one file of Stylus. It replaces only the variables that the
// file sets once, at its top level.
type stylusWalker struct {
	sheet.Context
	assignments map[string]int // how often each name is set
	values      map[string]string
}

func walkStylus(c sheet.Context) {
	w := stylusWalker{Context: c, assignments: map[string]int{}, values: map[string]string{}}
	outline.Each(c.Sheet.Body, func(s *outline.Statement) {
		if s.Kind == outline.Variable {
			w.assignments[s.Name]++
		} else if _, parameters, ok := strings.Cut(s.Name, "("); ok && s.Kind == outline.Rule {
			for _, t := range w.Tokens(parameters, csstoken.SCSS) {
				if w.assignments[t.Text] > 0 || t.Type == csstoken.Variable {
					w.assignments[t.Text] += 2 // each call sets a parameter, so it is never set just once
				}
			}
		}
	})
	w.block(c.Sheet.Body, "")
}

// block walks a body. If that is a hash, it is given the hash's name.
func (w stylusWalker) block(body []outline.Statement, hash string) {
	w.Context = w.Deeper()
	for i := 0; i < len(body) && w.Step(&body[i]); i++ {
		s, inner := &body[i], w
		innerHash := ""
		switch {
		case hash != "":
			innerHash = hash + "." + strings.Trim(s.Name, `"': `)
			entry := *s
			entry.Value = strings.TrimSuffix(s.Value, ",")
			w.ReportValue(sheet.Variable, innerHash, &entry, w.expand(&entry))
		case s.Kind == outline.Variable:
			innerHash = s.Name
			value := w.expand(s)
			if w.assignments[s.Name] == 1 && w.Depth == 1 && !s.Block {
				w.values[s.Name] = value.S
			}
			w.ReportValue(sheet.Variable, s.Name, s, value)
		case s.Kind == outline.Rule:
			inner.Rule = w.nested(s)
		case s.Kind == outline.AtRule:
			inner.Rule = w.AtRule(s, w.expand(s))
		case s.Kind == outline.Call:
			w.call(s)
		default:
			w.Declare(s, s.Name, w.expand(s))
		}
		inner.block(s.Body, innerHash)
	}
}

// call records a statement that is a call: of a mixin, or of an easing function, which a function then returns.
func (w stylusWalker) call(s *outline.Statement) {
	if spot.HoldsCall(s.Name + "(") {
		w.Report(sheet.Site{Kind: sheet.Other, Property: s.Name, At: s.At, Source: s.Name + s.Value, SourceAt: s.At})
		return
	}
	arguments := *s
	arguments.Value = strings.TrimSuffix(s.Value[len("("):], ")")
	arguments.ValueAt += len("(")
	w.ReportValue(sheet.KindOfArgument(s.Name, ""), "", &arguments, w.expand(&arguments))
}

// nested returns the rule within the block of a selector, a mixin, a condition or a loop.
func (w stylusWalker) nested(s *outline.Statement) *sheet.Rule {
	word := s.Name[:csstoken.NameLength(s.Name)]
	isMixin := word != "" && strings.HasPrefix(s.Name[len(word):], "(")
	switch {
	case slices.Contains([]string{"if", "else", "unless", "for"}, word):
		w.Rule = w.Rule.WithCondition(s.Name)
	case isMixin:
		w.Rule = w.Rule.WithCondition(word).WithName(word, "")
	default:
		w.Rule = w.Nested(s.Name)
	}
	if spot.HoldsCall(s.Name) { // as the default of a parameter
		w.Report(sheet.Site{Kind: sheet.Other, At: s.At, Source: s.Name, SourceAt: s.At})
	}
	return w.Rule
}

// expand returns the value of a statement with its variables replaced.
func (w stylusWalker) expand(s *outline.Statement) sheet.Text {
	replace := func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		t := tokens[0]
		isVariable := t.Type == csstoken.Variable || t.Type == css.IdentToken && w.assignments[t.Text] > 0
		if !isVariable {
			return 0, sheet.Text{}
		}
		value, ok := w.values[t.Text]
		if !ok {
			value = w.Placeholder(sheet.Unknown{Reason: sheet.Parameter, Text: t.Text})
		}
		return 1, sheet.Substituted(value, sheet.Origin{At: s.ValueAt + t.Offset, Via: t.Text})
	}
	return w.Rewrite(sheet.WrittenValue(s), w.Tokens(s.Value, csstoken.SCSS), replace)
}
