package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// inlineSources publishes the tokens that a resolver document itself holds, in
// its sets and the contexts of its modifiers.
func (l *Library) inlineSources(file *source.File, document *tree.Node) (layers []*layer) {
	add := func(sources *tree.Node) {
		for s := range sources.All {
			if s.Get("$ref") == nil {
				y := l.layerOf(file, s)
				layers = append(layers, y)
				l.publish(y, l.nextOrder())
			}
		}
	}
	for _, section := range []string{"sets", "modifiers", "resolutionOrder"} {
		for item := range document.Get(section).All {
			add(item.Get("sources"))
			for context := range item.Get("contexts").All {
				add(context)
			}
		}
	}
	return layers
}

// A resolver turns the resolutionOrder of a document into a plan.
type resolver struct {
	*manifest
	library  *Library
	document *tree.Node
	plan     plan
	way      []*tree.Node // the items that are being added, for cycles
	visits   int
}

func (l *Library) planResolver(m *manifest, document *tree.Node) {
	r := resolver{manifest: m, library: l, document: document}
	for item := range document.Get("resolutionOrder").All {
		r.add(item, nil, "")
	}
}

// add takes a set, a modifier or a source, or a reference to one. What stands
// beside a $ref overrides what it refers to.
func (r *resolver) add(item *tree.Node, m *modifier, context string) {
	file, target, err := r.dereference(item)
	if r.visits++; err == nil && (slices.Contains(r.way, item) || len(r.way) > limit.Depth || r.visits > limit.Tokens) {
		err = errors.New("the sets refer to each other without end")
	}
	if err != nil {
		if fault := (fault{r.file.At(int(cmp.Or(item.Get("$ref"), item).Offset)), err}); !slices.ContainsFunc(r.faults, fault.isAt) {
			r.faults = append(r.faults, fault)
		}
		return
	}
	r.way = append(r.way, item)
	defer func() { r.way = r.way[:len(r.way)-1] }()
	get := func(key string) *tree.Node { return cmp.Or(item.Get(key), target.Get(key)) }
	switch {
	case file == r.file && get("sources").Is(tree.Array):
		for s := range get("sources").All {
			r.add(s, m, context)
		}
	case file == r.file && get("contexts").Is(tree.Object) && len(r.way) == 1:
		m = &modifier{name: cmp.Or(get("name").Scalar(), target.Key), contexts: len(get("contexts").Children)}
		if usual := get("default"); usual != nil {
			m.usual = []string{usual.Text}
		}
		for sources := range get("contexts").All {
			for s := range sources.All {
				r.add(s, m, sources.Key)
			}
		}
	default:
		r.addLayer(r.library.layerOf(file, target), m, context)
		if item != target && len(item.Children) > 1 {
			beside := *item
			beside.Children = slices.DeleteFunc(slices.Clone(item.Children), func(n tree.Node) bool { return n.Key == "$ref" })
			r.addLayer(r.library.layerOf(r.file, &beside), m, context)
		}
	}
}

func (f fault) isAt(other fault) bool { return f.at == other.at }

// addLayer lists the tokens of another file too, if that is no input and the
// document was named. A folder lists its own files, less those left out.
func (r *resolver) addLayer(y *layer, m *modifier, context string) {
	r.plan.add(y, m, context)
	if whole := r.library.files[absolute(y.file)]; y.file == r.file || !r.file.InFolder && !whole.isShown {
		r.show(y)
	}
}

// dereference returns what an item's $ref leads to, or else the item.
func (r *resolver) dereference(item *tree.Node) (*source.File, *tree.Node, error) {
	link := item.Get("$ref")
	if link == nil {
		return r.file, item, nil
	}
	file, target := r.file, r.document
	name, keys := splitPointer(link.Text)
	if name != "" {
		y, err := r.library.open(r.file, name)
		if err != nil {
			return nil, nil, err
		}
		file, target = y.file, y.top.raw
	}
	if target = within(target, keys); target == nil || target == r.document {
		return nil, nil, fmt.Errorf("%s leads to no set, modifier or tokens", suggest.Quote(link.Text))
	}
	return file, target, nil
}
