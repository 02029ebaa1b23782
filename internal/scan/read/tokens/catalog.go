// Package tokens finds the easings of design tokens: in the format of the Design
// Tokens Community Group (2025.10), its resolver documents, and the looser
// shapes of Style Dictionary, Tokens Studio, Theo and Figma's exporters.
//
// A token goes through four steps. Read this file first, and then collect.go.
//
//  1. Declare. Each file joins the Catalog as a tree of groups and tokens (node.go), in one
//     layer or several. A project may say in which order its layers are merged (order.go).
//  2. Resolve. A token's value becomes CSS text, with each alias replaced (value.go), whatever
//     its shape (shapes.go, spring.go). An alias is looked up in all layers (reference.go).
//     If several define it, one is chosen from among those that the token can see (override.go).
//  3. Judge. The token's type and name say how surely it is meant as an easing. That
//     decides which parts of the text count (confidence.go).
//  4. Report. Each such part becomes a finding or a warning (finding.go).
//
// Most of the JSON and YAML in a project holds no easing. deferred.go is there to spend
// little time on it, and can be skipped at a first reading.
package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A Catalog holds the token files of a run, among which aliases may cross.
type Catalog struct {
	project *read.Project

	layers       []*layer // the published ones, which any alias may find
	lastPosition int      // the highest that an input has been given
	layersByTree map[*tree.Node]*layer
	files        map[string]*layer      // the layers of whole files, by their absolute paths
	parseErrors  map[*source.File]error // of files that are no inputs, but were referred to

	deferred       []*deferredFile
	searchedGroups map[string]bool // that the deferred files have been searched for

	pendingOrders []func() // each reads a merge order, once all files are declared
	isPrepared    bool     // they have run, so references can be followed

	fileIndex, setIndex index
	indexed             int // how many of the layers are in those two
}

// NewCatalog returns an empty Catalog.
func NewCatalog(project *read.Project) *Catalog {
	return &Catalog{
		project:        project,
		layersByTree:   map[*tree.Node]*layer{},
		files:          map[string]*layer{},
		parseErrors:    map[*source.File]error{},
		searchedGroups: map[string]bool{},
	}
}

// An input is a file of the run, and what is reported for it.
type input struct {
	file     *source.File
	layers   []*layer          // whose tokens it lists: its own, or those of the files that it names
	warnings []finding.Warning // which wait for the pass that collects
}

// list adds a layer to the input, unless some input lists it already.
func (in *input) list(l *layer) {
	if !l.isListed {
		l.isListed = true
		in.layers = append(in.layers, l)
	}
}

// Load returns the document of a parsed file.
func (c *Catalog) Load(file *source.File, document *tree.Node) (read.Document, error) {
	if file.InFolder && !mayHoldEasing(document, false) && !isAlwaysNeeded(file.Text) {
		return c.deferFile(file), nil
	}
	if err := checkSize(file, document); err != nil {
		return read.Document{}, err
	}
	in := &input{file: file}
	return read.Document{
		Declare: func() { c.declare(in, document) },
		Collect: func(found *finding.List) { c.collect(in, found) },
	}, nil
}

// declare adds a resolver document, the $metadata.json of Tokens Studio, or a file of tokens.
func (c *Catalog) declare(in *input, document *tree.Node) {
	fileLayer := c.addFile(in.file, document)
	switch {
	case document.Get("resolutionOrder").Is(tree.Array):
		c.publishInlineSources(in, document)
		c.pendingOrders = append(c.pendingOrders, func() { c.readResolutionOrder(in, document) })
	case document.Get("tokenSetOrder").Is(tree.Array):
		c.pendingOrders = append(c.pendingOrders, func() { c.orderSetFiles(in, document) })
	default:
		in.list(fileLayer)
		c.publishWithSets(fileLayer, c.nextPosition())
		if strings.Contains(in.file.Text, "--") {
			fileLayer.root.defineProperties()
		}
	}
}

// defineProperties lets var(--name) find the tokens that are called --name.
func (n *node) defineProperties() {
	if strings.HasPrefix(n.key, "--") && n.isToken() {
		n.catalog.project.Properties.Define(n.key, func() (string, error) { return n.evaluation().resolve() })
	}
	for _, child := range n.writtenChildren() {
		child.defineProperties()
	}
}

// prepare finishes what needs all files to be declared. It must come before any
// reference is followed.
func (c *Catalog) prepare() {
	if c.isPrepared {
		return
	}
	c.loadDeferredAliases()
	for _, readOrder := range c.pendingOrders {
		readOrder()
	}
	c.isPrepared = true
}

// collect adds the warnings and the easings of an input.
func (c *Catalog) collect(in *input, found *finding.List) {
	c.prepare()
	for _, w := range in.warnings {
		found.Skip(w.At, "", w.Err)
	}
	for _, l := range in.layers {
		l.root.collect(found, 0)
	}
}

// A layer is tokens that override others, or are overridden, together: a file,
// a set of Tokens Studio, or a source in a resolver document.
type layer struct {
	file     *source.File
	root     *node   // where the paths of its aliases start
	position int     // among the inputs, from 1; 0 until it is published
	steps    []*step // its places in merge orders

	isListed bool // some input lists its tokens
	isSchema bool // it is a JSON Schema, whose $refs have nothing to do with tokens

	// These are for a set that shares its file with other sets.
	fileLayer *layer // of that whole file
	isGuessed bool   // the file does not say that it has sets, so this may be just a group

	isDisabled bool // a set that no theme turns on: it overrides none that is on, but fills their gaps
}

// isPublished reports whether the aliases of other layers can find this one's tokens.
func (l *layer) isPublished() bool { return l.position != 0 }

// compare orders layers as their files are, and within a file as they are written.
func (l *layer) compare(other *layer) int {
	return cmp.Or(l.position-other.position, int(l.root.raw.Offset-other.root.raw.Offset))
}

// layerOf returns the layer of a document, or of a part of one.
func (c *Catalog) layerOf(file *source.File, raw *tree.Node) *layer {
	if c.layersByTree[raw] == nil {
		l := &layer{file: file}
		l.root = &node{catalog: c, layer: l, raw: raw}
		c.layersByTree[raw] = l
	}
	return c.layersByTree[raw]
}

// addFile returns the layer of a whole file, which is not yet published.
func (c *Catalog) addFile(file *source.File, document *tree.Node) *layer {
	convertFigmaVariables(document)
	l := c.layerOf(file, document)
	looksLikeSchema := document.Has("$schema", "$defs", "definitions", "openapi", "swagger") // as tokens may too
	l.isSchema = file.InFolder && looksLikeSchema && !strings.Contains(file.Text, "$value")
	c.files[absolutePath(file)] = l
	return l
}

func (c *Catalog) nextPosition() int {
	c.lastPosition++
	return c.lastPosition
}

// publish lets all aliases find the tokens of a layer. It keeps its first position.
func (c *Catalog) publish(l *layer, position int) {
	if !l.isPublished() {
		l.position = position
		c.layers = append(c.layers, l)
	}
}

func absolutePath(file *source.File) string { return file.Sibling(path.Base(file.Name)) }

// open returns the file that another refers to, from disk if it is no input.
func (c *Catalog) open(from *source.File, reference string) (*layer, error) {
	if l := c.files[from.Sibling(reference)]; l != nil {
		return l, nil
	}
	if strings.Contains(reference, "://") {
		return nil, fmt.Errorf("%s is not fetched; save it, and refer to the file", suggest.Quote(reference))
	}
	file, err := c.project.Open(filepath.Join(filepath.Dir(from.Name), reference))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no file %s", suggest.QuotePath(reference))
	}
	if err != nil {
		return nil, err
	}
	return c.parse(file)
}

// parse reads a file that the run has not parsed as an input, and does so only once.
func (c *Catalog) parse(file *source.File) (*layer, error) {
	if l := c.files[absolutePath(file)]; l != nil {
		return l, nil
	}
	if err := c.parseErrors[file]; err != nil {
		return nil, err
	}
	document, err := tree.Parse(file)
	if err == nil {
		err = checkSize(file, document)
	}
	if err != nil {
		// Only the text is kept, so that the error is a warning of the token that needs the file.
		c.parseErrors[file] = errors.New(err.Error())
		return nil, c.parseErrors[file]
	}
	return c.addFile(file, document), nil
}

// checkSize enforces the limit on the tokens and groups of a file.
func checkSize(file *source.File, document *tree.Node) error {
	if countNodes(document) > limit.Tokens {
		return file.At(0).Errorf("%w", limit.ErrTokens)
	}
	return nil
}

// countNodes returns how many tokens and groups a tree has at most.
func countNodes(raw *tree.Node) (count int) {
	for member := range raw.All {
		isNamed := raw.Is(tree.Object) && !strings.HasPrefix(member.Key, "$")
		if isNamed || member.Is(tree.Object) {
			count++
		}
		count += countNodes(member)
	}
	return count
}
