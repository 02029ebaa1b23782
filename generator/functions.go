package generator

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/braille"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/page"
	"github.com/shadowplot/shadowplot/generator/internal/svg"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// functions are those of every template.
func (t *templateSet) functions() template.FuncMap {
	return template.FuncMap{
		// docs/templates.md promises these to users.
		"shadows": t.doc.Shadows,
		"number":  t.doc.Number,
		"length":  t.doc.Length,
		"include": t.include,
		"rules":   t.rules,
		"palette": t.palette,
		"color":   t.color,
		"themed":  t.themed,
		"quote":   t.quote,
		"html":    func(value any) string { return t.inert(printable.HTML(fmt.Sprint(value))) },
		"json":    t.json,
		"add":     func(a, b float64) string { return decimal.Format(a+b, 2) },
		"inc":     func(i int) int { return i + 1 },

		"frameRules":      t.frameRules,
		"withoutTemplate": t.withoutTemplate,
		"sass":            sassValue,
		"braille":         braille.Draw,

		"page":          func(d *grid.Document) *page.Page { return page.New(d, t.project) },
		"cards":         page.Cards,
		"count":         suggest.Count,
		"breakable":     func(name string) string { return t.inert(page.Breakable(name)) },
		"breakablePath": page.BreakablePath,

		"image": svg.NewImage,
		"px":    func(v float64) string { return svg.Pixels(t.doc.Settings, v) },
	}
}

// palette returns the value of a named colour.
func (t *templateSet) palette(name string) (string, error) {
	if name == "color" && t.doc.Color != "" {
		return t.doc.Color, nil
	}
	return t.include("palette/"+name, nil)
}

// color prints a named colour where it is used, which in SCSS is a variable.
func (t *templateSet) color(name string) (string, error) {
	switch {
	case name == "":
		return "currentColor", nil
	case t.doc.Output.Nested:
		return "$shadowplot-" + name, nil
	}
	return t.palette(name)
}

// themed prints a colour that the page may set, as var(--shadowplot-NAME, …).
func (t *templateSet) themed(name string) (string, error) {
	if name == "" {
		return t.color(name)
	}
	if known, ok := t.theme.Load(name); ok {
		return known.(string), nil
	}
	fallback, err := t.unthemed(name)
	if err != nil {
		return "", err
	}
	value := "var(--shadowplot-" + name + ", " + fallback + ")"
	t.theme.Store(name, value)
	return value, nil
}

// unthemed returns what a colour is unless the page sets it.
func (t *templateSet) unthemed(name string) (string, error) {
	isPart := name == "curve" || name == "frame" || name == "label"
	switch {
	case isPart && t.doc.IsBoxed():
		value, err := t.include("boxed/"+name, t.doc)
		return "var(--shadowplot-color, " + cmp.Or(t.doc.Color, value) + ")", err
	case isPart:
		return "currentColor", nil
	case t.doc.Output.Nested:
		return "#{$shadowplot-" + name + "}", nil // which also works in a custom property
	}
	return t.palette(name)
}

// sassValue passes a colour function through Sass as it is written. Each Sass has
// its own idea of hsl() and rgb().
func sassValue(color string) string {
	if !strings.Contains(color, "(") {
		return color
	}
	return "#{" + cssvalue.Quote(color) + "}"
}

// A snippet is pasted into Markdown, and into the templates of site generators. So
// users' text has no character that means something to one of those.

func (t *templateSet) quote(text string) string {
	quoted := cssvalue.Quote(text)
	if !t.doc.Output.Embedded {
		return quoted
	}
	// Vue looks for v-bind even in a string.
	return strings.NewReplacer(`\\`, `\\`, `\{`, `\7b `, "{", `\7b `, "<", `\3c `, "v-bind", `v-bin\64 `).Replace(quoted)
}

// inert takes text that has been escaped for HTML.
func (t *templateSet) inert(html string) string {
	if t.doc.Output.Embedded {
		for _, active := range "`\\[]{}$*_~" {
			html = strings.ReplaceAll(html, string(active), "&#"+strconv.Itoa(int(active))+";")
		}
	}
	return html
}

// json prints a value as JSON, and dots as pairs of rounded numbers.
func (t *templateSet) json(value any) (string, error) {
	if dots, ok := value.([]bezier.Point); ok {
		pairs := make([]string, len(dots))
		for i, dot := range dots {
			pairs[i] = "[" + t.doc.Number(dot.X) + "," + t.doc.Number(dot.Y) + "]"
		}
		return "[" + strings.Join(pairs, ",") + "]", nil
	}
	text, err := json.Marshal(value)
	return string(text), err
}
