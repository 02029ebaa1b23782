package generator

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"io"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
	"github.com/shadowplot/shadowplot/templates"
)

// A renderer runs the template of a format, or the user's.
type renderer struct {
	s       *settings
	main    *template.Template
	depth   int               // of calls to include
	scratch bytes.Buffer      // what those calls have printed so far
	colors  map[string]string // by name, as far as they have been needed
}

func newRenderer(s *settings) (*renderer, error) {
	r := &renderer{s: s, main: template.New("template"), colors: map[string]string{}}
	r.main.Funcs(template.FuncMap{
		"include": r.include,
		"rules":   r.rules,
		"color":   r.color,
		"palette": r.palette,
		"number":  s.number,
		"length":  s.length,
		"shadows": s.shadows,
		"quote":   cssvalue.Quote,
		"html":    escapeHTML,
		"json":    r.json,
		"add":     func(a, b float64) string { return decimal.Format(a+b, 2) },
		"inc":     func(i int) int { return i + 1 },
	})
	for _, file := range s.templateFiles() {
		text, err := templates.FS.ReadFile(file)
		if err == nil {
			_, err = r.main.New(file).Parse(string(text))
		}
		if err != nil {
			return nil, err
		}
	}
	if s.Template == "" {
		r.main = r.main.Lookup(s.Format)
	} else if _, err := r.main.Parse(s.Template); err != nil {
		return nil, &OptionError{Option: "template", Err: err}
	}
	return r, nil
}

// templateFiles leaves out what is not needed, since parsing is much of the time
// of a small run.
func (s *settings) templateFiles() []string {
	files := []string{"formats.tmpl", "markup.tmpl", "plot.scss.tmpl", "palette.scss.tmpl"}
	all := s.Format == "html" || s.Template != ""
	if all || s.Animate > 0 {
		files = append(files, "motion.scss.tmpl")
	}
	if all || s.Overlay {
		files = append(files, "legend.scss.tmpl")
	}
	if all {
		files = append(files, "page/page.tmpl", "page/page.scss.tmpl")
	}
	return files
}

func (r *renderer) print(w io.Writer, doc *document) error {
	if !r.s.Minify {
		return r.main.Execute(w, doc)
	}
	if err := r.main.Execute(cssfmt.OneLine(w), doc); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

// include returns what the named template prints.
func (r *renderer) include(name string, data any) (string, error) {
	if r.depth >= limit.Depth {
		return "", limit.ErrNesting
	}
	r.depth++
	defer func() { r.depth-- }()
	start := r.scratch.Len()
	defer r.scratch.Truncate(start)
	err := r.main.ExecuteTemplate(&r.scratch, name, data)
	return string(r.scratch.Bytes()[start:]), err
}

// rules runs a template that prints nested rules, and lays them out for the format.
func (r *renderer) rules(name string, data any) (string, error) {
	text, err := r.include(name, data)
	if err != nil {
		return "", err
	}
	return cssfmt.Format(text, cssfmt.Style{Nested: r.s.Format == "scss", Minify: r.s.Minify})
}

// color prints a named colour where it is used, which in SCSS is a variable.
func (r *renderer) color(name string) (string, error) {
	switch {
	case name == "":
		return "currentColor", nil
	case r.s.Format == "scss":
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
