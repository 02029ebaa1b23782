package library

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// anime is anime.js 3 and 4. This file finds the tweens, and anime_eases.go says what their eases mean.
func anime() *Library {
	return &Library{
		Name:    "anime.js",
		Modules: []string{"animejs"},
		Globals: []string{"anime"},
		Words:   []string{"anime"},
		Call:    animeCall,
		Ease:    animeEase,
		Guess:   animeGuess,
	}
}

// animeName returns the name of an export, whether it is imported or below the global.
func animeName(v eval.Value) string {
	name := v.Export.Name
	if v.Export.Module == "" && v.Export.Receiver == nil {
		name = strings.TrimPrefix(strings.TrimPrefix(name, "window."), "anime")
	}
	return strings.TrimPrefix(name, ".")
}

// animeCall tells the major version by the function: no name is in both.
func animeCall(p *Pass, call eval.Value) {
	three, four := animeReader(p, 3, call), animeReader(p, 4, call)
	if call.Export.Receiver != nil {
		timeline := firstOf(call)
		switch animeName(timeline) + "." + call.Export.Name {
		case "timeline.add":
			three.animation(call.Argument(0), timeline.Argument(0))
		case "createTimeline.add":
			four.animation(call.Argument(1), valuesUnder(timeline.Argument(0), "defaults"))
		}
		return
	}
	switch animeName(call) {
	case "":
		three.animation(call.Argument(0))
	case "animate":
		four.animation(call.Argument(1))
	case "waapi.animate":
		four.inBrowser = true
		four.animation(call.Argument(1))
	case "createTimeline":
		four.written(call.Argument(0), "playbackEase")
	case "createDraggable":
		four.written(call.Argument(1), "releaseEase")
	case "createAnimatable", "createLayout":
		four.written(call.Argument(1), "ease")
		for _, property := range four.properties(call.Argument(1)) {
			if property.Kind == eval.Object {
				four.written([]eval.Value{property}, "ease")
			}
		}
	}
}

// An animePass reads one call by the rules of one version.
type animePass struct {
	*Pass
	call         eval.Value
	major, minor int
	inBrowser    bool // the browser plays it, for waapi.animate()
	inherited    int  // how many of the last layers are the defaults of a timeline or a scope
}

func animeReader(p *Pass, major int, call eval.Value) animePass {
	const latest = 99
	a := animePass{Pass: p, call: call, major: major, minor: latest}
	if version := p.Version("animejs"); version.Major == major {
		a.minor = version.Minor
	} else if version.Major < 3 && major == 3 {
		a.minor = 0
	}
	return a
}

// keys returns this version's key for an ease, and the other's.
func (a animePass) keys() (own, other string) {
	if a.major == 3 {
		return "easing", "ease"
	}
	return "ease", "easing"
}

// written reads a key that has no default worth a row.
func (a animePass) written(objects []eval.Value, key string) {
	for _, v := range valuesUnder(objects, key) {
		if v.IsWritten() && v.Holder != nil {
			a.play(v, 0)
		}
	}
}

// animation reads the parameters of an animation, given the defaults of its timeline, if any.
func (a animePass) animation(parameters []eval.Value, timeline ...[]eval.Value) {
	if !slices.ContainsFunc(parameters, func(v eval.Value) bool { return v.Kind == eval.Object || !v.IsKnown() }) {
		return // it is the position of a timer or a label
	}
	layers := slices.Concat([][]eval.Value{parameters}, timeline)
	if a.major == 4 {
		layers = append(layers, a.scopeDefaults()...)
		a.written(parameters, "playbackEase")
	}
	a.inherited = len(layers) - 1
	properties, frames := a.properties(parameters), valuesUnder(parameters, "keyframes")
	for _, property := range properties {
		a.property(property, layers)
	}
	for _, list := range frames {
		a.keyframes(list, layers)
	}
	key, _ := a.keys()
	isBare := len(properties) == 0 && !slices.ContainsFunc(frames, eval.Value.IsWritten)
	if isBare && slices.ContainsFunc(valuesUnder(parameters, key), eval.Value.IsWritten) {
		a.tween(layers, 1)
	}
}

// scopeDefaults returns those of each createScope() around the call.
func (a animePass) scopeDefaults() (layers [][]eval.Value) {
	for node := a.call.Origin.Node.Parent; node != nil; node = node.Parent {
		if node.Kind != js.Call || node.First().Kind != js.Member || node.First().Text != "add" {
			continue
		}
		for _, scope := range a.call.Beside(node.First().First()) {
			if scope.Kind == eval.External && animeName(firstOf(scope)) == "createScope" {
				layers = append(layers, valuesUnder(firstOf(scope).Argument(0), "defaults"))
			}
		}
	}
	return layers
}

// engineDefault returns what the call's file assigns to a key of engine.defaults, if anything.
func (a animePass) engineDefault(key string) (values []eval.Value) {
	program := a.call.Origin.Program
	isChanged := func(name string) bool { return len(program.Lookup(name).Changes) > 0 }
	if a.major == 3 || !isChanged("engine") && !isChanged("anime") {
		return nil
	}
	for node := range program.Root.All() {
		if node.Kind != js.Assignment || node.First().Kind != js.Member || node.First().Text != key {
			continue
		}
		isDefaults := func(v eval.Value) bool { return animeName(v) == "engine.defaults" }
		if slices.ContainsFunc(a.call.Beside(node.First().First()), isDefaults) {
			values = append(values, a.call.Beside(node.Children[1])...)
		}
	}
	return values
}

// properties returns the values of the keys that are animated, and are no settings.
func (a animePass) properties(parameters []eval.Value) (values []eval.Value) {
	settings := strings.Fields(`targets keyframes duration delay ease easing loop autoplay
		endDelay round direction update begin complete change loopBegin loopComplete changeBegin changeComplete
		id playbackEase playbackRate frameRate reversed alternate persist loopDelay composition modifier
		onBegin onBeforeUpdate onUpdate onLoop onPause onComplete onRender`)
	for _, object := range parameters {
		keys, _ := object.Keys()
		for _, key := range keys {
			if !slices.Contains(settings, key) {
				values = append(values, object.Get(key)...)
			}
		}
	}
	return values
}

// property reads an animated value: a plain one, an object with its own ease, or a list of keyframes.
func (a animePass) property(v eval.Value, layers [][]eval.Value) {
	items := v.Items()
	isObject := func(v eval.Value) bool { return v.Kind == eval.Object }
	isFromTo := len(items) == 2 && !slices.ContainsFunc(items[0], isObject)
	switch {
	case isObject(v):
		a.tween(slices.Concat([][]eval.Value{{v}}, layers), 1)
	case v.Kind != eval.Array, isFromTo, a.inBrowser:
		a.tween(layers, 1)
	default:
		a.keyframes(v, layers)
	}
}

// keyframes reads a list of them, or version 4's object by percentage.
func (a animePass) keyframes(list eval.Value, layers [][]eval.Value) {
	var frames []eval.Value
	parts := 0 // that share the duration equally, if they do
	switch list.Kind {
	case eval.Array:
		frames, parts = slices.Concat(list.Items()...), len(list.Items())
	case eval.Object:
		frames = animeByPercentage(list)
	}
	for _, frame := range frames {
		if frame.Kind == eval.Object {
			a.tween(slices.Concat([][]eval.Value{{frame}}, layers), parts)
		} else {
			a.tween(layers, 0)
		}
	}
}

// animeByPercentage returns the keyframes from which a tween starts: all but the last.
func animeByPercentage(list eval.Value) (frames []eval.Value) {
	percent := func(key string) float64 {
		number, _ := strconv.ParseFloat(strings.TrimSuffix(key, "%"), 64)
		return number
	}
	keys, _ := list.Keys()
	for _, key := range keys {
		if slices.ContainsFunc(keys, func(other string) bool { return percent(other) > percent(key) }) {
			frames = append(frames, list.Get(key)...)
		}
	}
	return frames
}

// tween reports one tween. Unless its first layer has a duration, it gets one of
// some equal parts of that of the others. With 0 parts, its time is not known.
func (a animePass) tween(layers [][]eval.Value, parts int) {
	key, otherKey := a.keys()
	if parts > 1 && slices.ContainsFunc(valuesUnder(layers[0], "duration"), eval.Value.IsSet) {
		parts = 1
	}
	own := slices.Concat(layers[:len(layers)-a.inherited]...)
	ignoresSpring := a.major == 4 && a.minor < 3 && !slices.ContainsFunc(valuesUnder(own, key), eval.Value.IsSet)
	for _, o := range layeredCases(layers, key, otherKey, "duration", "playbackEase") {
		if stray := o.get(otherKey); stray.Kind == eval.String || Of(stray) != nil {
			a.Invalid(stray, "anime.js %d takes no ease from %s; name the key %s", a.major, otherKey, key)
		}
		eases := a.orEngineDefault(o.get(key), key)
		for _, ms := range a.orEngineDefault(o.get("duration"), "duration") {
			duration := time.Second
			if ms.IsSet() {
				duration = timeOf(ms, time.Millisecond)
			}
			isInstant := ms.Kind == eval.Number && duration == 0
			if parts == 0 {
				duration = 0
			}
			for _, ease := range eases {
				switch {
				case isInstant && !animeIsSpring(ease):
					a.Ignore(ease)
				case ignoresSpring && animeIsSpring(ease):
					a.Unread(ease, "before version 4.3, anime.js plays a spring among defaults as linear; give it to each tween")
				case ease.IsWritten():
					a.play(ease, duration/time.Duration(max(parts, 1)))
				case !ease.IsSet() && !o.has("playbackEase"):
					a.playDefault(duration / time.Duration(max(parts, 1)))
				}
			}
		}
	}
}

func (a animePass) orEngineDefault(v eval.Value, key string) []eval.Value {
	if !v.IsSet() {
		if values := a.engineDefault(key); values != nil {
			return values
		}
	}
	return []eval.Value{v}
}

func (a animePass) playDefault(duration time.Duration) {
	if a.major == 3 {
		a.Default(a.call, "anime(easeOutElastic(1, 0.5))", duration)
	} else {
		a.Default(a.call, "anime(out(2))", duration)
	}
}
