package generator_test

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// svgTexts checks that an image is well-formed and passive, and returns its texts.
func svgTexts(t rapid.TB, image string) (texts []string) {
	t.Helper()
	decoder, element := xml.NewDecoder(strings.NewReader(image)), ""
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, image)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if element = token.Name.Local; !slices.Contains(strings.Fields("svg title style g path circle rect text"), element) {
				t.Fatalf("the image has a <%s>", element)
			}
		case xml.CharData:
			if element == "title" || element == "text" {
				texts, element = append(texts, string(token)), ""
			}
		}
	}
}

func TestEveryImageIsWellFormed(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		options := rapid.SampledFrom(variedOptions[:4]).Draw(t, "options")
		options.Format, options.Minify = "svg", rapid.Bool().Draw(t, "minify")
		curves := parse(t, rapid.SliceOfN(testkit.Curves(), 1, 3).Draw(t, "curves")...)
		curves[0].Name, options.Title = rapid.String().Draw(t, "name"), rapid.String().Draw(t, "title")
		var image strings.Builder
		if _, err := generator.Render(&image, options, curves...); err != nil {
			t.Fatal(err)
		}
		if len(svgTexts(t, image.String())) < 2 {
			t.Fatal("no title, or no label")
		}
	})
}

func TestAnImageHasRealText(t *testing.T) {
	got := svgTexts(t, render(t, generator.Options{Format: "svg", Title: "<Two>"}, "ease-in", "steps(2)"))
	want := []string{"Plot of ease-in: cubic-bezier(0.42, 0, 1, 1); steps(2)", "<Two>", "EASE-IN", "0.42, 0, 1, 1", "STEPS(2)"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALineImageIsSmall(t *testing.T) {
	largest := 0
	for _, text := range append(easing.PresetNames(), "steps(8)", "spring()", "spring(stiffness 400, damping 6)", "gsap(elastic.inOut)") {
		largest = max(largest, len(render(t, generator.Options{Format: "svg", Style: "line"}, text)))
	}
	if t.Logf("at most %d bytes", largest); largest >= 3500 {
		t.Fail()
	}
}

func TestFormatOf(t *testing.T) {
	for name, want := range map[string]string{"a.css": "css", "x.y/_a.SCSS": "scss", "a.htm": "html", "a.svg": "svg", "a.json": "json", "a.snippet": "", "css": ""} {
		if got := generator.FormatOf(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}

func TestAnImageHasOnlySizesThatItCanMeasure(t *testing.T) {
	for size, want := range map[string]bool{"200": true, "2in": true, "9em": true, "fluid": false, "30vw": false, "10cqw": false} {
		root, _, _ := strings.Cut(render(t, generator.Options{Format: "svg", Size: size}, "ease"), "<title>")
		if strings.Contains(root, " width=") != want {
			t.Errorf("at size %s: %s", size, root)
		}
	}
}
