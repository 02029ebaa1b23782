// Package stencil is a cache for a template that prints rules.
//
// Running a template and laying out its rules costs far more than sampling a curve,
// and most frames differ only in their values. So that work is done once, with holes
// in place of the values. The result is a stencil, which later frames fill in.
//
// Each string in the data is a hole: the template may print it, or test whether it
// is empty. All else picks the stencil: booleans, numbers, the lengths of slices,
// which pointers are nil, and any string whose field has the tag stencil:"key".
package stencil

import (
	"fmt"
	"reflect"
	"strconv"
	"sync"

	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
)

// mostStencils bounds the memory of a run in which no two frames are alike.
const mostStencils = 64

// A Cache is safe for concurrent use, and runs its template once at a time.
type Cache struct {
	Template func(data any) (string, error) // prints nested rules
	Style    cssfmt.Style

	lock  sync.Mutex
	byKey map[string]*cssfmt.Stencil
}

// Append appends the rules that the template prints for data, laid out. The data
// is a pointer to a struct, whose strings may be overwritten.
func (c *Cache) Append(rules []byte, data any) ([]byte, error) {
	p := partsPool.Get().(*parts)
	defer partsPool.Put(p)
	p.reset()
	p.add(reflect.ValueOf(data))
	stencil, err := c.stencilFor(p, data)
	if err != nil {
		return nil, err
	}
	return stencil.Append(rules, p.values), nil
}

func (c *Cache) stencilFor(p *parts, data any) (*cssfmt.Stencil, error) {
	c.lock.Lock()
	defer c.lock.Unlock()
	if stencil := c.byKey[string(p.key)]; stencil != nil {
		return stencil, nil
	}
	for i, field := range p.fields {
		field.SetString(cssfmt.Hole(i))
	}
	text, err := c.Template(data)
	if err != nil {
		return nil, err
	}
	stencil, err := cssfmt.NewStencil(text, c.Style)
	if c.byKey == nil || len(c.byKey) == mostStencils {
		c.byKey = map[string]*cssfmt.Stencil{}
	}
	c.byKey[string(p.key)] = stencil
	return stencil, err
}

// parts is some data, sorted into the values for the holes and a key for the rest.
type parts struct {
	key    []byte
	values []string
	fields []reflect.Value // where the values stand

	keyFields map[reflect.Type][]bool
}

var partsPool = sync.Pool{New: func() any { return &parts{keyFields: map[reflect.Type][]bool{}} }}

func (p *parts) reset() { p.key, p.values, p.fields = p.key[:0], p.values[:0], p.fields[:0] }

func (p *parts) add(v reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		p.addSwitch(v.Len() > 0)
		if v.Len() > 0 {
			p.values = append(p.values, v.String())
			p.fields = append(p.fields, v)
		}
	case reflect.Bool:
		p.addSwitch(v.Bool())
	case reflect.Pointer:
		p.addSwitch(v.IsNil())
		if !v.IsNil() {
			p.add(v.Elem())
		}
	case reflect.Slice:
		p.addText(strconv.Itoa(v.Len()))
		for i := range v.Len() {
			p.add(v.Index(i))
		}
	case reflect.Struct:
		p.addFields(v)
	default:
		p.addText(fmt.Sprint(v))
	}
}

func (p *parts) addFields(v reflect.Value) {
	for i, isKey := range p.keyFieldsOf(v.Type()) {
		if isKey {
			p.addText(v.Field(i).String())
		} else {
			p.add(v.Field(i))
		}
	}
}

// keyFieldsOf says of each field of a struct whether it has the tag. Tags are slow to read.
func (p *parts) keyFieldsOf(t reflect.Type) []bool {
	if p.keyFields[t] == nil {
		for field := range t.Fields() {
			p.keyFields[t] = append(p.keyFields[t], field.Tag.Get("stencil") == "key")
		}
	}
	return p.keyFields[t]
}

func (p *parts) addSwitch(on bool) { p.key = strconv.AppendBool(p.key, on) }

func (p *parts) addText(text string) { p.key = append(append(p.key, text...), ';') }
