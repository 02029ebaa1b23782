package finding

import (
	"cmp"

	"github.com/shadowplot/shadowplot/generator"
)

// Curves returns the curves to plot, in order. A name stands once for each of
// its values. A use stands once, and not at all if a definition names its curve.
func Curves(findings []Finding) []generator.Curve {
	values := make([]string, len(findings))
	listed := make(map[string]bool, len(findings))
	for i, f := range findings {
		if values[i] = f.Curve.String(); f.Role == Definition {
			listed[values[i]] = true
		}
	}
	curves := make([]generator.Curve, 0, len(findings))
	pairs := make(map[[2]string]bool, len(findings))
	for i, f := range findings {
		switch pair := [2]string{f.Curve.Name, values[i]}; {
		case f.Role == Use && listed[values[i]], f.Role == Definition && pairs[pair]:
			continue
		case f.Role == Use:
			listed[values[i]] = true
		case f.Role == Definition:
			pairs[pair] = true
		}
		f.Curve.Source = cmp.Or(f.NameAt, f.At).Source()
		curves = append(curves, f.Curve)
	}
	return curves
}
