package sass

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// strangers are inputs that a file takes variables from without importing them,
// as a partial does whose entry is not among the inputs.
type strangers struct {
	walker  Walker
	setters map[key][]*sheet.Sheet
	modules map[*sheet.Sheet]*module
}

func (f frame) meetStrangers() *strangers {
	if f.strangers == nil {
		all := &strangers{setters: map[key][]*sheet.Sheet{}, modules: map[*sheet.Sheet]*module{}}
		f.strangers = all
		for _, input := range f.Inputs {
			for i := 0; i < len(input.Body) && input.Syntax.IsSass() && input.IsFile(); i++ {
				if s := &input.Body[i]; s.Kind == outline.Variable {
					k := keyOf(variable, s.Name)
					all.setters[k] = append(all.setters[k], input)
				}
			}
		}
	}
	return f.strangers
}

// stranger returns the module that a sheet is by itself.
func (f frame) stranger(target *sheet.Sheet) *module {
	all := f.meetStrangers()
	if all.modules[target] == nil {
		all.modules[target] = &module{} // until it is loaded, it has nothing
		alone := frame{Context: f.Begin(target), compilation: all.walker.begin()}
		alone.strangers = all
		alone.VariablesOnly, alone.Depth = true, f.Depth
		all.modules[target] = alone.load(target, nil)
		rollBack(alone.undo)
		all.walker.held += alone.made
	}
	return all.modules[target]
}

// elsewhere returns a value that other inputs give a variable, and whether they give several.
func (f frame) elsewhere(k key) (v *value, several bool) {
	for _, input := range f.meetStrangers().setters[k] {
		if input == f.Sheet {
			continue
		}
		found, _ := f.stranger(input).find(k)
		if other := found.get(); other != nil && v != nil && (other.entries != nil || !sheet.SameValue(v.text, other.text)) {
			return v, true
		} else if other != nil {
			v = other
		}
	}
	return v, false
}
