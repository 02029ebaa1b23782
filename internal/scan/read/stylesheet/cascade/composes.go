package cascade

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// In this file a class is written after the filePrefix of its CSS module, as in "card .title".

// addComposition indexes a declaration such as `composes: a b from "./base.css"`.
func (c *Cascade) addComposition(d *sheet.Property) {
	classes, from, _ := strings.Cut(d.Value, " from ")
	prefix := ""
	if from != "global" {
		prefix = filePrefix(strings.Trim(from, `"' `))
	}
	for _, selector := range d.Rule.Selectors() {
		composer := filePrefix(d.Rule.Entry.Sheet.File.Name) + selector
		for class := range strings.FieldsSeq(classes) {
			composed := prefix + "." + class
			if list := c.composes[composer]; len(list) < maxSubjects && !slices.Contains(list, composed) {
				c.composes[composer] = append(list, composed)
			}
		}
	}
}

// composition returns the classes of an element, and those that they compose from other files, directly or not.
func (c *Cascade) composition(e element) (classes, composed []string) {
	if len(c.composes) == 0 || e.entry == nil {
		return nil, nil
	}
	for _, name := range c.analyze(e.selector).names {
		class, _, _ := strings.Cut(name, moduleMark)
		classes = append(classes, filePrefix(e.entry.Sheet.File.Name)+class)
	}
	all := slices.Clone(classes)
	for i := 0; i < len(all) && len(all) < maxSubjects; i++ {
		for _, name := range c.composes[all[i]] {
			if !slices.Contains(all, name) {
				all = append(all, name)
			}
		}
	}
	return classes, all[len(classes):]
}

// filePrefix returns the name of a file and a space. It leaves out the folder and
// the extensions, which an alias may hide.
func filePrefix(file string) string {
	name, _, _ := strings.Cut(path.Base(filepath.ToSlash(file)), ".")
	return name + " "
}
