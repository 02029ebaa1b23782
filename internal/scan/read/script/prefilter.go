package script

import (
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

var prefilter = sync.OnceValue(func() *spot.Words {
	words := append(naming.MotionWords(), "keysplines")
	for _, l := range library.All() {
		words = slices.Concat(words, l.Words)
	}
	return spot.NewWords(words...).Except("linear-gradient", "lineargradient", "animationframe", "animated")
})

// MayHoldEasing reports whether text has a word of motion. Most files have none,
// and need not be parsed.
func MayHoldEasing(text string) bool { return prefilter().In(text) }

// isWorthParsing is MayHoldEasing for a script, less the words that stand where no easing can follow from them.
func (run *Run) isWorthParsing(file *source.File) bool {
	code := file.Text
	const reach = 200 // bytes around a word that are looked at
	return prefilter().Any(code, func(at int) bool {
		before, rest := code[max(0, at-reach):at], code[at:min(at+reach, len(code))]
		switch {
		case endsInComment(before):
			return false
		case spot.StartsWithAny(rest, "curve"): // of a chart or a cipher, unless it is given an array or an object
			return givenPoints().MatchString(rest)
		case !spot.StartsWithAny(rest, "animat", "transition", "timing", "linear", "layout=", "entering", "exiting"):
			return true
		case strings.HasSuffix(before, "ebkit"), strings.HasSuffix(before, "Moz"):
			return true
		case strings.HasSuffix(before, "/"):
			return false
		case bareClass().MatchString(rest) && run.Classes.FrameworkOf(idOf(file).path) != tailwind.None:
			return true
		}
		return commonWordAtWork().MatchString(rest)
	})
}

// commonWordAtWork matches the words that code also has for other ends, where they are a class, a
// key, a call or a value. So it leaves out "./animations/a", <FadeTransition> and animationFrame.
var commonWordAtWork = lazy.Regexp(`^(?:` +
	`animate(?:-|\s*[(=:])|(?:animation|transition)s?(?:[-.[]|["']?\s*[:=,}()])|linear(?:[^\w/]|$)|layout=|` +
	`(?i:layoutanimation|(?:enter|exit)ing\w*\s*[:=]|timings?(?:[^a-z/]|f|config)|(?:transition|animation)_?config))`)

// bareClass matches the one class of motion that is a plain word.
var bareClass = lazy.Regexp(`^transition\b`)

// givenPoints matches the rest of a name, any type, and the start of a value that may hold numbers.
var givenPoints = lazy.Regexp(`^\w*["']?\s*(:[^=;(){}]*)?[:=]\s*([\w.]*[fF]reeze\()?[\[{]`)

// endsInComment goes by the start of the last line. In CSS, * may start a rule.
func endsInComment(code string) bool {
	start := strings.LastIndexByte(code, '\n')
	line := strings.TrimLeft(code[start+1:], " \t")
	startsAsComment := strings.HasPrefix(line, "//") || strings.HasPrefix(line, "* ") || strings.HasPrefix(line, "/*")
	return start >= 0 && startsAsComment && !strings.ContainsAny(line[2:], "{/")
}
