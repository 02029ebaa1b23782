package classlist

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// isJoiner reports whether a call joins its arguments as classes.
func isJoiner(call *js.Node) bool {
	callee := call.First()
	for callee.Kind == js.Member && call.Text == js.Tagged { // as in tw.div`…`
		callee = callee.First()
	}
	names := []string{"cn", "clsx", "cx", "classNames", "classnames", "cls", "clsxm", "twMerge", "twJoin", "tw", "ctl"}
	modules := []string{"clsx", "clsx/lite", "classnames"}
	return callee.Kind == js.Name && (slices.Contains(names, callee.Text) || slices.Contains(modules, callee.Binding.Module()))
}

// isRecipe reports whether a call declares classes by variants.
func isRecipe(call *js.Node) bool {
	return call.First().Kind == js.Name && (call.First().Text == "cva" || call.First().Text == "tv")
}

// isClassListCall is true of element.classList.add(…) and its kin.
func isClassListCall(call *js.Node) bool {
	callee := call.First()
	addsClass := callee.Text == "add" || callee.Text == "toggle"
	return addsClass && callee.Kind == js.Member && callee.First().Text == "classList"
}

// keepsClasses is true of […].filter(Boolean).join(" "), and of each of those calls.
func keepsClasses(call *js.Node) bool {
	callee := call.First()
	return callee.Kind == js.Member && (callee.Text == "filter" || callee.Text == "join" || callee.Text == "trim")
}

// isWorthFollowing says which calls the evaluator works out. It leaves those that ofCall
// reads. An imported function is followed only if its name speaks of classes, which
// spares parsing the file of each hook that a condition comes from.
func isWorthFollowing(call *js.Node) bool {
	callee := call.First()
	if isJoiner(call) || isRecipe(call) || keepsClasses(call) || callee.Text == "computed" {
		return false
	}
	root, _ := callee.KeyPath()
	isImported := root.Kind == js.Name && root.Binding.Module() != ""
	return !isImported || naming.MakesClasses(callee.Text) || callee.Text == "useMemo"
}

// ofCall reads a call that the evaluator has left as it is written.
func (f *finder) ofCall(call eval.Value) []choice {
	node := call.Origin.Node
	switch {
	case isJoiner(node), isClassListCall(node), node.First().Text == "computed":
		f.isRead[node] = true
		return f.ofArguments(call)
	case keepsClasses(node):
		return f.ofValues(call.Receiver())
	case isRecipe(node):
		f.isRead[node] = true
		return f.ofRecipe(call)
	}
	return nil
}

// ofArguments reads those of a call, which all hold at once.
func (f *finder) ofArguments(call eval.Value) (choices []choice) {
	arguments := call.Origin.Node.Children[1:]
	if slices.ContainsFunc(arguments, func(n *js.Node) bool { return n.Kind == js.Spread }) {
		return f.ofAll(call.Arguments())
	}
	for i, argument := range arguments {
		if mayGiveMotion(argument) {
			choices = combine(choices, f.ofValues(call.Argument(i)))
		}
	}
	return choices
}

// ofRecipe reads cva(base, { variants }) and tv({ base, slots, variants }).
func (f *finder) ofRecipe(call eval.Value) (choices []choice) {
	for _, argument := range slices.Concat(call.Arguments()...) {
		if argument.Kind != eval.Object {
			choices = combine(choices, f.ofValue(argument))
			continue
		}
		choices = combine(choices, f.ofValues(argument.Get("base")))
		for _, group := range fields(argument.Get("variants")) {
			choices = combine(choices, f.ofValues(fields([]eval.Value{group})))
		}
		for _, compounds := range argument.Get("compoundVariants") {
			for _, compound := range slices.Concat(compounds.Items()...) {
				classes := slices.Concat(compound.Get("class"), compound.Get("className")) // one of which is Nothing
				choices = combine(choices, f.ofValues(classes))
			}
		}
		for _, slot := range fields(argument.Get("slots")) {
			f.add(call.Place().Node, f.ofValue(slot))
		}
	}
	return choices
}

// fields returns the values of all the keys of some objects.
func fields(objects []eval.Value) (values []eval.Value) {
	for _, object := range objects {
		for _, v := range object.Entries {
			values = append(values, v)
		}
	}
	return values
}
