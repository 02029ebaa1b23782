// Package lottie finds the paths and the keyframe easings of a Lottie animation.
package lottie

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// Recognizes reports whether a document is an animation.
func Recognizes(document *tree.Node) bool {
	return document.Get("layers").Is(tree.Array) &&
		slices.ContainsFunc([]string{"fr", "op", "v", "w"}, func(key string) bool { return document.Get(key) != nil })
}

// Load returns the document of an animation.
func Load(file *source.File, document *tree.Node) read.Document {
	return read.Document{Collect: func(found *finding.List) { collect(file, document, nil, found) }}
}

// collect adds the curves of an animation. Their names start with the given ones.
func collect(file *source.File, document *tree.Node, names []string, found *finding.List) {
	r := reader{file: file, found: found, uses: map[string]int{}, easings: map[easing.CubicBezier]generator.Curve{}}
	r.frameRate, _ = document.Get("fr").Float()
	for member := range document.All {
		r.walk(member, owner{}, names)
	}
	switch at := file.At(0); {
	case r.paths > 0:
	case r.primitives > 0:
		found.Note(at, "no paths: its shapes are only primitives (rectangles, ellipses and stars)")
	case len(r.easings) == 0:
		found.Note(at, "no paths and no eased keyframes: it has only expressions, images, text or still layers")
	}
}

type reader struct {
	file              *source.File
	found             *finding.List
	uses              map[string]int                         // how often each name has been given
	easings           map[easing.CubicBezier]generator.Curve // as first found
	frameRate         float64
	paths, primitives int
}

// An owner is what a property needs to know of the object that holds it.
type owner struct {
	key, kind string
	closed    *tree.Node // old files say here whether a path is closed
}

// walk goes through the whole document, since a property looks the same
// wherever it stands: in a layer, a precomp, a mask, a glyph or an effect.
// names are those of the objects around n.
func (r *reader) walk(n *tree.Node, parent owner, names []string) {
	if len(n.Children) == 0 {
		return
	}
	self := owner{n.Key, n.Get("ty").Scalar(), cmp.Or(n.Get("closed"), n.Get("cl"))}
	if slices.Contains([]string{"rc", "el", "sr"}, self.kind) {
		r.primitives++
	}
	if name := cmp.Or(n.Get("nm").Scalar(), n.Get("ch").Scalar()); name != "" && !slices.Contains(names, name) {
		names = append(names, name)
	}
	if value := n.Get("k"); value != nil {
		r.path(n, parent, names)
		withProperty := append(slices.Clip(names), parent.propertyName(n.Key))
		for i := 1; i < len(value.Children); i++ { // the last keyframe leads nowhere, so its easing is never played
			r.keyframe(value.Index(i-1), value.Index(i), withProperty)
		}
	}
	for child := range n.All {
		r.walk(child, self, names)
	}
}

// propertyName spells out the keys of a transform, a path and a trim.
func (o owner) propertyName(key string) string {
	isTransform := o.key == "ks" || o.kind == "tr"
	switch {
	case key == "ks", key == "pt":
		return "shape"
	case o.kind == "tm":
		return cmp.Or(map[string]string{"s": "start", "e": "end", "o": "offset"}[key], key)
	case key == "o":
		return "opacity"
	case key == "p":
		return "position"
	case o.key == "p":
		return "position " + key
	case isTransform && key == "a":
		return "anchor"
	case isTransform && key == "s":
		return "scale"
	case isTransform && key == "r":
		return "rotation"
	}
	return key
}

// join joins the outermost and the innermost names.
func join(names []string, fallback string) string {
	if len(names) > 3 {
		names = append(names[:1:1], names[len(names)-2:]...)
	}
	return cmp.Or(suggest.Shorten(strings.Join(names, " / "), 200), fallback)
}

// name returns a name for a definition, with a number if it has been given before.
func (r *reader) name(names []string, fallback string) string {
	name := join(names, fallback)
	if r.uses[name]++; r.uses[name] > 1 {
		return name + " (" + strconv.Itoa(r.uses[name]) + ")"
	}
	return name
}

func (r *reader) place(n *tree.Node) source.Place { return r.file.At(int(n.Offset)) }
