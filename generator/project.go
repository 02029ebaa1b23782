package generator

import (
	"slices"

	"github.com/shadowplot/shadowplot/generator/internal/emit"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

// A Project is what a reference page says beside the curves that it is given.
type Project struct {
	// Implied are curves that are played where none is written. Their classes and
	// anchors give way to those of the others.
	Implied []Curve
	// Groups are numbered in this order, for their anchors. One that has no card
	// keeps its anchor. Any others follow.
	Groups []string
	// Unread are the places that could not be read, with the reasons.
	Unread []Warning
}

// isProjectPage reports whether the options ask for the reference page of a project.
func (o Options) isProjectPage() bool {
	return o.Project != nil && o.Format == "html" && o.Template == "" && !o.Overlay
}

// withImplied returns all the curves to plot.
func (o Options) withImplied(curves []Curve) []Curve {
	if !o.isProjectPage() {
		return curves
	}
	return slices.Concat(curves, o.Project.Implied)
}

// forPage returns the project as a page takes it.
func (p *Project) forPage() emit.Project {
	project := emit.Project{Implied: len(p.Implied)}
	for _, group := range p.Groups {
		project.Groups = append(project.Groups, printable.Line(group))
	}
	for _, w := range p.Unread {
		unread := emit.Unread{Place: printable.Line(w.Curve), Reason: printable.Line(w.Text)}
		project.Unread = append(project.Unread, unread)
	}
	return project
}
