package generated

import (
	"errors"
	"io"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// These patterns describe the rules of plots, with all white space taken out.
var (
	plotAtRule = lazy.Regexp(`^@(keyframesshadowplot-\w+|` +
		`media\((forced-colors:active|prefers-reduced-motion:reduce)\))$`)

	// plotPart is what follows the frame's selector: a curve's class, then a part of the plot.
	plotPart = lazy.Regexp(`^((\.grid)?--[\pL\pN-]+)?(>\*|>:nth-child\(\d+\))?` +
		`(\.shadowplot-(marker|preview|legend))?(::before|::after)?$`)

	plotProperty = lazy.Regexp(`^(@charset|\$shadowplot-|--shadowplot-|animation-|offset-|margin|border-|background|` +
		`(align-self|aspect-ratio|bottom|box-shadow|box-sizing|color|container-type|content|display|flex|flex-shrink|` +
		`font-size|font-weight|forced-color-adjust|gap|height|inset|isolation|justify-content|left|line-height|` +
		`max-width|overflow|padding-left|pointer-events|position|(-webkit-)?print-color-adjust|right|text-align|` +
		`text-overflow|text-transform|top|transform|translate|white-space|width|z-index):)`)
)

// isStylesheet reports whether CSS or SCSS is the rules of one run, and no others.
func isStylesheet(text string) bool {
	const enough = 4096 // bytes of a statement; the rest is a value, such as a list of shadows
	sheet := stylesheet{seen: map[string]bool{}}
	lexer := css.NewLexer(parse.NewInputString(text))
	var statement []byte
	for {
		kind, token := lexer.Next()
		switch kind {
		case css.ErrorToken:
			return errors.Is(lexer.Err(), io.EOF) && len(statement) == 0 && sheet.frame != "" && len(sheet.open) == 0
		case css.WhitespaceToken:
		case css.CommentToken:
			if !strings.Contains(string(token), header) {
				return false
			}
		case css.LeftBraceToken, css.RightBraceToken, css.SemicolonToken:
			if !sheet.accept(string(statement), kind) {
				return false
			}
			statement = statement[:0]
		default:
			if len(statement) < enough || len(sheet.open) == 0 {
				statement = append(statement, token...)
			}
		}
	}
}

// A stylesheet is what has been read of one.
type stylesheet struct {
	frame string          // the selector of the first rule
	open  []string        // the preludes of the blocks around this place
	seen  map[string]bool // the selectors of the top level
}

// accept reads a statement and the token that ends it, and reports whether a plot has such a one.
func (s *stylesheet) accept(statement string, end css.TokenType) bool {
	if end == css.LeftBraceToken {
		accepted := s.acceptPrelude(statement)
		s.open = append(s.open, statement)
		return accepted
	}
	if end == css.RightBraceToken {
		if len(s.open) == 0 {
			return false
		}
		s.open = s.open[:len(s.open)-1]
	}
	return statement == "" || plotProperty().MatchString(statement)
}

func (s *stylesheet) acceptPrelude(prelude string) bool {
	isTopLevel := len(s.open) == 0
	switch {
	case strings.HasPrefix(prelude, "@"):
		return plotAtRule().MatchString(prelude)
	case !isTopLevel && strings.HasPrefix(s.open[0], "@keyframes"):
		return prelude == "to"
	case isTopLevel && s.seen[prelude]: // the rules of one selector are printed as one
		return false
	}
	if s.frame == "" {
		s.frame = prelude
	}
	if isTopLevel {
		s.seen[prelude] = true
	}
	isNested := !isTopLevel && !strings.HasPrefix(s.open[0], "@")
	if !isNested {
		if !strings.HasPrefix(prelude, s.frame) {
			return false
		}
		prelude = strings.ReplaceAll(prelude[len(s.frame):], ","+s.frame, ",")
	}
	for part := range strings.SplitSeq(prelude, ",") {
		if !plotPart().MatchString(strings.TrimPrefix(part, "&")) {
			return false
		}
	}
	return true
}
