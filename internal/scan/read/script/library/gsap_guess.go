package library

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// gsapGuess reads a string that no tween is seen to play.
func gsapGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.String {
		return NoFit
	}
	fit := gsapFit(p, v.Text.String, where.Key())
	if fit == NoFit {
		return NoFit
	}
	var duration time.Duration
	if durations := where.Holder.Get("duration"); gsapIsEaseKey(where.Key()) && len(durations) == 1 {
		duration = timeOf(durations[0], time.Second)
	}
	isIgnored := gsapPlayText(p, v, duration)
	if isIgnored { // it is no sure mistake, since the project may look the string up in a table
		p.lastReport().Severity = finding.Unknown
	}
	return fit
}

// gsapFit says how well a string under some key suits GSAP.
func gsapFit(p *Pass, text, key string) Fit {
	name, _, _ := strings.Cut(text, "(")
	family, _, hasDirection := strings.Cut(strings.ToLower(name), ".")
	if gsap3Names()[family] != "" && (hasDirection || strings.HasPrefix(family, "power")) {
		return Typical
	}
	isBuiltIn := gsapSpellBuiltIn(p, text) != ""
	if gsapIsEaseKey(key) && (isBuiltIn || p.Shared(gsapEaseNamed+text) != nil) {
		return Possible
	}
	if isBuiltIn && !isOneOf(name, "none", "linear", "steps") { // those are words of CSS too
		return Possible
	}
	return NoFit
}

func gsapIsEaseKey(key string) bool {
	return isOneOf(key, "ease", "yoyoEase", "easeEach", "easeReverse")
}
