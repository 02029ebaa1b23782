package golden

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// declarations reads flat CSS into a map from "selector | property" to the value
// that wins. It drops the differences of spelling between Dart Sass and us.
func declarations(sheet string) map[string]string {
	found := map[string]string{}
	var heads, statement []csstoken.Token
	var starts []int // of each open rule in heads
	for _, t := range csstoken.All(sheet, csstoken.CSS) {
		switch t.Type {
		case css.LeftBraceToken:
			starts, heads = append(starts, len(heads)), append(heads, statement...)
		case css.SemicolonToken, css.RightBraceToken:
			if len(starts) > 0 && len(statement) > 2 {
				last := starts[len(starts)-1]
				for _, selector := range csstoken.Split(heads[last:]) {
					found[spell(heads[:last])+spell(selector)+"| "+statement[0].Text] = spell(withoutLoneCalcs(statement[2:]))
				}
			}
			if t.Type == css.RightBraceToken {
				heads, starts = heads[:starts[len(starts)-1]], starts[:len(starts)-1]
			}
		default:
			statement = append(statement, t)
			continue
		}
		statement = nil
	}
	return found
}

func spell(tokens []csstoken.Token) string {
	var text strings.Builder
	for _, t := range tokens {
		switch t.Type {
		case css.StringToken:
			text.WriteString("«" + unescape(t.Unquoted()) + "» ")
		case css.NumberToken, css.DimensionToken, css.PercentageToken:
			digits := strings.TrimRight(t.Text, "abcdefghijklmnopqrstuvwxyz%")
			v, _ := strconv.ParseFloat(digits, 64)
			text.WriteString(strconv.FormatFloat(v, 'f', -1, 64) + t.Text[len(digits):] + " ")
		default:
			text.WriteString(t.Text + " ")
		}
	}
	spelt := strings.ReplaceAll(text.String(), "rgba( 0 , 0 , 0 , 0 )", "#0000")
	return quotedAttribute.ReplaceAllString(spelt, "$1$2")
}

var quotedAttribute = regexp.MustCompile(`(= )«(.*?)»`)

// withoutLoneCalcs drops each calc() that holds only another function, as Sass does.
func withoutLoneCalcs(tokens []csstoken.Token) []csstoken.Token {
	var kept []csstoken.Token
	for _, group := range csstoken.Groups(tokens) {
		inside, isCall := csstoken.Inside(group)
		switch {
		case !isCall:
			kept = append(kept, group...)
		case group[0].Function() == "calc" && len(csstoken.Groups(inside)) == 1:
			kept = append(kept, withoutLoneCalcs(inside)...)
		default:
			kept = slices.Concat(kept, group[:1], withoutLoneCalcs(inside), group[len(group)-1:])
		}
	}
	return kept
}

func unescape(text string) string {
	return strings.NewReplacer(`\\`, `\`, `\2007 `, "\u2007", `\09 `, "\t", `\9 `, "\t", `\0a `, "\n", `\a `, "\n", `\a`, "\n", `\`, "").Replace(text)
}
