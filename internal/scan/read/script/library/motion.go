package library

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// motion is Motion, which was framer-motion. The two share their version numbers.
//
// Motion moves values, such as x, to a target. A transition says how: as a spring,
// or as a tween with an ease. The files follow that order:
//
//	motion_elements.go    finds targets and transitions in <motion.div …>
//	motion_calls.go       finds them in animate(), useSpring() and the like
//	motion_transition.go  tells what a transition plays
//	motion_defaults.go    tells what a value plays without one
//	motion_springs.go     spells a spring
//	motion_eases.go       spells an ease
//	motion_guess.go       reads a value that nothing is seen to play
//	motion_one.go         reads Motion One, which had the same package name
func motion() *Library {
	return &Library{
		Name:    "Motion",
		Modules: []string{"motion", "framer-motion", "motion-v", "motion-dom", "motion-utils"},
		Newest:  map[string]int{"motion": 15, "framer-motion": 15},
		Words:   []string{"motion"},
		Call: func(p *Pass, call eval.Value) {
			newMotionPass(p, call).call(call)
		},
		Element: func(p *Pass, tag, attributes eval.Value) {
			newMotionPass(p, tag).element(tag, attributes)
		},
		Ease: func(p *Pass, export eval.Value) (string, error) {
			return newMotionPass(p, export).spellExport(export)
		},
		Guess: motionGuess,
	}
}

// A motionPass is a Pass that knows the version of Motion.
type motionPass struct {
	*Pass
	version     packages.Version
	isMotionOne bool
}

// newMotionPass takes the version of the package that an export comes from.
func newMotionPass(p *Pass, export eval.Value) motionPass {
	module := packages.Module(export.Export.Module)
	name := packages.Name(module)
	if name == "motion-v" { // Motion for Vue numbers its versions differently
		return motionPass{Pass: p, version: packages.Latest}
	}
	version := p.Version(name, "motion")
	return motionPass{Pass: p, version: version, isMotionOne: module == "motion" && version.Before(11, 0)}
}

// A motionValue is one thing that is animated: the x of the target { x: 100 }.
type motionValue struct {
	name   string
	to     eval.Value // where it goes, or an array of keyframes
	holder eval.Value // the target, at which a default is reported if there is no transition
}

// motionValues returns those of a target.
func motionValues(target eval.Value) []motionValue {
	if target.Kind != eval.Object {
		return nil
	}
	var values []motionValue
	names, _ := target.Keys()
	for _, name := range names {
		if name == "transition" || name == "transitionEnd" {
			continue
		}
		for _, v := range target.Get(name) {
			if to := beforeSpread(v); to.IsSet() {
				values = append(values, motionValue{name: name, to: to, holder: target})
			}
		}
	}
	return values
}
