package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

var motionEaseNames = []string{
	"linear", "easeIn", "easeOut", "easeInOut", "circIn", "circOut", "circInOut",
	"backIn", "backOut", "backInOut", "anticipate",
}

// ease reads the value of the key ease: a name, four numbers, a function, or a list of those.
func (m motionPass) ease(v eval.Value, duration time.Duration) {
	_, hasAllItems := v.Keys()
	hasNumbers := hasKind(allItems(v), eval.Number)
	switch {
	case v.IsFalsy(), m.isMotionOne && v.Export.Name == "spring": // motionOneCall reads that
		return
	case m.isMotionOne && v.Kind == eval.String:
		m.CSS(webEasings(v), duration)
	case isKnownString(v):
		m.easeName(v, duration)
	case hasNumbers && hasAllItems && len(v.Items()) != 4:
		m.Invalid(v, "Motion takes four numbers as an ease, and these are %d", len(v.Items()))
	case hasNumbers:
		m.Points(v, duration)
	case v.Kind == eval.Array: // one for each pair of keyframes, whose durations are not known
		for _, item := range allItems(v) {
			if item.Kind == eval.Array && !hasKind(allItems(item), eval.Number) {
				m.Unknown(item, "this easing") // this also ends an array that holds itself
			} else {
				m.ease(item, 0)
			}
		}
	default:
		m.Function(v, duration)
	}
}

func (m motionPass) easeName(v eval.Value, duration time.Duration) {
	name := v.Text.String
	spelling, err := m.spellName(name)
	switch {
	case err != nil:
		m.Fail(v, finding.Unknown, "old ease", err)
	case spelling != "":
		m.Play(v, spelling, duration)
		m.lastReport().Literal = false // the spelling may have numbers, but the code has a name
	case name == "ease":
		m.Unread(v, `Motion takes "ease" only for some values, such as opacity; write [0.25, 0.1, 0.25, 1]`)
	case strings.HasPrefix(name, "cubic-bezier("):
		points := strings.Trim(strings.TrimPrefix(name, "cubic-bezier"), "()")
		m.Invalid(v, "Motion plays no easing of CSS; write [%s]", points)
	default:
		fix := suggest.Fix(name, motionEaseNames, "write one such as easeOut, or four numbers")
		m.Invalid(v, "%s is not an ease of Motion; %s", suggest.Quote(name), fix)
	}
}

// spellName spells one of Motion's named eases, or returns "". Older versions have
// other equations, most of which GSAP has too.
func (m motionPass) spellName(name string) (string, error) {
	family, direction, _ := strings.Cut(suggest.SplitCamel(name), " ")
	direction = strings.ReplaceAll(direction, " ", "")
	switch {
	case isOneOf(name, "bounceIn", "bounceOut", "bounceInOut") && m.version.Before(7, 7),
		name == "anticipate" && m.version.Before(7, 10),
		name == "circInOut" && m.version.Before(10, 17):
		return "", fmt.Errorf("this version of framer-motion has its own %s, which is not read", name)
	case !slices.Contains(motionEaseNames, name):
		return "", nil
	case family == "ease" && m.version.Before(10, 6):
		return "gsap(power1." + direction + ")", nil
	case family == "back" && m.version.Before(7, 10):
		return "gsap(back." + direction + "(1.525))", nil
	}
	return "motion(" + name + ")", nil
}

// spellExport spells an imported ease such as circIn, or a call such as cubicBezier(…).
func (m motionPass) spellExport(v eval.Value) (string, error) {
	name := v.Export.Name
	switch {
	case v.Export.Receiver != nil, m.isMotionOne:
		return "", nil
	case !v.Export.IsCall:
		return m.spellName(name)
	case name == "steps":
		return spellSteps(v)
	case !isOneOf(name, "cubicBezier", "reverseEasing", "mirrorEasing"):
		return "", nil
	}
	arguments, err := soleArguments(v)
	switch {
	case len(arguments) == 0:
		return "", cmp.Or(err, notKnown("this easing", v))
	case name == "cubicBezier":
		return CubicBezier(arguments)
	}
	switch inner, err := m.Ease(arguments[0]); {
	case inner == "":
		return "", cmp.Or(err, notKnown("this easing", arguments[0]))
	case name == "reverseEasing":
		return "reverse(" + inner + ")", nil
	case inner == "motion(circIn)", inner == "motion(backIn)":
		return strings.Replace(inner, "In)", "InOut)", 1), nil
	}
	return "", errors.New("mirrorEasing() is read only of circIn and backIn")
}

// motionGuess reads the name of an ease, or an object that may be a spring's transition.
func motionGuess(p *Pass, v eval.Value, where Context) Fit {
	m := motionPass{Pass: p, version: p.Version("framer-motion")}
	if v.Kind == eval.String {
		return m.guessName(v, where)
	}
	fit := NoFit
	for _, o := range motionCases(v) {
		switch kind := beforeSpread(o.get("type")); {
		case o.writes("tension", "friction"):
			continue
		case !kind.IsSet():
			fit = max(fit, m.guessUntypedSpring(o, where))
		case motionIsSpring(kind):
			fit = max(fit, m.guessTypedSpring(o, where))
		}
	}
	return fit
}

func (m motionPass) guessName(v eval.Value, where Context) Fit {
	name := v.Text.String
	isMotionsName := name != "linear" && slices.Contains(motionEaseNames, name)
	if !isMotionsName || where.Key == "easing" {
		return NoFit
	}
	if where.Key != "ease" {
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

// guessTypedSpring reads { type: "spring", … }. With nothing else to go by, that may be a season.
func (m motionPass) guessTypedSpring(o options, where Context) Fit {
	const longestSeconds = 10 // a greater duration must be in ms
	hasForces := o.writes("stiffness") && o.writes("damping")
	isTuned := o.writes("stiffness", "damping", "bounce", "visualDuration", "duration")
	isOfOtherScale := min(o.number("stiffness", 100), o.number("damping", 10)) < 1 // as FilePond's springs are
	switch {
	case o.number("duration", 0) > longestSeconds && !hasForces:
		m.Unread(o.object, "Motion counts a duration in seconds or in ms by where it is played, which is not seen")
		return Possible
	case isTuned && !isOfOtherScale, slices.ContainsFunc(where.Names, naming.IsTransition):
		m.play(o, withoutDefaultEase)
		return Typical
	case isTuned, o.writes("mass"), anyWritten(o.object.Get("delay")):
		m.play(o, withoutDefaultEase)
		return Possible
	}
	return NoFit
}

// guessUntypedSpring reads { stiffness, damping }, as useSpring() takes them.
func (m motionPass) guessUntypedSpring(o options, where Context) Fit {
	mayBeSveltes := beforeSpread(o.get("stiffness")).Number <= svelteMaxStiffness
	if !o.writes("stiffness") || !o.writes("damping") || mayBeSveltes {
		return NoFit
	}
	if where.Key == "transition" && !o.has("type") {
		m.Unread(o.object, `Motion plays no spring for these keys, unless something adds type: "spring"`)
		return Possible
	}
	m.spring(o, time.Second)
	return Typical
}
