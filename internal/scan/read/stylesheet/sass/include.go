package sass

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// include carries out @include namespace.name(arguments) using (parameters) { content }.
func (f frame) include(s *outline.Statement) {
	written := sheet.Written(s.Value, s.ValueAt)
	namespace, name := "", s.Value[:csstoken.NameLength(s.Value)]
	if rest, ok := strings.CutPrefix(s.Value[len(name):], "."); ok {
		namespace, name = name, rest[:csstoken.NameLength(rest)]
	}
	tokens := f.tokens(written)
	before, arguments, using := items(tokens)
	if i := slices.IndexFunc(before, func(t csstoken.Token) bool { return strings.TrimSuffix(t.Text, "(") == "using" }); i > 0 {
		arguments, using = nil, tokens[i:]
	}
	if name == "cubic-bezier" {
		f.article(s, written, arguments)
		return
	}
	arguments = f.pass(written, arguments, name)
	var block *content
	if s.Block {
		block = &content{Statement: s, home: f, using: using}
		block.home.Rule = f.Rule.WithFallbackName(name)
	}
	m := f.findMixin(namespace, name)
	isMeta := m.callable == nil && namespace != "" && f.namespace(namespace).builtIn == "meta"
	if isMeta && name == "apply" && len(arguments) > 0 && arguments[0].value != nil {
		m, arguments = arguments[0].value.mixin, arguments[1:]
	}
	if isMeta && m.callable == nil && !f.survey && f.hidesEasing(arguments) {
		advice := "cannot follow the arguments of %s.%s; give shadowplot the CSS that it compiles to"
		f.Warn(finding.Unknown, s.At, f.Rule.Name, fmt.Errorf(advice, namespace, name))
	}
	if f.follow(s, m, arguments, block) {
		f.Dead = true // if it has not placed its content, that is not compiled
	}
	if block != nil && !block.walked {
		// Nothing says where the content goes, how often, or with what arguments.
		f.Rule = f.Rule.WithCondition(s.Value)
		unknown := []item{{rest: true}}
		for _, a := range arguments {
			unknown = append(unknown, item{value: a.value})
		}
		if left := f.try(func() { f.place(block, unknown) }); !f.Dead {
			f.forget(left)
		}
	}
}

// follow walks the mixin of an @include, and reports whether it has.
func (f frame) follow(s *outline.Statement, m reference, arguments []item, block *content) bool {
	c := m.callable
	if c == nil || f.Dead {
		return false
	}
	// In a survey the arguments are not known, so only the variables that it changes matter.
	if f.survey && !strings.Contains(c.home.Sheet.File.Text[c.At:max(c.At, c.End)], "!global") {
		return false
	}
	if c.running == 0 || !f.Uncertain {
		f.run(m, arguments, block)
		return true
	}
	// Nothing says where the recursion ends. One more round stands for all the rest.
	if call := (recursion{s, f.VariablesOnly}); !c.recursions[call] {
		if c.recursions == nil {
			c.recursions = map[recursion]bool{}
		}
		c.recursions[call] = true
		f.forget(f.try(func() { f.run(m, f.blur(c, arguments), block) }))
	}
	outline.Each(c.Body, func(s *outline.Statement) {
		if setsGlobal(s) {
			global := slot{m.scope.top(), keyOf(variable, s.Name)}
			easing := f.MayBeEasing(s.Value) || global.get() != nil && f.holdsEasing(global.get())
			f.set(global, f.unknown(sheet.Unknown{Text: s.Name, Easing: easing}))
		}
	})
	return false
}

func (f frame) run(m reference, arguments []item, block *content) {
	c, inner := m.callable, f
	inner.Sheet, inner.file, inner.scope, inner.content = c.home.Sheet, c.home.file, &scope{parent: m.scope}, block
	inner.Rule, inner.VariablesOnly = f.Rule.WithName(c.name, cmp.Or(f.Rule.Caller, f.Rule.Name)), f.VariablesOnly || f.survey
	inner.mixin = c
	written := sheet.Written(c.Value, c.ValueAt)
	inner.bind(written, parameters(f.tokens(written)), arguments)
	if inner.IsReporting() {
		f.included[c.Statement] = true
	}
	c.running++
	inner.block(c.Body)
	if c.running--; c.running == 0 {
		c.recursions = nil
	}
}

// findMixin returns the mixin that a name means here. It has no callable if there is none.
func (f frame) findMixin(namespace, name string) reference {
	found, _ := f.find(namespace, keyOf(mixin, name))
	if v := found.get(); v != nil {
		return reference{callable: v.callable, scope: found.scope}
	}
	return reference{}
}

// getMixin carries out meta.get-mixin($name, $module).
func (f frame) getMixin(t sheet.Text, c call) reference {
	if s := f.scope.top().recording; s != nil {
		s.isTied = true
	}
	var name, namespace string
	for i, argument := range c.arguments {
		keyword, tokens := cutKeyword(argument)
		if keyword == "$module" || keyword == "" && i > 0 {
			namespace = f.keyText(t, tokens)
		} else {
			name = f.keyText(t, tokens)
		}
	}
	return f.findMixin(namespace, name)
}

// runContent carries out @content.
func (f frame) runContent(s *outline.Statement) {
	written := sheet.Written(s.Value, s.ValueAt)
	_, arguments, _ := items(f.tokens(written))
	arguments = f.pass(written, arguments, s.Name)
	block := f.content
	// A mixin for breakpoints places its content in each of several branches.
	if block == nil || block.doubted && f.Uncertain && arguments == nil || f.Dead {
		return
	}
	f.mixin.running-- // the content is not its own, so an @include there is no recursion
	f.place(block, arguments)
	f.mixin.running++
}

func (f frame) place(block *content, arguments []item) {
	inner := block.home
	inner.Rule, inner.scope = f.Rule.WithNameOf(inner.Rule), &scope{parent: inner.scope}
	inner.Depth, inner.VariablesOnly, inner.Dead, inner.Uncertain = f.Depth, f.VariablesOnly, f.Dead, f.Uncertain
	inner.bind(sheet.Written(block.Value, block.ValueAt), parameters(block.using), arguments)
	if f.VariablesOnly == block.home.VariablesOnly {
		block.walked, block.doubted = true, block.doubted || f.Uncertain
	}
	inner.block(block.Body)
}

// article files the curve of @include cubic-bezier($x1, $y1, $x2, $y2, $options).
func (f frame) article(s *outline.Statement, written sheet.Text, arguments []item) {
	names := []string{"$x1", "$y1", "$x2", "$y2", "$options"}
	given := make([][]csstoken.Token, len(names))
	for i, a := range arguments {
		if a.name != "" {
			i = slices.Index(names, a.name)
		}
		if 0 <= i && i < len(given) {
			given[i] = a.tokens
		}
	}
	b, separator := sheet.Builder{Run: f.Run}, "cubic-bezier("
	for _, tokens := range given[:4] {
		if tokens != nil {
			b.Add(sheet.Written(separator, s.ValueAt))
			b.Add(f.rewrite(written, tokens))
			separator = ", "
		}
	}
	b.Add(sheet.Written(")", s.ValueAt))
	site := sheet.Site{Kind: sheet.Timing, Property: "cubic-bezier", At: s.At, Value: b.Text()}
	if options, _ := f.evaluate(written, given[4], sheet.Site{}); options.entries["name"] != nil {
		site.Name = f.Display(strings.Trim(options.entries["name"].text, `"'`))
	}
	f.Report(site)
}
