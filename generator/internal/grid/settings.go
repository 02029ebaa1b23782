package grid

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// Settings are the options of a run, checked and given their defaults.
type Settings struct {
	Scale

	Output   Format
	Template string // the user's, or ""
	Minify   bool
	Columns  int // of a terminal; 0 if that is not known

	Target       cssvalue.Selector // matches every frame
	Box          string            // the class of the element around them
	Title        string
	Color        string // "" for the default
	Informations bool   // there are labels
	Several      bool   // there is more than one frame, or the page of a project
	Implied      int    // so many plots, at the end, get only the classes that the others leave

	Dot     cssvalue.Length // the width of a dot or of the line
	Line    bool            // the dots overlap
	Detail  int             // the number of dots, unless they make a line
	Spacing string          // "param", "even" or "time"

	Overlay      bool // all plots share one frame
	Cards        bool // each plot stands on a card
	Axes         bool
	Velocity     bool // easings show their slope
	Handles      bool // control points are drawn
	Construction *float64
	ShapeView    *View // nil to fit each shape

	Animate     time.Duration
	OwnDuration bool // a curve that has a duration moves in that
	Ease        easing.Function

	// A live plot is always in dots, spaced by time.
	LiveDot        cssvalue.Length
	LiveDots       int
	LiveDotsBefore int // that earlier plots of the page have printed the rules for
}

// A Format is a language that plots are printed in. Its template has its name.
type Format struct {
	Name       string
	Extensions []string // of the files that get it
	Templates  string   // a glob for the files that it needs, beside those of the stylesheet

	Nested   bool // its rules stay nested, and its colours are variables
	Markup   bool // it writes the elements too
	Embedded bool // several share a page, so each needs a class of its own
	Headed   bool // it shows a title above several plots
	Page     bool // it is a whole page, with a card for each of several plots
	Image    bool // it draws paths and text, and no shadows
	Numbers  bool // it prints where the dots are, so it cannot leave them to the browser
	Coarse   bool // its dots are so large that even one Bézier alone is drawn as a line
}

// IsBoxed reports whether the frames stand in an element of ours, which holds all
// their ink and lets them shrink. A user's template places them itself.
func (s *Settings) IsBoxed() bool { return s.Output.Markup && s.Template == "" }

// IsReference reports whether the plots are those of a reference page.
func (s *Settings) IsReference() bool { return s.Output.Page && s.Cards }

// HasCards reports whether the plots are cut to suit their cards, and not left as
// they are for the user's template.
func (s *Settings) HasCards() bool { return s.Cards && s.Template == "" }

// Preview reports whether the plots move on hover and focus only.
func (s *Settings) Preview() bool { return s.Cards && s.Animate == 0 }

// dotIsToScale reports whether the ratio of dot to frame is known, at least while
// the frame has not shrunk.
func (s *Settings) dotIsToScale() bool {
	bothAbsolute := s.Given.Absolute && s.Dot.Absolute
	return bothAbsolute || s.Given.Unit == s.Dot.Unit
}

// DotSize is the width of a shadow, as CSS. Where the frame may turn out larger
// than it was sampled for, a line thickens with it and so stays gapless.
func (s *Settings) DotSize() string {
	if !s.Line || s.dotIsToScale() {
		return s.Dot.String()
	}
	return "calc(max(" + s.Dot.String() + ", " + s.Length(s.FromPixels(s.Dot.Pixels())) + "))"
}
