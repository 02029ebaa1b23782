package sass

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// fallbacks serve a file that uses variables which it neither defines nor imports, as a
// partial does whose entry is not among the inputs. It gets them from the other inputs.
type fallbacks struct {
	walker   Walker                   // one of their own, so that its cache has no module that went unreported
	definers map[key][]*sheet.Sheet   // the inputs that declare each variable at their top level
	modules  map[*sheet.Sheet]*module // each sheet, loaded as an entry
}

func (f frame) ensureFallbacks() *fallbacks {
	if f.fallbacks != nil {
		return f.fallbacks
	}
	definers := map[key][]*sheet.Sheet{}
	for _, input := range f.Inputs {
		if !input.Syntax.IsSass() || !input.IsFile() {
			continue
		}
		for _, s := range input.Body {
			if s.Kind == outline.Variable {
				k := variableKey(s.Name)
				definers[k] = append(definers[k], input)
			}
		}
	}
	f.fallbacks = &fallbacks{definers: definers, modules: map[*sheet.Sheet]*module{}}
	return f.fallbacks
}

// fallbackModule returns the module that a sheet is by itself. Its walk reports nothing.
func (f frame) fallbackModule(target *sheet.Sheet) *module {
	all := f.ensureFallbacks()
	if m := all.modules[target]; m != nil {
		return m
	}
	all.modules[target] = &module{} // until it is loaded it has nothing, which ends a cycle
	entry := frame{Context: f.Begin(target), compilation: all.walker.newCompilation()}
	entry.fallbacks = all
	entry.VariablesOnly = true
	entry.Depth = f.Depth
	m := entry.load(target, nil)
	restore(entry.undo)
	all.walker.retainedBytes += entry.allocatedBytes
	all.modules[target] = m
	return m
}

// fallbackValue returns a value that other inputs give a variable, or nil, and whether they disagree.
func (f frame) fallbackValue(k key) (v *value, isAmbiguous bool) {
	for _, input := range f.ensureFallbacks().definers[k] {
		if input == f.Sheet {
			continue
		}
		other := f.fallbackModule(input).find(k).get()
		if other == nil {
			continue
		}
		if v != nil && (other.entries != nil || !sheet.SameValue(v.text, other.text)) {
			return v, true
		}
		v = other
	}
	return v, false
}
