package stylesheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/cascade"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A value is that of a site, as the browser would have it.
type value struct {
	*sheet.Site
	text      sheet.Text
	whole     bool // it is a single word or call
	named     bool // it is a definition whose name suggests an easing
	keywords  bool // a word such as "linear" is an easing here
	dropped   bool // by the browser, so it is read only for its faults
	avoidable bool // the page may give it another value, which the browser keeps
	doubts    []doubt
}

// site adds the easings of a site, and returns the unknowns that may be more.
func (c *collector) site(s *sheet.Site) (doubts []doubt) {
	named := defines(s) && naming.IsEasing(s.Name)
	if c.hasStraySpace(s) || c.droppedFromKeyframe(s) {
		return nil
	}
	isExpected := s.Kind >= sheet.Transition || named
	if !isExpected && !spot.MayHoldEasing(s.Value.S) && sheet.IsKnown(s.Value.S) && !c.Eventful(s.Value.S) {
		return nil
	}
	if s.Dead {
		return c.value(&value{Site: s, text: s.Value, named: named}, s.Durations())
	}
	readings := c.Resolve(make([]cascade.Reading, 0, 1), s)
	if len(readings) > 1 && c.rows == nil { // they may differ in their times alone
		c.rows = map[row]bool{}
	}
	someAreKept := c.keepsAContestedReading(s, readings)
	for _, r := range readings {
		if r.Selector != "" && !defines(s) {
			other := *s
			other.Name, s = suggest.Shorten(sheet.Context{Run: c.Run, Sheet: c.sheet}.Display(r.Selector), 60), &other
		}
		v := &value{Site: s, text: r.Value, named: named, avoidable: r.Contested && someAreKept}
		doubts = append(doubts, c.value(v, r.Durations)...)
	}
	return doubts
}

func (c *collector) value(v *value, times sheet.Text) []doubt {
	s := v.Site
	tokens := c.Run.Tokens(v.text.S, csstoken.CSS)
	if len(tokens) == 0 || c.lacksSemicolon(v, tokens) {
		return nil
	}
	v.whole = len(csstoken.Group(tokens)) == len(tokens)
	v.keywords = s.Kind >= sheet.Timing || v.named || slices.ContainsFunc(tokens, spot.IsTime) ||
		defines(s) && (naming.IsShorthand(s.Name) || v.whole && !naming.IsBlend(s.Name))
	read := shorthand.Read(grammar(s), v.text.S, c.isUnknown)
	durations := read
	if s.Kind == sheet.TimingFunction {
		durations = shorthand.Read(durationGrammar(s), times.S, c.isUnknown)
	}
	v.dropped = c.isDropped(s, read.Invalid)
	blames := c.blames
	for i, item := range csstoken.Split(tokens) {
		if i > 0 && c.droppedAfterTheFirst(v, item) {
			break
		}
		layer := read.Layers[i]
		layer.Duration = durations.DurationAt(i)
		if groups := csstoken.Groups(item); s.Kind != sheet.Duration && !c.item(v, groups, layer) && !s.Dead {
			c.explainAbsence(v, groups, layer)
		}
	}
	if v.dropped {
		c.passOver(s)
		if c.blames == blames { // a misspelt or impossible easing has a better message
			c.reportDropped(v, read.Invalid)
		}
	}
	return v.doubts
}

// item adds the easings of what stands between two commas, and reports whether it has any.
func (c *collector) item(v *value, groups [][]csstoken.Token, layer shorthand.Layer) (some bool) {
	for i, group := range groups {
		first := group[0]
		isKeyword := v.keywords && spot.IsEasingKeyword(first) && !isOperand(groups, i)
		if v.Kind >= sheet.Transition { // a second keyword is the name of a property or of keyframes
			isKeyword = isKeyword && layer.Easing != "" && layer.Offset == first.Offset
		}
		if !isKeyword && !spot.IsEasingCall(first) && (!v.keywords || !isWebKitSpring(group)) {
			continue
		}
		some = true
		part := v.text.Of(group)
		origin := part.Origin(0)
		if v.Dead && !part.IsWritten() || origin.Reported && v.Kind != sheet.Custom {
			continue
		}
		curve, err := easing.Parse(part.S)
		if err != nil {
			c.written[origin.At] = true
			if v.keywords || first.Function() != "linear" {
				v.doubts = append(v.doubts, c.badFunction(v.Site, v.text, group)...)
			}
			continue
		}
		if v.dropped {
			continue
		}
		if first.Function() == "spring" && v.Kind >= sheet.Transition && c.sheet.Syntax == outline.CSS {
			c.blame(v.Site, part, finding.Note, fmt.Errorf("spring() is not an easing of CSS; write what `shadowplot to-linear '%s'` prints", csstoken.Join(group)))
		}
		f := finding.Finding{Role: finding.Use, Duration: layer.Duration, Literal: !isKeyword && part.IsWritten()}
		f.NoProperties = v.Rule.Keyframes || v.Kind == sheet.Other || v.Kind == sheet.Timing
		switch {
		case defines(v.Site) && v.whole:
			f.Role = finding.Definition
		case v.Name == "" && isKeyword:
			f.Curve.Name = strings.ToLower(first.Text)
		case !defines(v.Site) && origin.Via == "" && !part.IsWritten():
			f.Curve.Name = v.Rule.Caller // the curve is made of a mixin's arguments
		}
		c.add(v.Site, curve, f, origin)
	}
	return some
}

// isWebKitSpring reports whether a group is spring(mass stiffness damping velocity).
func isWebKitSpring(group []csstoken.Token) bool {
	inside, _ := csstoken.Inside(group)
	return group[0].Function() == "spring" && len(inside) == 4 &&
		!slices.ContainsFunc(inside, func(t csstoken.Token) bool { return t.Type != css.NumberToken })
}

// isOperand reports whether a sign, as of arithmetic or a variable, stands beside a group.
func isOperand(groups [][]csstoken.Token, i int) bool {
	return i > 0 && groups[i-1][0].Type == css.DelimToken || i+1 < len(groups) && sheet.IsOperator(groups[i+1][0])
}

// explainAbsence looks for what was meant as an easing in an item that has none.
func (c *collector) explainAbsence(v *value, groups [][]csstoken.Token, layer shorthand.Layer) {
	// Here the item can be nothing else.
	expected := len(groups) == 1 && (v.Kind == sheet.TimingFunction || v.named && v.whole)
	if c.quoted(v, groups) || c.misspelt(v, groups, layer.Duration, expected) {
		return
	}
	if v.Kind == sheet.Other || v.Kind == sheet.Variable && (!v.named || v.Uncertain) {
		return
	}
	for _, group := range groups {
		first, text := group[0], v.text.Of(group)
		u, isUnknown := c.Run.Unknown(first.Text)
		if !isUnknown && first.Type == css.FunctionToken && !sheet.IsMath(first) {
			u = sheet.Unknown{Text: c.Run.Show(csstoken.Join(group), "", ""), Detail: first.Function()}
			u.Easing, isUnknown = naming.IsEasing(text.S) || (v.named || v.Kind >= sheet.Timing || spot.HoldsCall(text.S)) && c.Run.MayBeEasing(text.S), true
		}
		if isUnknown && (expected || u.Easing || strings.HasPrefix(first.Text, "ease") || u.Reason == sheet.Broken && v.Kind > sheet.Timing) && !text.Origin(0).Reported {
			v.doubts = append(v.doubts, doubt{site: v.Site, at: text.Origin(0).At, Unknown: u})
			return
		}
	}
}
