package library

import (
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// svelte is the transitions, animations and tweens of Svelte 4 and 5.
func svelte() *Library {
	return &Library{
		Name:      "Svelte",
		Modules:   []string{"svelte/easing", "svelte/transition", "svelte/animate", "svelte/motion"},
		Newest:    map[string]int{"svelte": 5},
		Words:     []string{"svelte/motion", "svelte/easing", "transition:", "animate:"},
		Call:      svelteCall,
		Directive: svelteDirective,
		Ease:      svelteEase,
	}
}

// svelteDefaults are what is played where the options are silent.
type svelteDefaults struct {
	ease     string
	duration time.Duration // zero where it depends on a distance
}

const svelteDuration = 400 * time.Millisecond

// svelteMaxStiffness tells Svelte's springs from those of other libraries, which are far stiffer.
const svelteMaxStiffness = 1

// svelteEase spells an export of svelte/easing.
func svelteEase(_ *Pass, export eval.Value) (string, error) {
	if export.Export.Module != "svelte/easing" || export.Export.IsCall {
		return "", nil
	}
	if export.Export.Name == "linear" {
		return "linear", nil
	}
	spelling := "svelte(" + export.Export.Name + ")"
	if f, err := easing.Parse(spelling); err == nil && f.String() == spelling { // letter case counts
		return spelling, nil
	}
	return "", nil
}

// svelteCall reads svelte/motion. A transition is read at its directive, where its options are.
func svelteCall(p *Pass, call eval.Value) {
	tween := svelteDefaults{ease: "linear", duration: svelteDuration}
	switch call.Export.Name {
	case "tweened", "Tween", "Tween.of":
		svelteBuiltIn(p, call, tween, call.Argument(1))
	case "set", "update":
		made := call.Export.Receiver
		if made == nil || !isOneOf(made.Export.Name, "tweened", "Tween", "Tween.of") {
			return
		}
		setsTiming := func(o options) bool { return o.writes("easing", "ease") }
		if slices.ContainsFunc(layeredCases([][]eval.Value{call.Argument(1)}, "easing", "ease"), setsTiming) {
			svelteBuiltIn(p, call, tween, call.Argument(1), made.Argument(1))
		}
	case "spring", "Spring", "Spring.of":
		for _, settings := range call.Argument(1) {
			p.Ignore(settings)
		}
		p.Lacks(call, "Svelte steps its springs frame by frame, so their curve depends on the frame rate")
	case "crossfade":
		for _, fallback := range valuesUnder(call.Argument(0), "fallback") {
			if fallback.Kind == eval.Function {
				for _, result := range fallback.Results() {
					svelteDirective(p, result)
				}
			}
		}
	}
}

// svelteDirective reads what the function of in:, out:, transition: or animate: returns.
func svelteDirective(p *Pass, result eval.Value) {
	if result.Kind == eval.Object {
		svelteCustomTransition(p, result)
		return
	}
	isSveltes := result.Export.Module == "svelte/transition" || result.Export.Module == "svelte/animate"
	if !isSveltes || !result.Export.IsCall {
		if result.Kind == eval.Unknown || result.Export.Module != "" {
			p.Unknown(result, "this transition")
		}
		return
	}
	settings := result.Argument(1)
	switch result.Export.Name {
	case "fade":
		svelteBuiltIn(p, result, svelteDefaults{ease: "linear", duration: svelteDuration}, settings)
	case "fly", "slide", "scale":
		svelteBuiltIn(p, result, svelteDefaults{ease: "svelte(cubicOut)", duration: svelteDuration}, settings)
	case "blur":
		svelteBuiltIn(p, result, svelteDefaults{ease: "svelte(cubicInOut)", duration: svelteDuration}, settings)
	case "draw":
		draw := svelteDefaults{ease: "svelte(cubicInOut)", duration: 800 * time.Millisecond}
		if anySet(valuesUnder(settings, "speed")) {
			draw.duration = 0
		}
		svelteBuiltIn(p, result, draw, settings)
	case "flip":
		svelteBuiltIn(p, result, svelteDefaults{ease: "svelte(cubicOut)"}, result.Argument(2))
	case "0", "1": // const [send, receive] = crossfade(…)
		if pair := result.Export.Receiver; pair != nil && pair.Export.Name == "crossfade" {
			svelteBuiltIn(p, result, svelteDefaults{ease: "svelte(cubicOut)"}, settings, pair.Argument(0))
		}
	}
}

// svelteBuiltIn reads the options of one of Svelte's own functions, the strongest first.
func svelteBuiltIn(p *Pass, call eval.Value, defaults svelteDefaults, layers ...[]eval.Value) {
	for _, o := range layeredCases(layers, "easing", "duration", "ease") {
		svelteTiming(p, call, o, defaults)
	}
}

// svelteCustomTransition reads the { duration, easing, css } that a project's function returns.
func svelteCustomTransition(p *Pass, transition eval.Value) {
	for _, o := range casesOf(transition, "easing", "duration", "ease", "css", "tick") {
		ease := o.get("easing")
		if ease.Spread != nil && !ease.IsWritten() { // as in { ...fly(node, options), css }
			svelteDirective(p, ease.Spread.Source)
			continue
		}
		easesItself := !ease.IsSet() && (svelteEasesItself(o.get("css")) || svelteEasesItself(o.get("tick")))
		if !o.has("css", "tick") || easesItself {
			continue
		}
		if !o.has("duration") && !p.Version("svelte").Before(5, 0) {
			p.Ignore(ease) // it takes no time
			continue
		}
		svelteTiming(p, transition, o, svelteDefaults{ease: "linear", duration: 300 * time.Millisecond})
	}
}

// svelteEasesItself reports whether a css or tick function uses svelte/easing on the time it is given.
func svelteEasesItself(function eval.Value) bool {
	if function.Kind != eval.Function {
		return false
	}
	for node := range function.Origin.Node.All() {
		if node.Kind == js.Name && node.Binding.Module() == "svelte/easing" {
			return true
		}
	}
	return false
}

// svelteTiming reports one case of { duration, easing }.
func svelteTiming(p *Pass, at eval.Value, o options, defaults svelteDefaults) {
	ease := o.get("easing")
	duration := o.duration(time.Millisecond, defaults.duration)
	if misplaced := o.get("ease"); misplaced.IsWritten() && misplaced.Kind != eval.Unknown {
		p.Invalid(misplaced, "Svelte ignores ease; give a function of svelte/easing as easing")
	}
	switch {
	case o.get("duration").Kind == eval.Number && duration == 0:
		p.Ignore(ease)
	case !ease.IsSet():
		p.Default(at, defaults.ease, duration)
	case !ease.IsWritten():
		return // only an unknown spread may set it
	case ease.Kind == eval.String, ease.Kind == eval.Array:
		p.Invalid(ease, "Svelte takes only a function as its easing; import one such as cubicOut from svelte/easing")
	default:
		p.Function(ease, duration)
	}
}
