package component

import (
	"cmp"
	"slices"
	"strings"
)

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
