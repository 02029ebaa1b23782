package library

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// animation reads the parameters of an animation, given the defaults of its timeline, if any.
func (a animePass) animation(parameters []eval.Value, timeline ...[]eval.Value) {
	mayBeObject := func(v eval.Value) bool { return v.Kind == eval.Object || !v.IsKnown() }
	if !slices.ContainsFunc(parameters, mayBeObject) {
		return // it is the position of a timer or a label
	}
	layers := slices.Concat([][]eval.Value{parameters}, timeline)
	if a.major == 4 {
		layers = append(layers, a.scopeDefaults()...)
		a.writtenEases(parameters, "playbackEase")
	}
	a.inherited = len(layers) - 1

	properties := a.properties(parameters)
	for _, property := range properties {
		a.property(property, layers)
	}
	keyframes := valuesUnder(parameters, "keyframes")
	for _, list := range keyframes {
		a.keyframes(list, layers)
	}
	key, _ := a.easeKeys()
	showsNoTween := len(properties) == 0 && !anyWritten(keyframes)
	if showsNoTween && anyWritten(valuesUnder(parameters, key)) {
		a.tween(layers, 1)
	}
}

// animeSettings are the parameters of either version that name no property to animate.
const animeSettings = `targets keyframes duration delay ease easing loop autoplay
	endDelay round direction update begin complete change loopBegin loopComplete changeBegin changeComplete
	id playbackEase playbackRate frameRate reversed alternate persist loopDelay composition modifier
	onBegin onBeforeUpdate onUpdate onLoop onPause onComplete onRender`

// properties returns the values of the keys that are animated.
func (a animePass) properties(parameters []eval.Value) (values []eval.Value) {
	settings := strings.Fields(animeSettings)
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
	isFromTo := len(items) == 2 && !hasKind(items[0], eval.Object)
	switch {
	case v.Kind == eval.Object:
		a.tween(withTopLayer(v, layers), 1)
	case v.Kind != eval.Array, isFromTo, a.inBrowser:
		a.tween(layers, 1)
	default:
		a.keyframes(v, layers)
	}
}

func withTopLayer(object eval.Value, layers [][]eval.Value) [][]eval.Value {
	return slices.Concat([][]eval.Value{{object}}, layers)
}

// keyframes reads a list of them, or version 4's object by percentage.
func (a animePass) keyframes(list eval.Value, layers [][]eval.Value) {
	var frames []eval.Value
	parts := 0 // that share the duration equally, if they do
	switch list.Kind {
	case eval.Array:
		frames = allItems(list)
		parts = len(list.Items())
	case eval.Object:
		frames = animeByPercentage(list)
	}
	for _, frame := range frames {
		if frame.Kind == eval.Object {
			a.tween(withTopLayer(frame, layers), parts)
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
	key, wrongKey := a.easeKeys()
	if parts > 1 && anySet(valuesUnder(layers[0], "duration")) {
		parts = 1
	}
	ownLayers := slices.Concat(layers[:len(layers)-a.inherited]...)
	inheritsEase := !anySet(valuesUnder(ownLayers, key))
	ignoresSpring := inheritsEase && a.major == 4 && a.minor < 3
	for _, o := range layeredCases(layers, key, wrongKey, "duration", "playbackEase") {
		if misplaced := o.get(wrongKey); misplaced.Kind == eval.String || Of(misplaced) != nil {
			a.Invalid(misplaced, "anime.js %d takes no ease from %s; name the key %s", a.major, wrongKey, key)
		}
		ease := o.get(key)
		duration, isInstant := a.duration(o.get("duration"), parts)
		switch {
		case isInstant && !animeIsSpring(ease):
			a.Ignore(ease)
		case ignoresSpring && animeIsSpring(ease):
			a.Unread(ease, "before version 4.3, anime.js plays a spring among defaults as linear; give it to each tween")
		case ease.IsWritten():
			a.play(ease, duration)
		case !ease.IsSet() && !o.has("playbackEase"):
			a.playDefault(duration)
		}
	}
}

// duration returns one of some equal parts of a duration, which may be missing.
func (a animePass) duration(written eval.Value, parts int) (part time.Duration, isInstant bool) {
	whole := time.Second
	if set := a.engine("defaults.duration"); set != nil && !written.IsSet() {
		number, isAgreed := agreedValue[float64](set, a.File)
		if whole = 0; isAgreed {
			whole = timeOf(numberValue(number), a.unit())
		}
	}
	if written.IsSet() {
		whole = timeOf(written, a.unit())
	}
	if parts > 0 {
		part = whole / time.Duration(parts)
	}
	return part, written.Kind == eval.Number && whole == 0
}

// playDefault reports a tween that neither has nor inherits an ease.
func (a animePass) playDefault(duration time.Duration) {
	spelling, isKnown := "anime(out(2))", true
	if a.major == 3 {
		spelling = "anime(easeOutElastic(1, 0.5))"
	} else if set := a.engine("defaults.ease"); set != nil {
		spelling, isKnown = agreedValue[string](set, a.File)
	}
	if isKnown && spelling != "" {
		a.Default(a.call, spelling, duration)
	} else {
		a.Lacks(a.call, "the default ease is not known: engine.defaults.ease has no single known value")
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
