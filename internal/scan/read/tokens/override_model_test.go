package tokens_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// A model is a generated project. It resolves aliases by the rules alone: it
// remembers nothing, and shares no code with the reader.
type model struct {
	isFolder bool          // the input is the folder, and not each file by name
	layers   []*modelLayer // as they are written
	files    []string      // names and contents in turn
}

// A modelLayer is a file of tokens, a set of Tokens Studio, or a source of a resolver.
type modelLayer struct {
	layerKind
	file      string
	position  int
	firstLine int
	values    map[string]string // by the token's name
}

type layerKind struct {
	isSet     bool
	isGuessed bool   // its file does not say that it is a set
	isOrdered bool   // its file is a merge order
	context   string // "light" is the default, "dark" is not, and no theme has "off" on; "" always applies
}

// modelNames are the tokens, one to a line. An alias leads only to a later one, so there is no cycle.
var modelNames = []string{"a", "b", "c", "d"}

// A fileShape is the text of a file, with a %s for each of its layers.
type fileShape struct {
	format string
	kinds  []layerKind
}

func fileShapes() []fileShape {
	guessed := layerKind{isSet: true, isGuessed: true}
	on := layerKind{isSet: true, isOrdered: true}
	off := layerKind{isSet: true, isOrdered: true, context: "off"}
	sources := []layerKind{{isOrdered: true}, {isOrdered: true, context: "light"}, {isOrdered: true, context: "dark"}}
	const themes = `"$themes": [{"selectedTokenSets": {"x": "source", "y": "enabled"}}]`
	const modifier = `{"default": "light", "contexts": {"light": [%s], "dark": [%s]}}`
	return []fileShape{
		{format: `%s`, kinds: []layerKind{{}}},
		{format: `{"global": %s, "x": %s}`, kinds: []layerKind{guessed, guessed}},
		{format: `{"x": %s, "z": %s, "y": %s, ` + themes + `}`, kinds: []layerKind{on, off, on}},
		{format: `{"resolutionOrder": [{"sources": [%s]}, ` + modifier + `]}`, kinds: sources},
	}
}

func newModel(random *rand.Rand) *model {
	m := &model{isFolder: random.IntN(3) > 0}
	shapes := fileShapes()
	usualShape := shapes[max(0, random.IntN(len(shapes)+2)-2)] // plain files in half of the projects
	for _, file := range strings.Fields("1.json 2.json 3.json 4.json p/1.json p/2.json p/3.json q/1.json") {
		shape := usualShape
		if random.IntN(4) == 0 {
			shape = shapes[random.IntN(len(shapes))]
		}
		var texts []any
		for i, kind := range shape.kinds {
			l := &modelLayer{layerKind: kind, file: file, position: len(m.layers), firstLine: 2 + i*len(modelNames)}
			texts = append(texts, l.fill(random))
			m.layers = append(m.layers, l)
		}
		m.files = append(m.files, file, fmt.Sprintf(shape.format, texts...))
	}
	return m
}

// fill gives a layer some tokens, and returns its JSON.
func (l *modelLayer) fill(random *rand.Rand) string {
	l.values = map[string]string{}
	text := `{"$type": "cubicBezier"`
	for i, name := range modelNames {
		text += "\n"
		if random.IntN(5) < 3 {
			continue
		}
		l.values[name] = fmt.Sprintf("steps(%d)", 2+random.IntN(3))
		if later := modelNames[i+1:]; len(later) > 0 && random.IntN(4) > 0 {
			l.values[name] = "{" + later[random.IntN(len(later))] + "}"
		}
		text += fmt.Sprintf(`, %q: {"$value": %q}`, name, l.values[name])
	}
	return text + "}"
}

// where returns the layers that pass a test.
func where(layers []*modelLayer, test func(*modelLayer) bool) []*modelLayer {
	return slices.DeleteFunc(slices.Clone(layers), func(l *modelLayer) bool { return !test(l) })
}

func firstFilled(lists ...[]*modelLayer) []*modelLayer {
	for _, list := range lists {
		if len(list) > 0 {
			return list
		}
	}
	return nil
}

// definers returns the layers in which an alias finds a name. A set looks in sets
// first, and all else in files. Only sets see into guessed sets.
func (m *model) definers(name string, from *modelLayer) []*modelLayer {
	all := where(m.layers, func(l *modelLayer) bool { return l.values[name] != "" && (from.isSet || !l.isGuessed) })
	prefersSets := from.isSet && !from.isGuessed
	return firstFilled(where(all, func(l *modelLayer) bool { return l.isSet == prefersSets }), all)
}

// A modelToken is the token that is listed, from which a chain of aliases starts.
type modelToken struct {
	*modelLayer
	name string
}

func (t modelToken) isOverriddenBy(l *modelLayer) bool {
	return l.position > t.position && l.values[t.name] != "" && (!t.isOrdered || l.file == t.file)
}

// appliesWith reports whether a layer is merged together with one of a merge order.
func (l *modelLayer) appliesWith(other *modelLayer) bool {
	return l.file == other.file && (l.context == "" || l.context == cmp.Or(other.context, "light"))
}

// meanings returns the layers that an alias may mean. The last is the best.
func (m *model) meanings(listed modelToken, name string, from *modelLayer) []*modelLayer {
	layers := m.definers(name, from)
	isVisible := func(l *modelLayer) bool { return !listed.isOverriddenBy(l) }
	isBeside := func(l *modelLayer) bool { return path.Dir(l.file) == path.Dir(from.file) }
	isOrdered := func(l *modelLayer) bool { return l.isOrdered }
	if m.isFolder && path.Dir(from.file) != "." && !slices.ContainsFunc(layers, isOrdered) {
		layers = firstFilled(where(layers, isBeside), layers) // a package keeps its own values, hidden or not
	}
	layers = firstFilled(where(layers, isVisible), layers)
	at := from
	if listed.isOrdered {
		at = listed.modelLayer
	}
	if at.isOrdered {
		if merged := where(layers, func(l *modelLayer) bool { return l.appliesWith(at) }); len(merged) > 0 {
			return merged[len(merged)-1:]
		}
		layers = where(layers, func(l *modelLayer) bool { return l.file != at.file || l.context == "off" })
	}
	if len(layers) == 0 {
		return nil
	}
	if !m.isFolder {
		return layers[len(layers)-1:]
	}
	atTop := where(layers, func(l *modelLayer) bool { return path.Dir(l.file) == "." })
	layers = firstFilled(where(layers, isBeside), atTop, layers)
	best := layers[len(layers)-1]
	if best.file == from.file {
		return []*modelLayer{best}
	}
	return where(layers, func(l *modelLayer) bool { return l == best || l.file != best.file })
}

// An outcome is what a user sees of a token: a value or none, and perhaps a warning beside it.
// That of a token with no value is left out, since many such tokens share one warning.
type outcome struct {
	value      string
	hasWarning bool
}

// resolve returns the token of a layer, as the listed token sees it.
func (m *model) resolve(listed modelToken, l *modelLayer, name string) outcome {
	target, isAlias := strings.CutPrefix(strings.TrimSuffix(l.values[name], "}"), "{")
	if !isAlias {
		return outcome{value: target}
	}
	layers := m.meanings(listed, target, l)
	if len(layers) == 0 {
		return outcome{}
	}
	best := layers[len(layers)-1]
	result := m.resolve(listed, best, target)
	differs := func(other *modelLayer) bool { return m.resolve(listed, other, target).value != result.value }
	isElsewhere := func(other *modelLayer) bool { return path.Dir(other.file) != path.Dir(best.file) }
	if result.value == "" || !slices.ContainsFunc(layers, differs) {
		return result
	}
	if slices.ContainsFunc(layers, isElsewhere) { // only within one folder does the last file count
		return outcome{}
	}
	return outcome{value: result.value, hasWarning: true}
}

// read runs the reader, and returns what it says of each "file:line".
func (m *model) read(t *testing.T) map[string]outcome {
	inputs := scantest.Write(t, m.files...)
	if m.isFolder {
		inputs = []string{"."}
	}
	result, err := scan.Read(inputs, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	outcomes := map[string]outcome{}
	for _, f := range result.Findings {
		outcomes[f.At.Source()] = outcome{value: f.Curve.String()}
	}
	for _, w := range result.Remarks {
		place := w.At.Source()
		if found, ok := outcomes[place]; ok {
			outcomes[place] = outcome{value: found.value, hasWarning: true}
		}
	}
	return outcomes
}

func TestAliasesMeanWhatAPlainModelSays(t *testing.T) {
	for seed := range uint64(300) {
		m := newModel(rand.New(rand.NewPCG(seed, 0)))
		if !t.Run(fmt.Sprint(seed), m.check) {
			t.Fatalf("as a folder: %v\n%s", m.isFolder, strings.Join(m.files, "\n"))
		}
	}
}

func (m *model) check(t *testing.T) {
	got := m.read(t)
	for _, l := range m.layers {
		for i, name := range modelNames {
			listed := modelToken{modelLayer: l, name: name}
			if l.values[name] == "" {
				continue
			}
			place := fmt.Sprint(l.file, ":", l.firstLine+i)
			want := m.resolve(listed, l, name)
			if got[place] != want {
				t.Errorf("%s: got %+v, want %+v", place, got[place], want)
			}
		}
	}
}
