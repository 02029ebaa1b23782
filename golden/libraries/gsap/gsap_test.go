// Package gsap_test holds what is listed for GSAP against what it plays.
package gsap_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

const imports = `import { gsap, TweenMax, TimelineMax, Power2, Expo, Back, Elastic, Linear, SteppedEase } from "gsap";
`

const importsWithPlugin = imports + `import { CustomEase } from "gsap/CustomEase";
`

type writer struct{ *rand.Rand }

func (w writer) pick(choices ...string) string { return playtest.Pick(w.Rand, choices...) }

func (w writer) name() string {
	family := w.pick(strings.Fields("power0 power1 power2 power3 power4 quad cubic quart quint strong " +
		"sine expo expo circ back elastic bounce")...)
	return `"` + family + w.pick("", ".in", ".out", ".inOut") + `"`
}

// object returns an ease that GSAP 2 has too.
func (w writer) object() string {
	way := w.pick(".easeIn", ".easeOut", ".easeInOut")
	return w.pick("Power2"+way, "Expo"+way, "Elastic"+way, "Back"+way, "Linear.easeNone",
		`"Sine`+way+`"`, `"Bounce`+way+`"`,
		"Back"+way+".config(3)", "Elastic"+way+".config(1.5, 0.4)", "SteppedEase.config(5)")
}

func (w writer) ease() string {
	configured := w.pick(`"back.in(3)"`, `"back(0.5)"`, `"back.out()"`, `"elastic.inOut(0.5, 0.2)"`, `"elastic(2)"`,
		`"steps(4)"`, `"steps(3, true)"`, `"power2(3)"`, `"none"`, `"linear"`, `"linear(0, 1)"`)
	return w.pick(w.name(), w.name(), w.object(), configured, "gsap.parseEase("+w.name()+")")
}

func (w writer) mistake() string {
	return w.pick(`"power2.easeInOut"`, `"Expo.inOut"`, `"power4.Out"`, `"sine.inout"`, `"ease-in"`, `"easeOut"`,
		`"cubic-bezier(0.2, 0, 0, 1)"`, `[0.2, 0, 0, 1]`, `"Linear.easeNone"`, `"none.out"`, `"power5.out"`,
		`"Back.easeOut.config(2)"`, `"Power2"`, `"0.2,0,0,1"`, `" power2"`)
}

func (w writer) duration() string { return fmt.Sprint(float64(1+w.IntN(20)) / 10) }

func (w writer) data() string {
	y := w.Float64()
	return w.pick(
		fmt.Sprintf(`"%.2f,%.2f,0.5,1"`, 0.1+0.8*y, 2*w.Float64()-0.5),
		fmt.Sprintf(`"M0,0 C0.2,0 0.25,%.2f 0.5,%.2[1]f 0.7,%.2[1]f 0.8,1 1,1"`, y),
		fmt.Sprintf(`"M10,200 C20,200 22,%.0f 40,0"`, 200*y),
		fmt.Sprintf(`"M0,0 L0.3,%.2f Q0.6,1.2 1,1"`, y),
		fmt.Sprintf(`"M0,100 c20,0 30,-%.0f 50,-80 s30,80 50,80"`, 100*y),
		`"M0,0 C0.2,0 0.3,1 0.5,1 0.7,1 0.8,0 1,0"`,
	)
}

// tween plays some vars in one of the ways to do so.
func (w writer) tween(vars string) string {
	timed := vars + w.pick("", "duration: "+w.duration())
	return "const animation = " + w.pick(
		"gsap.to(box, { x: 1000, "+timed+" });",
		"gsap.fromTo(box, { x: 0 }, { x: 1000, "+timed+" });",
		"gsap.timeline().addLabel('a').to(box, { x: 1000, "+timed+" }, 'a');",
		"gsap.timeline();\nanimation.to(box, { x: 1000, "+timed+" });",
		"TweenMax.to(box, "+w.duration()+", { x: 1000, "+vars+" });",
	)
}

func (w writer) plain(int) string {
	switch w.IntN(10) {
	case 0:
		return imports + w.tween("ease: "+w.mistake()+", ")
	case 1:
		return imports + w.tween(w.pick("", `easing: 1, `, "stiffness: 300, ", "ease: undefined, "))
	case 2:
		return imports + "const animation = gsap.timeline({ defaults: { ease: " + w.ease() + ", duration: " +
			w.duration() + " } }).set(box, { x: 0 }).to(box, { x: 1000 });"
	case 3:
		return imports + "const animation = gsap.to(box, { duration: 1, keyframes: " + w.pick(
			"{ x: [0, 1000] }", "{ x: [0, 1000], easeEach: "+w.ease()+" }",
			`{ "100%": { x: 1000, ease: `+w.ease()+" } }",
			"[{ x: 1000, duration: 1 }]", "[{ x: 1000, duration: 1, ease: "+w.ease()+" }]") + " });"
	case 4:
		return imports + "const EASE = " + w.ease() + ";\n" + w.tween("ease: EASE, ")
	}
	return imports + w.tween("ease: "+w.ease()+", ")
}

func (w writer) withDefaults(int) string {
	return imports + "gsap.defaults({ ease: " + w.ease() + " });\n" + w.tween(w.pick("", "", `ease: "Expo.in", `))
}

func (w writer) custom(i int) string {
	create := fmt.Sprintf(`CustomEase.create("own%d", %s)`, i, w.data())
	return importsWithPlugin + "gsap.registerPlugin(CustomEase);\n" + w.pick(
		create+";\n"+w.tween(fmt.Sprintf(`ease: "own%d", `, i)),
		w.tween("ease: "+create+", "),
		w.tween("ease: "+w.data()+", "),
	)
}

// application sets everything up in its first file.
func (w writer) application(i int) string {
	if i > 0 {
		return imports + w.tween(w.pick("", `ease: "hop", `, `ease: "easeOut", `, "ease: "+w.data()+", "))
	}
	return importsWithPlugin + `gsap.registerPlugin(CustomEase);
		CustomEase.create("hop", ` + w.data() + `);
		CustomEase.create("easeOut", "0,0,0.58,1");
		gsap.defaults({ ease: "hop", duration: 0.8 });
		const animation = gsap.to(box, { x: 1000 });`
}

func (w writer) old(int) string {
	ease := w.pick(w.object(), w.object(), w.object(), `"easeInQuad"`, `"swing"`, `"linear"`, `"power2.in"`, "null")
	rest := "(box, " + w.duration() + ", { x: 1000, ease: " + ease + " });"
	return imports + "const animation = " + w.pick("TweenMax.to", "new TweenMax", "new TimelineMax().to") + rest
}

func TestGSAP(t *testing.T) {
	w := writer{playtest.Random()}
	for _, c := range []struct {
		about, module, version, mode string
		count                        int
		write                        func(int) string
		tolerance, mostWarned        float64
	}{
		{"tweens", "gsap", "3.15.1", "together", 400, w.plain, 0.0001, 0.2},
		{"tweens", "gsap-3.12", "3.12.5", "together", 200, w.plain, 0.0001, 0.2},
		{"tweens", "gsap-3.11", "3.11.5", "together", 200, w.plain, 0.0001, 0.2},
		{"tweens", "gsap-2", "2.1.3", "together", 400, w.old, 0.0011, 0.2}, // its Expo.easeIn is 0.001 lower
		{"defaults", "gsap", "3.15.1", "apart", 30, w.withDefaults, 0.0001, 0.5},
		{"CustomEase", "gsap", "3.15.1", "together", 100, w.custom, 0.004, 0}, // it plays a polyline
		{"application", "gsap", "3.15.1", "together", 30, w.application, 0.004, 0},
	} {
		t.Run(c.about+" "+c.version, func(t *testing.T) {
			programs := make([]string, c.count)
			for i := range programs {
				programs[i] = c.write(i)
			}
			playtest.Hold(t, playtest.Suite{
				Dependencies: map[string]string{"gsap": c.version},
				Extension:    ".js",
				Programs:     programs,
				Runner:       []string{"run.mjs", c.module, c.mode},
				Tolerance:    c.tolerance,
				MostWarned:   c.mostWarned,
			})
		})
	}
}
