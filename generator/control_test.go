package generator_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
)

func TestControlCharactersBecomeSpaces(t *testing.T) {
	show := func(options generator.Options, gap string, count int) string {
		text := "a" + gap + "b"
		curve, _ := generator.Parse("ease")
		curve.Name, curve.Description, curve.Source = text, text, text
		curve.Usage = &generator.Usage{Name: text, Group: text, Uses: []generator.Use{{Name: text, Source: text}}}
		other, _ := generator.Parse("linear")
		options.Title, options.Selector = text, ".plot"
		var output strings.Builder
		if _, err := generator.Render(&output, options, []generator.Curve{curve, other}[:count]...); err != nil {
			t.Fatal(err)
		}
		return output.String()
	}
	for _, format := range generator.Formats() {
		for _, options := range []generator.Options{{Format: format}, {Format: format, Overlay: true}} {
			for count := 1; count <= 2; count++ {
				if show(options, "\x00\x1b\t\x7f\u009b\uffff", count) != show(options, "      ", count) {
					t.Errorf("%s of %d curves keeps a trace of them", format, count)
				}
			}
		}
	}
}
