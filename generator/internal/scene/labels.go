package scene

import (
	"strconv"
	"strings"
	"time"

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
	if p.cut {
		notes = append(notes, "peak ∞, cut at "+strconv.Itoa(slopeCut)+"×")
	} else if p.s.Velocity {
		notes = append(notes, "peak "+decimal.Format(p.peak, 2)+"×")
	}
	if duration := p.Easing.Duration(); duration > 0 {
		notes = append(notes, Milliseconds(duration))
	}
	l.Note = strings.Join(notes, " · ")
	return l
}

// Milliseconds prints a duration as people write it in CSS: 740ms.
func Milliseconds(d time.Duration) string { return decimal.Format(float64(d)/1e6, 2) + "ms" }
