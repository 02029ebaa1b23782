package library

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// browser is the Web Animations API, and Angular's animations, which end there.
// CSS in styles and templates is found wherever it stands, by package csstext.
//
//	browser_animate.go  reads the keyframes and the options of element.animate()
//	browser_angular.go  reads the timing of Angular's animate()
func browser() *Library {
	return &Library{
		Name:    "Web Animations",
		Modules: []string{"@angular/animations"},
		Globals: []string{"KeyframeEffect"},
		Call:    browserCall,
		Method:  browserMethod,
	}
}

func browserCall(p *Pass, call eval.Value) {
	switch call.Export.Name {
	case "KeyframeEffect", "window.KeyframeEffect":
		for _, pair := range eval.Combine(call.Argument(1), call.Argument(2)) {
			webAnimation{Pass: p, call: call, keyframes: pair[0], isCertain: true}.read(pair[1])
		}
	case "animate":
		p.Player = "Angular"
		for _, timing := range call.Argument(0) {
			angularTiming(p, call, timing)
		}
	}
}

// browserMethod reads element.animate(keyframes, options). jQuery, Fabric, Raphaël and
// others have an animate() too, but they take one value for each property.
func browserMethod(p *Pass, name string, call eval.Value) {
	if name != "animate" {
		return
	}
	receiver := call.Origin.Node.First().First()
	for _, pair := range eval.Combine(call.Argument(0), call.Argument(1)) {
		keyframes, timing := pair[0], pair[1]
		isList := keyframes.Kind == eval.Array && hasKind(allItems(keyframes), eval.Object)
		if !isList && !mayBeElement(receiver) {
			continue
		}
		isCertain := isList || suitOnlyBrowser(keyframes, timing) || isFromDocument(call.Beside(receiver))
		webAnimation{Pass: p, call: call, keyframes: keyframes, isCertain: isCertain}.read(timing)
	}
}

// mayBeElement rules out what has an animate() of its own: an import, and jQuery's
// $(…) and $box. Vue's $el and $refs hold elements.
func mayBeElement(receiver *js.Node) bool {
	last := receiver
	for receiver.Kind == js.Call || receiver.Kind == js.Member || receiver.Kind == js.Index {
		receiver = receiver.First()
	}
	if receiver.Kind == js.Name && receiver.Binding.Module() != "" {
		return false
	}
	isJQuery := func(n *js.Node) bool {
		return n.Text == "jQuery" || strings.HasPrefix(n.Text, "$") && n.Text != "$el" && n.Text != "$refs"
	}
	return !isJQuery(receiver) && !isJQuery(last)
}

// isFromDocument is true of document.body and document.querySelector(…).
func isFromDocument(receivers []eval.Value) bool {
	return slices.ContainsFunc(receivers, func(v eval.Value) bool {
		return v.Export.Module == "" && strings.HasPrefix(v.Export.Name, "document.")
	})
}

// suitOnlyBrowser reports whether no other animate() would be given these arguments.
func suitOnlyBrowser(keyframes, timing eval.Value) bool {
	if hasKey(timing, "fill", "iterations", "pseudoElement", "composite", "endDelay") {
		return true
	}
	if !keyframes.IsKnown() {
		return timing.Kind == eval.Object && anyWritten(timing.Get("easing"))
	}
	keys, _ := keyframes.Keys()
	hasList := func(key string) bool { return hasKind(keyframes.Get(key), eval.Array) }
	return keyframes.Kind == eval.Object && slices.ContainsFunc(keys, hasList) // as in { opacity: [0, 1] }
}
