package bezier

import (
	"math"
	"math/rand/v2"
	"testing"
)

// parabola is y = x² from 0 to 1.
var parabola = Curve{{0, 0}, {0.5, 0}, {1, 1}}

func parabolaLength(x float64) float64 {
	return x*math.Sqrt(1+4*x*x)/2 + math.Asinh(2*x)/4
}

func randomCurve(random *rand.Rand, degree int) Curve {
	c := make(Curve, degree+1)
	for i := range c {
		c[i] = Point{random.NormFloat64(), random.NormFloat64()}
	}
	return c
}

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func TestDeCasteljauAgreesWithTheBernsteinForm(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for degree := range 65 {
		c, at := randomCurve(random, degree), random.Float64()
		var want Point
		binomial := 1.0
		for i, p := range c {
			weight := binomial * math.Pow(at, float64(i)) * math.Pow(1-at, float64(degree-i))
			want = Point{want.X + weight*p.X, want.Y + weight*p.Y}
			binomial *= float64(degree-i) / float64(i+1)
		}
		wantNear(t, "distance from the Bernstein form", c.At(at).Distance(want), 0, 1e-12)
		if c.At(0) != c[0] || c.At(1) != c[degree] {
			t.Errorf("degree %d: the ends are not the first and last points", degree)
		}
	}
}

func TestLength(t *testing.T) {
	wantNear(t, "parabola", Path{parabola}.Length(1e-10), parabolaLength(1), 1e-10)
	// (t², t³) for t from -1 to 1 has a cusp in the middle.
	cusp := Curve{{1, -1}, {-1.0 / 3, 1}, {-1.0 / 3, -1}, {1, 1}}
	wantNear(t, "cusp", Path{cusp}.Length(1e-10), 2*(13*math.Sqrt(13)-8)/27, 1e-9)
	// x = 4t - 3t² runs out to 4/3 and back to 1.
	wantNear(t, "there and back", Path{{{0, 0}, {2, 0}, {1, 0}}}.Length(1e-10), 5.0/3, 1e-9)
	wantNear(t, "two subpaths", Path{{{0, 0}, {3, 4}}, {{9, 9}, {9, 10}}}.Length(1e-10), 6, 1e-12)
}

func TestEvenPointsDivideTheTrueArcLength(t *testing.T) {
	for i, p := range (Path{parabola}).Even(21, 1e-10) {
		wantNear(t, "y", p.Y, p.X*p.X, 1e-14)
		wantNear(t, "length", parabolaLength(p.X), parabolaLength(1)*float64(i)/20, 1e-9)
	}
}

func TestBounds(t *testing.T) {
	low, high := Path{{{0, 0}, {2, -3}, {1, 0}}}.Bounds()
	wantNear(t, "low", low.Distance(Point{0, -1.5}), 0, 1e-12)
	wantNear(t, "high", high.Distance(Point{4.0 / 3, 0}), 0, 1e-12)
}

func TestFlattenKeepsItsTolerance(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for degree := 1; degree < 12; degree++ {
		c := randomCurve(random, degree)
		points := c.Flatten(1e-3)
		for i := range len(points) - 1 {
			middle := c.At((float64(i) + 0.5) / float64(len(points)-1))
			wantNear(t, "deviation", middle.Distance(Lerp(points[i], points[i+1], 0.5)), 0, 1e-3)
		}
	}
}

func TestGraphs(t *testing.T) {
	jump := Path{{{0, 0}, {1, 0}}, {{1, 5}, {2, 7}}}
	for name, c := range map[string]struct {
		path Path
		want bool
	}{
		"parabola":        {Path{parabola}, true},
		"jump":            {jump, true},
		"upright tangent": {Path{{{0, 0}, {1, 0}, {0, 1}, {1, 1}}}, true},
		"turns back":      {Path{{{0, 0}, {2, 0}, {1, 1}}}, false},
		"skips":           {Path{{{0, 0}, {1, 0}}, {{2, 0}, {3, 0}}}, false},
		"upright":         {Path{{{0, 0}, {0, 1}}}, false},
	} {
		if got := c.path.IsGraph(); got != c.want {
			t.Errorf("%s: IsGraph = %v", name, got)
		}
	}
	wantNear(t, "parabola", Path{parabola}.YAt(0.3), 0.09, 1e-13)
	wantNear(t, "at the jump", jump.YAt(1), 5, 0)
	wantNear(t, "after the jump", jump.YAt(1.5), 6, 1e-13)
}

func TestDegenerateInputStandsStill(t *testing.T) {
	for _, p := range []Path{nil, {nil}, {{{}}}, {{{}, {}, {}, {}}}} {
		low, high := p.Bounds()
		for _, q := range append(p.Even(3, 0), low, high, p.At(0.5)) {
			if q != (Point{}) {
				t.Errorf("%v: got the point %v", p, q)
			}
		}
		if p.Length(0) != 0 || p.IsGraph() || p.YAt(0.5) != 0 {
			t.Errorf("%v has a length or is a graph", p)
		}
	}
}
