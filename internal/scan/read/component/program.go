package component

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// The markup is added to the program of the scripts as if it were JSX. That waits
// until the file has been gone through, since the scripts may come last.

// A tag is a start tag, or the place of an expression between tags.
type tag struct {
	name       string
	at         int
	attributes []attribute
}

// An attribute has a value between two offsets, less its quotes or braces.
type attribute struct {
	key        string // "" for an expression between tags, or spreadKey
	at         int
	start, end int
	isCode     bool
	node       *js.Node // its value, if that has been read already
	directive  string   // the function that it calls, such as the fly of Svelte's in:fly
}

// spreadKey is the key of {...props} and of v-bind="props".
const spreadKey = "..."

// mayMatter reports whether an attribute may hold an easing, name one, or set a
// custom property, whichever element it is of.
func (c *component) mayMatter(a attribute) bool {
	value := c.file.Text[a.start:a.end]
	setsProperty := strings.HasPrefix(a.key, "--") || a.key == "style" && strings.Contains(value, "--")
	computesClasses := spot.Mentions(a.key, "class") && (a.isCode || strings.Contains(value, "{"))
	if a.directive != "" || setsProperty || computesClasses {
		return true
	}
	return mentionsMotion(a.key) || mentionsMotion(value)
}

func mentionsMotion(text string) bool { return tailwind.MayMove(text) || script.MayHoldEasing(text) }

// addAttribute gives an attribute to the latest tag. Any attribute of a component may
// matter, as the variants of <motion.div> do, and so may any of SVG's <animate>.
func (c *component) addAttribute(a attribute) {
	last := &c.tags[len(c.tags)-1]
	if c.readsCode && (isComponent(last.name) || smil.IsAnimation(last.name) || c.mayMatter(a)) {
		last.attributes = append(last.attributes, a)
		c.parts++
	}
}

// beginTag starts a tag. It drops the last one if none of its attributes was kept.
func (c *component) beginTag(name string, at int) {
	if len(c.tags) > 0 && len(c.tags[len(c.tags)-1].attributes) == 0 {
		c.tags = c.tags[:len(c.tags)-1]
	}
	c.tags = append(c.tags, tag{name: name, at: at})
}

func isComponent(name string) bool {
	return strings.Contains(name, ".") || strings.IndexFunc(name, unicode.IsUpper) == 0
}

// addMarkup adds an Element for each tag.
func (c *component) addMarkup() {
	for _, name := range namesIn(c.declared) {
		c.program.Hide(name)
	}
	for _, name := range namesIn(c.bound) {
		c.program.Overwrite(name)
	}
	if c.dialect == svelte { // export let declares a prop
		for name := range c.program.Exports {
			c.program.Overwrite(name)
		}
	}
	for _, handler := range c.handlers {
		c.expression(handler) // for what it assigns to
	}
	for _, t := range c.tags {
		c.program.Root.Add(c.elementOf(t))
	}
}

// namesIn returns each word of some code. Some may be no names, but no name is missed.
func namesIn(code []string) []string {
	return strings.FieldsFunc(strings.Join(code, " "), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '$'
	})
}

func (c *component) elementOf(t tag) *js.Node {
	name := js.New(js.String, t.at, t.name)
	isAnimation := smil.IsAnimation(t.name)
	if isComponent(t.name) && !isAnimation {
		name = c.reference(t.name, t.at)
	}
	first, _ := name.KeyPath()
	isFromLibrary := first.Kind == js.Name && library.OfModule(first.Binding.Module()) != nil
	attributes := js.New(js.Object, t.at, "")
	element := js.New(js.Element, t.at, t.name, name, attributes)
	for _, a := range t.attributes {
		if c.fatal != nil || !isFromLibrary && !isAnimation && !c.mayMatter(a) {
			continue
		}
		switch a.key {
		case "":
			element.Add(c.value(a))
		case spreadKey:
			attributes.Add(js.New(js.Spread, a.at, "", c.value(a)))
		default:
			attributes.Add(js.New(js.Property, a.at, a.key, c.value(a)))
		}
	}
	return element
}

// reference returns the node of a name such as motion.div.
func (c *component) reference(name string, at int) *js.Node {
	names := strings.Split(name, ".")
	node := js.New(js.Name, at, names[0])
	node.Binding = c.program.Lookup(names[0])
	for _, key := range names[1:min(len(names), limit.Depth)] {
		node = js.New(js.Member, at, key, node)
	}
	return node
}

// value returns the code of an attribute, or failing that, its text.
func (c *component) value(a attribute) *js.Node {
	value := a.node
	if value == nil && a.isCode && a.start < a.end {
		value = c.expression(a)
	}
	if a.directive != "" {
		return c.directiveCall(a, value)
	}
	if value == nil {
		return c.text(a)
	}
	return value
}

// directiveCall returns the call that Svelte makes: fly(element, parameters) for
// in:fly={parameters}, and flip(element, rectangles, parameters) for animate:flip.
func (c *component) directiveCall(a attribute, parameters *js.Node) *js.Node {
	unknown := func() *js.Node { return js.New(js.Other, a.at, "") }
	call := js.New(js.Call, a.at, js.Directive, c.reference(a.directive, a.at), unknown())
	if strings.HasPrefix(c.file.Text[a.at:], "animate:") {
		call.Add(unknown())
	}
	call.Add(parameters)
	return call
}

// expression returns nil for what cannot be parsed.
func (c *component) expression(a attribute) *js.Node {
	node, err := c.program.Expression(a.start, a.end, js.Dialect{TypeScript: true, JSX: c.dialect == astro || c.dialect == mdx})
	if limit.Exceeded(err) {
		c.fatal = err
	}
	return node
}

// text returns a Template. In Svelte, its {…} are code.
func (c *component) text(a attribute) *js.Node {
	if c.dialect != svelte {
		template, _, _ := c.template(a.start, a.end, 0)
		return template
	}
	template := js.New(js.Template, a.start, "")
	start := a.start
	for at := start; at < a.end; at++ {
		if c.file.Text[at] != '{' {
			continue
		}
		if end, ok := c.bracesEnd(at); ok && end <= a.end {
			template.Add(c.piece(start, at))
			code := c.expression(attribute{start: at + 1, end: end - 1})
			template.Add(cmp.Or(code, js.New(js.Other, at, "")))
			start = end
			at = end - 1
		}
	}
	template.Add(c.piece(start, a.end))
	return template
}

// piece returns the String of the text between two offsets.
func (c *component) piece(start, end int) *js.Node {
	piece := js.New(js.String, start, c.file.Text[start:end])
	piece.Quoted = true
	return piece
}

// Markup declares names and assigns to them too. Since nesting is not tracked, a
// name that it declares anywhere has no known value in all of it.

// noteAttribute looks at v-for="n in 3", #default="{ n }", let:n and @click="n++".
func (c *component) noteAttribute(name string, a attribute) {
	if !c.readsCode {
		return
	}
	value := c.file.Text[a.start:a.end]
	has := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	}
	_, argument, _ := strings.Cut(name, ":")
	switch {
	case has("v-for", "x-for"):
		value, _, _ = strings.Cut(value, " in ")
		value, _, _ = strings.Cut(value, " of ")
		c.declared = append(c.declared, value)
	case has("v-slot", "#", "slot-scope"):
		c.declared = append(c.declared, value)
	case has("let:"):
		c.declared = append(c.declared, cmp.Or(value, argument))
	case has("bind:", "v-model"):
		c.bound = append(c.bound, cmp.Or(value, argument))
	case has("on", "@", "v-on") && mayAssign(value):
		c.handlers = append(c.handlers, a)
	}
}

func mayAssign(code string) bool {
	hasEquals := strings.Count(code, "=") > strings.Count(code, "=>")
	return hasEquals || strings.Contains(code, "++") || strings.Contains(code, "--")
}

// blockKeyword returns the length of Svelte's "#if " or "@const " at the start of code.
func blockKeyword(code string) int {
	if strings.IndexAny(code, "#:@") != 0 {
		return 0
	}
	return max(0, strings.IndexAny(code, " \t\n"))
}

// noteBlock looks at Svelte's {#each list as n} and its kin.
func (c *component) noteBlock(code string) {
	if !c.readsCode || c.dialect != svelte {
		return
	}
	var names string
	switch words := strings.Fields(code); words[0] {
	case "{#each", "{#await":
		precedesNames := func(word string) bool { return word == "as" || word == "then" || word == "catch" }
		if i := slices.IndexFunc(words, precedesNames); i >= 0 {
			names = strings.Join(words[i+1:], " ")
		} else {
			_, names, _ = strings.Cut(code, ",") // as in {#each list, i}
		}
	case "{:then", "{:catch", "{#snippet":
		names = code[len(words[0]):]
	case "{@const":
		names, _, _ = strings.Cut(code, "=")
	default:
		return
	}
	c.declared = append(c.declared, names)
}
