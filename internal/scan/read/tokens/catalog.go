package tokens

import (
	"strings"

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
	layers   []*layer // whose tokens it lists: its own, or those of the files that it names
	warnings []warning
}

// A warning waits for the pass that collects.
type warning struct {
	at  source.Place
	err error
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
		for _, inline := range c.publishInlineSources(in.file, document) {
			in.list(inline)
			inline.root.defineProperties()
		}
		c.pendingOrders = append(c.pendingOrders, func() { c.readResolutionOrder(in, document) })
	case document.Get("tokenSetOrder").Is(tree.Array):
		c.pendingOrders = append(c.pendingOrders, func() { c.orderSetFiles(in, document) })
	default:
		in.list(fileLayer)
		c.publishFile(fileLayer, c.nextPosition())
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
		found.Skip(w.at, "", w.err)
	}
	for _, l := range in.layers {
		l.root.collect(found, 0)
	}
}
