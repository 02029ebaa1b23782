package script

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A site is what the code around a value says about it: what it is called, and
// whether it is defined or used there. The walk works out the site of each node
// from that of its parent.
//
// In export const theme = { easing: { sharp: [0.4, 0, 0.6, 1] } } the array has the
// path theme.easing.sharp, and defines, inConstant and exported are true.
type site struct {
	path *keyPath
	hint naming.Hint // what the names of the path suggest

	defines    bool // the path names this very value, and not a call or a branch that has it
	inConstant bool // only keys lead here from a constant, as in a theme
	inEasings  bool // its key stands under a name that speaks of easing, as in easing.inOut.ease
	exported   bool // that constant is exported
	played     bool // it is handed to an element or an animation
	inStyle    bool // it reaches the browser as it is, as in style={{ … }}

	holder  *js.Node    // the object that it is a property of, or the call that sets it
	callee  string      // the last name of the call that it is handed to
	returns naming.Slot // of what the function around it returns
}

// subexpression returns the site of code that stands within the value at s, but does
// not become that value, as a condition or a callee does not.
func (s site) subexpression() site { return site{path: s.path, returns: s.returns} }

// alternative returns the site of one of several values that may stand here.
func (s site) alternative() site {
	s.defines = false
	return s
}

// underKey returns the site of the value of a key, which is written at an offset.
func (s site) underKey(key string, at int) site {
	s.defines = !s.played
	switch {
	case (key == "value" || key == "$value") && s.path != nil: // a design token is named by its group
		return s
	case key == "children": // compiled JSX has this key in every element
		return s.subexpression()
	}
	s.path = s.path.child(key, at)
	s.inEasings = s.hint.Slot == naming.Ease
	s.hint = s.hint.Under(key)
	s.inStyle = s.inStyle || key == "style" && s.played
	return s
}

// child returns the site of the child i of a node that stands at s.
func (s site) child(node *js.Node, i int) site {
	switch node.Kind {
	case js.Declaration:
		return s.inDeclaration(node)
	case js.Export:
		return site{inConstant: true, exported: true}
	case js.Function:
		return s.inFunction(node, i)
	case js.Class:
		return site{path: s.pathInside(node), inConstant: true}
	case js.Return:
		if node.Text == js.ArrowBody {
			return s
		}
		return site{path: s.path, hint: naming.Hint{Slot: s.returns}}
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
		return s.inAssignment(node, i)
	case js.Call:
		return s.inCall(node, i)
	case js.Element:
		return s.inElement(node, i)
	case js.Member:
		if node.Text == "join" && s.hint.Slot == naming.Shorthand { // as in […].join()
			return site{path: s.path, hint: s.hint}
		}
	}
	return s.subexpression()
}

func (s site) inDeclaration(declaration *js.Node) site {
	b := declaration.Binding
	if b == nil { // a pattern
		return s.subexpression()
	}
	return site{
		path:       newKeyPath(b.Name, declaration.At),
		hint:       naming.Of(b.Name),
		defines:    true,
		inConstant: true,
		exported:   b.Exported,
	}
}

// pathInside returns the path of the code in a function or a class.
func (s site) pathInside(node *js.Node) *keyPath {
	if node.Text == "" {
		return s.path
	}
	return newKeyPath(node.Text, node.At)
}

// inFunction treats the body of a short arrow function as the value itself. Of any
// other function, only a name such as getEasing says what it returns.
func (s site) inFunction(function *js.Node, i int) site {
	if function.Children[i].Text == js.ArrowBody {
		s.defines = false
		s.inConstant = false
		s.exported = false
		return s
	}
	inside := site{path: s.pathInside(function)}
	if inside.path != nil && naming.Of(inside.key()).Slot == naming.Ease {
		inside.returns = naming.Curve
	}
	return inside
}

func (s site) inProperty(property *js.Node, i int) site {
	if i > 0 { // a computed key
		return s.subexpression()
	}
	key := property.Text
	if property.IsComputed() {
		computed := property.Children[1]
		if computed.Kind != js.Name && computed.Kind != js.String {
			return s.alternative()
		}
		key = computed.Text
	}
	inside := s.underKey(key, property.At)
	if strings.HasSuffix(key, "value") && isCubicBezierToken(property.Parent) {
		inside.hint = naming.Hint{Slot: naming.Ease}
	}
	return inside
}

// isCubicBezierToken reports whether an object is a design token of the type cubicBezier.
func isCubicBezierToken(object *js.Node) bool {
	kind := cmp.Or(propertyOf(object, "$type"), propertyOf(object, "type"))
	return kind != nil && kind.Text == "cubicBezier"
}

// inOperand hands the site on to those operands that may be the result.
func (s site) inOperand(operation *js.Node, i int) site {
	switch {
	case operation.Text == "||", operation.Text == "??":
		return s.alternative()
	case i == 0:
		return s.subexpression()
	case operation.Text == ",":
		return s
	case operation.Kind == js.Conditional, operation.Text == "&&":
		return s.alternative()
	}
	return s.subexpression()
}

// inAssignment names the value after the target, as in el.style.transition = value.
func (s site) inAssignment(assignment *js.Node, i int) site {
	target := assignment.First()
	names := memberNames(target)
	if i == 0 || len(names) == 0 {
		return s.subexpression()
	}
	_, isExport := target.ExportedKeys()
	if s.defines { // it has a name already, as in const a = exports.a = value
		s.exported = s.exported || isExport
		return s
	}
	value := site{inConstant: true, exported: isExport, defines: isExport}
	value.inStyle = len(names) > 1 && names[len(names)-2] == "style"
	if len(names) == 1 || value.inStyle || names[0] == "this" { // these say little without the function's name
		value.path = s.path
	}
	for _, name := range names {
		if name != "this" && name != "module" && name != "exports" {
			value.path = value.path.child(name, target.At)
			value.hint = value.hint.Under(name)
		}
	}
	return value
}

func (s site) inElement(element *js.Node, i int) site {
	inside := s.subexpression()
	if element.Text != "" { // in a component's markup
		inside.path = newKeyPath(element.Text, element.At)
	}
	inside.played = i == 1 // the attributes
	return inside
}

// siteOf returns the site of any node, also in a program that another imports.
func siteOf(node *js.Node) site {
	if node.Parent == nil || node.Kind == js.Parameter {
		return site{}
	}
	siblings := node.Parent.Children // in the order of their places, with few exceptions
	i, _ := slices.BinarySearchFunc(siblings, node, func(a, b *js.Node) int { return a.At - b.At })
	if i == len(siblings) || siblings[i] != node {
		i = slices.Index(siblings, node)
	}
	if i < 0 {
		return site{}
	}
	return siteOf(node.Parent).child(node.Parent, i)
}

// inCall returns the site of child i of a call: the callee for 0, and else an argument.
func (s site) inCall(call *js.Node, i int) site {
	callee := call.First()
	switch {
	case i == 0 && callee.Text == "join":
		return s
	case i == 1 && naming.Freezes(calleeName(call)):
		return s
	case i == 0, call.Text == js.Tagged:
		return s.subexpression()
	case call.Text == js.Directive:
		return s
	}
	name := calleeName(call)
	if before := call.Children[i-1]; i > 1 && isPropertyName(before) { // as in setProperty("transition", …)
		value := s.subexpression().underKey(before.Text, call.At)
		value.defines = isCustomPropertyName(before.Text)
		value.inStyle = name == "setProperty"
		return value
	}
	if i == 1 && naming.IsSetter(name) { // as in tween.easing(…)
		value := s.subexpression().underKey(name, call.At)
		value.defines = false
		value.holder = call
		return value
	}
	return s.inArgument(call, call.Children[i])
}

// inArgument returns the site of an argument of any other call.
func (s site) inArgument(call, argument *js.Node) site {
	name := calleeName(call)
	isAnimateMethod := name == "animate" && call.First().Kind == js.Member
	inside := site{
		path:     s.path,
		exported: s.exported,
		played:   s.played || isAnimateMethod || startsWithLibrary(call.First()),
		callee:   name,
		returns:  s.returns,
	}
	if s.path == nil && !s.inConstant {
		inside.path = calleePath(call)
	}
	// In ease = pick("a") the hint is about the result. It may hold for these arguments too.
	if argument.Kind == js.Object || s.hint.Slot == naming.Shorthand || slices.Contains(stateWrappers, name) {
		inside.hint = s.hint
	}
	return inside
}

// stateWrappers are the functions of React, Vue, Angular and Svelte that hold their argument as a piece of state.
var stateWrappers = []string{
	"useRef", "useState", "useMemo", "ref", "shallowRef", "computed", "signal", "input", "$state", "$derived",
}

// isPropertyName reports whether a node is a string that names a custom property, or
// one of CSS's properties of motion.
func isPropertyName(node *js.Node) bool {
	if node.Kind != js.String {
		return false
	}
	isCustom := isCustomPropertyName(node.Text) && !strings.ContainsAny(node.Text, " :")
	return isCustom || naming.PropertySlot(node.Text) != naming.Anything
}

// These methods say what a value is taken for at a site.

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
	isThemeKey := s.inConstant && s.holder != nil
	switch {
	case s.hint.Slot == naming.Ease, s.hint.Slot == naming.Curve:
		return true
	case s.hint.Topic == naming.Motion && !isThemeKey:
		return false
	}
	return s.hint.TakesPoints()
}

// isDefinition reports whether a curve gets its name here. Under a key such as ease
// or transition it is mostly played instead.
func (s site) isDefinition() bool {
	if !s.defines || s.path == nil {
		return false
	}
	if isVariable := s.path.parent == nil && s.holder == nil; isVariable {
		return true
	}
	key := strings.ToLower(strings.ReplaceAll(s.key(), "-", ""))
	if naming.IsEaseKey(key) || key == "timingfunction" {
		duration := propertyOf(s.holder, "duration")
		isTimed := duration != nil && duration.Kind != js.Object // an object is a theme's group of durations
		inTransition := key == "ease" && s.path.endsNear("transition")
		return (s.inConstant || s.inEasings) && !isTimed && !inTransition
	}
	isLonghand := strings.HasSuffix(key, "ontimingfunction") // of a transition or an animation
	return key != "transition" && key != "animation" && !isLonghand
}

// isDefinitionOf is isDefinition for one value. A spring under the key transition or
// config is played there, and so is a library's preset under config.
func (s site) isDefinitionOf(v eval.Value) bool {
	isPlayedSpring := v.Kind == eval.Object && s.path.endsNear("transition", "config") && s.path.parent != nil
	isPlayedPreset := v.Kind == eval.External && s.key() == "config"
	return s.isDefinition() && !isPlayedSpring && !isPlayedPreset
}

// A keyPath is the name of a constant or a function, and the keys below it, such as
// theme.easing.sharp. It is what a finding is called. A nil *keyPath has no names.
type keyPath struct {
	parent *keyPath
	name   string
	at     int // of the name
	depth  int
}

// newKeyPath returns the path of a name by itself.
func newKeyPath(name string, at int) *keyPath { return &keyPath{name: name, at: at, depth: 1} }

// child returns the path of a name below p, which may be nil. Past a dozen names,
// each takes the place of the last.
func (p *keyPath) child(name string, at int) *keyPath {
	const most = 12
	switch {
	case p == nil:
		return newKeyPath(name, at)
	case p.depth == most:
		p = p.parent
	}
	return &keyPath{parent: p, name: name, at: at, depth: p.depth + 1}
}

// names returns them from the first to the last, each cut to a length that can be shown.
func (p *keyPath) names() []string {
	const longest = 60
	var names []string
	for ; p != nil; p = p.parent {
		if p.name != "" {
			names = append(names, suggest.Shorten(p.name, longest))
		}
	}
	slices.Reverse(names)
	return names
}

func (p *keyPath) String() string { return strings.Join(p.names(), ".") }

// endsNear reports whether the last name of p, or the one before it, is one of some names.
func (p *keyPath) endsNear(names ...string) bool {
	return p != nil && (slices.Contains(names, p.name) || p.parent != nil && slices.Contains(names, p.parent.name))
}
