// Package tokens finds the easings of design tokens: in the format of the Design
// Tokens Community Group (2025.10), its resolver documents, and the looser
// shapes of Style Dictionary, Tokens Studio, Theo and Figma's exporters.
package tokens

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A Library holds the token files of a run, among which aliases may cross.
type Library struct {
	project *read.Project
	layers  []*layer          // those that any alias may find
	files   map[string]*layer // whole documents, by their absolute paths
	byRaw   map[*tree.Node]*layer
	broken  map[*source.File]error // files that were referred to
	aside   []*aside               // files that are parsed only if an alias needs them
	sought  map[string]bool        // the groups that those have been searched for

	formerNames map[source.Place]string // by the places of tokens

	orders   int      // how many have been given out
	planners []func() // to run once all files are in
	loaded   bool     // they have run, so references can be followed

	byPath, bySetPath index
	indexed           int // how many layers are in the indexes
	views             map[*step]*view
	contests          contests
}

// A layer is tokens that override others, or are overridden, together: a file,
// a set of Tokens Studio, or a source in a resolver document.
type layer struct {
	file  *source.File
	top   *node   // where the paths of its aliases start
	whole *layer  // the file of a set, and otherwise nil
	order int     // among the inputs, from 1; 0 until it is published
	steps []*step // its places in plans

	isShown   bool // its tokens are listed
	isSchema  bool // its $refs have nothing to do with tokens
	isDoubted bool // a set that may be just a group
	isOff     bool // a set that no theme has on: it overrides none that is, but fills their gaps
}

// NewLibrary returns an empty Library.
func NewLibrary(project *read.Project) *Library {
	return &Library{
		project: project, files: map[string]*layer{}, byRaw: map[*tree.Node]*layer{},
		broken: map[*source.File]error{}, sought: map[string]bool{}, views: map[*step]*view{},
		formerNames: map[source.Place]string{},
	}
}

// Load returns the document of a file.
func (l *Library) Load(file *source.File, document *tree.Node) (read.Document, error) {
	if file.InFolder && isProse(document, false) && !isNeededAnyway(file.Text) {
		return l.setAside(file, true), nil
	}
	if countNodes(document) > limit.Tokens {
		return read.Document{}, file.At(0).Errorf("%w", limit.ErrTokens)
	}
	var m manifest
	return read.Document{Declare: func() { l.declare(file, document, &m) }, Collect: l.collector(&m)}, nil
}

func (l *Library) collector(m *manifest) func(*finding.List) {
	return func(found *finding.List) {
		l.prepare()
		for _, fault := range m.faults {
			found.Skip(fault.at, "", fault.err)
		}
		for _, shown := range m.layers {
			shown.top.collect(found, 0)
		}
	}
}

// A manifest is what an input lists: itself, or the sources that it names.
type manifest struct {
	file   *source.File
	layers []*layer
	faults []fault
}

func (m *manifest) show(y *layer) {
	if !y.isShown {
		y.isShown, m.layers = true, append(m.layers, y)
	}
}

type fault struct {
	at  source.Place
	err error
}

func (l *Library) declare(file *source.File, document *tree.Node, m *manifest) {
	whole := l.newFile(file, document)
	m.file = file
	switch {
	case document.Get("resolutionOrder").Is(tree.Array):
		for _, inline := range l.inlineSources(file, document) {
			m.show(inline)
			inline.top.defineProperties()
		}
		l.planners = append(l.planners, func() { l.planResolver(m, document) })
	case document.Get("tokenSetOrder").Is(tree.Array):
		l.planners = append(l.planners, func() { l.planSetFiles(m, document) })
	default:
		m.show(whole)
		l.publishFile(whole, l.nextOrder())
		if strings.Contains(file.Text, "--") {
			whole.top.defineProperties()
		}
	}
}

// prepare must come before any reference is followed.
func (l *Library) prepare() {
	if !l.loaded {
		l.takeUpAliases()
		for _, plan := range l.planners {
			plan()
		}
		l.loaded = true
	}
}

// layerOf returns the layer of a document, or of a part of one.
func (l *Library) layerOf(file *source.File, raw *tree.Node) *layer {
	if l.byRaw[raw] == nil {
		y := &layer{file: file}
		y.top, l.byRaw[raw] = &node{library: l, layer: y, raw: raw}, y
	}
	return l.byRaw[raw]
}

func (l *Library) newFile(file *source.File, document *tree.Node) *layer {
	l.nameVariables(file, document)
	y := l.layerOf(file, document)
	y.isSchema = file.InFolder && !strings.Contains(file.Text, "$value") &&
		slices.ContainsFunc([]string{"$schema", "$defs", "definitions", "openapi", "swagger"}, func(key string) bool { return document.Get(key) != nil })
	l.files[absolute(file)] = y
	return y
}

func (l *Library) nextOrder() int {
	l.orders++
	return l.orders
}

// publish lets aliases find the tokens of a layer.
func (l *Library) publish(y *layer, order int) {
	if y.order == 0 {
		y.order, l.layers = order, append(l.layers, y)
	}
}

func (l *Library) publishFile(y *layer, order int) {
	l.publish(y, order)
	l.splitIntoSets(y)
}

// compare orders layers as their files are, and within a file as they are written.
func (y *layer) compare(other *layer) int {
	return cmp.Or(y.order-other.order, int(y.top.raw.Offset-other.top.raw.Offset))
}

// defineProperties lets var(--name) find the tokens that are called --name.
func (n *node) defineProperties() {
	if strings.HasPrefix(n.key, "--") && n.isToken() {
		n.library.project.Properties.Define(n.key, func() (string, error) { return n.reading().resolve() })
	}
	for _, child := range n.own() {
		child.defineProperties()
	}
}
