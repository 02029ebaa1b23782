package library

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// reactSpring is react-spring 8, 9 and 10.
//
// Hooks, components and start() take props. Of those only the config shapes the curve:
// it is a spring, or a tween if it has a duration.
//
// This file finds the props and the configs in them, and reactspring_config.go tells what a config plays.
func reactSpring() *Library {
	return &Library{
		Name:    "react-spring",
		Modules: reactSpringPackages,
		Newest:  map[string]int{"react-spring": 10, "@react-spring/web": 10, "@react-spring/native": 10},
		Call:    reactSpringCall,
		Method:  reactSpringMethod,
		Element: reactSpringElement,
		Ease:    reactSpringEase,
		Guess:   reactSpringGuess,
	}
}

var reactSpringPackages = []string{
	"@react-spring/web", "@react-spring/native", "@react-spring/three", "@react-spring/konva",
	"@react-spring/zdog", "@react-spring/parallax", "@react-spring/core", "react-spring",
}

// A reactSpringPass is a Pass that knows the library's version.
type reactSpringPass struct {
	*Pass
	isVersion8 bool
}

func newReactSpringPass(p *Pass) reactSpringPass {
	return reactSpringPass{Pass: p, isVersion8: p.Version(reactSpringPackages...).Before(9, 0)}
}

// reactSpringCall reads a hook such as useSpring(), a constructor, or a method of what those return.
func reactSpringCall(pass *Pass, call eval.Value) {
	p := newReactSpringPass(pass)
	if call.Export.Receiver != nil {
		p.start(call)
		return
	}
	if strings.HasSuffix(call.Export.Name, "SpringRef") {
		return // its props are read at the hooks that are given the ref
	}
	mayBeInitialValue := call.Export.Name == "SpringValue"
	for _, props := range p.propsOf(call) {
		switch {
		case props.Kind == eval.Object:
			p.animation(props, nil, reactSpringWaits(call, props))
		case props.IsSet() && !props.IsKnown() && !mayBeInitialValue:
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

// reactSpringElement reads a component, whose attributes are its props.
func reactSpringElement(p *Pass, tag, attributes eval.Value) {
	switch name := tag.Export.Name; {
	case name == "Parallax" && !anySet(attributes.Get("config")):
		p.Default(attributes, "spring(slow)", 0)
	case isOneOf(name, "Spring", "Trail", "Transition", "Parallax"):
		newReactSpringPass(p).animation(attributes, nil, false)
	}
}

// propsOf returns the props that a hook or a constructor is given.
func (p reactSpringPass) propsOf(call eval.Value) []eval.Value {
	switch call.Export.Name {
	case "useSpring", "Controller", "useScroll", "useResize":
		return reactSpringFlatten(call.Argument(0))
	case "useInView": // an object is the options of its observer
		return reactSpringFlatten(ofKind(call.Argument(0), eval.Function))
	case "SpringValue":
		if len(call.Arguments()) == 1 {
			return call.Argument(0)
		}
		return call.Argument(1)
	case "useSprings", "useTrail", "useSpringValue":
		return reactSpringFlatten(call.Argument(1))
	case "useTransition":
		if len(call.Arguments()) == 3 && p.isVersion8 {
			return call.Argument(2)
		}
		return reactSpringFlatten(call.Argument(1))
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

// reactSpringFlatten replaces a function by what it returns, and an array or items.map(…) by its items.
// Props and configs may be given so, one for each item or key.
func reactSpringFlatten(values []eval.Value) []eval.Value {
	const deepest = 3 // as in config: item => key => ({ … })
	for range deepest {
		var flat []eval.Value
		for _, v := range values {
			switch {
			case v.Kind == eval.Array:
				flat = append(flat, allItems(v)...)
			case v.IsCall() && v.Origin.Node.First().Kind == js.Member && v.Origin.Node.First().Text == "map":
				flat = append(flat, v.Argument(0)...)
			default:
				flat = append(flat, v.OrResults()...)
			}
		}
		values = flat
	}
	return values
}

// reactSpringWaits reports whether a call only sets values up, for start() to move.
func reactSpringWaits(call, props eval.Value) bool {
	switch call.Export.Name {
	case "Controller", "SpringValue", "useSpringValue":
		return !reactSpringHasTarget(props)
	case "useSpring", "useSprings", "useTrail":
		// With a function and no list of dependencies after it, no render moves them.
		arguments := call.Arguments()
		return hasKind(arguments[len(arguments)-1], eval.Function) && !reactSpringHasTarget(props)
	}
	return false
}

// reactSpringHasTarget is true of { to }, and of { from: { x: 0 }, x: 1 }.
func reactSpringHasTarget(props eval.Value) bool {
	keys, _ := props.Keys()
	isAnimated := func(key string) bool { return !strings.HasPrefix(key, "on") && key != "from" && key != "config" }
	return hasKey(props, "to") || hasKey(props, "from") && slices.ContainsFunc(keys, isAnimated)
}

// start reads api.start(props) and value.start(to, props). Their config goes on top
// of the one that the spring was made with.
func (p reactSpringPass) start(call eval.Value) {
	name := call.Export.Name
	method := name[strings.LastIndex(name, ".")+1:]
	isSetter := name == "1" // the set of const [styles, set] = useSpring(…)
	arguments := call.Arguments()
	if !isSetter && !isOneOf(method, "start", "update") || len(arguments) == 0 {
		return
	}
	inherited := p.inheritedConfigs(firstOf(call))
	movesOneValue := strings.HasSuffix(firstOf(call).Export.Name, "SpringValue")
	for _, props := range reactSpringFlatten(arguments[len(arguments)-1]) {
		isTarget := props.Kind == eval.Number || props.Kind == eval.String
		if props.Kind == eval.Object {
			p.animation(props, inherited, false)
		} else if isTarget && movesOneValue && !anySet(inherited) {
			p.Default(call, reactSpringDefault, 0)
		}
	}
}

// inheritedConfigs returns those that a hook or a constructor is given.
func (p reactSpringPass) inheritedConfigs(maker eval.Value) (configs []eval.Value) {
	mayBeInitialValue := maker.Export.Name == "SpringValue"
	for _, props := range p.propsOf(maker) {
		if props.Kind == eval.Object || !props.IsKnown() && !mayBeInitialValue {
			configs = append(configs, reactSpringFlatten(props.Get("config"))...)
		}
	}
	return configs
}

// animation reads props that start a movement. Where they have no config and inherit
// none, they play the default spring, unless they only wait for start().
func (p reactSpringPass) animation(props eval.Value, inherited []eval.Value, waits bool) {
	p.checkProps(props)
	configs := reactSpringFlatten(props.Get("config"))
	isOverridden := p.stepConfigs(props, configs)
	mayBeFalse := func(v eval.Value) bool { return v.Kind != eval.Boolean || v.IsFalsy() }
	mayMove := slices.ContainsFunc(props.Get("immediate"), mayBeFalse)
	playsDefault := !waits && !isOverridden && mayMove && !anySet(inherited)
	for _, config := range configs {
		if config.IsWritten() {
			p.config(config, inherited)
		} else if !config.IsSet() && playsDefault {
			p.Default(props, reactSpringDefault, 0)
		}
	}
}

// stepConfigs reads the configs inside to, enter, update and leave, given those of the
// props themselves. It reports whether there are such steps, and each has a config.
func (p reactSpringPass) stepConfigs(props eval.Value, outer []eval.Value) (eachHasOne bool) {
	steps, stepsWithConfig := 0, 0
	for _, key := range []string{"to", "enter", "update", "leave"} {
		var inherited []eval.Value // a phase of a transition inherits nothing
		if key == "to" {
			inherited = outer
		}
		for _, step := range reactSpringFlatten(props.Get(key)) {
			if step.IsSet() {
				steps++
			}
			if step.Kind != eval.Object || !anyWritten(step.Get("config")) {
				continue
			}
			stepsWithConfig++
			for _, config := range reactSpringFlatten(step.Get("config")) {
				p.config(config, inherited)
			}
		}
	}
	return steps > 0 && stepsWithConfig == steps
}

// checkProps reports the first key of a config that stands outside it. Without a target
// such keys may be the values to animate, as a duration that counts up is.
func (p reactSpringPass) checkProps(props eval.Value) {
	writes := func(key string) bool { return anyWritten(props.Get(key)) }
	hasTarget := writes("to") || writes("enter")
	looksLikeConfig := writes("easing") || writes("tension") && writes("friction")
	keys := []string{"easing", "tension", "friction", "mass", "duration"}
	if i := slices.IndexFunc(keys, writes); i >= 0 && (hasTarget || looksLikeConfig) {
		p.Invalid(props, "react-spring reads %s only in config; write config: { %[1]s: … }", keys[i])
		p.Ignore(props.Get("easing")...)
	}
}
