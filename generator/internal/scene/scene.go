// Package scene lays out curves as numbers: their dots, marks and labels. It
// knows no CSS, so every format draws the same picture from it.
//
// A frame is the square that a curve is drawn in. Points are measured from its
// top left corner, in the unit of its size.
package scene

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
)

// Settings are the options of a run that bear on geometry.
type Settings struct {
	Side        float64 // of the frame
	UnitPixels  float64 // the size of the frame's unit; an estimate if that is relative
	ShownPixels float64 // the side that the frame is likely to be seen at
	DotPixels   float64 // the width of a dot or of the line
	Decimals    int     // that points will be rounded to

	Line    bool   // the dots overlap
	Detail  int    // the number of dots, unless they make a line
	Spacing string // "param", "even" or "time"

	Overlay      bool // all plots share one frame
	Velocity     bool // easings show their slope
	Handles      bool // control points are drawn
	CropHandles  bool // those of an easing stay near the frame
	Uniform      bool // every plot takes the same room: see squeeze
	Construction *float64
	View         *View // of every shape; nil to fit each
}

// FromPixels converts px to the frame's unit.
func (s *Settings) FromPixels(pixels float64) float64 { return pixels / s.UnitPixels }

// LayOut plans a plot for each curve and checks the limits. It keeps no dots, so
// its memory does not grow with theirs.
func LayOut(s *Settings, curves []Curve) ([]Plot, error) {
	plots := make([]Plot, len(curves))
	for i := range curves {
		plots[i] = Plot{Curve: &curves[i], settings: s}
	}
	if s.Overlay {
		if err := shareAxes(plots); err != nil {
			return nil, err
		}
	}
	// A batch at a time, so that a run far past the limit is refused early.
	const batchSize = 512
	total, errs := 0, make([]error, min(batchSize, len(plots)))
	for batch := range slices.Chunk(plots, batchSize) {
		parallel.Each(len(batch), func(i int) { errs[i] = batch[i].plan() })
		for i := range batch {
			if errs[i] != nil {
				return nil, batch[i].Blame(errs[i])
			}
			total += batch[i].Weight
			if total > limit.RunDots {
				return nil, fmt.Errorf("%d curves are %w", len(plots), limit.ErrRunDots)
			}
		}
	}
	return plots, nil
}
