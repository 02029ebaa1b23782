package sheet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Kind says what a value is to its stylesheet.
type Kind uint8

// The kinds of sites. They are compared by their order: from Timing on a value is
// a place for an easing, and from Transition on its grammar is known.
const (
	Other          Kind = iota // only a whole function counts here
	Variable                   // of a preprocessor, or an entry of a map
	Custom                     // a custom property
	Timing                     // like a transition, but of no known grammar
	Transition                 // the shorthand
	Animation                  // the shorthand
	TimingFunction             // of either
	Duration                   // of either; it is read for its faults, and for a default
)

// A Site is a value that may hold an easing.
type Site struct {
	Kind      Kind
	Exported  bool // a variable that other files can use
	Dead      bool // it is not compiled, so only what is written in it counts
	Uncertain bool // it may not be compiled
	Important bool
	Name      string
	Property  string // that it is the value of
	At        int    // of its statement or key
	Serial    int    // which of its rule's Motion it is, or 0

	Source   string // the value as written
	SourceAt int
	Value    Text // in CSS, with its variables replaced but not its var()
	Rule     *Rule
}

// A Property is the declaration of a custom property.
type Property struct {
	Name, Value string
	Rule        *Rule
	Important   bool
	Uncertain   bool // only a compiler knows whether it is in the output

	// Borrowed, if it is set, makes this stand for all the properties of an imported file.
	Borrowed *Sheet
}

// A Context is where a walk is.
type Context struct {
	*Run
	Sheet *Sheet
	Rule  *Rule
	Depth int // of blocks, mixins and imports

	VariablesOnly bool // the walk is only for the sake of variables
	Dead          bool // in a branch that is not taken
	Uncertain     bool // in a branch that may not be taken

	isLent bool // the walk is only for the sake of custom properties
}

// In returns the context at the start of another sheet.
func (c Context) In(s *Sheet) Context {
	c.Sheet, s.reached = s, s.reached || !c.VariablesOnly
	return c
}

// IsReporting reports whether what is found here gives rows.
func (c Context) IsReporting() bool { return c.Sheet.input && !c.VariablesOnly && !c.isLent }

// Report files a site, unless it is plain that it holds no easing. It gets its
// rule from the context, and its name too if it has none.
func (c Context) Report(s Site) {
	worthy := s.Kind > Timing || s.Kind >= Custom && !IsKnown(s.Value.S) || spot.MayHoldEasing(s.Value.S) ||
		spot.Mentions(s.Value.S, "var(") || spot.MayHoldEasing(s.Source) || naming.SpeaksOfEasing(s.Name)
	if !worthy || !c.IsReporting() {
		return
	}
	s.Rule, s.Dead, s.Uncertain = c.Rule, s.Dead || c.Dead, c.Uncertain
	if s.Name = cmp.Or(s.Name, c.Rule.Name); s.Name == "" && c.Sheet.File.Name != "" {
		s.Name = cmp.Or(suggest.Shorten(strings.Join(strings.Fields(s.Property), " "), 60), "value")
	}
	c.Sheet.Sites = append(c.Sheet.Sites, s)
}

// ReportValue files the value of a statement as a site.
func (c Context) ReportValue(kind Kind, name string, s *outline.Statement, value Text) {
	c.Report(Site{Kind: kind, Name: name, Property: s.Name, At: s.At, Source: s.Value, SourceAt: s.ValueAt, Value: value})
}

// ReportArgument files what a mixin is given. It reports whether the easing in
// it has a row by now, so that the body of the mixin need not give another.
func (c Context) ReportArgument(kind Kind, mixin string, source, value Text) (passed bool) {
	at := source.Origin(0).At
	c.Report(Site{Kind: kind, Property: mixin, At: at, Source: source.S, SourceAt: at, Value: value})
	return value.Origin(0).Reported || c.IsReporting() && c.MayBeEasing(value.S) &&
		(kind == Timing || spot.HoldsCall(value.S) || slices.ContainsFunc(c.Tokens(value.S, csstoken.CSS), spot.IsTime))
}

// Warn records a fault at an offset. One in a file that is only imported is the entry's.
func (c Context) Warn(severity finding.Severity, at int, name string, err error) {
	owner := c.Sheet
	if !owner.input {
		owner = c.Rule.Entry.Sheet
	}
	if !c.VariablesOnly && !c.Dead {
		owner.Faults = append(owner.Faults, Fault{c.Sheet.File.At(at), name, err, severity})
	}
}

// Display returns a name or a selector with its unknown parts as they are written.
func (c Context) Display(text string) string {
	if c.Sheet.Syntax == outline.Less {
		return strings.ReplaceAll(c.Show(text, "@{", "}"), "@{@", "@{")
	}
	return c.Show(text, "#{", "}")
}

// Declare files a declaration, given its name and value in CSS.
func (c Context) Declare(s *outline.Statement, name string, value Text) {
	value, important := CutFlag(value, "important")
	if c.Rule.Registers != "" && name == "initial-value" {
		name = c.Rule.Registers
	}
	custom := strings.HasPrefix(name, "--")
	if (custom || c.Rule.Registers != "" && name == "inherits") && !c.VariablesOnly && !c.Dead {
		c.Properties = append(c.Properties, &Property{
			Name: name, Value: value.S, Rule: c.Rule, Important: important, Uncertain: c.Uncertain,
		})
	}
	if custom {
		if !IsKnown(name) {
			name = s.Name
		}
		c.ReportValue(Custom, name, s, value)
		return
	}
	if name == Composes {
		c.compose(s, value.S)
	}
	name = unprefixed(name)
	if family, ok := strings.CutSuffix(name, "-duration"); ok && !c.Dead && !c.Uncertain {
		if c.Rule.durations == nil {
			c.Rule.durations = map[string]Text{}
		}
		c.Rule.durations[family] = value
	}
	kind := kindOf(name)
	if name == "transition-duration" || name == "animation-duration" {
		kind = Duration
	}
	site := Site{
		Kind: kind, Important: important, Property: s.Name, At: s.At, Source: s.Value, SourceAt: s.ValueAt, Value: value,
	}
	if !s.Block { // Sass's nested properties may hold a timing function
		site.Serial = c.recordMotion(name, site)
	}
	c.Report(site)
}

// Durations returns the value that goes with that of a timing function in its rule.
func (s *Site) Durations() Text {
	return s.Rule.durations[strings.TrimSuffix(unprefixed(s.Property), "-timing-function")]
}

// unprefixed returns a property without a vendor's prefix, or Less's sign for merging.
func unprefixed(name string) string {
	name = strings.TrimRight(strings.ToLower(name), "+_ ")
	if rest, ok := strings.CutPrefix(name, "-"); ok {
		_, name, _ = strings.Cut(rest, "-")
	}
	return name
}

func kindOf(property string) Kind {
	switch property {
	case "transition":
		return Transition
	case "animation":
		return Animation
	case "transition-timing-function", "animation-timing-function":
		return TimingFunction
	}
	return KindOfArgument(property, "")
}

// KindOfArgument returns that of a value for a mixin, and for its parameter if that is known.
func KindOfArgument(mixin, parameter string) Kind {
	mixin = strings.ToLower(mixin)
	for _, end := range [...]string{"transition", "animation", "timing-function"} {
		if strings.HasSuffix(mixin, end) || strings.HasSuffix(parameter, end) {
			return Timing
		}
	}
	if naming.IsEasing(parameter) {
		return Timing
	}
	return Other
}

// CutFlag removes a flag such as !important from the end of a value.
func CutFlag(t Text, flag string) (Text, bool) {
	if cut := len(t.S) - len(flag); cut > 0 && strings.EqualFold(t.S[cut:], flag) {
		if rest, ok := strings.CutSuffix(strings.TrimRight(t.S[:cut], " \t\n"), "!"); ok {
			return t.Slice(0, len(strings.TrimRight(rest, " \t\n"))), true
		}
	}
	return t, false
}

// WithoutComments returns the value of a statement without its comments.
func (c Context) WithoutComments(s *outline.Statement) Text {
	value := Written(s.Value, s.ValueAt)
	if !strings.Contains(s.Value, "/") {
		return value
	}
	return c.Rewrite(value, c.Tokens(s.Value, c.Sheet.Syntax.Dialect()), func([]csstoken.Token, bool) (int, Text) { return 0, Text{} })
}

// IsTiming reports whether a property of CSS takes an easing.
func IsTiming(property string) bool { return kindOf(unprefixed(property)) > Timing }
