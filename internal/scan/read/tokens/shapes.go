package tokens

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// These functions know the shapes in which exporters write an easing. All accept nil.

// valueIn returns the $value or the value of an object, or nil.
func valueIn(raw *tree.Node) *tree.Node { return cmp.Or(raw.Get("$value"), raw.Get("value")) }

// hasEasingShape reports whether a value is an easing, or holds one, by its keys alone.
func hasEasingShape(value *tree.Node) bool {
	hasEasing := func(item tree.Node) bool { return item.Is(tree.Object) && easingOf(&item) != nil }
	isListWithEasing := value.Is(tree.Array) && slices.ContainsFunc(value.Children, hasEasing)
	return easingOf(value) != nil || isListWithEasing || isSpring(value, "") || isFigmaEasing(value)
}

// easingOf returns the member of a composite value that is its easing, or nil.
func easingOf(value *tree.Node) *tree.Node {
	// Figma may keep the numbers of an easing's former type too, so the type decides.
	switch value.Get("type").Scalar() {
	case "CUSTOM_SPRING":
		return value.Get("easingFunctionSpring")
	case "CUSTOM_CUBIC_BEZIER":
		return value.Get("easingFunctionCubicBezier")
	}
	for member := range value.All {
		if naming.IsTimingKey(member.Key) && !member.Is(tree.Null) {
			return member
		}
	}
	return nil
}

// controlPoints returns the four values of {x1, y1, x2, y2}, of {p1x, p1y, p2x, p2y},
// or of two points. For any other shape it returns nil.
func controlPoints(raw *tree.Node) []*tree.Node {
	const mostMembers = 8 // the four, and a few such as a type and a name
	if raw == nil || len(raw.Children) < 2 || len(raw.Children) > mostMembers {
		return nil
	}
	for _, keys := range [...][4]string{{"x1", "y1", "x2", "y2"}, {"p1x", "p1y", "p2x", "p2y"}} {
		if raw.Get(keys[0]) != nil {
			return []*tree.Node{raw.Get(keys[0]), raw.Get(keys[1]), raw.Get(keys[2]), raw.Get(keys[3])}
		}
	}
	x1, y1, isFirstPoint := coordinates(cmp.Or(raw.Get("p1"), raw.Index(0)))
	x2, y2, isSecondPoint := coordinates(cmp.Or(raw.Get("p2"), raw.Index(1)))
	if !isFirstPoint || !isSecondPoint || raw.Index(2) != nil {
		return nil
	}
	return []*tree.Node{x1, y1, x2, y2}
}

// coordinates returns the numbers of {x, y} or of [x, y].
func coordinates(point *tree.Node) (x, y *tree.Node, ok bool) {
	x = cmp.Or(point.Get("x"), point.Index(0))
	y = cmp.Or(point.Get("y"), point.Index(1))
	return x, y, x.Is(tree.Number) && y.Is(tree.Number) && len(point.Children) == 2
}

// isFigmaEasing reports whether raw is an Easing of Figma's API.
func isFigmaEasing(raw *tree.Node) bool {
	figmaType := raw.Get("type").Scalar()
	switch figmaType {
	case "CUSTOM_CUBIC_BEZIER", "CUSTOM_SPRING", "GENTLE_SPRING":
		return true
	case "LINEAR", "GENTLE", "QUICK", "BOUNCY", "SLOW": // other things, such as gradients, have these types too
		isWholeValue := len(raw.Children) == 1 && strings.HasSuffix(raw.Key, "value")
		return raw.Key == "easing" || isWholeValue || raw.Get("easingFunctionSpring") != nil
	}
	return strings.HasPrefix(figmaType, "EASE_")
}

// figmaPreset returns the CSS for a type of easing that comes without numbers.
func figmaPreset(figmaType string) (string, error) {
	presets := map[string]string{
		"LINEAR": "linear", "EASE_IN": "ease-in", "EASE_OUT": "ease-out", "EASE_IN_AND_OUT": "ease-in-out",
	}
	if keyword, ok := presets[figmaType]; ok {
		return keyword, nil
	}
	return "", fmt.Errorf("the file has no numbers for Figma's %s; make it a custom easing, and export it again", figmaType)
}

// scalarText spells a number as CSS does, which JSON5 and YAML may not. Any other
// scalar stays as it is written.
func scalarText(raw *tree.Node) string {
	v, ok := raw.Float()
	if !ok {
		return raw.Scalar()
	}
	// Figma keeps 32 bits of a number and prints 64, so its 0.4000000059604645 is 0.4.
	const longNumber = 16 // characters
	if len(raw.Text) >= longNumber && float64(float32(v)) == v {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', -1, 32), 64)
	}
	return decimal.Exact(v)
}

// figmaVariables are those of an export from Figma, which refers to everything by its id.
type figmaVariables struct {
	variables   map[string]*tree.Node
	collections map[string]*tree.Node
	modeNames   map[string]string
}

// convertFigmaVariables rewrites the variables in a document as tokens at its top,
// under their names. One with several modes becomes a group, with a token for each.
func convertFigmaVariables(document *tree.Node) {
	holder := cmp.Or(document.Get("meta"), document) // the REST API answers with "meta"
	list := holder.Get("variables")
	if list == nil || !slices.ContainsFunc(list.Children, isFigmaVariable) {
		return
	}
	figma := figmaVariables{
		variables:   byID(list),
		collections: byID(holder.Get("variableCollections")),
		modeNames:   modeNamesIn(holder),
	}
	var tokens []tree.Node
	for variable := range list.All {
		if isFigmaVariable(*variable) && variable.Get("resolvedType").Scalar() != "COLOR" {
			tokens = append(tokens, figma.toToken(variable))
		}
	}
	list.Children = slices.DeleteFunc(slices.Clone(list.Children), isFigmaVariable)
	document.Children = slices.Concat(document.Children, tokens)
}

func isFigmaVariable(raw tree.Node) bool {
	return raw.Get("name").Scalar() != "" && raw.Get("valuesByMode") != nil
}

// byID indexes an array of items with ids, or an object whose keys are the ids.
func byID(list *tree.Node) map[string]*tree.Node {
	items := map[string]*tree.Node{}
	for item := range list.All {
		items[cmp.Or(item.Get("id").Scalar(), item.Key)] = item
	}
	return items
}

// modeNamesIn returns the names of modes by their ids. They stand in the collections,
// or beside the variables if the export is of one collection.
func modeNamesIn(holder *tree.Node) map[string]string {
	names := map[string]string{}
	collections := slices.Collect(holder.Get("variableCollections").All)
	for _, collection := range append(collections, holder) {
		for mode := range collection.Get("modes").All { // {"modeId": id, "name": name}, or id: name
			id := cmp.Or(mode.Get("modeId").Scalar(), mode.Key)
			names[id] = cmp.Or(mode.Get("name"), mode).Scalar()
		}
	}
	return names
}

// toToken returns a variable as a token, or as a group with a token for each mode.
func (f figmaVariables) toToken(variable *tree.Node) tree.Node {
	description := tree.Node{Kind: tree.String, Key: "$description", Text: variable.Get("description").Scalar()}
	group := tree.Node{Kind: tree.Object, Offset: variable.Offset}
	for mode := range variable.Get("valuesByMode").All {
		resolved := variable.Get("resolvedValuesByMode").Get(mode.Key).Get("resolvedValue")
		value := f.resolve(cmp.Or(resolved, mode), mode.Key)
		value.Key = "$value"
		group.Children = append(group.Children, tree.Node{
			Kind:     tree.Object,
			Key:      cmp.Or(f.modeNames[mode.Key], mode.Key),
			Offset:   mode.Offset,
			Children: []tree.Node{value, description},
		})
	}
	if len(group.Children) == 1 {
		group = group.Children[0]
	}
	group.Key = variable.Get("name").Scalar()
	return group
}

// resolve follows Figma's aliases to a value. One that leads to none becomes the
// alias of a token that does not exist, and so is reported as any other is.
func (f figmaVariables) resolve(written *tree.Node, mode string) tree.Node {
	value := written
	for steps := 0; value.Get("type").Scalar() == "VARIABLE_ALIAS"; steps++ {
		value = f.valueInMode(f.variables[value.Get("id").Scalar()], mode)
		if value == nil || steps > limit.Depth {
			id := strings.ReplaceAll(written.Get("id").Scalar(), ":", " ") // a token's alias has no colon
			return tree.Node{Kind: tree.String, Text: "{" + id + "}", Offset: written.Offset, Start: written.Start}
		}
	}
	return *value
}

// valueInMode returns a variable's value in a mode. If its collection lacks that
// mode, it returns the value in the default mode, or the only value, or nil.
func (f figmaVariables) valueInMode(variable *tree.Node, mode string) *tree.Node {
	values := variable.Get("valuesByMode")
	collection := f.collections[variable.Get("variableCollectionId").Scalar()]
	value := cmp.Or(values.Get(mode), values.Get(collection.Get("defaultModeId").Scalar()))
	if value == nil && values != nil && len(values.Children) == 1 {
		return &values.Children[0]
	}
	return value
}
