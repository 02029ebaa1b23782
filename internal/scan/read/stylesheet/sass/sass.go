// Package sass walks SCSS, the indented syntax and PostCSS. It follows modules,
// imports, variables, maps and mixins in the order that Sass would. Functions,
// loops and arithmetic are not run: what they give is a [sheet.Unknown].
//
// The walk starts at an entry, a file that no other imports. It reports each value that may hold
// an easing as a [sheet.Site], with its variables replaced. Package stylesheet makes findings of those.
//
// Read sass.go first: it has the loop over statements. Then follow these two files:
//
//		// _motion.scss
//		$snap: cubic-bezier(0.2, 0, 0, 1);
//
//		// card.scss
//		@use "motion";
//		.card { transition: top 1s motion.$snap }
//
//	 1. use (use.go) has load (module.go) walk _motion.scss, and names the module "motion".
//	 2. There assign (variable.go) reports the definition, and keeps the value in the module's scope (scope.go).
//	 3. Back in card.scss, declaration (sass.go) has expand (expand.go) replace motion.$snap by the
//	    value that variable (variable.go) finds, and reports the use.
//
// Mixins start in include.go, and @if and loops in flow.go. Three files only save time, and change
// no result: cache.go, snapshot.go and forward_index.go.
package sass

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A Walker walks the entries of a run. Its zero value is ready for use.
type Walker struct {
	cache
	inputBytes int                   // the size of the sheets walked so far, which sets that of the cache
	walked     map[*sheet.Sheet]bool // the sheets that inputBytes has counted

	queue    []*callable                 // the mixins and functions that Finish has yet to read
	queued   map[*outline.Statement]bool // the definitions that have ever been in the queue
	included map[*outline.Statement]bool // the mixins whose bodies an @include has reported
}

// A compilation is the state of one entry.
type compilation struct {
	*Walker
	modules     map[*sheet.Sheet]*module
	importChain []*sheet.Sheet // from the entry to the current sheet
	loading     []*module      // the modules whose walks have not ended
	journal     *[]saved       // if not nil, it gets the old value of each assignment; see speculate
	cacheUse
}

// A frame is where a walk is. It is passed by value, so a block's changes end with it.
type frame struct {
	sheet.Context
	*compilation
	scope   *scope
	file    *file
	config  config    // what "with (…)" has given the current module, or nil
	mixin   *callable // the mixin that is being included, or nil
	content *content  // the block that this mixin is given, or nil

	isStandalone       bool // in a mixin or function that Finish reads, without a caller
	interpolationDepth int
}

// Walk walks an entry.
func (w *Walker) Walk(c sheet.Context) {
	w.trimCache()
	f := frame{Context: c, compilation: w.newCompilation()}
	f.load(c.Sheet, nil)
	restore(f.undo)
	if f.isRetained {
		w.retainedBytes += f.allocatedBytes
	}
}

func (w *Walker) newCompilation() *compilation {
	if w.walked == nil {
		w.cache = newCache()
		w.walked = map[*sheet.Sheet]bool{}
		w.queued = map[*outline.Statement]bool{}
		w.included = map[*outline.Statement]bool{}
	}
	return &compilation{
		Walker:   w,
		modules:  map[*sheet.Sheet]*module{},
		cacheUse: cacheUse{changed: map[*module]bool{}},
	}
}

// block walks some statements in the current scope.
func (f frame) block(body []outline.Statement) {
	f.Context = f.Deeper()
	for len(body) > 0 && f.Step(&body[0]) {
		s, length := &body[0], 1
		switch {
		case s.Kind == outline.Rule:
			selectors := f.interpolate(sheet.Written(s.Name, s.At))
			f.nestedBlock(s.Body, f.Nested(selectors.S))
		case s.Kind == outline.Variable:
			f.assign(s)
			f.block(s.Body)
		case s.Kind != outline.AtRule:
			f.declaration(s)
		case s.Name == "@if":
			length = ifChainLength(body)
			f.ifChain(body[:length])
		default:
			f.atRule(s)
		}
		body = body[length:]
	}
}

// nestedBlock walks some statements in a scope of their own, as the declarations of a rule.
func (f frame) nestedBlock(body []outline.Statement, rule *sheet.Rule) {
	f.scope = &scope{parent: f.scope}
	f.Rule = rule
	f.block(body)
}

// declaration reports a property or a custom property, with its value as CSS.
func (f frame) declaration(s *outline.Statement) {
	if !f.VariablesOnly {
		name := f.interpolate(sheet.Written(s.Name, s.At)).S
		value := writtenValue(s)
		if !f.Dead && strings.Contains(s.Value, "$") && sheet.IsTiming(name) {
			f.scope = f.reportAtCallers(value)
		}
		if s.Kind == outline.Custom && f.Sheet.Syntax != outline.PostCSS {
			value = f.expandCustom(name, value)
		} else {
			value = f.expand(value)
		}
		f.Declare(s, name, value)
	}
	if s.Block { // nested properties
		f.nestedBlock(s.Body, f.Rule)
	}
}

func (f frame) atRule(s *outline.Statement) {
	switch s.Name {
	case "@use":
		f.use(s)
	case "@forward":
		f.forward(s)
	case "@import":
		f.importAll(s)
	case "@mixin":
		f.defineMixin(s)
	case "@function":
		f.defineFunction(s)
	case "@include":
		f.include(s)
	case "@content":
		f.contentRule(s)
	case "@each", "@for", "@while":
		f.loop(s)
	case "@return":
		written := writtenValue(s)
		f.define(sheet.Site{Kind: sheet.Other, Name: f.Rule.Name, At: s.At}, written, f.tokens(written))
	case "@extend":
		f.allocatedBytes += linkBytes
		f.Extend(f.interpolate(f.WithoutComments(s)).S)
	case "@warn", "@error", "@debug":
		f.reportLiterals(s)
	default:
		f.cssAtRule(s)
	}
}

// cssAtRule walks an at-rule that Sass leaves in its output, such as @media, or else @at-root.
func (f frame) cssAtRule(s *outline.Statement) {
	prelude := f.interpolate(f.WithoutComments(s))
	if s.Block && s.Name != "@at-root" {
		prelude = f.expand(writtenValue(s))
	}
	f.nestedBlock(s.Body, f.AtRule(s, prelude))
}

// reportLiterals reports a statement in which only the easings that are written out count.
func (f frame) reportLiterals(s *outline.Statement) {
	f.ReportValue(sheet.Other, "", s, sheet.Text{})
}

func writtenValue(s *outline.Statement) sheet.Text { return sheet.Written(s.Value, s.ValueAt) }
