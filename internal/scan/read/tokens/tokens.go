// Package tokens finds the easings of design tokens: in the format of the Design
// Tokens Community Group (2025.10), its resolver documents, and the looser
// shapes of Style Dictionary and Tokens Studio.
package tokens

import (
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A Library holds the token files of a run, among which aliases may cross.
type Library struct {
	project *read.Project
	roots   []*node
	files   map[string]*node // whole documents, by their absolute paths

	loaded      bool // all files are in, so references can be followed
	startsByKey map[string][]*node
	parts       map[*tree.Node]*source.Value
}

// NewLibrary returns an empty Library.
func NewLibrary(project *read.Project) *Library {
	return &Library{project: project, files: map[string]*node{}, parts: map[*tree.Node]*source.Value{}}
}

// Load returns the document of a file.
func (l *Library) Load(file *source.File, document *tree.Node) read.Document {
	var collect func(*finding.List)
	return read.Document{
		Declare: func() { collect = l.declare(file, document) },
		Collect: func(found *finding.List) { collect(found) },
	}
}

func (l *Library) declare(file *source.File, document *tree.Node) func(*finding.List) {
	whole := &node{library: l, file: file, raw: document}
	whole.root = whole
	l.files[file.Sibling(filepath.Base(file.Name))] = whole
	roots, links := []*node{whole}, []*tree.Node(nil)
	if document.Get("resolutionOrder").Is(tree.Array) {
		roots, links = l.resolverSources(file, document)
	}
	for _, root := range roots {
		l.roots = append(l.roots, root)
		root.defineProperties()
	}
	return func(found *finding.List) {
		l.loaded = true
		for _, link := range links {
			if name, _, _ := strings.Cut(link.Text, "#"); name != "" && l.files[file.Sibling(name)] == nil {
				found.Note(file.At(int(link.Offset)), "add %s to the inputs to plot its tokens", name)
			}
		}
		for _, root := range roots {
			root.collect(found, 0)
		}
	}
}

// resolverSources returns the tokens that a resolver document holds inline, in
// its sets and the contexts of its modifiers, and its references to others.
func (l *Library) resolverSources(file *source.File, document *tree.Node) (roots []*node, links []*tree.Node) {
	add := func(sources *tree.Node) {
		for s := range sources.All {
			if link := s.Get("$ref"); link != nil {
				links = append(links, link)
				continue
			}
			root := &node{library: l, file: file, raw: s}
			root.root, roots = root, append(roots, root)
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
	return roots, links
}

// defineProperties lets var(--name) find the tokens that are called --name.
func (n *node) defineProperties() {
	if strings.HasPrefix(n.key, "--") && n.isToken() {
		n.library.project.Properties.Define(n.key, n.resolve)
	}
	for _, child := range n.own() {
		child.defineProperties()
	}
}
