package scene

import (
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Labels are the texts below a frame, or on the line of a legend.
type Labels struct {
	Name, Values string
	Whole        bool   // the values are a few numbers, which must not be cut
	Note         string // what the axes reach: a duration, a peak, or nothing
}

// Labels returns the texts of the plot.
func (p *Plot) Labels() Labels {
	if p.Easing == nil {
		return Labels{Name: p.Name, Values: p.String()}
	}
	l := Labels{Name: p.Name, Values: p.Easing.Label(), Whole: p.IsOneBezier()}
	var notes []string
	if p.settings.Velocity {
		notes = append(notes, p.peakNote())
	}
	if duration := p.Easing.Duration(); duration > 0 {
		notes = append(notes, decimal.Milliseconds(duration))
	}
	l.Note = strings.Join(notes, " · ")
	return l
}

// peakNote says how high a velocity goes, and where its plot is cut.
func (p *Plot) peakNote() string {
	peak := "peak " + decimal.Format(p.peak, 2) + "×"
	cut := strconv.Itoa(slopeCut) + "×"
	switch {
	case !p.isCut:
		return peak
	case p.peak < slopeCut*p.span():
		return peak + ", cut at -" + cut
	}
	return "peak ∞, cut at " + cut
}
