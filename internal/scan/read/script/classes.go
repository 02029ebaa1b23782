package script

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/classlist"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A classList is a classlist.List without its nodes, so that the tree can be freed.
type classList struct {
	path    string // of its file, from the root
	use     place
	classes []class // nil for the shortcuts in a config of UnoCSS
}

type class struct {
	text string
	file *source.File
	at   int
}

// findClassLists finds the classes of each element, in a project that has Tailwind or UnoCSS.
func (w *walker) findClassLists() error {
	framework := w.run.Classes.FrameworkOf(w.program.Path)
	if framework == tailwind.None {
		return nil
	}
	lists, err := classlist.Find(w.program, w.run.loadImport, framework == tailwind.UnoCSS)
	for _, list := range lists {
		if list.Node.IsWithin(w.program.Root) {
			use := place{position: position{at: list.Node.At}, file: w.program.File, path: w.listPath(list.Node)}
			kept := classList{path: w.program.Path, use: use}
			for _, c := range list.Classes {
				kept.classes = append(kept.classes, class{text: c.Text, file: c.At.Program.File, at: c.At.At})
			}
			w.found.classLists = append(w.found.classLists, kept)
		}
	}
	if framework == tailwind.UnoCSS && strings.HasPrefix(filepath.Base(w.program.Path), "uno") {
		w.found.classLists = append(w.found.classLists, classList{path: w.program.Path, use: place{file: w.program.File}})
	}
	w.found.classExports = w.classExports()
	return err
}

// listPath names a list of classes.
func (w *walker) listPath(node *js.Node) *keyPath {
	s := siteOf(node)
	if s.path == nil && node.Kind == js.Call {
		return calleePath(node)
	}
	if classlist.IsSwitch(s.key()) { // a list that starts with class:animate-spin is still the element's class
		return s.path.parent.child("class", s.path.at)
	}
	return s.path
}

// classExports returns the names of the exported constants that seem to hold classes of motion.
func (w *walker) classExports() (names []string) {
	isConfig := strings.Contains(filepath.Base(w.program.Path), "tailwind.config.")
	for name, export := range w.program.Exports {
		if isConfig && name == "default" {
			continue // it is a theme, and most files have that word
		}
		if export.Kind == js.Name && export.Binding.Value != nil && holdsClasses(export.Binding.Value) {
			names = append(names, name)
		}
	}
	return names
}

func holdsClasses(node *js.Node) bool {
	switch {
	case node.Kind == js.String:
		return classlist.LooksLikeClasses(node.Text)
	case node.Kind == js.Object, node.Kind == js.Property, node.Kind == js.Array, eval.IsText(node):
		return slices.ContainsFunc(node.Children, holdsClasses)
	}
	return false
}

// readSkipped parses each skipped file that mentions one of some exports, and finds its
// classes. Such a file has no word of motion, but may import classes that move.
func (run *Run) readSkipped(exports []string) {
	if len(exports) == 0 {
		return
	}
	parallel.Each(len(run.inOrder), func(i int) {
		in := run.inOrder[i]
		if in.parse == nil {
			return
		}
		file, err := source.OpenRegular(in.name)
		isMentioned := func(name string) bool { return strings.Contains(file.Text, name) }
		if err != nil || !slices.ContainsFunc(exports, isMentioned) {
			return
		}
		w := newWalker(run, in.parse(file))
		if w.findClassLists() == nil {
			in.found.classLists = w.found.classLists
		}
	})
}

// addClasses lists each class where it is written, if that is an input.
func (c *collector) addClasses(list classList) {
	if list.classes == nil {
		c.Classes.CollectShortcuts(c.list, list.path, c.input.at(list.use.file, 0).File)
		return
	}
	played := tailwind.List{Path: list.path, Name: c.nameOf(list.use), Language: finding.Script}
	for _, class := range list.classes {
		at := c.input.at(list.use.file, list.use.at)
		if origin := c.inputs[idOf(class.file)]; origin != nil {
			at = origin.at(class.file, class.at)
		}
		played.Classes = append(played.Classes, tailwind.Class{Text: class.text, At: at})
	}
	c.Classes.Collect(c.list, played)
}
