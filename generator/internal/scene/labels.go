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
	switch peak, cut := "peak "+decimal.Format(p.peak, 2)+"×", strconv.Itoa(slopeCut)+"×"; {
	case p.cut && p.peak < slopeCut*p.span():
		notes = append(notes, peak+", cut at -"+cut)
	case p.cut:
		notes = append(notes, "peak ∞, cut at "+cut)
	case p.s.Velocity:
		notes = append(notes, peak)
	}
	if duration := p.Easing.Duration(); duration > 0 {
		notes = append(notes, decimal.Milliseconds(duration))
	}
	l.Note = strings.Join(notes, " · ")
	return l
}
