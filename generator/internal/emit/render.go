// Package emit prints a scene: it runs the template of a format, or the user's, on
// the values of package grid.
package emit

import (
	"bufio"
	"cmp"
	"io"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/page"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/generator/internal/stencil"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
	"github.com/shadowplot/shadowplot/templates"
)

// Print writes the plots of a scene. Only a reference page shows the project. An
// error in the user's template is a TemplateError, and comes before the first byte.
func Print(w io.Writer, s *grid.Settings, plots []scene.Plot, project page.Project) error {
	doc, err := grid.NewDocument(s, plots)
	if err != nil {
		return err
	}
	stamped := stamp.NewWriter(w)
	defer stamped.Close()
	w = stamped
	if format := FormatNamed(s.Format.Name); format.print != nil && s.Template == "" {
		if err := format.print(w, doc); err != nil {
			return err
		}
		_, err := io.WriteString(w, stamp.Blank+"\n")
		return err
	}
	r, err := newRenderer(s, project)
	if err != nil {
		return err
	}
	if s.Template != "" { // it may fail halfway
		if err := r.print(io.Discard, doc); err != nil {
			return newTemplateError(err)
		}
	}
	buffer := bufio.NewWriterSize(w, 32<<10)
	if err := r.print(buffer, doc); err != nil {
		return cmp.Or(buffer.Flush(), err) // a failed write, without the template's words around it
	}
	return buffer.Flush()
}

// A renderer runs the templates of one run.
type renderer struct {
	settings *grid.Settings
	project  page.Project
	main     *template.Template
	out      io.Writer         // where the running template prints
	depth    int               // of calls to include
	colors   map[string]string // by name, as far as they have been needed
	stencils stencil.Cache
}

func newRenderer(s *grid.Settings, project page.Project) (*renderer, error) {
	r := &renderer{settings: s, project: project, colors: map[string]string{}}
	r.stencils.Style = r.style()
	r.stencils.Template = func(data any) (string, error) { return r.include(frameTemplate, data) }
	r.main = template.New(userTemplate).Funcs(r.functions())
	if _, err := r.main.ParseFS(templates.FS, templateFiles(s)...); err != nil {
		return nil, err
	}
	if s.Template == "" {
		r.main = r.main.Lookup(s.Format.Name)
	} else if _, err := r.main.Parse(s.Template); err != nil {
		return nil, newTemplateError(err)
	}
	return r, nil
}

// templateFiles leaves out what is not needed, since parsing is much of the time
// of a small run.
func templateFiles(s *grid.Settings) []string {
	files := []string{"formats.tmpl", "generated.tmpl", "markup.tmpl", "plot.scss.tmpl", "palette.scss.tmpl"}
	mayCallAny := s.Template != ""
	if mayCallAny || s.Moves() {
		files = append(files, "motion.scss.tmpl")
	}
	if mayCallAny || s.Scene.Overlay {
		files = append(files, "legend.scss.tmpl")
	}
	for _, format := range Formats() {
		isNeeded := mayCallAny || format.Name == s.Format.Name
		if isNeeded && format.Templates != "" {
			files = append(files, format.Templates)
		}
	}
	return files
}

func (r *renderer) print(w io.Writer, doc *grid.Document) error {
	r.out = w
	if !r.settings.Minify {
		return r.main.Execute(r.out, doc)
	}
	r.out = cssfmt.OneLine(w)
	if err := r.main.Execute(r.out, doc); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}
