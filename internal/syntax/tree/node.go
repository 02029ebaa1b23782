// Package tree reads JSON, JSON5 and YAML into one kind of tree, which keeps the
// order of keys and the place of every value.
//
// node.go has the tree. json.go is a parser, and yaml.go converts what a library has parsed.
package tree

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Kind is the type of a value.
type Kind uint8

// The kinds. Null is also that of a value that is not there.
const (
	Null Kind = iota
	Bool
	Number
	String
	Array
	Object
)

// A Node is a value. Its methods accept a nil Node, so look-ups can be chained.
type Node struct {
	Key      string // if the node is in an object
	Text     string // of a Bool, Number or String
	Children []Node // of an Array or Object
	Offset   int32  // of its key, or else of the value
	Start    int32  // the offset of the value
	Kind     Kind
}

// Parse reads a file as YAML if its name says so, and else as JSON.
func Parse(file *source.File) (*Node, error) {
	if extension := strings.ToLower(path.Ext(file.Name)); extension == ".yaml" || extension == ".yml" {
		return YAML(file)
	}
	return JSON(file)
}

// Is reports whether the node is there, and of the given kind.
func (n *Node) Is(kind Kind) bool { return n != nil && n.Kind == kind }

// Get returns the member of an object with the key, the last if there are two.
func (n *Node) Get(key string) *Node {
	if n.Is(Object) {
		for i := len(n.Children) - 1; i >= 0; i-- {
			if n.Children[i].Key == key {
				return &n.Children[i]
			}
		}
	}
	return nil
}

// Has reports whether an object has a member with any of some keys.
func (n *Node) Has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return n.Get(key) != nil })
}

// Index returns an element of an array.
func (n *Node) Index(i int) *Node {
	if !n.Is(Array) || i < 0 || i >= len(n.Children) {
		return nil
	}
	return &n.Children[i]
}

// All yields the members of an object or the elements of an array.
func (n *Node) All(yield func(*Node) bool) {
	if n == nil {
		return
	}
	for i := range n.Children {
		if !yield(&n.Children[i]) {
			return
		}
	}
}

// Texts returns the strings of an array.
func (n *Node) Texts() (texts []string) {
	for element := range n.All {
		if element.Is(String) {
			texts = append(texts, element.Text)
		}
	}
	return texts
}

// Scalar returns the text of a Bool, Number or String, and otherwise "".
func (n *Node) Scalar() string {
	if n == nil {
		return ""
	}
	return n.Text
}

// Float returns the value of a Number that is finite and within the limit.
func (n *Node) Float() (float64, bool) {
	if !n.Is(Number) {
		return 0, false
	}
	v, err := strconv.ParseFloat(n.Text, 64)
	return v, err == nil && limit.InRange(v)
}
