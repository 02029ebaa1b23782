package library

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// reactSpringGuess takes tension with friction, or one of them under a name such as config.
// Alone they say little: React Native has both, and a chart's line has a tension.
func reactSpringGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.Object {
		return NoFit
	}
	o := reactSpringCases(v)[0]
	isWholeSpring := o.writesAll("tension", "friction") || o.writesAll("frequency", "damping")
	isPartialConfig := naming.IsConfig(where.Key()) && o.writes("tension", "friction", "mass")
	isOtherLibrarys := hasKey(v, "stiffness", "toValue", "useNativeDriver")
	if isOtherLibrarys || !isWholeSpring && !isPartialConfig {
		return NoFit
	}
	newReactSpringPass(p).config(v, nil)
	isGivenToHook := isOneOf(where.Callee, "useSpring", "useSprings", "useTrail", "useTransition")
	if isGivenToHook && where.Key() == "config" {
		return Typical
	}
	return Possible
}
