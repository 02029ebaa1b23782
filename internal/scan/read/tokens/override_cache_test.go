package tokens

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// noProperties stands for a run without stylesheets.
type noProperties struct{ read.Properties }

func (noProperties) Expand(text string) (string, error) { return text, nil }

// drawTokens returns an object with some of the tokens a, b and c.
func drawTokens(r *rapid.T) string {
	var members []string
	for _, name := range []string{"a", "b", "c"} {
		if rapid.Bool().Draw(r, "has "+name) {
			value := rapid.SampledFrom([]string{"{a}", "{b}", "steps(1)", "steps(2)"}).Draw(r, name)
			members = append(members, fmt.Sprintf(`%q: {"$value": %q}`, name, value))
		}
	}
	return "{" + strings.Join(members, ", ") + "}"
}

// drawFile returns tokens, sets of Tokens Studio, or a resolver document.
func drawFile(r *rapid.T) string {
	shapes := []string{
		`%[1]s`, `%[1]s`, `%[1]s`,
		`{"global": %s, "x": %s, "y": %s}`,
		`{"x": %s, "y": %s, "z": %s, "$themes": [{"selectedTokenSets": {"x": "source", "y": "enabled"}}]}`,
		`{"resolutionOrder": [{"sources": [%s]}, {"contexts": {"x": [%s], "y": [%s]}}]}`,
	}
	return fmt.Sprintf(rapid.SampledFrom(shapes).Draw(r, "shape"), drawTokens(r), drawTokens(r), drawTokens(r))
}

func drawCatalog(r *rapid.T) *Catalog {
	catalog := NewCatalog(&read.Project{Properties: noProperties{}})
	inFolder := rapid.Bool().Draw(r, "in a folder")
	for _, name := range []string{"1.json", "2.json", "3.json", "p/1.json", "p/2.json", "q/1.json"} {
		file := source.NewFile(name, []byte(drawFile(r)))
		file.InFolder = inFolder
		document, err := tree.JSON(file)
		if err != nil {
			r.Fatal(err)
		}
		catalog.declare(&input{file: file}, document)
	}
	catalog.prepare()
	return catalog
}

// describe prints what users can tell of a choice. Of equal alternatives, the first is enough.
func describe(c choice) string {
	if c.isEmpty() {
		return "nothing"
	}
	place := func(m match) string { return fmt.Sprint(" ", m.layer.file.Name, "@", m.raw.Offset) }
	isSameConstant := func(a, b match) bool { return a.value().Text == b.value().Text && !isAlias(a.value().Text) }
	text := place(c.best)
	for _, m := range slices.CompactFunc(slices.Clone(c.alternatives), isSameConstant) {
		text += place(m)
	}
	return text
}

func TestTheCacheChangesNoChoice(t *testing.T) {
	testkit.Check(t, func(r *rapid.T) {
		for _, l := range drawCatalog(r).layers {
			for _, token := range l.root.writtenChildren() {
				if token.isToken() {
					checkChain(r, token.evaluation())
				}
			}
		}
	})
}

// checkChain follows some aliases from a token, and makes each choice with and without the cache.
func checkChain(r *rapid.T, e *evaluation) {
	for range 3 {
		alias := e.content.Text
		if !isAlias(alias) {
			return
		}
		matches, err := e.lookUp(alias)
		if err != nil {
			return
		}
		want := e.choose(matches, e.scope)
		got, err := e.chooseTarget(alias)
		if err != nil || describe(got) != describe(want) {
			r.Fatalf("%s in %s: got%s, want%s (%v)", e, e.layer.file.Name, describe(got), describe(want), err)
		}
		if want.isEmpty() {
			return
		}
		e = e.scope.evaluationOf(part{node: want.best.node, content: want.best.value()})
	}
}
