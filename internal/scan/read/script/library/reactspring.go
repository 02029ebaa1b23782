package library

import (
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// reactSpring is react-spring 8, 9 and 10. It plays the config among the props of
// an animation, and nothing else.
func reactSpring() *Library {
	return &Library{
		Name:    "react-spring",
		Modules: reactSpringPackages(),
		Call:    reactSpringCall,
		Method:  reactSpringMethod,
		Element: reactSpringElement,
		Ease:    reactSpringEase,
		Guess:   reactSpringGuess,
	}
}

func reactSpringPackages() []string {
	return []string{
		"@react-spring/web", "@react-spring/native", "@react-spring/three", "@react-spring/konva",
		"@react-spring/zdog", "@react-spring/parallax", "@react-spring/core", "react-spring",
	}
}

// A reactSpringPass is a Pass that knows the library's version.
type reactSpringPass struct {
	*Pass
	isVersion8 bool
}

func newReactSpringPass(p *Pass) reactSpringPass {
	return reactSpringPass{Pass: p, isVersion8: p.Version(reactSpringPackages()...).Before(9, 0)}
}

func reactSpringCall(pass *Pass, call eval.Value) {
	p := newReactSpringPass(pass)
	if call.Export.Receiver != nil {
		p.start(call)
		return
	}
	if strings.HasSuffix(call.Export.Name, "SpringRef") {
		return // its props are those of other hooks
	}
	for _, props := range p.propsOf(call) {
		if props.Kind == eval.Object {
			p.animation(props, nil, !reactSpringWaits(call, props))
		} else if props.IsSet() && !props.IsKnown() && call.Export.Name != "SpringValue" {
			p.Unknown(props, "this spring")
		}
	}
}

// reactSpringMethod reads the start() of a spring that another file makes.
func reactSpringMethod(p *Pass, name string, call eval.Value) {
	if name != "start" {
		return
	}
	for _, followed := range call.Beside(call.Origin.Node) {
		if Of(followed) == OfModule("react-spring") && followed.Origin == call.Origin {
			newReactSpringPass(p).start(followed)
		}
	}
}

// propsOf returns the props that a hook or a constructor is given.
func (p reactSpringPass) propsOf(call eval.Value) []eval.Value {
	switch call.Export.Name {
	case "useSpring", "Controller", "useScroll", "useResize":
		return reactSpringResults(call.Argument(0))
	case "useInView": // an object is the options of its observer
		isOptions := func(v eval.Value) bool { return v.Kind != eval.Function }
		return reactSpringResults(slices.DeleteFunc(call.Argument(0), isOptions))
	case "SpringValue":
		if len(call.Arguments()) == 1 {
			return call.Argument(0)
		}
		return call.Argument(1)
	case "useSprings", "useTrail", "useSpringValue":
		return reactSpringResults(call.Argument(1))
	case "useTransition":
		if len(call.Arguments()) == 3 && p.isVersion8 {
			return call.Argument(2)
		}
		return reactSpringResults(call.Argument(1))
	case "useSpringRef", "SpringRef":
		return reactSpringPropsWith(call)
	}
	return nil
}

// reactSpringPropsWith returns the objects that are given a SpringRef as their ref.
func reactSpringPropsWith(ref eval.Value) (props []eval.Value) {
	isRef := func(v eval.Value) bool { return v.Origin == ref.Origin }
	for node := range ref.Place().Program.Root.All() {
		if node.Kind == js.Property && node.Text == "ref" && slices.ContainsFunc(ref.Beside(node.First()), isRef) {
			props = append(props, ref.Beside(node.Parent)...)
		}
	}
	return props
}

// reactSpringResults puts what a function returns, or an array holds, in its place.
// Props and configs may be given so, for each item or key.
func reactSpringResults(values []eval.Value) []eval.Value {
	const deepest = 3 // as in config: item => key => ({ … })
	for range deepest {
		var results []eval.Value
		for _, v := range values {
			switch {
			case v.Kind == eval.Function:
				results = append(results, v.Results()...)
			case v.Kind == eval.Array:
				results = append(results, slices.Concat(v.Items()...)...)
			case v.IsCall() && v.Origin.Node.First().Kind == js.Member && v.Origin.Node.First().Text == "map":
				results = append(results, v.Argument(0)...)
			default:
				results = append(results, v)
			}
		}
		values = results
	}
	return values
}

// reactSpringWaits reports whether a call only sets values up, for start() to move.
func reactSpringWaits(call, props eval.Value) bool {
	switch call.Export.Name {
	case "Controller", "SpringValue", "useSpringValue":
	case "useSpring", "useSprings", "useTrail":
		// With a function and no list of dependencies after it, no render moves them.
		arguments := call.Arguments()
		isFunction := func(v eval.Value) bool { return v.Kind == eval.Function }
		if !slices.ContainsFunc(arguments[len(arguments)-1], isFunction) {
			return false
		}
	default:
		return false
	}
	keys, _ := props.Keys()
	isValue := func(key string) bool { return !strings.HasPrefix(key, "on") && key != "from" && key != "config" }
	hasTarget := slices.Contains(keys, "to") || slices.Contains(keys, "from") && slices.ContainsFunc(keys, isValue)
	return !hasTarget
}

// start reads api.start(props) and value.start(to, props). Their config goes on top
// of the one that the spring was made with.
func (p reactSpringPass) start(call eval.Value) {
	name := call.Export.Name
	method := name[strings.LastIndex(name, ".")+1:]
	isSetter := name == "1" // the second of what a hook returns, called itself
	if method != "start" && method != "update" && !isSetter {
		return
	}
	var inherited []eval.Value
	for _, props := range p.propsOf(firstOf(call)) {
		if props.Kind == eval.Object || !props.IsKnown() && firstOf(call).Export.Name != "SpringValue" {
			inherited = append(inherited, reactSpringResults(props.Get("config"))...)
		}
	}
	arguments := call.Arguments()
	if len(arguments) == 0 {
		return
	}
	movesOneValue := strings.HasSuffix(firstOf(call).Export.Name, "SpringValue")
	for _, props := range reactSpringResults(arguments[len(arguments)-1]) {
		isTarget := props.Kind == eval.Number || props.Kind == eval.String
		if props.Kind == eval.Object {
			p.animation(props, inherited, true)
		} else if isTarget && movesOneValue && !slices.ContainsFunc(inherited, eval.Value.IsSet) {
			p.Default(call, reactSpringDefault, 0)
		}
	}
}

func reactSpringElement(pass *Pass, tag, attributes eval.Value) {
	p := newReactSpringPass(pass)
	switch tag.Export.Name {
	case "Spring", "Trail", "Transition":
		p.animation(attributes, nil, true)
	case "Parallax":
		if slices.ContainsFunc(attributes.Get("config"), eval.Value.IsSet) {
			p.animation(attributes, nil, true)
		} else {
			p.Default(attributes, "spring(slow)", 0)
		}
	}
}

// animation reads the props of one. Unless it moves by itself, no default is played.
func (p reactSpringPass) animation(props eval.Value, inherited []eval.Value, moves bool) {
	p.checkProps(props)
	configs := reactSpringResults(props.Get("config"))
	steps, ownConfigs := 0, 0
	for _, key := range []string{"to", "enter", "update", "leave"} {
		for _, step := range reactSpringResults(props.Get(key)) {
			if step.IsSet() {
				steps++
			}
			if step.Kind != eval.Object || !slices.ContainsFunc(step.Get("config"), eval.Value.IsWritten) {
				continue
			}
			ownConfigs++
			var below []eval.Value // a phase of a transition replaces the config
			if key == "to" {
				below = configs
			}
			for _, config := range reactSpringResults(step.Get("config")) {
				p.config(config, below)
			}
		}
	}
	isImmediate := !slices.ContainsFunc(props.Get("immediate"), func(v eval.Value) bool {
		return v.Kind != eval.Boolean || v.IsFalsy()
	})
	needsConfig := moves && !isImmediate && (steps == 0 || ownConfigs < steps)
	for _, config := range configs {
		if config.IsWritten() {
			p.config(config, inherited)
		} else if !config.IsSet() && needsConfig && !slices.ContainsFunc(inherited, eval.Value.IsSet) {
			p.Default(props, reactSpringDefault, 0)
		}
	}
}

// checkProps reports the keys of a config that stand outside it. Without a "to"
// they may be values to animate, as a duration that counts up is.
func (p reactSpringPass) checkProps(props eval.Value) {
	writes := func(key string) bool { return slices.ContainsFunc(props.Get(key), eval.Value.IsWritten) }
	isMistake := writes("to") || writes("enter") || writes("easing") || writes("tension") && writes("friction")
	for _, key := range []string{"easing", "tension", "friction", "mass", "duration"} {
		if writes(key) && isMistake {
			p.Invalid(props, "react-spring reads %s only in config; write config: { %[1]s: … }", key)
			for _, easing := range props.Get("easing") {
				p.Ignore(easing)
			}
			return
		}
	}
}

func reactSpringEase(_ *Pass, export eval.Value) (string, error) {
	if name, ok := reactSpringPreset(export); ok && export.Origin.Node.Parent.Kind != js.Spread {
		return "spring(" + name + ")", nil
	}
	name, ok := strings.CutPrefix(export.Export.Name, "easings.")
	switch {
	case !ok:
	case name == "steps" && export.Export.IsCall:
		return reactSpringSteps(export)
	case export.Export.IsCall:
	case name == "linear":
		return name, nil
	case slices.Contains(reactSpringEasings(), name):
		return "react-spring(" + name + ")", nil
	}
	return "", nil
}

func reactSpringEasings() (names []string) {
	for shape := range strings.FieldsSeq("Quad Cubic Quart Quint Sine Expo Circ Back Elastic Bounce") {
		names = append(names, "easeIn"+shape, "easeOut"+shape, "easeInOut"+shape)
	}
	return names
}

func reactSpringSteps(call eval.Value) (string, error) {
	cases := eval.Combine(call.Argument(0), call.Argument(1))
	if len(cases) != 1 {
		return "", notKnown("the number of steps", call.Opaque("it has several values"))
	}
	switch count, direction := cases[0][0], cases[0][1]; {
	case count.Kind != eval.Number:
		return "", notKnown("the number of steps", count)
	case !direction.IsKnown():
		return "", notKnown("the direction of the steps", direction)
	case !direction.IsSet(), direction.Is("end"):
		return "steps(" + eval.FormatNumber(count.Number) + ")", nil
	default:
		return "steps(" + eval.FormatNumber(count.Number) + ", start)", nil
	}
}

// reactSpringGuess takes tension with friction, or a part of that under the name
// config. Alone they say little: React Native has both, and a chart's line has a tension.
func reactSpringGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.Object {
		return NoFit
	}
	o := reactSpringCases(v)[0]
	isWhole := o.writes("tension") && o.writes("friction") || o.writes("frequency") && o.writes("damping")
	isConfig := strings.HasSuffix(strings.ToLower(where.Key()), "config")
	keys, _ := v.Keys()
	isForeign := func(key string) bool { return key == "stiffness" || key == "toValue" || key == "useNativeDriver" }
	isSpring := isWhole || isConfig && o.writes("tension", "friction", "mass")
	if !isSpring || slices.ContainsFunc(keys, isForeign) {
		return NoFit
	}
	newReactSpringPass(p).config(v, nil)
	isHooked := slices.Contains([]string{"useSpring", "useSprings", "useTrail", "useTransition"}, where.Callee)
	if isHooked && where.Key() == "config" {
		return Typical
	}
	return Possible
}

const reactSpringDefault = "spring(default)"

func reactSpringPresets() []string {
	return []string{"default", "gentle", "wobbly", "stiff", "slow", "molasses"}
}

// reactSpringKeys are those of a config that shape the curve.
func reactSpringKeys() []string {
	return []string{
		"tension", "friction", "mass", "velocity", "clamp", "frequency", "damping", "bounce", "decay",
		"duration", "easing", "progress",
	}
}

// reactSpringPreset returns the name in config.gentle.
func reactSpringPreset(v eval.Value) (string, bool) {
	name, ok := strings.CutPrefix(v.Export.Name, "config.")
	return name, ok && isReactSprings(v) && slices.Contains(reactSpringPresets(), name)
}

func isReactSprings(v eval.Value) bool {
	return Of(v) == OfModule("react-spring") && v.Export.Receiver == nil && !v.Export.IsCall
}

// reactSpringCases returns what a config may hold, with the numbers of its presets.
func reactSpringCases(config eval.Value) []options {
	if name, ok := reactSpringPreset(config); ok {
		return []options{{object: config, values: reactSpringForces(name)}}
	}
	cases := casesOf(config, reactSpringKeys()...)
	for _, o := range cases {
		for key, v := range o.values {
			o.values[key] = reactSpringAfterPresets(key, v)
		}
	}
	return cases
}

// reactSpringAfterPresets returns the value of a key in { ...config.gentle }.
func reactSpringAfterPresets(key string, v eval.Value) eval.Value {
	if v.Spread == nil {
		return v
	}
	name, ok := reactSpringPreset(v.Spread.Source)
	if !ok {
		return v
	}
	if force, ok := reactSpringForces(name)[key]; ok {
		return force
	}
	return reactSpringAfterPresets(key, v.Spread.Before)
}

// reactSpringForces returns the tension and the friction of a preset.
func reactSpringForces(preset string) map[string]eval.Value {
	spring, _ := easing.Parse("spring(" + preset + ")") // a preset is always valid
	forces := map[string]eval.Value{}
	for _, force := range easing.SpringParameters(spring)[:2] {
		forces[force.Key] = eval.Value{Kind: eval.Number, Number: force.Value}
	}
	return forces
}

// config reads one that goes on top of any of some inherited ones.
func (p reactSpringPass) config(config eval.Value, inherited []eval.Value) {
	_, isPreset := reactSpringPreset(config)
	switch {
	case isPreset, config.Kind == eval.Object:
	case config.IsFalsy(), !config.IsWritten():
		return
	case isReactSprings(config) && strings.HasPrefix(config.Export.Name, "config."), config.Kind == eval.String:
		name := strings.TrimPrefix(config.Export.Name, "config.") + config.Text.String
		fix := "write an object, or a preset such as config.gentle"
		if nearest, ok := suggest.Nearest(name, reactSpringPresets()); ok {
			fix = "write config." + nearest
		}
		p.Invalid(config, "react-spring has no config %s; %s", suggest.Quote(name), fix)
		return
	default:
		p.Unknown(config, "this spring")
		return
	}
	below := []options{{}}
	if len(inherited) > 0 && !p.isVersion8 {
		below = nil
		for _, v := range inherited {
			below = append(below, reactSpringCases(v)...)
		}
	}
	var cases []options
	for _, own := range reactSpringCases(config) {
		for _, base := range below {
			cases = append(cases, p.merge(base, own))
		}
	}
	if !isPreset {
		p.checkConfig(config, cases)
	}
	for _, o := range cases {
		p.play(o)
	}
}

// merge puts a config on top of another, which loses the keys that would override it.
func (p reactSpringPass) merge(base, own options) options {
	merged := options{object: own.object, values: map[string]eval.Value{}}
	maps.Copy(merged.values, base.values)
	drop := func(keys ...string) {
		maps.DeleteFunc(merged.values, func(key string, _ eval.Value) bool { return slices.Contains(keys, key) })
	}
	switch {
	case own.has("decay"):
		drop("duration")
	case own.has("tension", "friction"):
		drop("duration", "decay")
		if base.has("frequency") && base.checkNumbers("frequency", "damping", "mass") == nil {
			drop("frequency") // but the forces that it gave stay
			tension, friction := reactSpringPhysics(base)
			for key, force := range map[string]float64{"tension": tension, "friction": friction} {
				if !base.has(key) {
					merged.values[key] = eval.Value{Kind: eval.Number, Number: force}
				}
			}
		}
	case own.has("frequency", "damping", "mass"):
		drop("duration", "decay")
	}
	drop("velocity") // each start has its own
	for key, v := range own.values {
		if v.IsSet() || v.Holder != nil { // a key that is written as undefined counts too
			merged.values[key] = v
		}
	}
	if p.isVersion8 {
		drop("frequency", "damping", "bounce", "progress")
	}
	return merged
}

// checkConfig reports what is ignored in all the cases of a config.
func (p reactSpringPass) checkConfig(config eval.Value, cases []options) {
	keys, _ := config.Keys()
	writes := func(some ...string) bool {
		return slices.ContainsFunc(some, func(key string) bool { return slices.Contains(keys, key) })
	}
	mayHave := func(key string) bool { return slices.ContainsFunc(cases, func(o options) bool { return o.has(key) }) }
	mayBeSpring := slices.ContainsFunc(cases, func(o options) bool { return o.get("duration").Kind != eval.Number })
	hasConfigPerKey := false
	for _, key := range keys {
		for _, v := range config.Get(key) {
			hasConfigPerKey = hasConfigPerKey || v.Kind == eval.Object
			if v.Kind == eval.Object || key == "ease" {
				p.Ignore(v)
			}
		}
	}
	switch {
	case hasConfigPerKey:
		p.Invalid(config, "react-spring ignores an object within config; for each key, write config: key => …")
	case writes("type"):
		p.Invalid(config, "react-spring ignores type; write tension and friction for a spring, or else a duration")
	case writes("frequency") && p.isVersion8:
		p.Invalid(config, "react-spring 8 ignores frequency; write tension and friction")
	case writes("stiffness"), writes("damping") && !mayHave("frequency"):
		p.Invalid(config, "react-spring ignores stiffness, and damping without frequency; write tension and friction")
	case writes("ease"):
		p.Invalid(config, "react-spring ignores ease; write easing, with a function such as easings.easeOutCubic")
	case writes("easing") && mayHave("easing") && !mayHave("duration"):
		p.Invalid(config, "react-spring ignores an easing without a duration; add one, or remove the easing")
	case writes("tension", "friction") && !mayBeSpring:
		p.Invalid(config, "react-spring ignores tension and friction beside a duration; remove one or the other")
	}
}

func (p reactSpringPass) play(o options) {
	duration := o.get("duration")
	isMeantAsTween := o.has("easing") || !o.has("tension", "friction", "mass") // though its duration is not known
	switch {
	case duration.Kind == eval.Number, duration.IsSet() && duration.Spread == nil && isMeantAsTween:
		p.tween(o)
	case duration.IsSet():
		p.Unknown(o.object.Opaque(duration.Reason()), "this spring")
	case !o.get("decay").IsFalsy():
		p.Unread(o.object, "react-spring's decay has no end to arrive at, and is not read")
	case o.has("bounce") && o.number("bounce", 1) != 0 && !o.get("clamp").IsTruthy():
		p.Unread(o.object, "react-spring's bounce is not read; plot spring(tension …, friction …) to see it without")
	default:
		p.Ignore(o.get("easing"))
		p.spring(o)
	}
}

func (p reactSpringPass) tween(o options) {
	ease, duration := o.get("easing"), timeOf(o.get("duration"), time.Millisecond)
	name, isNamed := strings.CutPrefix(ease.Export.Name, "easings.")
	isMisspelt := isNamed && isReactSprings(ease) && name != "linear" && name != "steps" &&
		!slices.Contains(reactSpringEasings(), name)
	switch {
	case duration == 0 && o.get("duration").Kind == eval.Number:
		p.Ignore(o.object)
		p.Ignore(ease)
	case !o.get("progress").IsFalsy():
		p.Unread(o.object, "react-spring's progress skips a part of the curve, and is not read")
		p.Ignore(ease)
	case !ease.IsSet():
		p.Ignore(o.object)
		p.Default(o.object, "linear", duration)
	case isMisspelt:
		fix := suggest.Fix(name, reactSpringEasings(), "write one such as easings.easeOutCubic")
		p.Invalid(ease, "react-spring has no easing %s; %s", suggest.Quote(name), fix)
	case ease.Kind == eval.String, ease.Kind == eval.Array:
		p.Invalid(ease, "react-spring's easing must be a function; write one such as easings.easeOutCubic")
	default:
		p.Ignore(o.object)
		p.Function(ease, duration)
	}
}

func (p reactSpringPass) spring(o options) {
	keys := []string{"tension", "friction", "mass", "velocity"}
	if o.has("frequency") {
		keys = []string{"frequency", "damping", "mass", "velocity"}
	}
	err := o.checkNumbers(keys...)
	if clamp := o.get("clamp"); err == nil && !clamp.IsKnown() {
		err = notKnown("this spring's clamp", clamp)
	}
	if err != nil {
		p.Fail(o.object, finding.Unknown, "spring", err)
		return
	}
	spelling, velocity := p.spell(o), o.number("velocity", 0)
	preset, isPreset := reactSpringPreset(o.object)
	switch {
	case !o.has(keys...):
		p.Ignore(o.object)
		p.Default(o.object, spelling, 0)
	case isPreset && !o.has("mass", "clamp", "bounce"):
		p.Play(o.object, "spring("+preset+")", 0)
	default:
		p.Play(o.object, spelling, 0)
	}
	if velocity != 0 {
		p.Unread(o.object, "react-spring's velocity is in the value's units; it is listed for a distance of 1")
	}
}

// reactSpringPhysics returns the forces of a config. Its frequency is really a period, in seconds.
func reactSpringPhysics(o options) (tension, friction float64) {
	if !o.has("frequency") {
		usual := reactSpringForces("default")
		return o.number("tension", usual["tension"].Number), o.number("friction", usual["friction"].Number)
	}
	angular := 2 * math.Pi / max(o.number("frequency", 0), 0.01)
	mass, ratio := o.number("mass", 1), max(o.number("damping", 1), 0)
	return decimal.Round(angular*angular*mass, 3), decimal.Round(2*angular*ratio*mass, 3)
}

func (p reactSpringPass) spell(o options) string {
	tension, friction := reactSpringPhysics(o)
	mass, velocity := o.number("mass", 1), o.number("velocity", 0)
	if !p.isVersion8 { // it counts in milliseconds
		velocity = decimal.Tidy(1000*velocity, 1000*velocity)
	}
	words := []string{
		"tension " + eval.FormatNumber(tension),
		"friction " + eval.FormatNumber(friction),
		"mass " + eval.FormatNumber(mass),
		"velocity " + eval.FormatNumber(velocity),
	}
	if o.get("clamp").IsTruthy() || o.has("bounce") { // a bounce of 0 stops it too
		words = append(words, "clamp")
	}
	return "spring(" + strings.Join(words, ", ") + ")"
}
