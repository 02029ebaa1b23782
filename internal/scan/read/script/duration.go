package script

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// durationAt returns the time that stands beside an easing, or 0. A bare number
// counts only in a chain such as .easing(…).duration(…), where it is in ms.
func (w *walker) durationAt(s site) time.Duration {
	if s.holder != nil && s.holder.Kind == js.Call {
		return w.chainedDuration(s.holder)
	}
	key := "duration"
	shorthandKey := ""
	if property, ok := strings.CutSuffix(s.key(), "TimingFunction"); ok {
		key = property + "Duration"
		shorthandKey = property
	} else if property, ok := strings.CutSuffix(s.key(), "timing-function"); ok {
		key = property + "duration"
		shorthandKey = strings.TrimSuffix(property, "-")
	}
	if longhand := propertyOf(s.holder, key); longhand != nil {
		return csstext.ParseTime(w.onlyText(longhand))
	}
	if shorthandKey == "" {
		return 0
	}
	shorthand := propertyOf(s.holder, shorthandKey)
	if shorthand == nil || shorthand.At > s.path.at { // a later one replaces the easing
		return 0
	}
	return csstext.ShorthandDuration(w.onlyText(shorthand))
}

// onlyText returns the string that some code gives, or "" if it may give several values.
func (w *walker) onlyText(node *js.Node) string {
	if values := w.acrossFiles.Values(node); len(values) == 1 {
		return values[0].Text.String
	}
	return ""
}

// chainedDuration returns the time of a .duration(…) in the same chain of calls as .easing(…).
func (w *walker) chainedDuration(setter *js.Node) time.Duration {
	const reach = 20 // calls in each direction
	if calleeName(setter) != "easing" {
		return 0
	}
	call := setter
	for range reach { // go to the last call of the chain
		if call.Parent.Kind != js.Member || call.Parent.Parent.Kind != js.Call {
			break
		}
		call = call.Parent.Parent
	}
	for range 2 * reach { // and from there back to the first
		if call.Kind != js.Call || call.First().Kind != js.Member {
			break
		}
		if calleeName(call) == "duration" && len(call.Children) == 2 {
			values := w.acrossFiles.Values(call.Children[1])
			if len(values) == 1 && values[0].Kind == eval.Number {
				return csstext.ParseTime(eval.FormatNumber(values[0].Number) + "ms")
			}
		}
		call = call.First().First()
	}
	return 0
}
