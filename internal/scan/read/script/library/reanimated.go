package library

import "github.com/shadowplot/shadowplot/internal/scan/read/script/eval"

const (
	reanimatedPackage     = "react-native-reanimated"
	reanimatedDefaultEase = "reanimated(inOut(quad))"
)

// reanimated is Reanimated 2, 3 and 4, with moti, and React Native's own Animated.
//
// Each plays a config either as a timing, which has a duration and an easing, or as a spring.
//
//	reanimated_config.go   reads a config, and plays it as a timing
//	reanimated_springs.go  plays it as a spring of Reanimated
//	reanimated_native.go   plays it as React Native's Animated does
//	reanimated_easing.go   spells the members of Easing, which the two share
//	reanimated_layout.go   reads FadeIn.duration(200) and other layout animations
//	reanimated_moti.go     reads <MotiView>
//	reanimated_guess.go    reads a config that nothing is seen to play
func reanimated() *Library {
	return &Library{
		Name:    "Reanimated",
		Modules: []string{reanimatedPackage, "react-native", "react-native-web", "moti"},
		Globals: []string{"Easing"},
		Newest:  map[string]int{reanimatedPackage: 4},
		Words:   []string{"motiview", "motitext", "motiimage", "entering", "exiting", "layout=", "layoutanimation", "keyframe("},
		Call:    reanimatedCall,
		Element: reanimatedElement,
		Ease:    reanimatedEase,
		Guess:   reanimatedGuess,
	}
}

func reanimatedCall(p *Pass, call eval.Value) {
	switch call.Export.Name {
	case "withTiming":
		reanimatedConfigs(p, call, reanimatedTiming)
	case "withSpring":
		reanimatedConfigs(p, call, reanimatedSpring)
	case "Animated.timing":
		p.Player = "React Native"
		reanimatedConfigs(p, call, nativeTiming)
	case "Animated.spring":
		p.Player = "React Native"
		reanimatedConfigs(p, call, nativeSpring)
	case "Keyframe":
		reanimatedKeyframes(p, call)
	case "LayoutAnimation.configureNext", "LayoutAnimation.easeInEaseOut", "LayoutAnimation.spring":
		p.Lacks(call, "LayoutAnimation plays the curves of each platform, which are not read")
	case "steps", "linear":
		reanimatedCSSEasing(p, call)
	default:
		reanimatedBuilderCall(p, call)
	}
}

func reanimatedElement(p *Pass, tag, attributes eval.Value) {
	reanimatedBareBuilders(p, attributes)
	if tag.Export.Module == "moti" {
		motiElement(p, attributes)
	}
}
