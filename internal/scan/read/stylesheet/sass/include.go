package sass

import (
	"cmp"
	"slices"
	"strings"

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
	f.pass(written, arguments, name)
	var block *content
	if s.Block {
		block = &content{Statement: s, home: f, using: using}
		block.home.Rule = f.Rule.OrNamed(name)
	}
	found, _ := f.find(namespace, keyOf(mixin, name))
	if v := found.get(); v != nil && f.shouldRun(v.callable) {
		f.run(v.callable, arguments, block)
		f.Dead = true // if it has not placed its content, that is not compiled
	}
	if block != nil && !block.walked {
		// Nothing says where the content goes, how often, or with what arguments.
		f.Rule = f.Rule.Under(s.Value)
		if left := f.try(func() { f.place(block, []item{{rest: true}}) }); !f.Dead {
			f.forget(left)
		}
	}
}

// pass gives the arguments for a mixin their values.
func (f frame) pass(written sheet.Text, arguments []item, mixin string) {
	for i, a := range arguments {
		arguments[i].value = f.argument(written, a.tokens, sheet.KindOfArgument(mixin, a.name), mixin)
	}
}

// shouldRun reports whether to walk a mixin here. In a survey, where
// its arguments are not known, that is only if it may change a variable.
func (f frame) shouldRun(c *callable) bool {
	if f.Dead {
		return false
	}
	if c.running > 0 && f.Uncertain { // nothing says where the recursion ends
		outline.Each(c.Body, func(s *outline.Statement) {
			if setsGlobal(s) {
				f.set(slot{c.home.scope.top(), keyOf(variable, s.Name)}, f.unknown(sheet.Unknown{Text: s.Name}))
			}
		})
		return false
	}
	return !f.survey || strings.Contains(c.home.Sheet.File.Text[c.At:max(c.At, c.End)], "!global")
}

func (f frame) run(c *callable, arguments []item, block *content) {
	inner := f
	inner.Sheet, inner.file, inner.scope, inner.content = c.home.Sheet, c.home.file, &scope{parent: c.home.scope}, block
	inner.Rule, inner.Silent = f.Rule.Named(c.name, cmp.Or(f.Rule.Caller, f.Rule.Name)), f.Silent || f.survey
	inner.mixin = c
	written := sheet.Written(c.Value, c.ValueAt)
	inner.bind(written, parameters(f.tokens(written)), arguments)
	if inner.Listed() {
		f.included[c.Statement] = true
	}
	c.running++
	inner.block(c.Body)
	c.running--
}

// bind gives the parameters of a mixin, or of its content, their values.
func (f frame) bind(written sheet.Text, parameters, arguments []item) {
	spread := slices.IndexFunc(arguments, func(a item) bool { return a.rest })
	for i, p := range parameters {
		k := keyOf(variable, p.name)
		named := slices.IndexFunc(arguments, func(a item) bool { return a.name != "" && keyOf(variable, a.name) == k })
		var v *value
		switch {
		case named >= 0:
			v = arguments[named].value
		case p.rest:
			v = join(arguments[min(i, len(arguments)):])
		case spread >= 0 && spread <= i:
		case i < len(arguments) && arguments[i].name == "":
			v = arguments[i].value
		case p.tokens != nil:
			v, _ = f.evaluate(written, p.tokens, sheet.Site{})
		}
		if v == nil {
			v = f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.name})
		}
		f.set(slot{f.scope, k}, v)
	}
}

// join returns the list of the arguments that a last parameter takes, or nil.
func join(arguments []item) *value {
	var texts []string
	list := &value{}
	for _, a := range arguments {
		if a.name != "" || a.value == nil {
			return nil
		}
		texts, list.passed = append(texts, a.value.text), list.passed || a.value.passed
	}
	if list.text = strings.Join(texts, ", "); list.text == "" {
		return nil
	}
	return list
}

// runContent carries out @content.
func (f frame) runContent(s *outline.Statement) {
	written := sheet.Written(s.Value, s.ValueAt)
	_, arguments, _ := items(f.tokens(written))
	f.pass(written, arguments, s.Name)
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
	inner.Rule, inner.scope = f.Rule.NamedLike(inner.Rule), &scope{parent: inner.scope}
	inner.Depth, inner.Silent, inner.Dead, inner.Uncertain = f.Depth, f.Silent, f.Dead, f.Uncertain
	inner.bind(sheet.Written(block.Value, block.ValueAt), parameters(block.using), arguments)
	if f.Silent == block.home.Silent {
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
