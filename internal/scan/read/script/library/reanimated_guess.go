package library

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// reanimatedGuess reads a spring's config that nothing is seen to play.
func reanimatedGuess(p *Pass, config eval.Value, _ Context) Fit {
	if config.Kind != eval.Object {
		return NoFit
	}
	isListed := p.Packages.Has(p.File, reanimatedPackage)
	hasReanimated := isListed || slices.Contains(config.Origin.Program.Modules, reanimatedPackage)
	hasReactSpring := p.Packages.Has(p.File, "@react-spring/native")
	isForAnimated := anyWritten(config.Get("useNativeDriver")) // only Animated has that key
	fit := NoFit
	for _, o := range reanimatedCases(config) {
		hasForces := o.writes("stiffness", "damping")
		hasTension := o.writes("tension", "friction")
		// A chart's line has a tension, a swipe has friction, and react-spring has both.
		isSurelyTension := o.writesAll("tension", "friction") && !hasReactSpring && !o.writes("mass")
		suitsReanimated := !isForAnimated && !hasTension && (hasForces || o.writes("dampingRatio"))
		switch {
		case o.number("stiffness", 100) <= svelteMaxStiffness, hasForces && hasTension:
			continue
		case hasReanimated && suitsReanimated:
			reanimatedSpring(p, config, o)
		case hasForces, hasTension && (isForAnimated || isSurelyTension):
			nativeSpring(p, config, o)
		default:
			continue
		}
		fit = Possible
	}
	if fit == Possible && isForAnimated {
		return Typical
	}
	return fit
}
