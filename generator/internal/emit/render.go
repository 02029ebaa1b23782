package emit

import (
	"bufio"
	"cmp"
	"io"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
	"github.com/shadowplot/shadowplot/templates"
)

// Print writes the plots of a scene. An error in the user's template is a
// TemplateError, and comes before the first byte.
func Print(w io.Writer, s *Settings, plots []scene.Plot) error {
	r, err := newRenderer(s)
	if err != nil {
		return err
	}
	doc, err := newDocument(s, plots)
	if err != nil {
		return err
	}
	if s.Template == "" && s.Format.print != nil {
		return s.Format.print(w, doc)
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

// A renderer runs the template of a format, or the user's.
type renderer struct {
	s        *Settings
	main     *template.Template
	out      io.Writer         // where the running template prints
	depth    int               // of calls to include
	colors   map[string]string // by name, as far as they have been needed
	stencils stencils
}

func newRenderer(s *Settings) (*renderer, error) {
	r := &renderer{s: s, main: template.New(userTemplate), colors: map[string]string{}}
	if _, err := r.main.Funcs(r.functions()).ParseFS(templates.FS, s.templateFiles()...); err != nil {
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
func (s *Settings) templateFiles() []string {
	files := []string{"formats.tmpl", "markup.tmpl", "plot.scss.tmpl", "palette.scss.tmpl"}
	all := s.Template != ""
	if all || s.moves() {
		files = append(files, "motion.scss.tmpl")
	}
	if all || s.Scene.Overlay {
		files = append(files, "legend.scss.tmpl")
	}
	for _, format := range Formats() {
		if all || format.Name == s.Format.Name {
			files = append(files, strings.Fields(format.Templates)...)
		}
	}
	return files
}

func (r *renderer) print(w io.Writer, doc *document) error {
	if r.out = w; !r.s.Minify {
		return r.main.Execute(r.out, doc)
	}
	r.out = cssfmt.OneLine(w)
	if err := r.main.Execute(r.out, doc); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}
