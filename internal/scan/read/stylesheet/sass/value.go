package sass

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A value is what a variable or an argument holds. A scope keeps its mixins and functions as values too.
type value struct {
	text     string // as CSS, with a placeholder for each part that is not known
	name     string // of the variable that defines it, such as "$eases.in"
	reported bool   // it is an argument whose easing has been reported at the @include

	entries     map[string]*value // if it is a map
	isComplete  bool              // it is a map whose keys are all known
	holdsEasing bool              // it is a map, or an argument list, that may hold an easing

	written   string // its expression, which tells how many items it has as a list
	arguments []item // if it is an argument list: what a parameter with "..." has taken

	caller    *caller // if it is an argument
	wasSpread bool    // it is an argument that has come through "..."

	callable *callable // if it is a mixin or a function of a scope
	mixin    closure   // if it comes from meta.get-mixin()
}

// isSet reports whether !default would leave the value as it is. The value may be nil.
func (v *value) isSet() bool { return v != nil && v.text != "null" }

// unknown returns a value that cannot be known.
func (f frame) unknown(u sheet.Unknown) *value { return &value{text: f.UnknownVariable(u)} }

// unknownLocal returns the unknown value of a parameter or of a loop's variable.
func (f frame) unknownLocal(name string, mayBeEasing bool) *value {
	return f.unknown(sheet.Unknown{Text: name, Detail: f.placeOf(name), Easing: mayBeEasing})
}

// placeOf tells a local variable from those of the same name elsewhere, so that each gets its own warning.
func (f frame) placeOf(name string) string {
	return fmt.Sprint(name, " ", f.At.File.Name, " ", f.At.Offset)
}

// mayHoldEasing reports whether some part of a value may be an easing, if only once
// it is unquoted or its var() is replaced.
func (f frame) mayHoldEasing(v *value) bool {
	if v.holdsEasing || f.MayBeEasing(v.text) {
		return true
	}
	if !strings.ContainsAny(v.text, `"'(`) {
		return false
	}
	return slices.ContainsFunc(f.Tokens(v.text, csstoken.CSS), func(t csstoken.Token) bool {
		if t.Type == css.StringToken {
			return f.MayBeEasing(t.Unquoted())
		}
		return strings.HasPrefix(t.Text, "--") && naming.IsEasing(t.Text)
	})
}

// define evaluates the expression of a definition, and reports it as a site.
// Of a map it reports each entry instead.
func (f frame) define(site sheet.Site, written sheet.Text, tokens []csstoken.Token) *value {
	v, text := f.evaluate(written, tokens, site)
	v.name = site.Name
	if v.entries == nil {
		expression := written.Of(tokens)
		site.Source = expression.S
		site.SourceAt = expression.Origin(0).At
		site.Value = text
		f.Report(site)
	}
	return v
}

// valueOf returns the value of some tokens of t, and reports nothing.
func (f frame) valueOf(t sheet.Text, tokens []csstoken.Token) *value {
	v, _ := f.evaluate(t, tokens, sheet.Site{})
	return v
}

// evaluate returns the value of some tokens of t, which the caller may change, and its text with the
// origin of each part. If site has a name, the entries of a map are reported under that name.
func (f frame) evaluate(t sheet.Text, tokens []csstoken.Token, site sheet.Site) (*value, sheet.Text) {
	if len(tokens) == 0 {
		return &value{}, t.Of(nil)
	}
	v := f.mapOf(t, tokens, site)
	if v == nil {
		v = f.copyOfReference(t, tokens)
	}
	if v != nil {
		origin := sheet.Origin{At: offsetOf(t, tokens), Via: v.name, Reported: v.reported}
		return v, sheet.Substituted(v.text, origin)
	}
	text := f.rewrite(t, tokens)
	return &value{text: text.S, reported: f.IsReported(text), written: t.Of(tokens).S}, text
}

// copyOfReference returns the value of tokens that are just one variable, map.get() or
// meta.get-mixin(), and otherwise nil. Such a value may be more than its text, such as a map.
func (f frame) copyOfReference(t sheet.Text, tokens []csstoken.Token) *value {
	_, rest := cutNamespace(tokens)
	isVariable := len(rest) == 1 && rest[0].Type == csstoken.Variable
	isGetter := strings.HasSuffix(rest[0].Text, "get(") || rest[0].Text == "get-mixin("
	if !isVariable && !isGetter {
		return nil
	}
	length, found := f.reference(t, tokens)
	if length != len(tokens) {
		return nil
	}
	copied := *found
	return &copied
}
