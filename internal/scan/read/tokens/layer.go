package tokens

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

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

// isSetInFile reports whether the layer is a set of Tokens Studio that is a part of a file.
func (l *layer) isSetInFile() bool { return l.fileLayer != nil }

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
	l.isSchema = file.InFolder && isSchema(file, document)
	c.files[absolutePath(file)] = l
	return l
}

// isSchema tells JSON Schema and OpenAPI from tokens, which may name a $schema too.
func isSchema(file *source.File, document *tree.Node) bool {
	keys := []string{"$schema", "$defs", "definitions", "openapi", "swagger"}
	has := func(key string) bool { return document.Get(key) != nil }
	return !strings.Contains(file.Text, "$value") && slices.ContainsFunc(keys, has)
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

// publishFile publishes the layer of a file, and those of any sets in it.
func (c *Catalog) publishFile(l *layer, position int) {
	c.publish(l, position)
	c.publishSets(l)
}
