package stylesheet

import (
	"cmp"
	"sort"
	"strings"

	"github.com/shadowplot/shadowplot/internal/csstoken"
	"github.com/shadowplot/shadowplot/internal/source"
)

// A Scope holds the variables of all files of a run. The zero value is empty.
type Scope struct {
	source.Resolver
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

// define makes v known in b. One marked !default yields to an earlier one.
func (s *Scope) define(v *value, b *block, isDefault bool) {
	if s.defined == nil {
		s.defined = map[slot][]*value{}
	}
	name := canonical(v.name)
	add := func(at slot) {
		if !isDefault || len(s.defined[at]) == 0 {
			s.defined[at] = append(s.defined[at], v)
		}
	}
	if b != nil && b.root && strings.HasPrefix(name, "--") {
		b = nil
	}
	add(slot{name: name, block: b})
	switch {
	case strings.HasPrefix(name, "--") && b != nil:
		add(slot{name: name, anywhere: true})
	case strings.HasPrefix(name, "$") && b == nil:
		add(slot{name: name, module: moduleName(v.sheet.file.Name)})
	}
}

// DefineProperty adds a custom property from a file that is no stylesheet.
func (s *Scope) DefineProperty(name string, text func() (string, error)) {
	s.define(&value{name: name, foreign: text}, &block{}, false)
}

// ExpandProperties replaces the var() references of CSS text that is in no
// stylesheet. Those that are not defined stay.
func (s *Scope) ExpandProperties(text string) (string, error) {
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
		if list := defined[slot{name: name, module: cmp.Or(v.sheet.modules[namespace], namespace)}]; list != nil && list[len(list)-1] != v {
			return list[len(list)-1]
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
	if before := sort.Search(len(list), func(i int) bool { return list[i].order >= v.order }); before > 0 {
		return list[before-1]
	}
	if last := list[len(list)-1]; topLevel && last.order != v.order { // files may come in any order
		return last
	}
	return nil
}
