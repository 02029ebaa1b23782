package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// motionGuess reads the name of an ease, or an object that may be a spring's transition.
func motionGuess(p *Pass, v eval.Value, where Context) Fit {
	m := motionPass{Pass: p, version: p.Version("framer-motion")}
	if v.Kind == eval.String {
		return m.guessName(v, where)
	}
	fit := NoFit
	for _, o := range motionCases(v) {
		fit = max(fit, m.guessSpring(o, where))
	}
	return fit
}

func (m motionPass) guessName(v eval.Value, where Context) Fit {
	name := v.Text.String
	isMotionsName := name != "linear" && slices.Contains(motionEaseNames(), name)
	if !isMotionsName || where.Key() == "easing" {
		return NoFit
	}
	if where.Key() != "ease" {
		m.easeName(v, 0)
		return Possible
	}
	for _, o := range casesOf(where.Holder, "type", "duration") {
		if o.get("type").Is("spring") {
			m.Ignore(v)
		} else {
			m.easeName(v, timeOf(o.get("duration"), time.Second))
		}
	}
	if strings.HasPrefix(name, "ease") || slices.ContainsFunc(where.Names, naming.IsTransition) {
		return Typical
	}
	return Possible
}

func (m motionPass) guessSpring(o options, where Context) Fit {
	kind := beforeSpread(o.get("type"))
	switch {
	case o.writes("tension", "friction"):
		return NoFit
	case !kind.IsSet():
		return m.guessUntypedSpring(o, where)
	case motionIsSpring(kind):
		return m.guessTypedSpring(o, where)
	}
	return NoFit
}

// guessTypedSpring reads { type: "spring", … }. With nothing else to go by, that may be a season.
func (m motionPass) guessTypedSpring(o options, where Context) Fit {
	const longestSeconds = 10 // a greater duration must be in ms
	hasForces := o.writesAll("stiffness", "damping")
	isTuned := o.writes(motionSpringKeys()...) || o.writes("duration")
	switch {
	case o.number("duration", 0) > longestSeconds && !hasForces:
		m.Unread(o.object, "Motion counts a duration in seconds or in ms by where it is played, which is not seen")
		return Possible
	case isTuned, slices.ContainsFunc(where.Names, naming.IsTransition):
		m.play(o, withoutDefaultEase)
		return Typical
	case anyWritten(o.object.Get("delay")):
		m.play(o, withoutDefaultEase)
		return Possible
	}
	return NoFit
}

// guessUntypedSpring reads { stiffness, damping }, as useSpring() takes them.
func (m motionPass) guessUntypedSpring(o options, where Context) Fit {
	mayBeSveltes := beforeSpread(o.get("stiffness")).Number <= svelteMaxStiffness
	if !o.writesAll("stiffness", "damping") || mayBeSveltes {
		return NoFit
	}
	if where.Key() == "transition" && !o.has("type") {
		m.Unread(o.object, `Motion plays no spring for these keys, unless something adds type: "spring"`)
		return Possible
	}
	m.spring(o, time.Second)
	return Typical
}
