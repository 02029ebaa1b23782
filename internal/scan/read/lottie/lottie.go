// Package lottie finds the paths and the keyframe easings of a Lottie animation.
//
// It walks the whole document, and names each property after the layers around it (lottie.go).
// A property may hold a path and keyframes (property.go). A .lottie file is a zip of such documents (archive.go).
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

// Recognizes reports whether a document is an animation: it has layers, and a
// frame rate, a last frame, a version or a width.
func Recognizes(document *tree.Node) bool {
	return document.Get("layers").Is(tree.Array) && document.Has("fr", "op", "v", "w")
}

// Load returns the document of an animation.
func Load(file *source.File, document *tree.Node) read.Document {
	return read.Document{Collect: func(found *finding.List) { collect(file, document, nil, found) }}
}

// collect adds the curves of an animation. Their names start with the given ones.
func collect(file *source.File, document *tree.Node, names []string, found *finding.List) {
	r := reader{
		file:       file,
		found:      found,
		slots:      document.Get("slots"),
		nameCounts: map[string]int{},
		easings:    map[easing.CubicBezier]generator.Curve{},
	}
	r.frameRate, _ = document.Get("fr").Float()
	for member := range document.All {
		if member != r.slots {
			r.walk(member, owner{}, names)
		}
	}
	if r.paths > 0 {
		return
	}
	if r.primitives > 0 {
		found.Note(file.At(0), "no paths: its shapes are only primitives (rectangles, ellipses and stars)")
	} else if len(r.easings) == 0 {
		found.Note(file.At(0), "no paths and no eased keyframes: it has only expressions, images, text or still layers")
	}
}

// A reader reads one animation.
type reader struct {
	file      *source.File
	found     *finding.List
	frameRate float64
	slots     *tree.Node // by their ids; each replaces the properties that have its id as "sid"

	nameCounts        map[string]int                         // how often each name has been given
	easings           map[easing.CubicBezier]generator.Curve // as first found; without a name if it cannot be drawn
	paths, primitives int                                    // how many have been seen
}

// An owner is what a property needs to know of the object that holds it.
type owner struct {
	key    string
	kind   string     // its "ty"
	closed *tree.Node // old files say here whether a path is closed
}

// isPrimitive is true of a rectangle, an ellipse and a star.
func (o owner) isPrimitive() bool { return o.kind == "rc" || o.kind == "el" || o.kind == "sr" }

// walk goes through the whole document, since a property looks the same
// wherever it stands: in a layer, a precomp, a mask, a glyph or an effect.
// names are those of the objects around n.
func (r *reader) walk(n *tree.Node, parent owner, names []string) {
	if len(n.Children) == 0 {
		return
	}
	self := owner{key: n.Key, kind: n.Get("ty").Scalar(), closed: cmp.Or(n.Get("closed"), n.Get("cl"))}
	if self.isPrimitive() {
		r.primitives++
	}
	name := cmp.Or(n.Get("nm").Scalar(), n.Get("ch").Scalar()) // a glyph is named by its character
	if name != "" && !slices.Contains(names, name) {
		names = append(names, name)
	}
	property := cmp.Or(r.slots.Get(n.Get("sid").Scalar()).Get("p"), n)
	if value := property.Get("k"); value != nil { // its value or its keyframes
		r.addPath(property, parent, names)
		r.addEasings(value, append(slices.Clip(names), parent.propertyName(n.Key)))
	}
	for child := range n.All {
		r.walk(child, self, names)
	}
}

func (r *reader) place(n *tree.Node) source.Place { return r.file.At(int(n.Offset)) }

// isTrue reads a flag, which exporters write as a boolean or as a number.
func isTrue(flag *tree.Node) bool { return flag.Scalar() == "true" || flag.Scalar() == "1" }

// propertyName spells out the keys of a transform, a path and a trim.
func (o owner) propertyName(key string) string {
	names := map[string]string{"ks": "shape", "pt": "shape", "o": "opacity", "p": "position"}
	switch {
	case o.kind == "tm":
		names = map[string]string{"s": "start", "e": "end", "o": "offset"}
	case o.key == "p": // a position whose x and y are properties of their own
		key = cmp.Or(names[key], "position "+key)
	case o.key == "ks", o.kind == "tr":
		key = cmp.Or(map[string]string{"a": "anchor", "s": "scale", "r": "rotation"}[key], key)
	}
	return cmp.Or(names[key], key)
}

// joinNames joins the outermost name and the two innermost.
func joinNames(names []string, fallback string) string {
	const longest = 200
	if count := len(names); count > 3 {
		names = []string{names[0], names[count-2], names[count-1]}
	}
	return cmp.Or(suggest.Shorten(strings.Join(names, " / "), longest), fallback)
}

// uniqueName returns a name for a definition, with a number if it has been given before.
func (r *reader) uniqueName(names []string, fallback string) string {
	name := joinNames(names, fallback)
	r.nameCounts[name]++
	if count := r.nameCounts[name]; count > 1 {
		return name + " (" + strconv.Itoa(count) + ")"
	}
	return name
}
