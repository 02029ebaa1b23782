package classlist

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A choice is the classes that some code gives in one case.
type choice struct {
	classes []Class
	when    eval.Case
}

func hasClasses(choices []choice) bool {
	return slices.ContainsFunc(choices, func(c choice) bool { return len(c.classes) > 0 })
}

// combine returns the choices of two pieces of code that give classes to one element.
func combine(first, second []choice) []choice {
	const most = 64 // past this, the pieces are read apart
	switch {
	case !hasClasses(first):
		return second
	case !hasClasses(second):
		return first
	case len(first)*len(second) > most:
		return slices.Concat(first, second)
	}
	var joined []choice
	for _, a := range first {
		for _, b := range second {
			if when, isPossible := a.when.And(b.when); isPossible {
				joined = append(joined, choice{classes: slices.Concat(a.classes, b.classes), when: when})
			}
		}
	}
	return joined
}

func (f *finder) ofCode(node *js.Node) []choice {
	if !mayGiveMotion(node) {
		return nil
	}
	return f.ofValues(f.evaluator.Values(node))
}

// mayGiveMotion is false of code such as cn("flex", isOpen && "p-2"), whose classes are all written
// out and still. Most is like that, and its conditions need not be evaluated.
func mayGiveMotion(node *js.Node) bool {
	switch {
	case node.Kind == js.String:
		return tailwind.MayMove(node.Text)
	case node.Kind == js.Conditional, node.Kind == js.Binary && node.Text == "&&", node.Kind == js.Call && isJoiner(node):
		return slices.ContainsFunc(node.Children[1:], mayGiveMotion)
	}
	return true
}

// ofValues reads the values that one expression may have. One that gives no class is a choice too.
func (f *finder) ofValues(values []eval.Value) (choices []choice) {
	for _, v := range values {
		if ofValue := f.ofValue(v); hasClasses(ofValue) {
			choices = append(choices, ofValue...)
		} else {
			choices = append(choices, choice{when: v.Case()})
		}
	}
	return choices
}

// ofValue reads a value as clsx() does.
func (f *finder) ofValue(v eval.Value) []choice {
	const deepest = 6 // which also ends an array that holds itself
	if f.depth == deepest {
		return nil
	}
	f.depth++
	defer func() { f.depth-- }()
	switch {
	case v.Kind == eval.String:
		isOther := func(c Class) bool { return !tailwind.MayMove(c.Text) }
		return []choice{{classes: slices.DeleteFunc(words(v), isOther), when: v.Case()}}
	case v.Kind == eval.Array:
		return f.ofAll(v.Items())
	case v.Kind == eval.Object:
		return f.ofObject(v)
	case v.Kind == eval.Function: // as in className={({ isActive }) => …}
		return f.ofValues(v.Results())
	case v.IsCall():
		return f.ofCall(v)
	}
	return nil
}

// ofAll reads the items of an array or the arguments of a call, which all hold at once.
func (f *finder) ofAll(lists [][]eval.Value) (choices []choice) {
	for _, values := range lists {
		choices = combine(choices, f.ofValues(values))
	}
	return choices
}

// ofObject reads { "ease-out": isOpen }, and also { wrapper: "ease-out" }, whose
// values are the classes of other elements.
func (f *finder) ofObject(object eval.Value) (choices []choice) {
	for _, property := range object.Origin.Node.Children {
		if property.Kind != js.Property {
			continue
		}
		isText := func(v eval.Value) bool { return v.Kind == eval.String || v.IsCall() && isJoiner(v.Origin.Node) }
		values := object.Get(property.Text)
		switch {
		case property.IsComputed(): // as in { [ease]: isOpen }
			ifTrue := f.ofValues(object.Beside(property.Children[1]))
			choices = combine(choices, append(ifTrue, choice{}))
		case slices.ContainsFunc(values, isText):
			f.add(object.Place().Node, f.ofValues(values))
		case object.Origin.Program == f.evaluator.Place(property).Program:
			choices = combine(choices, f.ofSwitch(property, property.Text))
		}
	}
	return choices
}

// ofSwitch reads classes that are the key of a property, and hold if its value is true.
func (f *finder) ofSwitch(property *js.Node, text string) []choice {
	var classes []Class
	for word := range strings.FieldsSeq(text) {
		if tailwind.MayMove(word) {
			classes = append(classes, Class{Text: word, At: f.evaluator.Place(property)})
		}
	}
	if classes == nil {
		return nil
	}
	on, off := f.evaluator.Cases(property.First())
	return []choice{{classes: classes, when: on}, {when: off}}
}

// words cuts a String at its spaces, but not within UnoCSS's hover:(a b). A hole parts
// two words too, unless it completes one, as in ease-${name}. That word keeps its hole.
func words(text eval.Value) (classes []Class) {
	s := text.Text.String
	start, depth := 0, 0
	isSeparator := func(i int) bool {
		if s[i] == eval.Hole[0] {
			completesWord := i > start && strings.ContainsAny(s[i-1:i], "-:[(_")
			return !completesWord
		}
		return s[i] <= ' '
	}
	for i := range len(s) + 1 {
		switch {
		case i == len(s), depth == 0 && isSeparator(i):
			if start < i {
				word := strings.ReplaceAll(s[start:i], eval.Hole, tailwind.Hole)
				if before, _, ok := strings.Cut(word, "-{{"); ok { // the hole of a template, such as Django's
					word = before + "-" + tailwind.Hole
				}
				classes = append(classes, Class{Text: word, At: text.Slice(start, i).Origin})
			}
			start = i + 1
		case s[i] == '(':
			depth++
		case s[i] == ')':
			depth = max(0, depth-1)
		}
	}
	return classes
}
