package library

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// reactSpring is react-spring 8, 9 and 10.
//
// Hooks, components and start() take props. Of those only the config shapes the curve:
// it is a spring, or a tween if it has a duration.
//
//	reactspring_props.go    finds the props, and the configs in them
//	reactspring_config.go   merges a config with what it inherits, and reports mistakes
//	reactspring_curves.go   spells the spring or the tween of a config
//	reactspring_exports.go  knows the exports config.* and easings.*
//	reactspring_guess.go    reads a config that nothing is seen to play
func reactSpring() *Library {
	return &Library{
		Name:    "react-spring",
		Modules: reactSpringPackages(),
		Newest:  map[string]int{"react-spring": 10, "@react-spring/web": 10, "@react-spring/native": 10},
		Call:    reactSpringCall,
		Method:  reactSpringMethod,
		Element: reactSpringElement,
		Ease:    reactSpringEase,
		Guess:   reactSpringGuess,
	}
}

func reactSpringPackages() []string {
	return []string{
		"@react-spring/web", "@react-spring/native", "@react-spring/three", "@react-spring/konva",
		"@react-spring/zdog", "@react-spring/parallax", "@react-spring/core", "react-spring",
	}
}

// A reactSpringPass is a Pass that knows the library's version.
type reactSpringPass struct {
	*Pass
	isVersion8 bool
}

func newReactSpringPass(p *Pass) reactSpringPass {
	return reactSpringPass{Pass: p, isVersion8: p.Version(reactSpringPackages()...).Before(9, 0)}
}

// reactSpringCall reads a hook such as useSpring(), a constructor, or a method of what those return.
func reactSpringCall(pass *Pass, call eval.Value) {
	p := newReactSpringPass(pass)
	if call.Export.Receiver != nil {
		p.start(call)
		return
	}
	if strings.HasSuffix(call.Export.Name, "SpringRef") {
		return // its props are read at the hooks that are given the ref
	}
	mayBeInitialValue := call.Export.Name == "SpringValue"
	for _, props := range p.propsOf(call) {
		switch {
		case props.Kind == eval.Object:
			p.animation(props, nil, reactSpringWaits(call, props))
		case props.IsSet() && !props.IsKnown() && !mayBeInitialValue:
			p.Unknown(props, "this spring")
		}
	}
}

// reactSpringMethod reads the start() of a spring that another file makes.
func reactSpringMethod(p *Pass, name string, call eval.Value) {
	if name != "start" {
		return
	}
	for _, followed := range call.Beside(call.Origin.Node) {
		if Of(followed) == OfModule("react-spring") && followed.Origin == call.Origin {
			newReactSpringPass(p).start(followed)
		}
	}
}

// reactSpringElement reads a component, whose attributes are its props.
func reactSpringElement(pass *Pass, tag, attributes eval.Value) {
	p := newReactSpringPass(pass)
	switch tag.Export.Name {
	case "Spring", "Trail", "Transition":
		p.animation(attributes, nil, false)
	case "Parallax":
		if anySet(attributes.Get("config")) {
			p.animation(attributes, nil, false)
		} else {
			p.Default(attributes, "spring(slow)", 0)
		}
	}
}
