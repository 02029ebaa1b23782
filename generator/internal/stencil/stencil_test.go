package stencil

import (
	"strings"
	"testing"
	"text/template"

	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
)

type part struct{ Text string }

type data struct {
	Value, Other string
	Kind         string `stencil:"key"`
	Wraps        bool
	Radius       float64
	Part         *part
	Parts        []part
}

const rules = `a {
	{{with .Value}}value: {{.}};{{end}}
	{{with .Other}}other: {{.}};{{end}}
	{{if eq .Kind "line"}}kind: line;{{end}}
	{{if .Wraps}}wraps: yes;{{end}}
	{{if gt .Radius 1.0}}radius: large;{{end}}
	{{with .Part}}part: ({{.Text}});{{end}}
	{{range $i, $part := .Parts}}part-{{$i}}: ({{.Text}});{{end}}
}`

func run(t *testing.T, d any) string {
	var text strings.Builder
	if err := template.Must(template.New("").Parse(rules)).Execute(&text, d); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestAStencilServesOnlyDataOfItsOwnShape(t *testing.T) {
	shapes := func(text string) []*data {
		return []*data{
			{}, {Value: text}, {Other: text}, {Kind: "line"}, {Kind: "ring"}, {Wraps: true}, {Radius: 2},
			{Part: &part{}}, {Part: &part{Text: text}}, {Parts: []part{{}}}, {Parts: []part{{}, {Text: text}}},
		}
	}
	runs := 0
	cache := Cache{Template: func(d any) (string, error) {
		runs++
		return run(t, d), nil
	}}
	for _, d := range append(shapes("1px"), shapes("2em")...) {
		want, _ := cssfmt.Format(run(t, d), cssfmt.Style{})
		if got, err := cache.Append(nil, d); string(got) != want || err != nil {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
	if want := len(shapes("")); runs != want {
		t.Errorf("the template ran %d times for %d shapes", runs, want)
	}
}
