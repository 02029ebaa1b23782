package generator

import (
	"slices"

	"github.com/shadowplot/shadowplot/generator/internal/page"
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
	// Mistakes are the places that were read, but that a browser would not play.
	Mistakes []Warning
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

// pageProject returns what a reference page says of the curves.
func (o Options) pageProject(curves []Curve) page.Project {
	project := page.Project{Usages: usages(curves)}
	if !o.isProjectPage() {
		return project
	}
	for _, group := range o.Project.Groups {
		project.Groups = append(project.Groups, printable.Line(group))
	}
	project.Unread, project.Mistakes = remarks(o.Project.Unread), remarks(o.Project.Mistakes)
	return project
}

func remarks(warnings []Warning) (all []page.Remark) {
	for _, w := range warnings {
		all = append(all, page.Remark{Place: printable.Line(w.Curve), Reason: printable.Line(w.Text)})
	}
	return all
}
