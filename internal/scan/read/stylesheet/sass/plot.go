package sass

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// plotMixin is the mixin of shadowplot's own Sass module that draws a curve. It has the name and the
// parameters that the article gave it, and is known by that name wherever it comes from.
const plotMixin = "cubic-bezier"

// reportPlot reports the curve of @include cubic-bezier($x1, $y1, $x2, $y2, $options).
func (f frame) reportPlot(s *outline.Statement, arguments []item) {
	for i := range arguments {
		arguments[i].Rest = false // $points... is pasted as it is, with its commas
	}
	binder := signature.NewBinder(arguments, sameName)
	expressionOf := func(parameter string) []csstoken.Token {
		return binder.Bind(item{Name: parameter}).Argument.Tokens
	}

	written := writtenValue(s)
	curve := sheet.Builder{Run: f.Run}
	separator := "cubic-bezier("
	for _, parameter := range [...]string{"$x1", "$y1", "$x2", "$y2"} {
		if tokens := expressionOf(parameter); tokens != nil {
			curve.Add(sheet.Written(separator, s.ValueAt))
			curve.Add(f.rewrite(written, tokens))
			separator = ", "
		}
	}
	curve.Add(sheet.Written(")", s.ValueAt))

	site := sheet.Site{Kind: sheet.Timing, Property: plotMixin, At: s.At, Value: curve.Text()}
	options := f.valueOf(written, expressionOf("$options"))
	if name := options.entries["name"]; name != nil {
		site.Name = f.Display(strings.Trim(name.text, `"'`))
	}
	f.Report(site)
}
