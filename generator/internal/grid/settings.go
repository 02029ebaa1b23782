package grid

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// Settings are the options of a run, checked and given their defaults.
type Settings struct {
	Scale
	Scene scene.Settings

	Format   Format
	Template string // the user's, or ""
	Minify   bool
	Columns  int // of a terminal; 0 if that is not known

	Selector cssvalue.Selector
	Title    string
	Color    string // "" for the default
	Dot      cssvalue.Length
	Labels   bool
	Several  bool // there is more than one frame, or the page of a project
	Implied  int  // so many plots, at the end, get only the classes that the others leave

	Animate        time.Duration
	OwnDuration    bool // a curve that has a duration moves in that
	Ease           easing.Function
	UsualDurations []time.Duration // on a reference page, one for each plot; any may be zero
}

// A Format is a language that plots are printed in, as far as it bears on their values.
type Format struct {
	Name string

	Nested   bool // its rules stay nested, and its colours are variables
	Markup   bool // it writes the elements too, and leaves room around them
	Embedded bool // several share a page, so each needs a class of its own
	Headed   bool // it shows a title above several plots
	Page     bool // it is a whole page, with a card for each of several plots
	Coarse   bool // its dots are so large that even one Bézier alone is drawn as a line
}

// IsReference reports whether the plots are the cards of a reference page.
func (s *Settings) IsReference() bool { return s.Format.Page && s.Several }

// HasCards reports whether the plots are cut to suit those cards, and not left
// as they are for the user's template.
func (s *Settings) HasCards() bool { return s.IsReference() && s.Template == "" }

// dotIsToScale reports whether the ratio of dot to frame is known.
func (s *Settings) dotIsToScale() bool {
	bothAbsolute := s.side.Absolute && s.Dot.Absolute
	sameUnit := s.side.Unit == s.Dot.Unit && !s.contained
	return bothAbsolute || sameUnit
}

// dotSize is the width of a shadow, as CSS. Where the frame may turn out larger
// than it was sampled for, a line thickens with it and so stays gapless.
func (s *Settings) dotSize() string {
	if !s.Scene.Line || s.dotIsToScale() {
		return s.Dot.String()
	}
	return "max(" + s.Dot.String() + ", " + s.Length(s.Scene.FromPixels(s.Dot.Pixels())) + ")"
}
