package library

import (
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// gsap is GSAP 2 and 3, with CustomEase and Flip.
//
// A tween such as gsap.to(targets, vars) takes its ease from its vars, else from its
// timeline's defaults, else from gsap.defaults(). Any file may set those, or give a
// name to an ease, so the files of a run share facts (see facts.go).
//
//	gsap_tweens.go    reads tweens, timelines and keyframes
//	gsap_defaults.go  reads gsap.defaults(), and plays what a tween inherits
//	gsap_eases.go     reads the value of an ease: a string, or an export
//	gsap_names.go     knows the names of GSAP's own eases, in each version
//	gsap_custom.go    reads the eases that a project makes and names
//	gsap_guess.go     reads a string that no tween is seen to play
func gsap() *Library {
	const globals = "gsap TweenMax TweenLite TimelineMax TimelineLite Flip " +
		"CustomEase CustomBounce CustomWiggle SteppedEase "
	return &Library{
		Name:    "GSAP",
		Modules: []string{"gsap", "gsap-trial"},
		Globals: strings.Fields(globals + gsapFamilies),
		Newest:  map[string]int{"gsap": 3},
		Words:   []string{"gsap", "tweenmax", "tweenlite", "timelinemax", "timelinelite"},
		Call:    gsapCall,
		Method:  gsapMethod,
		Assign:  gsapAssign,
		Ease:    gsapEase,
		Guess:   gsapGuess,
	}
}

// The keys of the facts that files share.
const (
	gsapIsUsed          = "gsap is used"
	gsapHasCustomEase   = "gsap has CustomEase"
	gsapHasUnknownNames = "gsap has eases under names that are not known"
	gsapEaseNamed       = "gsap ease " // and the name; a spelling, or "" if that is not known
	gsapDefaultEase     = "gsap default ease"
	gsapDefaultDuration = "gsap default duration"
)

// gsapName returns the name of an export however it is imported: "to", "CustomEase.create".
func gsapName(v eval.Value) string {
	name := strings.TrimPrefix(strings.TrimPrefix(v.Export.Name, "window."), "gsap.")
	file, _, _ := strings.Cut(path.Base(v.Export.Module), ".")
	isPluginFile := file != strings.ToLower(file)     // as in import CustomEase from "gsap/CustomEase"
	isOfDefaultExport := name == "" || name[0] >= 'a' // a named export starts with a capital
	if isPluginFile && isOfDefaultExport && v.Export.Receiver == nil {
		return strings.TrimSuffix(file+"."+name, ".")
	}
	return name
}

func gsapCall(p *Pass, call eval.Value) {
	p.Share(gsapIsUsed, 0, nil)
	name := gsapName(call)
	if call.Export.Receiver != nil {
		gsapTweens(p, call, name, gsapTimelineDefaults(firstOf(call)))
		return
	}
	noTimeline := []eval.Value{{Kind: eval.Nothing}}
	switch name {
	case "timeline", "TimelineMax", "TimelineLite":
		gsapTimeline(p, call)
	case "defaults":
		gsapSetDefaults(p, call)
	case "registerPlugin":
		for _, plugin := range slices.Concat(call.Arguments()...) {
			if gsapName(plugin) == "CustomEase" {
				p.Share(gsapHasCustomEase, 0, nil)
			}
		}
	case "registerEase":
		for _, pair := range eval.Combine(call.Argument(0), call.Argument(1)) {
			spelling, _ := p.Ease(pair[1]) // without one, each use gets a warning
			gsapRegister(p, pair[0], spelling)
		}
	case "CustomEase.create", "CustomEase":
		gsapDefine(p, call)
	case "CustomBounce.create", "CustomWiggle.create":
		p.Function(call, 0)
	case "Flip.from", "Flip.to":
		gsapTweens(p, call, "to", noTimeline)
	default:
		method := strings.TrimPrefix(strings.TrimPrefix(name, "TweenMax."), "TweenLite.")
		gsapTweens(p, call, method, noTimeline)
	}
}

// gsapMethod reads this.timeline.to(…) and the like, in a project that uses GSAP.
func gsapMethod(p *Pass, name string, call eval.Value) {
	if !isOneOf(name, "to", "from", "fromTo") {
		return
	}
	writesEase := func(vars eval.Value) bool {
		return vars.Kind == eval.Object && anyWritten(vars.Get("ease"))
	}
	if slices.ContainsFunc(slices.Concat(call.Arguments()...), writesEase) && p.Shared(gsapIsUsed) != nil {
		gsapTweens(p, call, name, []eval.Value{{Kind: eval.Unknown}})
	}
}
