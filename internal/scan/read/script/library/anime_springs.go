package library

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// animeIsSpring is true of version 3's text and of version 4's call.
func animeIsSpring(v eval.Value) bool {
	if v.Kind == eval.String {
		return strings.HasPrefix(v.Text.String, "spring")
	}
	names := []string{"spring", "createSpring", "Spring"}
	isAnimes := Of(v) != nil && Of(v).Name == "anime.js"
	return isAnimes && v.Export.IsCall && slices.Contains(names, strings.TrimPrefix(animeName(v), "easings."))
}

// spring spells version 4's spring({ … }).
func (a animePass) spring(call eval.Value) (string, error) {
	keys := []string{"mass", "stiffness", "damping", "velocity"}
	if a.minor >= 2 {
		keys = append(keys, "bounce", "duration")
	}
	cases := layeredCases([][]eval.Value{call.Argument(0)}, keys...)
	if len(cases) != 1 {
		return "", notKnown("this spring", call.Opaque("its keys have several values"))
	}
	o := cases[0]
	if err := o.checkNumbers(keys...); err != nil {
		return "", err
	}
	most, leastMass := 10000.0, 1.0
	if a.minor < 1 {
		most = 1000
	}
	if a.isVersion5() {
		most = 1e6
	}
	if a.minor < 2 {
		leastMass = 0
	}
	bounded := func(key string, otherwise, least float64) float64 {
		return max(least, min(o.number(key, otherwise), most))
	}
	if o.has("duration") && a.unit() == time.Second {
		if !a.isVersion5() {
			return "", errors.New("with engine.timeUnit in seconds, a spring's duration is read only in anime.js 5")
		}
		o.values["duration"] = numberValue(1000 * o.get("duration").Number)
	}
	if o.has("bounce", "duration") {
		return a.spellResponse(bounded("duration", 628, 10), min(bounded("bounce", 0.5, -1), 1), most), nil
	}
	mass := bounded("mass", 1, leastMass)
	stiffness := bounded("stiffness", 100, 0)
	damping := bounded("damping", 10, 0)
	velocity := bounded("velocity", 0, -most)
	return a.spellSpring(mass, stiffness, damping, velocity), nil
}

// spellResponse spells a spring by its period, unless that gives more stiffness or damping than anime.js allows.
func (a animePass) spellResponse(milliseconds, bounce, mostStiffness float64) string {
	const mostDamping = 300
	frequency := 2000 * math.Pi / milliseconds
	stiffness, damping := frequency*frequency, 2*frequency*(1-bounce)
	if bounce < 0 {
		damping = 2 * frequency / (1 + bounce)
	}
	if stiffness <= mostStiffness && damping <= mostDamping {
		return fmt.Sprintf("spring(response %vms, bounce %v)", milliseconds, bounce)
	}
	stiffness, damping = min(stiffness, mostStiffness), min(damping, mostDamping)
	return a.spellSpring(1, decimal.Round(stiffness, 3), decimal.Round(damping, 3), 0)
}

// spellSpring minds that before version 4.2 a spring is damped critically at most.
func (a animePass) spellSpring(mass, stiffness, damping, velocity float64) string {
	if critical := 2 * math.Sqrt(stiffness*mass); damping > critical && (a.major == 3 || a.minor < 2) {
		damping = decimal.Round(critical, 3)
	}
	return fmt.Sprintf("spring(stiffness %v, damping %v, mass %v, velocity %v)", stiffness, damping, mass, velocity)
}
