package tokens

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// These functions know the shapes in which exporters write an easing.

func valueIn(raw *tree.Node) *tree.Node { return cmp.Or(raw.Get("$value"), raw.Get("value")) }

// timingOf returns the easing of a composite value, or nil.
func timingOf(value *tree.Node) *tree.Node {
	if isFigmaEasing(value) { // which may keep the numbers of another type
		switch value.Get("type").Text {
		case "CUSTOM_SPRING":
			return value.Get("easingFunctionSpring")
		case "CUSTOM_CUBIC_BEZIER":
			return value.Get("easingFunctionCubicBezier")
		}
	}
	for member := range value.All {
		if naming.IsTimingKey(member.Key) && !member.Is(tree.Null) {
			return member
		}
	}
	return nil
}

// listsTiming reports whether a value is a list in which some item has an easing.
func listsTiming(value *tree.Node) bool {
	return value.Is(tree.Array) && slices.ContainsFunc(value.Children, func(item tree.Node) bool {
		return item.Kind == tree.Object && timingOf(&item) != nil
	})
}

// controlPoints returns the four numbers of {x1, y1, x2, y2}, of {p1x, …}, or of
// two points, and otherwise nil.
func controlPoints(raw *tree.Node) []*tree.Node {
	if raw == nil || len(raw.Children) < 2 || len(raw.Children) > 8 {
		return nil
	}
	for _, keys := range [...][4]string{{"x1", "y1", "x2", "y2"}, {"p1x", "p1y", "p2x", "p2y"}} {
		if raw.Get(keys[0]) != nil {
			return []*tree.Node{raw.Get(keys[0]), raw.Get(keys[1]), raw.Get(keys[2]), raw.Get(keys[3])}
		}
	}
	var numbers []*tree.Node
	for _, point := range [...]*tree.Node{cmp.Or(raw.Get("p1"), raw.Index(0)), cmp.Or(raw.Get("p2"), raw.Index(1))} {
		x, y := cmp.Or(point.Get("x"), point.Index(0)), cmp.Or(point.Get("y"), point.Index(1))
		if !x.Is(tree.Number) || !y.Is(tree.Number) || len(point.Children) != 2 || raw.Index(2) != nil {
			return nil
		}
		numbers = append(numbers, x, y)
	}
	return numbers
}

// isFigmaEasing reports whether raw is an Easing of Figma's API.
func isFigmaEasing(raw *tree.Node) bool {
	switch kind := raw.Get("type").Scalar(); kind {
	case "CUSTOM_CUBIC_BEZIER", "CUSTOM_SPRING", "GENTLE_SPRING":
		return true
	case "LINEAR", "GENTLE", "QUICK", "BOUNCY", "SLOW":
		return raw.Key == "easing" || len(raw.Children) == 1 && strings.HasSuffix(raw.Key, "value") || raw.Get("easingFunctionSpring") != nil
	default:
		return strings.HasPrefix(kind, "EASE_")
	}
}

// figmaPreset returns the CSS for a type of easing that comes without numbers.
func figmaPreset(kind string) (string, error) {
	switch kind {
	case "LINEAR", "EASE_IN", "EASE_OUT", "EASE_IN_AND_OUT":
		return strings.NewReplacer("_and_", "-", "_", "-").Replace(strings.ToLower(kind)), nil
	}
	return "", fmt.Errorf("the file has no numbers for Figma's %s; make it a custom easing, and export it again", kind)
}

// scalar spells a number as CSS does, which JSON5 and YAML may not. Figma keeps
// 32 bits of it and prints 64, so its 0.4000000059604645 is 0.4.
func scalar(raw *tree.Node) string {
	v, ok := raw.Float()
	if !ok {
		return raw.Scalar()
	}
	if len(raw.Text) >= 16 && float64(float32(v)) == v {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', -1, 32), 64)
	}
	return decimal.Exact(v)
}
