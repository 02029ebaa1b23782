package script

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A site is what the code around a value says about it: what it is called, and
// whether it is defined or used there.
type site struct {
	path *path
	hint naming.Hint

	defines  bool // the path names the value itself
	inTheme  bool // keys alone lead here from a constant
	exported bool // that constant is
	played   bool // it is handed to an element or an animation
	inStyle  bool // it reaches the browser as it is, with no tokens of a theme to look up

	holder  *js.Node    // the object that it is a property of, or the call that sets it
	callee  string      // the last name of the call that it is handed to
	returns naming.Slot // of what the function around it returns
}

// aside returns the site of code that stands here, but is not the value itself.
func (s site) aside() site { return site{path: s.path, returns: s.returns} }

// alternative returns the site of one of several values that may stand here.
func (s site) alternative() site {
	s.defines = false
	return s
}

// under returns the site of the value of a key.
func (s site) under(key string, at int) site {
	s.defines = !s.played
	switch {
	case (key == "value" || key == "$value") && s.path != nil: // a design token is named by its group
		return s
	case key == "children": // of compiled JSX, where it says nothing
		return s.aside()
	}
	s.path = s.path.child(key, at)
	s.hint = s.hint.Under(key)
	s.inStyle = s.inStyle || key == "style" && s.played
	return s
}

// child returns the site of the child i of a node that stands at s.
func (s site) child(node *js.Node, i int) site {
	switch node.Kind {
	case js.Declaration:
		return s.declared(node)
	case js.Export:
		return site{inTheme: true, exported: true}
	case js.Function:
		return s.inFunction(node, i)
	case js.Class:
		return site{path: s.named(node), inTheme: true}
	case js.Return:
		return s.returned(node)
	case js.Object:
		s.holder = node
		return s
	case js.Property:
		return s.inProperty(node, i)
	case js.Array:
		if node.Children[i].Kind == js.Object {
			s.path = s.path.child(strconv.Itoa(i), node.Children[i].At)
		}
		return s.alternative()
	case js.Spread:
		return s.alternative()
	case js.Conditional, js.Binary:
		return s.inOperand(node, i)
	case js.Assignment:
		return s.assigned(node, i)
	case js.Call:
		return s.inCall(node, i)
	case js.Element:
		return s.inElement(node, i)
	case js.Member:
		if node.Text == "join" && s.hint.Slot == naming.Shorthand { // as in […].join()
			return site{path: s.path, hint: s.hint}
		}
	}
	return s.aside()
}

func (s site) declared(declaration *js.Node) site {
	b := declaration.Binding
	if b == nil {
		return s.aside()
	}
	return site{
		path:     root(b.Name, declaration.At),
		hint:     naming.Of(b.Name),
		defines:  true,
		inTheme:  true,
		exported: b.Exported,
	}
}

// named returns the path of the code in a function or a class.
func (s site) named(node *js.Node) *path {
	if node.Text == "" {
		return s.path
	}
	return root(node.Text, node.At)
}

// inFunction hands the slot on to the body of a short arrow function. Of any other
// function, only a name such as getEasing says what it returns.
func (s site) inFunction(function *js.Node, i int) site {
	if function.Children[i].Text == "=>" {
		s.defines, s.inTheme, s.exported = false, false, false
		return s
	}
	inside := site{path: s.named(function)}
	if inside.path != nil && naming.Of(inside.key()).Slot == naming.Ease {
		inside.returns = naming.Curve
	}
	return inside
}

func (s site) returned(statement *js.Node) site {
	if statement.Text == "=>" {
		return s
	}
	return site{path: s.path, hint: naming.Hint{Slot: s.returns}}
}

func (s site) inProperty(property *js.Node, i int) site {
	key := property.Text
	switch {
	case i > 0:
		return s.aside()
	case property.IsComputed() && property.Children[1].Kind != js.Name && property.Children[1].Kind != js.String:
		return s.alternative()
	case property.IsComputed():
		key = property.Children[1].Text
	}
	inside := s.under(key, property.At)
	if strings.HasSuffix(key, "value") && isCubicToken(property.Parent) {
		inside.hint = naming.Hint{Slot: naming.Ease}
	}
	return inside
}

// isCubicToken reports whether an object is a design token of the type cubicBezier.
func isCubicToken(object *js.Node) bool {
	kind := sibling(object, "$type")
	if kind == nil {
		kind = sibling(object, "type")
	}
	return kind != nil && kind.Text == "cubicBezier"
}

// sibling returns the value of a key among the first few of an object, since
// options are few and themes may be vast.
func sibling(object *js.Node, key string) *js.Node {
	if object == nil || object.Kind != js.Object {
		return nil
	}
	for _, property := range object.Children[:min(len(object.Children), 40)] {
		if property.Kind == js.Property && property.Text == key {
			return property.First()
		}
	}
	return nil
}

// inOperand hands the site on to those operands that may be the result.
func (s site) inOperand(operation *js.Node, i int) site {
	switch {
	case operation.Text == "||", operation.Text == "??":
		return s.alternative()
	case i == 0:
		return s.aside()
	case operation.Text == ",":
		return s
	case operation.Kind == js.Conditional, operation.Text == "&&":
		return s.alternative()
	}
	return s.aside()
}

func (s site) assigned(assignment *js.Node, i int) site {
	target := assignment.First()
	names := namesOf(target)
	_, exported := target.ExportedKeys()
	switch {
	case i == 0, len(names) == 0:
		return s.aside()
	case s.defines:
		s.exported = s.exported || exported
		return s
	}
	to := site{inTheme: true, exported: exported, defines: exported}
	to.inStyle = len(names) > 1 && names[len(names)-2] == "style"
	if len(names) == 1 || to.inStyle || names[0] == "this" {
		to.path = s.path
	}
	for _, name := range names {
		if name != "this" && name != "module" && name != "exports" {
			to.path = to.path.child(name, target.At)
			to.hint = to.hint.Under(name)
		}
	}
	return to
}

// namesOf returns the names of a.b.c. Of f().a.b.c or a[i].b.c, it returns the last two.
func namesOf(node *js.Node) []string {
	if node.Kind == js.Binary && node.Text == "," { // as in (0, m.useSpring)(…)
		node = node.Children[1]
	}
	first, names := node.KeyPath()
	isPlain := (first.Kind == js.Name || first.Text == "this") && !slices.Contains(names, js.AnyKey)
	if first.Kind == js.Name || first.Text == "this" {
		names = slices.Insert(names, 0, first.Text)
	}
	if isPlain {
		return names
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name == js.AnyKey })
	return names[max(0, len(names)-2):]
}

func (s site) inElement(element *js.Node, i int) site {
	inside := s.aside()
	if element.Text != "" { // in a component's markup
		inside.path = root(element.Text, element.At)
	}
	inside.played = i == 1
	return inside
}

// key returns the last name of the path.
func (s site) key() string {
	if s.path == nil {
		return ""
	}
	return s.path.name
}

// takesPoints reports whether four numbers here are a curve. Under a name such as
// motion.enter they are one only in a theme, since code has many lists of times and keyframes.
func (s site) takesPoints() bool {
	isThemeKey := s.inTheme && s.holder != nil
	switch {
	case s.hint.Slot == naming.Ease, s.hint.Slot == naming.Curve:
		return true
	case s.hint.Topic == naming.Motion && !isThemeKey:
		return false
	}
	return s.hint.TakesPoints()
}

// isDefinition reports whether a curve gets its name here. Under a key such as ease
// or transition, it is mostly played.
func (s site) isDefinition() bool {
	if !s.defines || s.path == nil {
		return false
	}
	if s.path.parent == nil && s.holder == nil {
		return true
	}
	switch key := strings.ToLower(strings.ReplaceAll(s.key(), "-", "")); key {
	case "ease", "easing", "timingfunction":
		duration := sibling(s.holder, "duration")
		isTimed := duration != nil && duration.Kind != js.Object // and not a theme's group of durations
		inTransition := key == "ease" && s.path.isWithin("transition")
		return s.inTheme && !isTimed && !inTransition
	default:
		return key != "transition" && key != "animation" && !strings.HasSuffix(key, "ontimingfunction")
	}
}

// isDefinitionOf also knows that a spring under transition or config is played there.
func (s site) isDefinitionOf(v eval.Value) bool {
	isOption := s.path != nil && s.path.parent != nil && s.path.isWithin("transition", "config")
	return s.isDefinition() && (v.Kind != eval.Object || !isOption) && (s.key() != "config" || v.Kind != eval.External)
}
