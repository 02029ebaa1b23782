package emit

import (
	"encoding/json"
	"fmt"
	"html"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// functions are those of every template. docs/templates.md promises all but
// printFrames, px, count, breakable and breakablePath to users.
func (r *renderer) functions() template.FuncMap {
	return template.FuncMap{
		"include":       r.include,
		"rules":         r.rules,
		"printFrames":   r.printFrames,
		"color":         r.color,
		"palette":       r.palette,
		"number":        r.s.number,
		"length":        r.s.length,
		"px":            r.s.pixels,
		"shadows":       r.s.shadows,
		"quote":         cssvalue.Quote,
		"html":          escapeHTML,
		"json":          r.json,
		"add":           func(a, b float64) string { return decimal.Format(a+b, 2) },
		"count":         suggest.Count,
		"breakable":     breakable,
		"breakablePath": breakablePath,
		"inc":           func(i int) int { return i + 1 },
	}
}

// include returns what the named template prints.
func (r *renderer) include(name string, data any) (string, error) {
	if r.depth >= limit.Depth {
		return "", limit.ErrNesting
	}
	var text strings.Builder
	outer := r.out
	r.out, r.depth = &text, r.depth+1
	err := r.main.ExecuteTemplate(&text, name, data)
	r.out, r.depth = outer, r.depth-1
	return text.String(), err
}

// rules runs a template that prints nested rules, and lays them out for the format.
func (r *renderer) rules(name string, data any) (string, error) {
	text, err := r.include(name, data)
	if err != nil {
		return "", err
	}
	return cssfmt.Format(text, r.s.ruleStyle())
}

func (s *Settings) ruleStyle() cssfmt.Style {
	return cssfmt.Style{Nested: s.Format.Nested, Minify: s.Minify}
}

// color prints a named colour where it is used, which in SCSS is a variable.
func (r *renderer) color(name string) (string, error) {
	switch {
	case name == "":
		return "currentColor", nil
	case r.s.Format.Nested:
		return "$shadowplot-" + name, nil
	}
	return r.palette(name)
}

// palette returns the value of a named colour.
func (r *renderer) palette(name string) (value string, err error) {
	if name == "color" && r.s.Color != "" {
		return r.s.Color, nil
	}
	if r.colors[name] == "" {
		r.colors[name], err = r.include("palette/"+name, nil)
	}
	return r.colors[name], err
}

// json prints a value as JSON, and dots as pairs of rounded numbers.
func (r *renderer) json(value any) (string, error) {
	if dots, ok := value.([]bezier.Point); ok {
		pairs := make([]string, len(dots))
		for i, dot := range dots {
			pairs[i] = "[" + r.s.number(dot.X) + "," + r.s.number(dot.Y) + "]"
		}
		return "[" + strings.Join(pairs, ",") + "]", nil
	}
	text, err := json.Marshal(value)
	return string(text), err
}

// escapeHTML keeps text on one line, and opens no {{ tag of a site generator.
func escapeHTML(value any) string {
	text := html.EscapeString(strings.ToValidUTF8(fmt.Sprint(value), "\uFFFD"))
	for _, pair := range [...][2]string{{"\n", "&#10;"}, {"\r", "&#13;"}, {"{{", "&#123;&#123;"}} {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}
