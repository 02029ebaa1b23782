package grid

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A plot that moves has a marker, which rides the curve. That of an easing also has
// a preview: a bar on the right edge, which moves as the easing would move anything.
// In a construction, t moves instead.

const (
	restTime  = time.Second             // between two runs
	hoverTime = 1500 * time.Millisecond // of a card's run, if its curve has no duration
	sweepTime = 4 * time.Second         // for t to get from 0 to 1
)

// A Run is how a plot moves. CSS cannot pause between iterations, so an animation
// lasts a whole Cycle, and its keyframes end early.
type Run struct {
	Cycle  string
	Sweeps bool // it is a construction's, which has no rest

	Across   Share  // takes the marker from one side to the other
	Progress Share  // plays the curve, which in an overlay may be over sooner
	Timing   string // the easing of that
	Trace    string // of a velocity: its graph over the whole cycle, as an easing
}

// A Share is a part of a cycle, in hundredths of a percent. It names its keyframes.
type Share int

const wholeCycle = 10_000

// Percent prints the share as the offset of a keyframe.
func (s Share) Percent() string { return decimal.Format(float64(s)/100, 2) + "%" }

// Moves reports whether the plots move.
func (s *Settings) Moves() bool { return s.Animate > 0 || s.Cards }

// Duration returns the time of a run for curves without their own, or "" for still plots.
func (d *Document) Duration() string {
	if !d.Moves() {
		return ""
	}
	return seconds(cmp.Or(d.Animate, hoverTime))
}

func seconds(d time.Duration) string { return decimal.Exact(float64(d)/1e9) + "s" }

// planMotion sets the plot's Timing and Run, given its graph.
func (p *Plot) planMotion(graph bezier.Path) (err error) {
	s := p.settings
	if !s.Moves() && s.Template == "" { // a spring's timing would take a search
		return nil
	}
	f, own := p.Easing, p.timeSpan()
	if !p.IsEasing() {
		f = cmp.Or[easing.Function](s.Ease, easing.Linear{})
		own = f.Duration()
	}
	run := &Run{Timing: p.Live, Sweeps: p.sweeps()}
	if p.Live == "" {
		run.Timing = f.CSS()
	}
	p.Timing = run.Timing
	if p.isRedrawn() {
		if p.Timing, err = p.trace(graph, 1); err != nil {
			return err
		}
	}
	if !s.Moves() {
		return nil
	}
	p.Run = run
	if run.Sweeps {
		return p.planSweep(graph[0])
	}
	duration := s.timeOf(cmp.Or(own, p.UsualDuration))
	share := float64(duration) / float64(duration+restTime)
	run.Cycle = seconds(duration + restTime)
	run.Across = Share(max(1, math.Round(wholeCycle*share)))
	run.Progress = Share(max(1, math.Round(wholeCycle*share/p.span())))
	if p.showsVelocity() {
		run.Trace, err = p.trace(atRest(graph, 0, p.span()/share), share)
	}
	return err
}

func (p *Plot) planSweep(c bezier.Curve) error {
	p.Run.Cycle = seconds(p.settings.timeOf(sweepTime))
	if p.IsEasing() {
		p.Run.Timing = "linear"
	}
	if len(c) > mostSweptDegree+1 {
		return errSweptDegree
	}
	return nil
}

// timeOf returns how long a run takes, given the curve's own duration or zero.
func (s *Settings) timeOf(own time.Duration) time.Duration {
	isOverruled := s.Animate > 0 && !s.OwnDuration
	if own == 0 || isOverruled {
		return cmp.Or(s.Animate, hoverTime)
	}
	return own
}

// trace returns an easing whose graph is what is drawn. That takes a share of its time.
func (p *Plot) trace(graph bezier.Path, share float64) (string, error) {
	traced, err := easing.ToLinear(MapPoints(graph, func(q bezier.Point) bezier.Point {
		q = p.View.locate(q, 1)
		return bezier.Point{X: decimal.Round(q.X*share, 12), Y: 1 - q.Y}
	}), 0.002)
	return traced.CSS(), err
}

// previewReach covers the way of the preview, which follows the progress whatever is drawn.
func (p *Plot) previewReach() Box {
	graph, _ := p.Geometry() // plan has checked it
	return boundsOf(unitView.place(graph, p.settings.Side))
}

// Shares returns each share that the markers use, once.
func (d *Document) Shares() (shares []Share) {
	if d.Velocity && d.HasMarkers() {
		shares = append(shares, wholeCycle)
	}
	for _, f := range d.Frames {
		for _, p := range f.Plots {
			if p.HasMarker() {
				shares = append(shares, p.Run.Across, p.Run.Progress)
			}
		}
	}
	slices.Sort(shares)
	return slices.Compact(shares)
}

// HasMarker reports whether a marker rides the curve.
func (p *Plot) HasMarker() bool { return p.Run != nil && !p.Run.Sweeps }

// HasMarkers reports whether any plot has a marker.
func (d *Document) HasMarkers() bool { return slices.ContainsFunc(d.Plots, (*Plot).HasMarker) }

// HasSweeps reports whether any construction moves.
func (d *Document) HasSweeps() bool { return slices.ContainsFunc(d.Plots, (*Plot).sweeps) }

// A Waypoint is a point on the way of a marker, which a Jump gets to at once.
type Waypoint struct {
	X, Y float64
	Jump bool
}

// Route returns the curve as a polyline for the marker to follow.
func (p *Plot) Route() []Waypoint {
	var route []Waypoint
	for _, subpath := range p.Outline().Subpaths() {
		for i, point := range p.settings.flatten(subpath) {
			route = append(route, Waypoint{X: point.X, Y: point.Y, Jump: i == 0})
		}
	}
	return route
}

// OffsetPath returns the route of a shape's marker. path() is the older and the
// more widely supported, but knows only px.
func (p *Plot) OffsetPath() string {
	s := p.settings
	var pathSteps, shapeSteps []string
	for i, w := range p.Route() {
		letter, command := "", "line to "
		if i == 0 {
			letter, command = "M", "from "
		} else if w.Jump {
			letter, command = "M", "move to "
		}
		pathSteps = append(pathSteps, letter+s.Number(w.X)+","+s.Number(w.Y))
		shapeSteps = append(shapeSteps, command+s.Length(w.X)+" "+s.Length(w.Y))
	}
	if s.Unit == "px" {
		return `path("` + strings.Join(pathSteps, " ") + `")`
	}
	return "shape(" + strings.Join(shapeSteps, ", ") + ")"
}
