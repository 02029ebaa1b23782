package stylesheet

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// parse reads one easing, and explains a failure.
func (v *value) parse(tokens []csstoken.Token) (easing.Function, error) {
	text := strings.Replace(csstoken.Join(tokens), "...)", ")", 1) // a Sass list, spread
	f, err := easing.Parse(text)
	if err == nil || limit.Exceeded(err) {
		return f, err
	}
	inside, _ := csstoken.Inside(tokens)
	return nil, cmp.Or(v.whyUnknown(inside), fmt.Errorf("%s: %w", suggest.Quote(text), err))
}

// whyUnknown blames what is left of references and computations in tokens.
func (v *value) whyUnknown(tokens []csstoken.Token) error {
	for i, t := range tokens {
		switch {
		case t.Function() == "var" && i+1 < len(tokens):
			return fmt.Errorf("%s is not defined; add the file that defines it", tokens[i+1].Text)
		case v.sheet.dialect == csstoken.CSS:
		case v.sheet.isVariable(t) && v.lookUp(t.Text, "") == nil:
			return fmt.Errorf("%s is not defined; add the file that defines it, or %s", t.Text, v.sheet.compileAdvice())
		case v.sheet.isVariable(t) && len(tokens) == 1 && v.lookUp(t.Text, "").entries != nil:
			return nil // another name for a map, whose entries are listed
		case v.sheet.isVariable(t), t.Type == csstoken.Interpolation, t.Type == css.DelimToken, t.Nesting() > 0 && len(tokens) > 2:
			return v.needsCompiler(tokens)
		}
	}
	return nil
}

func (v *value) needsCompiler(tokens []csstoken.Token) error {
	text := suggest.Quote(csstoken.Join(tokens))
	if v.sheet.dialect == csstoken.CSS {
		return errors.New("only a browser can compute " + text)
	}
	return fmt.Errorf("cannot compute %s; %s", text, v.sheet.compileAdvice())
}

func (s *sheet) compileAdvice() string {
	compiler, name := "sass", s.file.Name
	if s.dialect == csstoken.Less {
		compiler = "lessc"
	}
	if name == "" || name == source.DisplayName("-") {
		name = "in.scss"
	}
	return fmt.Sprintf("compile it first: %s %s | shadowplot -", compiler, name)
}
