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

const svelteDuration = 400 * time.Millisecond

// svelteMaxStiffness tells Svelte's springs from those of other libraries, which are far stiffer.
const svelteMaxStiffness = 1

// svelteEase spells an export of svelte/easing.
func svelteEase(_ *Pass, export eval.Value) (string, error) {
	name := export.Export.Name
	if export.Export.Module != "svelte/easing" || export.Export.IsCall {
		return "", nil
	}
	if name == "linear" {
		return name, nil
	}
	spelling := "svelte(" + name + ")"
	if f, err := easing.Parse(spelling); err == nil && f.String() == spelling { // letter case counts
		return spelling, nil
	}
	return "", nil
}

// svelteCall reads svelte/motion. A transition is read at its directive, where its options are.
func svelteCall(p *Pass, call eval.Value) {
	switch call.Export.Name {
	case "tweened", "Tween", "Tween.of":
		svelteBuiltIn(p, call, "linear", svelteDuration, call.Argument(1))
	case "set", "update":
		made := call.Export.Receiver
		isOfTween := made != nil && isOneOf(made.Export.Name, "tweened", "Tween", "Tween.of")
		setsTiming := func(o options) bool { return o.writes("easing", "ease") }
		if isOfTween && slices.ContainsFunc(casesOfEach(call.Argument(1), "easing", "ease"), setsTiming) {
			svelteBuiltIn(p, call, "linear", svelteDuration, call.Argument(1), made.Argument(1))
		}
	case "spring", "Spring", "Spring.of":
		p.Ignore(call.Argument(1)...)
		p.Lacks(call, "Svelte steps its springs frame by frame, so their curve depends on the frame rate")
	case "crossfade":
		for _, fallback := range ofKind(valuesUnder(call.Argument(0), "fallback"), eval.Function) {
			for _, result := range fallback.Results() {
				svelteDirective(p, result)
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
		svelteBuiltIn(p, result, "linear", svelteDuration, settings)
	case "fly", "slide", "scale":
		svelteBuiltIn(p, result, "svelte(cubicOut)", svelteDuration, settings)
	case "blur":
		svelteBuiltIn(p, result, "svelte(cubicInOut)", svelteDuration, settings)
	case "draw":
		duration := 800 * time.Millisecond
		if anySet(valuesUnder(settings, "speed")) {
			duration = 0
		}
		svelteBuiltIn(p, result, "svelte(cubicInOut)", duration, settings)
	case "flip":
		svelteBuiltIn(p, result, "svelte(cubicOut)", 0, result.Argument(2))
	case "0", "1": // const [send, receive] = crossfade(…)
		if pair := result.Export.Receiver; pair != nil && pair.Export.Name == "crossfade" {
			svelteBuiltIn(p, result, "svelte(cubicOut)", 0, settings, pair.Argument(0))
		}
	}
}

// svelteBuiltIn reads the options of one of Svelte's own functions, the strongest first, given
// what it plays where they are silent. That duration is zero where it depends on a distance.
func svelteBuiltIn(p *Pass, call eval.Value, defaultEase string, defaultDuration time.Duration, layers ...[]eval.Value) {
	for _, o := range layeredCases(layers, "easing", "duration", "ease") {
		svelteTiming(p, call, o, defaultEase, defaultDuration)
	}
}

// svelteCustomTransition reads the { duration, easing, css } that a project's function returns.
func svelteCustomTransition(p *Pass, transition eval.Value) {
	for _, o := range casesOf(transition, "easing", "duration", "ease", "css", "tick") {
		ease := o.get("easing")
		easesItself := !ease.IsSet() && (svelteEasesItself(o.get("css")) || svelteEasesItself(o.get("tick")))
		switch {
		case ease.Spread != nil && !ease.IsWritten(): // as in { ...fly(node, options), css }
			svelteDirective(p, ease.Spread.Source)
		case !o.has("css", "tick"), easesItself:
			continue
		case !o.has("duration") && !p.Version("svelte").Before(5, 0):
			p.Ignore(ease) // it takes no time
		default:
			svelteTiming(p, transition, o, "linear", 300*time.Millisecond)
		}
	}
}

// svelteEasesItself reports whether a css or tick function uses svelte/easing on the time it is given.
func svelteEasesItself(function eval.Value) bool {
	isEasing := func(n *js.Node) bool { return n.Kind == js.Name && n.Binding.Module() == "svelte/easing" }
	return function.Kind == eval.Function && function.Origin.Node.Any(isEasing)
}

// svelteTiming reports one case of { duration, easing }.
func svelteTiming(p *Pass, at eval.Value, o options, defaultEase string, defaultDuration time.Duration) {
	ease := o.get("easing")
	duration := o.duration(time.Millisecond, defaultDuration)
	if misplaced := o.get("ease"); misplaced.IsWritten() && misplaced.Kind != eval.Unknown {
		p.Invalid(misplaced, "Svelte ignores ease; give a function of svelte/easing as easing")
	}
	switch {
	case o.get("duration").Kind == eval.Number && duration == 0:
		p.Ignore(ease)
	case !ease.IsSet():
		p.Default(at, defaultEase, duration)
	case !ease.IsWritten():
		return // only an unknown spread may set it
	case ease.Kind == eval.String, ease.Kind == eval.Array:
		p.Invalid(ease, "Svelte takes only a function as its easing; import one such as cubicOut from svelte/easing")
	default:
		p.Function(ease, duration)
	}
}
