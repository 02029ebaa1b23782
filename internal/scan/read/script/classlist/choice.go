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

// together returns the choices of two pieces of code that give classes to one element.
func together(first, second []choice) []choice {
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
	if node.Kind == js.String && !tailwind.MayMove(node.Text) {
		return nil
	}
	return f.ofValues(f.evaluator.Values(node))
}

func (f *finder) ofValues(values []eval.Value) (choices []choice) {
	for _, v := range values {
		own := f.ofValue(v)
		if !hasClasses(own) {
			own = []choice{{when: v.Case()}}
		}
		choices = append(choices, own...)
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

func (f *finder) ofAll(lists [][]eval.Value) (choices []choice) {
	for _, values := range lists {
		choices = together(choices, f.ofValues(values))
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
		case property.IsComputed():
			choices = together(choices, append(f.ofValues(object.Beside(property.Children[1])), choice{}))
		case slices.ContainsFunc(values, isText):
			f.add(object.Place().Node, f.ofValues(values))
		case object.Origin.Program == f.evaluator.Place(property).Program:
			choices = together(choices, f.ofSwitch(property, property.Text))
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

// words cuts a String at its spaces, but not within UnoCSS's hover:(a b). A hole
// parts them too, unless it completes one, which is then left out.
func words(text eval.Value) (classes []Class) {
	s := text.Text.String
	start, depth := 0, 0
	for i := range len(s) + 1 {
		isHole := i < len(s) && s[i] == eval.Hole[0] && (i == start || !strings.ContainsAny(s[i-1:i], "-:[("))
		switch {
		case i == len(s), depth == 0 && (s[i] <= ' ' && s[i] != eval.Hole[0] || isHole):
			if word := s[start:i]; word != "" && !strings.Contains(word, eval.Hole) {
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
