package cli

import (
	"encoding/json"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// declareFormat adds -f to a command that has a few formats. Its value is "" unless
// it is given, and fallback tells the help what happens then.
func declareFormat(set *flags.Set, fallback string, formats ...string) *string {
	format := new(string)
	set.FuncP("format", "f", "the `FORMAT`: "+strings.Join(formats, ", ")+" ("+fallback+")", func(name string) error {
		*format = name
		return suggest.CheckOneOf(name, formats)
	})
	set.Offer("format", formats...)
	return format
}

// jsonText prints a value that is made of strings and finite numbers, which cannot fail.
// It fills in a stamp.Blank among them.
func jsonText(value any) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
	return stamp.Fill(printable.Lines(text.String())) // JSON escapes only the controls of ASCII
}
