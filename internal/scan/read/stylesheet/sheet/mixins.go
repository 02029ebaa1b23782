package sheet

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Sass and Less treat mixins alike in two ways. An easing that is given to a mixin is reported once:
// at the call if it is plain there that it is an easing, and otherwise where the mixin's body plays it.
// And a mixin that nothing calls is read last, with its parameters unknown.

// A definedMixin is one that is left to read.
type definedMixin struct {
	Node
	read func(wasCalled bool)
}

// ReadLater has a mixin or a function of an input read once, after all entries have been walked.
func (c Context) ReadLater(s *outline.Statement, read func(wasCalled bool)) {
	if c.IsReporting() && c.queued.IsFirst(s) {
		c.mixins = append(c.mixins, definedMixin{Node: Node{Statement: s, Sheet: c.Sheet}, read: read})
	}
}

// NoteCall records that the body of a mixin is being walked.
func (c Context) NoteCall(s *outline.Statement) {
	if c.IsReporting() {
		c.called.IsFirst(s)
	}
}

// finishMixins empties the queue, to which a body may add. The mixins of one sheet share a limit of steps.
func (r *Run) finishMixins() {
	for len(r.mixins) > 0 {
		s := r.mixins[0].Sheet
		r.withinLimits(s, func() {
			for ; len(r.mixins) > 0 && r.mixins[0].Sheet == s; r.mixins = r.mixins[1:] {
				r.mixins[0].read(r.called.Has(r.mixins[0].Statement))
			}
		})
	}
}

// KindOfArgument returns the kind of a value for a mixin, and for its parameter if that is known.
func KindOfArgument(mixin, parameter string) Kind {
	if naming.EndsInProperty(strings.ToLower(mixin)) || naming.EndsInProperty(parameter) || naming.IsEasing(parameter) {
		return Timing
	}
	return Other
}

// ReportArgument records what a mixin is given. It reports whether all easings in
// it have a finding by now, so that the body of the mixin need not give another.
func (c Context) ReportArgument(kind Kind, mixin string, written, value Text) (isReported bool) {
	at := written.Origin(0).At
	c.Report(Site{Kind: kind, Property: mixin, At: at, Source: written.S, SourceAt: at, Value: value})
	if c.IsReported(value) { // by a mixin further out
		return true
	}
	if !c.IsReporting() || !c.MayBeEasing(value.S) {
		return false
	}
	// Unless an easing is expected, a keyword gives a finding only beside a time, and an unknown never.
	tokens := c.Tokens(value.S, csstoken.CSS)
	hasTime := slices.ContainsFunc(tokens, shorthand.IsTime)
	return kind == Timing || !slices.ContainsFunc(tokens, func(t csstoken.Token) bool {
		u, _ := c.Unknown(t.Text)
		return u.Easing || spot.IsEasingKeyword(t) && !hasTime
	})
}

// IsReported reports whether a text starts with an argument that has been reported, and adds no easing to it.
func (r *Run) IsReported(text Text) bool {
	return text.Origin(0).Reported && !slices.ContainsFunc(r.Tokens(text.S, csstoken.CSS), func(t csstoken.Token) bool {
		return !text.Origin(t.Offset).Reported && r.MayBeEasing(t.Text)
	})
}
