// Package classlist finds where a script or a component's markup has classes, and
// which of them an element may have together. Package tailwind tells what they play.
//
// Start at Find. In cn("transition", isOpen ? "ease-in" : "ease-out") each argument
// gives one or more choices (choice.go). Their combinations are the lists: here
// "transition ease-in" and "transition ease-out". calls.go knows cn() and its kin.
package classlist

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A List is the classes that an element may have at one time, less those that
// cannot bear on motion.
type List struct {
	Node    *js.Node // the code that has them, which names the use
	Classes []Class
}

// A Class is one word of a List.
type Class struct {
	Text string
	At   eval.Place // where it is written
}

// Find returns the lists of a program. With attributify, as in UnoCSS, any
// attribute may be a class.
func Find(program *js.Program, load eval.Loader, attributify bool) ([]List, error) {
	f := &finder{evaluator: eval.New(program, load), attributify: attributify, isRead: map[*js.Node]bool{}}
	f.evaluator.Follows = isWorthFollowing
	var calls []*js.Node
	for node := range program.Root.All() {
		switch {
		case node.Kind == js.Element:
			f.element(node.Children[1])
		case node.Kind == js.Property && node.Parent.Parent.Kind != js.Element && naming.IsClasses(node.Text):
			f.expression(node.First())
		case node.Kind == js.Assignment && node.First().Kind == js.Member && node.First().Text == "className":
			f.expression(node.Children[1])
		case node.Kind == js.Call && (isJoiner(node) || isRecipe(node) || isClassListCall(node)):
			calls = append(calls, node)
		case node.Kind == js.String && strings.Contains(node.Text, `class="`):
			f.markup(node)
		}
	}
	for _, call := range calls { // last, since one within an attribute is only a part of its list
		if !f.isRead[call] && mayGiveMotion(call) {
			f.add(call, f.ofValue(f.evaluator.Call(call)))
		}
	}
	return f.lists, f.evaluator.Err()
}

// A finder gathers the lists of one program. Each method named of… returns the choices
// that some code or value gives.
type finder struct {
	evaluator   *eval.Evaluator
	attributify bool
	lists       []List
	isRead      map[*js.Node]bool // the calls whose classes have been taken
	depth       int               // of the value that is being read
}

// add makes a list of each choice.
func (f *finder) add(node *js.Node, choices []choice) {
	for _, c := range choices {
		if len(c.classes) > 0 {
			f.lists = append(f.lists, List{Node: node, Classes: c.classes})
		}
	}
}

func (f *finder) expression(node *js.Node) { f.add(node, f.ofCode(node)) }

// element reads the attributes of an element. Those that give its classes are one
// list. Each for a part or a phase, as enter-active-class is, has a list of its own.
func (f *finder) element(attributes *js.Node) {
	var all []choice
	var first *js.Node // the value that names the list
	for _, attribute := range attributes.Children {
		if attribute.Kind != js.Property {
			continue
		}
		var choices []choice
		switch key := attribute.Text; {
		case slices.Contains([]string{"class", "className", "class:list", "classList", "ngClass", "tw"}, key):
			choices = f.ofCode(attribute.First())
		case IsSwitch(key):
			choices = f.ofSwitch(attribute, key[len("class:"):])
		case naming.IsClasses(key), isPhase(key):
			f.expression(attribute.First())
		case f.attributify && (attributes.Parent.First().Kind == js.String || isBareClass(attribute)):
			choices = f.ofAttribute(attribute)
		}
		if hasClasses(choices) && first == nil {
			first = attribute.First()
		}
		all = combine(all, choices)
	}
	f.add(first, all)
}

// IsSwitch is true of an attribute that turns one class on, as Svelte's class:a and Angular's [class.a] do.
func IsSwitch(key string) bool {
	return key != "class:list" && (strings.HasPrefix(key, "class:") || strings.HasPrefix(key, "class."))
}

// isPhase is true of the attributes of Headless UI's <Transition>, and of their kin in Alpine and Stimulus.
func isPhase(key string) bool {
	phases := []string{"enter", "enterFrom", "enterTo", "entered", "leave", "leaveFrom", "leaveTo"}
	return slices.Contains(phases, key) || strings.HasPrefix(key, "x-transition:") || strings.HasPrefix(key, "data-transition-")
}

var classAttribute = lazy.Regexp(`class="([^"]*)`)

// markup reads the class attributes in a string, such as the template of an Angular component.
func (f *finder) markup(text *js.Node) {
	v := f.evaluator.Values(text)[0]
	for _, at := range classAttribute().FindAllStringSubmatchIndex(text.Text, -1) {
		f.add(text, f.ofValue(v.Slice(at[2], at[3])))
	}
}

// LooksLikeClasses reports whether a text has a class of motion, and is no prose.
func LooksLikeClasses(text string) bool {
	words := strings.Fields(text)
	compounds := 0 // words such as px-2 and hover:flex; prose has few
	moves := false
	for _, word := range words {
		if strings.ContainsAny(word, "-:") {
			compounds++
		}
		moves = moves || tailwind.MayMove(word)
	}
	return moves && (len(words) <= 2 || 3*compounds >= len(words))
}

// With UnoCSS's attributify, a class may be written as an attribute.

// isBareClass is true of the transition-all in <NuxtLink transition-all>, which falls through to
// the component's element. A single word, or an attribute with a value, is more likely a prop.
func isBareClass(attribute *js.Node) bool {
	value := attribute.First()
	if value.Kind == js.Template && len(value.Children) == 1 {
		value = value.First()
	}
	return strings.Contains(attribute.Text, "-") && value.Kind == js.String && value.Text == ""
}

// ofAttribute reads UnoCSS's <p ease-out transition="~ duration-200" hover="ease-in">.
func (f *finder) ofAttribute(attribute *js.Node) []choice {
	key := strings.TrimPrefix(attribute.Text, "un-")
	isUtility := tailwind.MayMove(key)
	commonVariants := []string{"hover", "focus", "active", "group-hover", "dark", "before", "after", "sm", "md", "lg", "xl"}
	if !isUtility && !slices.Contains(commonVariants, key) {
		return nil
	}
	var choices []choice
	for _, v := range f.evaluator.Values(attribute.First()) {
		c := choice{when: v.Case()}
		if isUtility && (v.Kind == eval.Boolean || v.Is("")) {
			c.classes = []Class{{Text: key, At: f.evaluator.Place(attribute)}}
		}
		for _, word := range words(v) {
			variants := word.Text[:strings.LastIndexByte(word.Text, ':')+1]
			switch rest := word.Text[len(variants):]; {
			case !isUtility:
				word.Text = key + ":" + word.Text
			case rest == "~":
				word.Text = variants + key
			default:
				word.Text = variants + key + "-" + rest
			}
			if tailwind.MayMove(word.Text) {
				c.classes = append(c.classes, word)
			}
		}
		choices = append(choices, c)
	}
	return choices
}
