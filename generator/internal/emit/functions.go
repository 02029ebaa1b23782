package emit

import (
	"encoding/json"
	"fmt"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/page"
	"github.com/shadowplot/shadowplot/generator/internal/svg"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// functions are those of every template.
func (r *renderer) functions() template.FuncMap {
	s := r.settings
	return template.FuncMap{
		// docs/templates.md promises these to users.
		"shadows": s.Shadows,
		"number":  s.Number,
		"length":  s.Length,
		"include": r.include,
		"rules":   r.rules,
		"color":   r.color,
		"palette": r.palette,
		"quote":   cssvalue.Quote,
		"html":    func(value any) string { return printable.HTML(fmt.Sprint(value)) },
		"json":    r.json,
		"add":     func(a, b float64) string { return decimal.Format(a+b, 2) },
		"inc":     func(i int) int { return i + 1 },

		"frameRules": r.frameRules,

		"page":          func(d *grid.Document) *page.Page { return page.New(d, r.project) },
		"count":         suggest.Count,
		"breakable":     page.Breakable,
		"breakablePath": page.BreakablePath,

		"image": svg.NewImage,
		"px":    func(v float64) string { return svg.Pixels(s, v) },
	}
}

// include returns what the named template prints.
func (r *renderer) include(name string, data any) (string, error) {
	if r.depth >= limit.Depth {
		return "", limit.ErrNesting
	}
	var text strings.Builder
	outer := r.out
	r.out = &text
	r.depth++
	err := r.main.ExecuteTemplate(&text, name, data)
	r.depth--
	r.out = outer
	return text.String(), err
}

// rules runs a template that prints nested rules, and lays them out for the format.
func (r *renderer) rules(name string, data any) (string, error) {
	text, err := r.include(name, data)
	if err != nil {
		return "", err
	}
	return cssfmt.Format(text, r.style())
}

func (r *renderer) style() cssfmt.Style {
	return cssfmt.Style{Nested: r.settings.Format.Nested, Minify: r.settings.Minify}
}

// color prints a named colour where it is used, which in SCSS is a variable.
func (r *renderer) color(name string) (string, error) {
	switch {
	case name == "":
		return "currentColor", nil
	case r.settings.Format.Nested:
		return "$shadowplot-" + name, nil
	}
	return r.palette(name)
}

// palette returns the value of a named colour.
func (r *renderer) palette(name string) (value string, err error) {
	if name == "color" && r.settings.Color != "" {
		return r.settings.Color, nil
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
			pairs[i] = "[" + r.settings.Number(dot.X) + "," + r.settings.Number(dot.Y) + "]"
		}
		return "[" + strings.Join(pairs, ",") + "]", nil
	}
	text, err := json.Marshal(value)
	return string(text), err
}
