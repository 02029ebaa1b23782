package stylesheet

import (
	"cmp"
	"path/filepath"
	"sort"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Scope holds the variables of all files of a run.
type Scope struct {
	*read.Project
	defined map[slot][]*value // in order
	count   int
}

// A slot is a name in a block, at the top level of a Sass module, or anywhere.
type slot struct {
	name     string
	block    *block
	module   string
	anywhere bool
}

// canonical returns the name that a variable goes by. To Sass, _ is -.
func canonical(name string) string {
	if strings.HasPrefix(name, "$") {
		return strings.ReplaceAll(name, "_", "-")
	}
	return name
}

func (s *Scope) add(at slot, v *value) {
	if s.defined == nil {
		s.defined = map[slot][]*value{}
	}
	s.defined[at] = append(s.defined[at], v)
}

// define makes a variable known in b.
func (s *Scope) define(v *value, b *block) {
	name := canonical(v.name)
	s.add(slot{name: name, block: b}, v)
	if b == nil && v.sheet.dialect == csstoken.SCSS {
		s.add(slot{name: name, module: v.sheet.module}, v)
		s.add(slot{name: name, module: filepath.Base(v.sheet.module)}, v)
	}
}

// assign carries out the declaration of a Sass or Less variable. If it may or
// may not change an outer variable, only a compiler knows that one from here on.
func (s *Scope) assign(v *value, global, isDefault bool) {
	if isDefault {
		if earlier := v.lookUp(v.name, ""); earlier != nil && earlier.text != "null" {
			return
		}
	}
	home := v.block
	if global {
		home = nil
	} else if v.sheet.dialect == csstoken.SCSS {
		home = s.home(v)
	}
	for b := v.block; b != home; b = b.parent {
		if b.flow || global && b.callable {
			s.define(&value{role: unknown, name: v.name, order: v.order, sheet: v.sheet}, home)
			home = v.block
			break
		}
	}
	s.define(v, home)
}

// home returns the block of the variable that a Sass declaration changes: the
// nearest of its name. A global one counts only from within @if and loops.
func (s *Scope) home(v *value) *block {
	name, onlyFlow := canonical(v.name), true
	for b := v.block; b != nil; b = b.parent {
		if s.defined[slot{name: name, block: b}] != nil {
			return b
		}
		onlyFlow = onlyFlow && b.flow
	}
	if onlyFlow && s.defined[slot{name: name}] != nil {
		return nil
	}
	return v.block
}

// defineCustom makes a custom property known, unless one before it outranks it
// in the cascade.
func (s *Scope) defineCustom(v *value, important bool) {
	at := slot{name: v.name, block: v.block}
	if v.block != nil && v.block.root {
		at.block = nil
	}
	if v.block != nil && v.block.layered {
		v.rank = -1
	}
	if important { // which turns the order of layers round
		v.rank = 1 - v.rank
	}
	if list := s.defined[at]; list == nil || list[len(list)-1].rank <= v.rank {
		s.add(at, v)
	}
	if at.block != nil {
		s.add(slot{name: v.name, anywhere: true}, v)
	}
}

// Define adds a custom property from a file that is no stylesheet.
func (s *Scope) Define(name string, text func() (string, error)) {
	s.add(slot{name: name, anywhere: true}, &value{name: name, foreign: text})
}

// Expand replaces the var() references of CSS text that is in no
// stylesheet. Those that are not defined stay.
func (s *Scope) Expand(text string) (string, error) {
	return (&value{sheet: &sheet{scope: s, dialect: csstoken.CSS}}).expand(text, 0)
}

// lookUp returns the definition of a name that v sees, or nil.
//
// The innermost block that has the name decides. There a Sass variable has its
// latest value before v, and other kinds their last of all. A custom property
// that only some other rule sets is taken from the first such rule.
func (v *value) lookUp(name, namespace string) *value {
	name, defined := canonical(name), v.sheet.scope.defined
	if namespace != "" {
		// A module that is not beside the file may be on Sass's load path.
		module := cmp.Or(v.sheet.modules[namespace], namespace)
		for _, module := range [...]string{module, filepath.Base(module)} {
			if list := defined[slot{name: name, module: module}]; list != nil && list[len(list)-1] != v {
				return list[len(list)-1]
			}
		}
	}
	for b := v.block; ; b = b.parent {
		if found := v.choose(defined[slot{name: name, block: b}], b == nil); found != nil {
			return found
		}
		if b == nil {
			break
		}
	}
	if list := defined[slot{name: name, anywhere: true}]; list != nil {
		return list[0]
	}
	return nil
}

// choose picks among the definitions of one block.
func (v *value) choose(list []*value, topLevel bool) *value {
	if len(list) == 0 {
		return nil
	}
	if !strings.HasPrefix(list[0].name, "$") {
		return list[len(list)-1]
	}
	if last := list[len(list)-1]; topLevel && v.block != nil && v.block.callable && len(list) > 1 && last.order > v.order {
		return &value{role: unknown} // it depends on where the mixin is included
	}
	if before := sort.Search(len(list), func(i int) bool { return list[i].order >= v.order }); before > 0 {
		return list[before-1]
	}
	if last := list[len(list)-1]; topLevel && last.order != v.order { // files may come in any order
		return last
	}
	return nil
}
