package stylesheet

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// parse cuts the file into statements, and checks that its brackets match.
func (s *sheet) parse() error {
	var (
		statement, open []csstoken.Token
		current         *block
		blocks          int // how many of the open brackets are those of blocks
	)
	lexer := csstoken.NewLexer(s.file.Text, s.dialect)
	for t, ok := lexer.Next(); ok; t, ok = lexer.Next() {
		ends := len(open) == blocks // whether this token can end a statement
		var err error
		if open, err = s.matchBrackets(open, t); err != nil {
			return err
		}
		switch {
		case ends && t.Type == css.LeftBraceToken:
			current, blocks = s.openBlock(statement, current), blocks+1
		case ends && t.Type == css.RightBraceToken:
			s.statement(statement, current)
			current, blocks = current.parent, blocks-1
		case ends && t.Type == css.SemicolonToken:
			s.statement(statement, current)
		case len(statement) > 4*limit.ValueBytes: // tokens, each of a byte or more
			return s.file.At(statement[0].Offset).Errorf("%w", limit.ErrValueBytes)
		default:
			statement = append(statement, t)
			continue
		}
		statement = statement[:0]
	}
	if len(open) > 0 {
		return s.neverClosed(open[len(open)-1])
	}
	s.statement(statement, nil)
	return nil
}

// matchBrackets returns the brackets that are open after t.
func (s *sheet) matchBrackets(open []csstoken.Token, t csstoken.Token) ([]csstoken.Token, error) {
	switch at := s.file.At(t.Offset); {
	case t.Type == csstoken.Unclosed:
		return nil, s.neverClosed(t)
	case t.Nesting() == 0:
		return open, nil
	case t.Nesting() > 0 && len(open) == limit.Depth:
		return nil, at.Errorf("%w", limit.ErrNesting)
	case t.Nesting() > 0:
		return append(open, t), nil
	case len(open) == 0:
		return nil, at.Errorf("%q closes nothing", t.Text)
	}
	last := open[len(open)-1]
	if pair := last.Text[len(last.Text)-1:] + t.Text; pair != "()" && pair != "[]" && pair != "{}" {
		return nil, s.neverClosed(last)
	}
	return open[:len(open)-1], nil
}

func (s *sheet) neverClosed(t csstoken.Token) error {
	line, _, _ := strings.Cut(t.Text, "\n")
	return s.file.At(t.Offset).Errorf("%s is never closed", suggest.Quote(suggest.Shorten(line, 20)))
}
