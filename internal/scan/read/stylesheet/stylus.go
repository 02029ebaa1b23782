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

// A stylus walks one file of Stylus. It replaces only the variables that the
// file sets once, at its top level.
type stylus struct {
	sheet.Context
	settings map[string]int // how often each name is set
	values   map[string]string
}

func walkStylus(c sheet.Context) {
	w := stylus{c, map[string]int{}, map[string]string{}}
	w.count(c.Sheet.Body)
	w.block(c.Sheet.Body, "")
}

func (w stylus) count(body []outline.Statement) {
	for _, s := range body {
		if s.Kind == outline.Variable {
			w.settings[s.Name]++
		} else if _, parameters, ok := strings.Cut(s.Name, "("); ok && s.Kind == outline.Rule {
			for _, t := range w.Tokens(parameters, csstoken.SCSS) {
				if w.settings[t.Text] > 0 || t.Type == csstoken.Variable {
					w.settings[t.Text] += 2
				}
			}
		}
		w.count(s.Body)
	}
}

// block walks a body, which is that of a hash if it has a name.
func (w stylus) block(body []outline.Statement, hash string) {
	w.Context = w.Deeper()
	for i := 0; i < len(body) && w.Step(&body[i]); i++ {
		s, inner, name := &body[i], w, ""
		switch {
		case hash != "":
			name = hash + "." + strings.Trim(s.Name, `"': `)
			entry := *s
			entry.Value = strings.TrimSuffix(s.Value, ",")
			w.ReportValue(sheet.Variable, name, &entry, w.expand(&entry))
		case s.Kind == outline.Variable:
			value := w.expand(s)
			if name = s.Name; w.settings[name] == 1 && w.Depth == 1 && !s.Block {
				w.values[name] = value.S
			}
			w.ReportValue(sheet.Variable, name, s, value)
		case s.Kind == outline.Rule:
			inner.Rule = w.nested(s)
		case s.Kind == outline.AtRule:
			inner.Rule = w.AtRule(s, w.expand(s))
		case s.Kind == outline.Call && !spot.HoldsCall(s.Name+"("):
			arguments := *s
			arguments.Value, arguments.ValueAt = strings.TrimSuffix(s.Value[1:], ")"), s.ValueAt+1
			w.ReportValue(sheet.KindOfArgument(s.Name, ""), "", &arguments, w.expand(&arguments))
		case s.Kind == outline.Call: // the result of a function
			w.ReportValue(sheet.Other, "", &outline.Statement{Name: s.Name, At: s.At, Value: s.Name + s.Value, ValueAt: s.At}, sheet.Text{})
		default:
			w.Declare(s, s.Name, w.expand(s))
		}
		inner.block(s.Body, name)
	}
}

// nested returns the place within a rule, a mixin, a condition or a loop.
func (w stylus) nested(s *outline.Statement) *sheet.Rule {
	word := s.Name[:csstoken.NameLength(s.Name)]
	rule := w.Nested(s.Name)
	if slices.Contains([]string{"if", "else", "unless", "for"}, word) {
		rule = w.Rule.WithCondition(s.Name)
	} else if word != "" && strings.HasPrefix(s.Name[len(word):], "(") {
		rule = w.Rule.WithCondition(word).WithName(word, "")
	}
	w.Rule = rule
	if spot.HoldsCall(s.Name) { // as the default of a parameter
		w.Report(sheet.Site{At: s.At, Source: s.Name, SourceAt: s.At})
	}
	return rule
}

func (w stylus) expand(s *outline.Statement) sheet.Text {
	written := sheet.Written(s.Value, s.ValueAt)
	return w.Rewrite(written, w.Tokens(s.Value, csstoken.SCSS), func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		t := tokens[0]
		if t.Type != csstoken.Variable && (t.Type != css.IdentToken || w.settings[t.Text] == 0) {
			return 0, sheet.Text{}
		}
		value, ok := w.values[t.Text]
		if !ok {
			value = w.Placeholder(sheet.Unknown{Reason: sheet.Parameter, Text: t.Text})
		}
		return 1, sheet.Substituted(value, sheet.Origin{At: s.ValueAt + t.Offset, Via: t.Text})
	})
}
