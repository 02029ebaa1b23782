package editor

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A target is a kind of code that an easing is pasted into.
type target struct {
	export string // its key in an answer
	write  func(easing.Function) (text, note string, err error)
}

func targets() []target {
	return []target{
		{export: "declarations", write: forCSS},
		{export: "tailwind4", write: forTailwind4},
		{export: "tailwind3", write: forTailwind3},
		{export: "motion", write: forMotion},
	}
}

// setCode fills in the easing for each target, or the reason why there is none.
func (a *answer) setCode(c generator.Curve) {
	f, notAnEasing := flags.AsEasing(c)
	for _, t := range targets() {
		if notAnEasing != nil {
			a.Notes[t.export] = "This shape cannot be played: " + notAnEasing.Error() + "."
			continue
		}
		text, note, err := t.write(f)
		if err != nil {
			a.Notes[t.export] = "This curve cannot be played: " + err.Error() + "."
			continue
		}
		a.Exports[t.export], a.Notes[t.export] = text, note
	}
}

func forCSS(f easing.Function) (text, note string, err error) {
	text = "transition-timing-function: " + f.CSS() + ";"
	if f.Duration() > 0 {
		text = "transition-duration: " + decimal.Milliseconds(f.Duration()) + ";\n" + text
	}
	return text, "Paste it in a rule, after its transition.", nil
}

const besideTransition = `Paste it beside the class "transition".`

func forTailwind4(f easing.Function) (text, note string, err error) {
	text = "ease-[" + withoutSpaces(f.CSS()) + "]"
	if f.Duration() > 0 {
		text = "duration-[" + decimal.Milliseconds(f.Duration()) + "] " + text
	}
	return text, besideTransition, nil
}

// forTailwind3 names the properties. With the plugin tailwindcss-animate, Tailwind 3
// finds ease-[…] and duration-[…] ambiguous, and builds nothing for them.
func forTailwind3(f easing.Function) (text, note string, err error) {
	text = "[transition-timing-function:" + withoutSpaces(f.CSS()) + "]"
	if f.Duration() > 0 {
		text = "[transition-duration:" + decimal.Milliseconds(f.Duration()) + "] " + text
	}
	return text, besideTransition, nil
}

// withoutSpaces spells a CSS value as it must stand in a class.
func withoutSpaces(value string) string {
	return strings.NewReplacer(", ", ",", " ", "_").Replace(value)
}
