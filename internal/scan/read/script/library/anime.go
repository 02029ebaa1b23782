package library

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// anime is anime.js 3, 4 and 5. What is said of 4 holds for 5 too.
//
// An animation has a tween for each property or keyframe. A tween takes its ease and its
// duration from the first layer that has them: the keyframe, the property, the animation,
// and then the defaults of its timeline, its scope and the engine.
//
// This file finds the tweens with their layers, and anime_eases.go spells their eases and springs.
func anime() *Library {
	return &Library{
		Name:    "anime.js",
		Modules: []string{"animejs"},
		Globals: []string{"anime"},
		Newest:  map[string]int{"animejs": 5},
		Words:   []string{"anime"},
		Call:    animeCall,
		Assign:  animeAssign,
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
	three := newAnimePass(p, 3, call)
	four := newAnimePass(p, 4, call)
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
		four.writtenEases(call.Argument(0), "playbackEase")
	case "createDraggable":
		four.writtenEases(call.Argument(1), "releaseEase")
	case "createAnimatable", "createLayout":
		four.writtenEases(call.Argument(1), "ease")
		four.writtenEases(four.properties(call.Argument(1)), "ease")
	}
}

// animeAssign tells the other files of its package what one sets on the engine.
func animeAssign(p *Pass, target, value eval.Value) {
	key := "anime " + animeName(target) + p.Packages.Root(p.File)
	switch name := animeName(target); {
	case name == "engine.timeUnit" && value.Is("s"):
		p.Share(key, 0, nil)
	case name == "engine.defaults.duration":
		p.Share(key, 0, value.Number)
	case name == "engine.defaults.ease":
		newAnimePass(p, 4, target).play(value, 0)
		spelling := ""
		if curve := p.lastReport().Curve; curve != nil {
			spelling = curve.String()
		}
		p.Share(key, 0, spelling)
	}
}

// engine returns what animeAssign has shared of a setting. Version 3 has no engine.
func (a animePass) engine(setting string) []Fact {
	if a.major == 3 {
		return nil
	}
	return a.Shared("anime engine." + setting + a.Packages.Root(a.File))
}

// unit returns that of durations.
func (a animePass) unit() time.Duration {
	if a.engine("timeUnit") != nil {
		return time.Second
	}
	return time.Millisecond
}

func (a animePass) isVersion5() bool { return a.major == 4 && !a.Version("animejs").Before(5, 0) }

// An animePass reads one call by the rules of one version.
type animePass struct {
	*Pass
	call          eval.Value
	major, minor  int
	key, wrongKey string // for an ease in this version, and in the other
	inBrowser     bool   // the browser plays it, for waapi.animate()
	inherited     int    // how many of the last layers are the defaults of a timeline or a scope
}

// newAnimePass takes the minor version from the project, if that has this major one.
func newAnimePass(p *Pass, major int, call eval.Value) animePass {
	const latest = 99
	a := animePass{Pass: p, call: call, major: major, minor: latest, key: "ease", wrongKey: "easing"}
	if major == 3 {
		a.key, a.wrongKey = a.wrongKey, a.key
	}
	if version := p.Version("animejs"); version.Major == major {
		a.minor = version.Minor
	} else if version.Major < 3 && major == 3 {
		a.minor = 0
	}
	return a
}

// writtenEases reads a key that holds an ease, and reports no default if it is missing.
func (a animePass) writtenEases(objects []eval.Value, key string) {
	for _, v := range valuesUnder(objects, key) {
		if v.IsWritten() && v.Holder != nil {
			a.play(v, 0)
		}
	}
}

// animeGuess reads a text that nothing is seen to play. Version 3's are under easing.
func animeGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.String {
		return NoFit
	}
	major := 4
	if strings.HasPrefix(v.Text.String, "ease") || p.Version("animejs").Before(4, 0) || where.Key == "easing" {
		major = 3
	}
	a := newAnimePass(p, major, v)
	name, arguments := animeSplit(v.Text.String)
	isAmbiguous := arguments == nil && isOneOf(name, "linear", "none", "spring", "steps", "in", "out")
	if isAmbiguous || name == "linear" || !a.knows(v.Text.String) {
		return NoFit
	}
	a.playText(v, 0)
	if name == "cubicBezier" {
		return Typical
	}
	return Possible
}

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
	showsNoTween := len(properties) == 0 && !anyWritten(keyframes)
	if showsNoTween && anyWritten(valuesUnder(parameters, a.key)) {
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
		for key, v := range object.Entries {
			if !slices.Contains(settings, key) {
				values = append(values, v)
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
		a.tween(append([][]eval.Value{{v}}, layers...), 1)
	case v.Kind != eval.Array, isFromTo, a.inBrowser:
		a.tween(layers, 1)
	default:
		a.keyframes(v, layers)
	}
}

// keyframes reads a list of them, or version 4's object by percentage.
func (a animePass) keyframes(list eval.Value, layers [][]eval.Value) {
	frames := allItems(list)
	parts := len(list.Items()) // the frames of a list share the duration equally
	if list.Kind == eval.Object {
		frames = animeByPercentage(list)
	}
	for _, frame := range frames {
		if frame.Kind == eval.Object {
			a.tween(append([][]eval.Value{{frame}}, layers...), parts)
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
	if parts > 1 && anySet(valuesUnder(layers[0], "duration")) {
		parts = 1
	}
	ownLayers := slices.Concat(layers[:len(layers)-a.inherited]...)
	inheritsEase := !anySet(valuesUnder(ownLayers, a.key))
	ignoresSpring := inheritsEase && a.major == 4 && a.minor < 3
	for _, o := range layeredCases(layers, a.key, a.wrongKey, "duration", "playbackEase") {
		if misplaced := o.get(a.wrongKey); misplaced.Kind == eval.String || Of(misplaced) != nil {
			a.Invalid(misplaced, "anime.js %d takes no ease from %s; name the key %s", a.major, a.wrongKey, a.key)
		}
		ease := o.get(a.key)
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
	if written.IsSet() {
		whole = timeOf(written, a.unit())
	} else if set := a.engine("defaults.duration"); set != nil {
		number, _ := agreedValue[float64](set, a.File)
		whole = timeOf(numberValue(number), a.unit())
	}
	if parts > 0 {
		part = whole / time.Duration(parts)
	}
	return part, written.Kind == eval.Number && whole == 0
}

// playDefault reports a tween that neither has nor inherits an ease.
func (a animePass) playDefault(duration time.Duration) {
	spelling := "anime(out(2))"
	if a.major == 3 {
		spelling = "anime(easeOutElastic(1, 0.5))"
	} else if set := a.engine("defaults.ease"); set != nil {
		spelling, _ = agreedValue[string](set, a.File)
	}
	if spelling != "" {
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
			if animeName(firstOf(scope)) == "createScope" {
				layers = append(layers, valuesUnder(firstOf(scope).Argument(0), "defaults"))
			}
		}
	}
	return layers
}
