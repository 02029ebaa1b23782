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
	if property, ok := strings.CutSuffix(s.key(), "TimingFunction"); ok {
		key = property + "Duration"
	} else if property, ok := strings.CutSuffix(s.key(), "timing-function"); ok {
		key = property + "duration"
	}
	if node := sibling(s.holder, key); node != nil {
		if values := w.global.Values(node); len(values) == 1 {
			return csstext.ParseTime(values[0].Text.String)
		}
	}
	return 0
}

func (w *walker) chainedDuration(setter *js.Node) time.Duration {
	const most = 20 // calls in each direction
	if calleeName(setter) != "easing" {
		return 0
	}
	call := setter
	for i := 0; i < most && call.Parent.Kind == js.Member && call.Parent.Parent.Kind == js.Call; i++ {
		call = call.Parent.Parent
	}
	for i := 0; i < 2*most && call.Kind == js.Call && call.First().Kind == js.Member; i++ {
		if calleeName(call) == "duration" && len(call.Children) == 2 {
			if values := w.global.Values(call.Children[1]); len(values) == 1 && values[0].Kind == eval.Number {
				return csstext.ParseTime(eval.FormatNumber(values[0].Number) + "ms")
			}
		}
		call = call.First().First()
	}
	return 0
}
