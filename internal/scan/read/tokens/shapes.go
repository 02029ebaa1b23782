package tokens

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// These functions know the shapes in which exporters write an easing. All accept nil.

// valueIn returns the $value or the value of an object, or nil.
func valueIn(raw *tree.Node) *tree.Node { return cmp.Or(raw.Get("$value"), raw.Get("value")) }

// hasEasingShape reports whether a value is an easing, or holds one, by its keys alone.
func hasEasingShape(value *tree.Node) bool {
	return easingOf(value) != nil || isListWithEasing(value) || isSpring(value, "") || isFigmaEasing(value)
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

// isListWithEasing reports whether a value is a list in which some object has an easing.
func isListWithEasing(value *tree.Node) bool {
	if !value.Is(tree.Array) {
		return false
	}
	for item := range value.All {
		if item.Is(tree.Object) && easingOf(item) != nil {
			return true
		}
	}
	return false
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
	switch figmaType {
	case "LINEAR":
		return "linear", nil
	case "EASE_IN":
		return "ease-in", nil
	case "EASE_OUT":
		return "ease-out", nil
	case "EASE_IN_AND_OUT":
		return "ease-in-out", nil
	}
	const format = "the file has no numbers for Figma's %s; make it a custom easing, and export it again"
	return "", fmt.Errorf(format, figmaType)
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
