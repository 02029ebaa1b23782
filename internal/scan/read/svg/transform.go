package svg

import (
	"fmt"
	"math"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

// A transform is SVG's matrix(a, b, c, d, e, f): it takes (x, y) to (ax + cy + e, bx + dy + f).
type transform struct{ a, b, c, d, e, f float64 }

var identity = transform{a: 1, d: 1}

// after returns the transform that applies an inner one, and then t.
func (t transform) after(inner transform) transform {
	linear := transform{a: t.a, b: t.b, c: t.c, d: t.d}
	x := linear.apply(bezier.Point{X: inner.a, Y: inner.b})
	y := linear.apply(bezier.Point{X: inner.c, Y: inner.d})
	origin := t.apply(bezier.Point{X: inner.e, Y: inner.f})
	return transform{a: x.X, b: x.Y, c: y.X, d: y.Y, e: origin.X, f: origin.Y}
}

func (t transform) apply(p bezier.Point) bezier.Point {
	sum := func(a, b, c float64) float64 { return decimal.Tidy(a+b+c, math.Abs(a)+math.Abs(b)+math.Abs(c)) }
	return bezier.Point{X: sum(float64(t.a*p.X), float64(t.c*p.Y), t.e), Y: sum(float64(t.b*p.X), float64(t.d*p.Y), t.f)}
}

// transformPath parses path data, and moves it by some lists of transforms, the outermost first.
func transformPath(data string, lists []string) (bezier.Path, error) {
	path, err := svgpath.Parse[bezier.Path](data)
	if err != nil || strings.Join(lists, "") == "" {
		return path, err
	}
	whole := identity
	for call := range strings.SplitSeq(strings.Join(lists, " "), ")") {
		if call = strings.Trim(call, ", \t\n"); call == "" {
			continue
		}
		t, ok := parseTransform(call)
		if !ok {
			return nil, fmt.Errorf("the transform %s is not read; flatten it in your editor", suggest.Quote(call+")"))
		}
		whole = whole.after(t)
	}
	for _, segment := range path {
		for i, point := range segment {
			segment[i] = whole.apply(point)
		}
	}
	return path, svgpath.CheckRange(path)
}

// parseTransform reads one call, less its closing bracket. Of the units of CSS, it takes px and deg.
func parseTransform(call string) (transform, bool) {
	name, arguments, _ := strings.Cut(call, "(")
	n, _ := smil.ParseNumbers(strings.NewReplacer("px", "", "deg", "").Replace(arguments))
	if len(n) == 0 {
		return identity, false
	}
	sin, cos := numeric.Sincos(math.Mod(n[0], 360) * math.Pi / 180)
	rotation := transform{a: decimal.Tidy(cos, 1), b: decimal.Tidy(sin, 1), c: decimal.Tidy(-sin, 1), d: decimal.Tidy(cos, 1)}
	shift := func(x, y float64) transform { return transform{a: 1, d: 1, e: x, f: y} }
	switch fmt.Sprintf("%s/%d", strings.TrimSpace(name), len(n)) {
	case "matrix/6":
		return transform{a: n[0], b: n[1], c: n[2], d: n[3], e: n[4], f: n[5]}, true
	case "translate/1":
		return shift(n[0], 0), true
	case "translate/2":
		return shift(n[0], n[1]), true
	case "scale/1", "scale/2":
		return transform{a: n[0], d: n[len(n)-1]}, true
	case "rotate/1":
		return rotation, true
	case "rotate/3":
		return shift(n[1], n[2]).after(rotation).after(shift(-n[1], -n[2])), true
	case "skewX/1":
		return transform{a: 1, c: sin / cos, d: 1}, true
	case "skewY/1":
		return transform{a: 1, b: sin / cos, d: 1}, true
	}
	return identity, false
}
