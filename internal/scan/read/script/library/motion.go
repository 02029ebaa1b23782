package library

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// motion is Motion, which was framer-motion. The two share their version numbers.
func motion() *Library {
	return &Library{
		Name:    "Motion",
		Modules: []string{"motion", "framer-motion", "motion-v", "motion-dom", "motion-utils"},
		Words:   []string{"motion"},
		Call:    func(p *Pass, call eval.Value) { motionOf(p, call).call(call) },
		Element: func(p *Pass, tag, attributes eval.Value) { motionOf(p, tag).element(attributes) },
		Ease:    func(p *Pass, export eval.Value) (string, error) { return motionOf(p, export).export(export) },
		Guess:   motionGuess,
	}
}

// A motionPass reads for one version of Motion.
type motionPass struct {
	*Pass
	version packages.Version
	isOne   bool // it is Motion One; see motionone.go
}

func motionOf(p *Pass, export eval.Value) motionPass {
	module := packages.Module(export.Export.Module)
	name := packages.Name(module)
	if name == "motion-v" { // it has numbers of its own
		return motionPass{Pass: p, version: packages.Latest}
	}
	version := p.Version(name, "motion")
	return motionPass{Pass: p, version: version, isOne: module == "motion" && version.Before(11, 0)}
}

// The places that play a transition.

// A motionValue is something that is animated, such as x, with where it goes.
type motionValue struct {
	name   string
	to     eval.Value
	holder eval.Value // where a default is reported if there is no transition
}

func motionValues(target eval.Value) (values []motionValue) {
	if target.Kind != eval.Object {
		return nil
	}
	names, _ := target.Keys()
	for _, name := range names {
		for _, to := range target.Get(name) {
			if to = motionWritten(to); to.IsSet() && name != "transition" && name != "transitionEnd" {
				values = append(values, motionValue{name: name, to: to, holder: target})
			}
		}
	}
	return values
}

// motionWritten returns what a key is unless something unknown is spread over it.
func motionWritten(v eval.Value) eval.Value {
	for v.Spread != nil {
		v = v.Spread.Before
	}
	return v
}

func (m motionPass) element(attributes eval.Value) {
	var values []motionValue  // that have no transition of their own
	var offered []motionValue // such values of its variants
	reported := len(m.Reports)
	names, _ := attributes.Keys()
	for _, name := range names {
		for _, v := range attributes.Get(name) {
			switch v = motionWritten(v); {
			case name == "animate", name == "exit", strings.HasPrefix(name, "while"):
				values = append(values, m.state(v, attributes)...)
			case name == "variants": // a parent may name any of them
				labels, _ := v.Keys()
				for _, label := range labels {
					offered = append(offered, m.targets(v.Get(label))...)
				}
				if !v.IsKnown() && v.IsWritten() {
					offered = append(offered, motionValue{holder: v})
				}
			case (name == "layout" || name == "layoutId") && !v.IsFalsy():
				values = append(values, motionValue{name: "layout", to: v, holder: v})
			}
		}
	}
	for _, transition := range attributes.Get("transition") {
		switch {
		case transition.IsWritten():
			m.transition(motionWritten(transition), values)
		case len(values) == 0 && len(offered) > 0 && len(m.Reports) == reported:
			m.Unknown(motionBecause(offered[0], "other code chooses the variant"), "the transition")
		case len(values) == 0:
		case transition.IsSet(): // {...props} may bring one
			m.Unknown(motionBecause(values[0], "what is spread into the element may set it"), "the transition")
		case motionIsConfigured(attributes.Origin.Program):
			m.Unknown(motionBecause(values[0], "a <MotionConfig> of this file may set it"), "the transition")
		default:
			m.transition(transition, values)
		}
	}
}

// motionBecause returns where a value's default would stand, with the reason that none does.
func motionBecause(value motionValue, why string) eval.Value {
	value.holder.Why = why
	return value.holder
}

// motionIsConfigured reports whether a program has a <MotionConfig> that may give a transition.
func motionIsConfigured(program *js.Program) bool {
	if !strings.Contains(program.File.Text, "<MotionConfig") {
		return false
	}
	mayGiveOne := func(attribute *js.Node) bool {
		return attribute.Kind == js.Spread || attribute.Text == "transition"
	}
	for node := range program.Root.All() {
		isConfig := node.Kind == js.Element && node.First().Text == "MotionConfig"
		if isConfig && slices.ContainsFunc(node.Children[1].Children, mayGiveOne) {
			return true
		}
	}
	return false
}

// state reads animate="open" or animate={{ x: 1 }}, as targets does.
func (m motionPass) state(v, attributes eval.Value) (values []motionValue) {
	if v.Kind != eval.String {
		return m.targets([]eval.Value{v})
	}
	for _, variants := range attributes.Get("variants") {
		values = append(values, m.targets(motionWritten(variants).Get(v.Text.String))...)
	}
	return values
}

// targets reads the transitions inside some targets, and returns the values of those that have none.
func (m motionPass) targets(targets []eval.Value) (values []motionValue) {
	for _, v := range targets {
		results := []eval.Value{motionWritten(v)}
		if results[0].Kind == eval.Function {
			results = results[0].Results()
		}
		for _, target := range results {
			for _, own := range target.Get("transition") {
				switch {
				case target.Kind != eval.Object:
				case own.IsFalsy():
					values = append(values, motionValues(target)...)
				case own.IsWritten():
					m.transition(motionWritten(own), motionValues(target))
				case len(motionValues(target)) > 0: // a spread may bring one
					m.Unknown(own, "the transition")
				}
			}
		}
	}
	return values
}

func (m motionPass) call(call eval.Value) {
	name := call.Export.Name
	if receiver := call.Export.Receiver; receiver != nil {
		name = receiver.Export.Name + "()." + name
	}
	if m.isOne {
		motionOneCall(m, name, call)
		return
	}
	switch name {
	case "animate":
		m.animate(call, !strings.HasSuffix(call.Export.Module, "mini"))
	case "useAnimate().1": // from some release of 12 on, it adds keys that make any transition a tween
		m.animate(call, m.version.Before(12, 0) && !strings.HasSuffix(call.Export.Module, "mini"))
	case "animateMini", "useAnimateMini().1":
		m.animate(call, false)
	case "useAnimation().start", "useAnimationControls().start", "animationControls().start":
		m.targets(call.Argument(0)) // the rest have their element's transition
		for _, transition := range call.Argument(1) {
			m.transition(transition, nil)
		}
	case "useSpring", "springValue":
		m.springOptions(call, call.Argument(1))
	case "attachSpring":
		m.springOptions(call, call.Argument(2))
	case "spring":
		m.springOptions(call, call.Argument(0))
	}
}

// animate reads animate(subject, target, transition) and animate(sequence, options).
func (m motionPass) animate(call eval.Value, hasValueDefaults bool) {
	for _, arguments := range eval.Combine(call.Argument(0), call.Argument(1), call.Argument(2)) {
		subject, target, transition := arguments[0], arguments[1], arguments[2]
		values := motionValues(target)
		switch {
		case len(call.Arguments()) < 3 && slices.ContainsFunc(slices.Concat(subject.Items()...), motionIsArray):
			m.sequence(subject, target)
			continue
		case !hasValueDefaults, len(call.Arguments()) < 3 && !subject.IsKnown() && motionIsSequenceOptions(target):
			values = nil
		case target.Kind == eval.Number, target.Kind == eval.String, target.Kind == eval.Array:
			values = []motionValue{{to: target, holder: call}}
		}
		m.transition(transition, values)
	}
}

func motionIsArray(v eval.Value) bool { return v.Kind == eval.Array }

func motionIsSequenceOptions(v eval.Value) bool {
	keys, _ := v.Keys()
	return slices.ContainsFunc(keys, func(key string) bool {
		return key == "defaultTransition" || key == "duration" || motionIsTiming(key)
	})
}

// sequence reads segments, each [subject, target, transition]. Their default is always a tween.
func (m motionPass) sequence(sequence, settings eval.Value) {
	for _, segment := range slices.Concat(sequence.Items()...) {
		if segment.Kind != eval.Array {
			continue // a label
		}
		for _, pair := range eval.Combine(segment.Get("2"), settings.Get("defaultTransition")) {
			own, shared := pair[0], pair[1]
			if !own.IsKnown() {
				m.Unknown(own, "this transition")
				continue
			}
			m.perValue(own, nil)
			for _, o := range motionCases(own) {
				if !own.IsSet() {
					o.object = segment
				}
				for _, defaults := range motionCases(shared) {
					m.segment(o, defaults)
				}
			}
		}
	}
}

func (m motionPass) segment(own, defaults options) {
	merged := options{object: own.object, values: map[string]eval.Value{}}
	for key, v := range own.values {
		if !v.IsSet() {
			v = defaults.get(key)
		}
		merged.values[key] = v
	}
	switch {
	case !defaults.object.IsKnown():
		m.Unknown(defaults.object, "this transition")
	case defaults.has("type") && m.version.Before(12, 43): // the rule changed several times
		m.Unread(defaults.object, "the type of a sequence's defaultTransition is not read; give it to each segment")
	default:
		m.play(merged, true)
	}
}

// What a transition plays.

func motionSpringKeys() []string {
	return []string{"stiffness", "damping", "mass", "bounce", "visualDuration"}
}

// motionCases returns the cases of the keys that decide a curve, and of other libraries' that look as if they did.
func motionCases(transition eval.Value) []options {
	keys := []string{"type", "ease", "duration", "velocity", "inherit", "easing", "tension", "friction"}
	return casesOf(transition, append(keys, motionSpringKeys()...)...)
}

// motionIsTiming reports whether a key only says when a transition plays, or how often.
func motionIsTiming(key string) bool {
	return slices.Contains([]string{
		"when", "delay", "delayChildren", "staggerChildren", "staggerDirection",
		"repeat", "repeatType", "repeatDelay", "from", "elapsed",
	}, key)
}

// transition reads a transition, which may be missing, and those of its values that are known.
func (m motionPass) transition(transition eval.Value, values []motionValue) {
	switch {
	case !transition.IsKnown():
		m.Unknown(transition, "this transition")
	case transition.Kind == eval.Object:
		isAllOwn := len(values) > 0
		values = m.perValue(transition, values)
		isAllOwn = isAllOwn && len(values) == 0
		m.shared(transition, values, isAllOwn)
	case transition.IsFalsy():
		for _, value := range values {
			m.valueDefault(value.holder, value)
		}
	}
}

// perValue reads such as { x: {…}, default: {…} }, and returns the values that are left.
func (m motionPass) perValue(transition eval.Value, values []motionValue) (left []motionValue) {
	keys, _ := transition.Keys()
	isOwn := func(value motionValue) bool { return slices.Contains(keys, value.name) }
	left = slices.DeleteFunc(slices.Clone(values), isOwn)
	for _, key := range keys {
		own := slices.DeleteFunc(slices.Clone(values), func(value motionValue) bool { return value.name != key })
		if key == "default" {
			own, left = left, nil
		}
		for _, v := range transition.Get(key) {
			switch v = motionWritten(v); {
			case v.Kind == eval.Object:
				m.shared(v, own, false)
			case !v.IsKnown() && (len(own) > 0 || key == "default" || key == "layout"):
				m.Unknown(v, "this transition")
			}
		}
	}
	return left
}

// shared reads the keys of a transition that all its values share. If it is unused, it has no default.
func (m motionPass) shared(transition eval.Value, values []motionValue, isUnused bool) {
	keys, complete := transition.Keys()
	if complete && !slices.ContainsFunc(keys, func(key string) bool { return !motionIsTiming(key) }) {
		for _, value := range values {
			m.valueDefault(transition, value)
		}
		return
	}
	hasKeyframes := slices.ContainsFunc(values, func(value motionValue) bool { return motionIsArray(value.to) })
	for _, o := range motionCases(transition) {
		isUsed := len(values) > 0 || o.has("type", "duration") && !isUnused && !slices.Contains(keys, "default")
		if hasKeyframes && m.version.Before(7, 7) && !o.has("duration") {
			o.values["duration"] = eval.Value{Kind: eval.Number, Number: 0.8}
		}
		m.play(o, isUsed && complete)
		m.checkAccelerated(o, values)
	}
}

// checkAccelerated warns where Motion hands a value to the browser with quite another curve for the same name.
func (m motionPass) checkAccelerated(o options, values []motionValue) {
	ease := o.get("ease")
	if !ease.Is("circIn") && !ease.Is("circOut") || o.get("type").Is("spring") || m.version.Before(8, 0) {
		return
	}
	for _, value := range values {
		if slices.Contains([]string{"opacity", "filter", "clipPath", "transform"}, value.name) {
			m.Unread(ease, "the browser may play another curve for %s where Motion hands it %s; write four numbers",
				ease.Text.String, value.name)
		}
	}
}

// valueDefault reports what a value plays where no transition says how.
func (m motionPass) valueDefault(at eval.Value, value motionValue) {
	const short, layout, long = 300 * time.Millisecond, 450 * time.Millisecond, 800 * time.Millisecond
	isOld, to, frames := m.version.Before(9, 1), value.to, value.to.Items()
	if len(frames) == 2 && len(frames[1]) == 1 {
		to = frames[1][0]
	}
	isOneOf := func(names string) bool { return slices.Contains(strings.Fields(names), value.name) }
	isScale := isOneOf("scale scaleX scaleY")
	switch {
	case value.name == "layout" && at.Kind != eval.Object:
		m.Default(at, "cubic-bezier(0.4, 0, 0.1, 1)", layout)
	case len(frames) > 2, len(frames) > 0 && m.version.Before(7, 7):
		m.Default(at, m.defaultEase(), long)
	case isOneOf("display visibility position pointerEvents overflow zIndex cursor"): // these jump
	case isOneOf("x y z rotate rotateX rotateY rotateZ"),
		!isOld && isOneOf("translateX translateY translateZ skew skewX skewY transformPerspective"):
		m.Default(at, "spring(stiffness 500, damping 25)", 0)
	case !isOld && !isScale:
		m.Default(at, "cubic-bezier(0.25, 0.1, 0.35, 1)", short)
	case isOneOf("opacity color backgroundColor"):
		m.Default(at, "linear", short)
	case to.Kind == eval.Number && to.Number == 0:
		m.Default(at, fmt.Sprintf("spring(stiffness 550, damping %.3f)", 2*math.Sqrt(550)), 0)
	case to.IsKnown():
		m.Default(at, "spring(stiffness 550, damping 30)", 0)
	}
}

// play reports the curve of one case of a transition.
func (m motionPass) play(o options, hasDefault bool) {
	kind, ease := motionWritten(o.get("type")), motionWritten(o.get("ease"))
	isInstant := o.number("duration", 1) == 0 || kind.Kind == eval.Boolean && kind.IsFalsy()
	switch {
	case isInstant, kind.Is("inertia"), kind.Is("decay"):
		m.Ignore(ease)
		m.ignoreSpring(o)
	case motionIsSpring(kind):
		m.Ignore(ease)
		m.spring(o, time.Second)
	case !kind.IsKnown():
		m.Unknown(o.object, "this transition's type")
		m.tween(o, false)
	case o.get("inherit").IsTruthy() && !ease.IsSet():
		m.Unread(o.object, "what this transition inherits is not read; write its keys out")
	default:
		m.checkTween(o, kind)
		m.tween(o, hasDefault)
	}
}

func motionIsSpring(kind eval.Value) bool {
	return kind.Is("spring") || kind.Kind == eval.External && kind.Export.Name == "spring" && !kind.Export.IsCall
}

func (m motionPass) ignoreSpring(o options) {
	if o.writes(motionSpringKeys()...) || o.get("type").Is("spring") {
		m.Ignore(o.object)
	}
}

// checkTween reports the keys that a tween ignores, where they were surely meant to count.
func (m motionPass) checkTween(o options, kind eval.Value) {
	m.ignoreSpring(o)
	types := []string{"spring", "tween", "keyframes", "inertia"}
	wantsSpring := o.writes("stiffness", "damping", "mass", "tension", "friction") || o.number("bounce", 0) != 0
	switch {
	case kind.Kind == eval.String && !slices.Contains(types, kind.Text.String):
		fix := suggest.Fix(kind.Text.String, types, `write "tween" or "spring"`)
		typed := suggest.Quote(kind.Text.String)
		m.Invalid(kind, "%s is no type of Motion, which plays a tween instead; %s", typed, fix)
	case wantsSpring && !o.has("type", "inherit"):
		m.Invalid(o.object, `Motion plays a tween here, and ignores the keys of a spring; add type: "spring"`)
	case wantsSpring && !kind.IsSet():
		m.Unknown(o.object, "this transition's type")
	}
	if o.writes("easing") {
		m.Invalid(motionWritten(o.get("easing")), "Motion ignores the key easing; write ease")
	}
}

func (m motionPass) tween(o options, hasDefault bool) {
	duration := 300 * time.Millisecond
	if o.has("duration") {
		duration = timeOf(motionWritten(o.get("duration")), time.Second)
	}
	switch ease := o.get("ease"); {
	case ease.IsWritten():
		m.ease(motionWritten(ease), duration)
		m.checkSpread(o, "ease")
	case hasDefault && ease.Holder == nil: // ease: undefined is not the same as none
		m.Default(o.source("type", "duration"), m.defaultEase(), duration)
	}
}

// checkSpread warns if something unknown may replace a key that is written.
func (m motionPass) checkSpread(o options, keys ...string) {
	if slices.ContainsFunc(keys, func(key string) bool { return o.get(key).Spread != nil && o.writes(key) }) {
		m.Unread(o.object, "what is spread into this transition is not known, and may change its curve")
	}
}

// Springs.

// springOptions reads those of useSpring() and its kin, whose duration is in ms.
func (m motionPass) springOptions(call eval.Value, settings []eval.Value) {
	for _, v := range settings {
		switch {
		case v.Kind == eval.Number:
			m.visualSpring(call, v)
		case !v.IsKnown():
			m.Unknown(v, "this spring")
		default:
			for _, o := range motionCases(v) {
				if !v.IsSet() { // the callee, since a call may be taken for the definition of a name
					o.object = call.Beside(call.Origin.Node.First())[0]
				}
				m.follower(o)
			}
		}
	}
}

func (m motionPass) follower(o options) {
	looksLikeTween := o.has("duration", "ease") || !o.has("stiffness", "damping", "mass")
	if m.version.Before(7, 9) && looksLikeTween && !o.get("type").Is("spring") {
		m.Unread(o.object, `this version's useSpring() may play a tween; give it type: "spring"`)
		return
	}
	m.Ignore(o.get("ease"))
	m.spring(o, time.Millisecond)
}

// visualSpring reads spring(visualDuration, bounce).
func (m motionPass) visualSpring(call, duration eval.Value) {
	for _, bounce := range call.Argument(1) {
		if !bounce.IsSet() {
			bounce = eval.Value{Kind: eval.Number, Number: 0.3}
		}
		values := map[string]eval.Value{"visualDuration": duration, "bounce": bounce}
		m.spring(options{object: call, values: values}, time.Second)
	}
}

// spring reports a spring whose duration is in some unit.
func (m motionPass) spring(o options, unit time.Duration) {
	keys := []string{"stiffness", "damping", "mass"}
	if !o.writes(keys...) {
		keys = []string{"duration", "bounce", "visualDuration"}
	}
	written, isOpen := options{object: o.object, values: map[string]eval.Value{}}, false
	var entries []string
	for _, key := range keys {
		v := motionWritten(o.get(key))
		isOpen = isOpen || o.get(key).Spread != nil
		switch {
		case !v.IsSet(), key == "visualDuration" && m.version.Before(11, 12):
			continue
		case key == "duration":
			v.Number /= float64(time.Second / unit)
		case key == "bounce" && m.version.Before(13, 5):
			v.Number = max(v.Number, 0)
		}
		written.values[key] = v
		entries = append(entries, key+": "+eval.FormatNumber(v.Number))
	}
	if written.has("duration") && !o.has("bounce") && m.version.Before(11, 12) {
		entries = append(entries, "bounce: 0.25") // and not 0.3
	}
	at := o.source(append(keys, "type")...)
	m.ignoreParts(o, at)
	switch err := written.checkNumbers(keys...); {
	case err != nil:
		m.Fail(at, finding.Unknown, "spring", err)
	case isOpen && len(entries) < 2:
		m.Unknown(at.Opaque("something that is spread into its object may set its keys"), "this spring")
	case o.number("velocity", 0) != 0: // one that is not known comes from a gesture, and is left at rest
		m.Unread(at, "Motion's velocity is in units per second, so this spring's curve depends on how far it goes")
	default:
		m.Play(at, `{type: "spring", `+strings.Join(entries, ", ")+"}", 0)
		m.checkSpread(o, keys...)
	}
	if o.writes("tension", "friction") {
		m.Invalid(o.object, "Motion ignores tension and friction; write stiffness and damping")
	}
}

// ignoreParts says that the objects in { ...(slow && { stiffness: 50 }) } are no springs of their own.
func (m motionPass) ignoreParts(o options, whole eval.Value) {
	for _, key := range append(motionSpringKeys(), "type") {
		part := o.get(key).Holder
		if part != nil && part.Origin != whole.Origin && part.Origin.Node.IsWithin(o.object.Origin.Node) {
			m.Ignore(*part)
		}
	}
}

// Eases.

func motionEaseNames() []string {
	return []string{
		"linear", "easeIn", "easeOut", "easeInOut", "circIn", "circOut", "circInOut",
		"backIn", "backOut", "backInOut", "anticipate",
	}
}

func (m motionPass) defaultEase() string {
	if m.version.Before(10, 6) {
		return "gsap(power1.inOut)"
	}
	return "motion(easeOut)"
}

// named spells one of Motion's eases, or returns "". Older versions have other equations, most of which GSAP has too.
func (m motionPass) named(name string) (string, error) {
	family, direction, _ := strings.Cut(suggest.SplitCamel(name), " ")
	direction = strings.ReplaceAll(direction, " ", "")
	isBounce := name == "bounceIn" || name == "bounceOut" || name == "bounceInOut"
	switch {
	case isBounce && m.version.Before(7, 7),
		name == "anticipate" && m.version.Before(7, 10),
		name == "circInOut" && m.version.Before(10, 17):
		return "", fmt.Errorf("this version of framer-motion has its own %s, which is not read", name)
	case !slices.Contains(motionEaseNames(), name):
		return "", nil
	case family == "ease" && m.version.Before(10, 6):
		return "gsap(power1." + direction + ")", nil
	case family == "back" && m.version.Before(7, 10):
		return "gsap(back." + direction + "(1.525))", nil
	}
	return "motion(" + name + ")", nil
}

// ease reads the value of the key ease.
func (m motionPass) ease(v eval.Value, duration time.Duration) {
	items := v.Items()
	isNumber := func(item eval.Value) bool { return item.Kind == eval.Number }
	hasNumbers := slices.ContainsFunc(slices.Concat(items...), isNumber)
	switch _, complete := v.Keys(); {
	case v.IsFalsy():
	case v.Kind == eval.String && v.IsKnown():
		m.easeName(v, duration)
	case hasNumbers && complete && len(items) != 4:
		m.Invalid(v, "Motion takes four numbers as an ease, and these are %d", len(items))
	case hasNumbers:
		m.Points(v, duration)
	case v.Kind == eval.Array: // one for each pair of keyframes
		for _, item := range slices.Concat(items...) {
			if item.Kind == eval.Array && !slices.ContainsFunc(slices.Concat(item.Items()...), isNumber) {
				m.Unknown(item, "this easing") // which also ends an array that holds itself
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
	switch spelling, err := m.named(name); {
	case err != nil:
		m.Fail(v, finding.Unknown, "old ease", err)
	case spelling != "":
		m.Play(v, spelling, duration)
		m.Reports[len(m.Reports)-1].Literal = false
	case name == "ease":
		m.Unread(v, `Motion takes "ease" only for some values, such as opacity; write [0.25, 0.1, 0.25, 1]`)
	case strings.HasPrefix(name, "cubic-bezier("):
		points := strings.Trim(strings.TrimPrefix(name, "cubic-bezier"), "()")
		m.Invalid(v, "Motion plays no easing of CSS; write [%s]", points)
	default:
		fix := suggest.Fix(name, motionEaseNames(), "write one such as easeOut, or four numbers")
		m.Invalid(v, "%s is not an ease of Motion; %s", suggest.Quote(name), fix)
	}
}

// export spells such as circIn, cubicBezier(…), steps(…) and reverseEasing(…).
func (m motionPass) export(v eval.Value) (string, error) {
	name := v.Export.Name
	switch {
	case v.Export.Receiver != nil, m.isOne:
		return "", nil
	case !v.Export.IsCall:
		return m.named(name)
	case !slices.Contains([]string{"cubicBezier", "steps", "reverseEasing", "mirrorEasing"}, name):
		return "", nil
	}
	cases := eval.Combine(v.Arguments()...)
	if len(cases) != 1 || len(cases[0]) == 0 {
		return "", notKnown("this easing", v.Opaque(""))
	}
	switch arguments := cases[0]; name {
	case "cubicBezier":
		return CubicBezier(arguments)
	case "steps":
		return motionSteps(arguments[0], v.Argument(1)[0])
	default:
		return m.modified(name, arguments[0])
	}
}

func motionSteps(count, direction eval.Value) (string, error) {
	switch {
	case count.Kind != eval.Number:
		return "", notKnown("the number of steps", count)
	case !direction.IsKnown():
		return "", notKnown("the direction of these steps", direction)
	case direction.IsSet() && !direction.Is("end"):
		return "steps(" + eval.FormatNumber(count.Number) + ", start)", nil
	}
	return "steps(" + eval.FormatNumber(count.Number) + ")", nil
}

func (m motionPass) modified(modifier string, ease eval.Value) (string, error) {
	switch inner, err := m.Ease(ease); {
	case inner == "":
		return "", cmp.Or(err, notKnown("this easing", ease))
	case modifier == "reverseEasing":
		return "reverse(" + inner + ")", nil
	case inner == "motion(circIn)", inner == "motion(backIn)":
		return strings.Replace(inner, "In", "InOut", 1), nil
	}
	return "", errors.New("mirrorEasing() is read only of circIn and backIn")
}

// Guesses.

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
	if name == "linear" || where.Key() == "easing" || !slices.Contains(motionEaseNames(), name) {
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
	if strings.HasPrefix(name, "ease") || where.Mentions("transition") {
		return Typical
	}
	return Possible
}

func (m motionPass) guessSpring(o options, where Context) Fit {
	const longest = 10 // seconds; more must be ms
	kind := motionWritten(o.get("type"))
	isTransition := where.Key() == "transition"
	isTuned := o.writes(motionSpringKeys()...) || o.writes("duration")
	hasForces := o.writes("stiffness") && o.writes("damping")
	switch {
	case o.writes("tension", "friction"), kind.IsSet() && !motionIsSpring(kind):
		return NoFit
	case kind.IsSet() && o.number("duration", 0) > longest && !hasForces:
		m.Unread(o.object, "Motion counts a duration in seconds or in ms by where it is played, which is not seen")
		return Possible
	case kind.IsSet() && (isTuned || isTransition || where.Mentions("transition")):
		m.play(o, false)
		return Typical
	case kind.IsSet() && slices.ContainsFunc(o.object.Get("delay"), eval.Value.IsWritten): // and so no season
		m.play(o, false)
		return Possible
	case !hasForces, motionWritten(o.get("stiffness")).Number <= 1: // Svelte's is at most 1
		return NoFit
	case isTransition && !o.has("type"):
		m.Unread(o.object, `Motion plays no spring for these keys, unless something adds type: "spring"`)
		return Possible
	}
	m.spring(o, time.Second)
	return Typical
}
