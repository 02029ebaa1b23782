package generator_test

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// Frames are printed in parallel. That must give what running the
// template for each frame does.
func TestParallelFramesChangeNothing(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		options := rapid.SampledFrom(variedOptions[:4]).Draw(t, "options")
		options.Minify, options.Size = rapid.Bool().Draw(t, "minify"), cmp.Or(options.Size, "50")
		curves := append(rapid.SliceOfN(testkit.Curves(), 1, 5).Draw(t, "curves"), "ease", "ease-in")
		options.Selector, options.Template = ".grid", `{{frameRules .Frames}}`
		fast := render(t, options, curves...)
		options.Template = `{{range .Frames}}{{rules "frame rules" .}}{{end}}`
		if slow := render(t, options, curves...); fast != slow {
			t.Fatalf("got %s\nwant %s", fast, slow)
		}
	})
}

func TestManyFramesKeepTheirOrder(t *testing.T) {
	var curves []string
	for i := range 700 {
		curves = append(curves, fmt.Sprintf("steps(%d)", i%90+1))
	}
	sheet := render(t, generator.Options{Detail: 50}, curves...)
	for i := range curves {
		var found bool
		if _, sheet, found = strings.Cut(sheet, fmt.Sprintf(".grid--curve-%d::after {\n  content: %q;", i+1, curves[i])); !found {
			t.Fatalf("plot %d is missing, or out of order", i+1)
		}
	}
}

type failingWriter struct{}

func (failingWriter) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestAFailedWriteIsReturnedAsItIs(t *testing.T) {
	_, err := generator.Render(failingWriter{}, generator.Options{}, slices.Repeat(parse(t, "ease"), 200)...)
	if err == nil || err.Error() != io.ErrClosedPipe.Error() {
		t.Errorf("got %v", err)
	}
}
