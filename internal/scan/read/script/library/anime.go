package library

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// anime is anime.js 3, 4 and 5. What is said of 4 holds for 5 too.
//
// An animation has a tween for each property or keyframe. A tween takes its ease and its
// duration from the first layer that has them: the keyframe, the property, the animation,
// and then the defaults of its timeline, its scope and the engine.
//
//	anime_tweens.go   finds the tweens of an animation, with their layers
//	anime_eases.go    reads the value of an ease, and knows the names of each version
//	anime_spell.go    spells an ease from its name and arguments
//	anime_springs.go  spells a spring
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
		for _, property := range four.properties(call.Argument(1)) {
			if property.Kind == eval.Object {
				four.writtenEases([]eval.Value{property}, "ease")
			}
		}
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

func (a animePass) isVersion5() bool {
	return a.major == 4 && !a.Version("animejs").Before(5, 0)
}

// An animePass reads one call by the rules of one version.
type animePass struct {
	*Pass
	call         eval.Value
	major, minor int
	inBrowser    bool // the browser plays it, for waapi.animate()
	inherited    int  // how many of the last layers are the defaults of a timeline or a scope
}

// newAnimePass takes the minor version from the project, if that has this major one.
func newAnimePass(p *Pass, major int, call eval.Value) animePass {
	const latest = 99
	a := animePass{Pass: p, call: call, major: major, minor: latest}
	if version := p.Version("animejs"); version.Major == major {
		a.minor = version.Minor
	} else if version.Major < 3 && major == 3 {
		a.minor = 0
	}
	return a
}

// easeKeys returns this version's key for an ease, and that of the other version.
func (a animePass) easeKeys() (key, wrongKey string) {
	if a.major == 3 {
		return "easing", "ease"
	}
	return "ease", "easing"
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
	if strings.HasPrefix(v.Text.String, "ease") || p.Version("animejs").Before(4, 0) || where.Key() == "easing" {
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
