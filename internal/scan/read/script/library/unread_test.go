package library_test

import "testing"

// These are curves that we cannot give. Each must get a warning, and not a guess.

func TestGSAPWarnsOfWhatItCannotRead(t *testing.T) {
	wantEachToGive(t, "a.js", `import { gsap, Back, CustomBounce, CustomEase } from "gsap";`, map[string]string{
		`CustomEase.create("hop", "0,0,.5,1", { height: 9 })`:                                                     "with a height or an originY is not read",
		`CustomBounce.create("drop")`:                                                                             "the ease that CustomBounce.create() makes is not read",
		`gsap.to(a, { ease: Back.easeOut.config(calm ? 1 : 2) })`:                                                 "its arguments have several values",
		`CustomEase.create("hop", "0,0,.5,1"); CustomEase.create("hop", "0,0,.6,1"); gsap.to(a, { ease: "hop" })`: "to several eases",
	})
}

func TestMotionWarnsOfWhatItCannotRead(t *testing.T) {
	wantEachToGive(t, "a.js", `import { animate, easeIn, mirrorEasing } from "motion";`, map[string]string{
		`animate(a, to, { ease: mirrorEasing(easeIn) })`: "is read only of circIn and backIn",
		`animate(a, to, { ease: [0.2, y, 0, 1] })`:       "a control point is not known",
	})
}

func TestReactSpringWarnsOfWhatItCannotRead(t *testing.T) {
	wantEachToGive(t, "a.js", `import { useSpring } from "@react-spring/web";`, map[string]string{
		`const use = props => useSpring(props)`:                 "this spring is not known",
		`useSpring({ config: { tension: 300, clamp: given } })`: "this spring's clamp is not known",
	})
}

func TestReanimatedWarnsOfWhatItCannotRead(t *testing.T) {
	imports := `import { Easing, Keyframe, withSpring, withTiming } from "react-native-reanimated";`
	wantEachToGive(t, "a.js", imports, map[string]string{
		`withTiming(1, { easing: Easing.out(t => t) })`:           "is made of a function of your own",
		`withTiming(1, { easing: Easing.poly(n) })`:               "an argument of Easing.poly is not known",
		`withSpring(1, { damping: 9, overshootClamping: given })`: "overshootClamping is not known",
		`new Keyframe({ ...frames })`:                             "the easing of these keyframes is not known",
	})
}
