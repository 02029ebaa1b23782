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
//	 1. use (module.go) has load walk _motion.scss, and names the module "motion".
//	 2. There assign (scope.go) reports the definition, and keeps the value in the module's scope.
//	 3. Back in card.scss, declaration (sass.go) has expand (expand.go) replace motion.$snap by the
//	    value that variable (scope.go) finds, and reports the use.
//
// Mixins are in mixin.go, and @if and loops in flow.go. cache.go only saves time.
package sass

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A compilation is the state of one entry.
type compilation struct {
	*Walker
	modules     map[*sheet.Sheet]*module
	importChain []*sheet.Sheet // from the entry to the current sheet
	journal     *[]saved       // if not nil, it gets the old value of each assignment; see speculate
	undo        []saved        // what it has changed in modules that were loaded, and so may be cached
	diverges    bool           // see diverge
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

	interpolationDepth int
}

// NewWalker returns a Walker with an empty cache.
func NewWalker() *Walker {
	return &Walker{
		cachedModules: map[*sheet.Sheet]*module{},
		cachedImports: map[importKey]*imports{},
		elsewhere:     map[string]*value{},
	}
}

// Walk walks an entry.
func (w *Walker) Walk(c sheet.Context) {
	f := frame{Context: c, compilation: w.newCompilation()}
	f.load(c.Sheet, nil)
	restore(f.undo)
}

func (w *Walker) newCompilation() *compilation {
	return &compilation{Walker: w, modules: map[*sheet.Sheet]*module{}}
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
			length = f.ifChain(body)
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
		value := sheet.WrittenValue(s)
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
	case "@mixin", "@function":
		f.defineCallable(s)
	case "@include":
		f.include(s)
	case "@content":
		f.contentRule(s)
	case "@each", "@for", "@while":
		f.loop(s)
	case "@return":
		written := sheet.WrittenValue(s)
		f.define(sheet.Site{Kind: sheet.Other, Name: f.Rule.Name, At: s.At}, written, f.tokens(written))
	case "@extend":
		f.Extend(f.interpolate(f.WithoutComments(s)).S)
	case "@warn", "@error", "@debug":
		f.reportLiterals(s)
	default: // one that Sass leaves in its output, such as @media, or else @at-root
		prelude := f.interpolate(f.WithoutComments(s))
		if s.Block && s.Name != "@at-root" {
			prelude = f.expand(sheet.WrittenValue(s))
		}
		f.nestedBlock(s.Body, f.AtRule(s, prelude))
	}
}

// reportLiterals reports a statement in which only the easings that are written out count.
func (f frame) reportLiterals(s *outline.Statement) {
	f.ReportValue(sheet.Other, "", s, sheet.Text{})
}

func (f frame) tokens(t sheet.Text) []csstoken.Token { return f.Tokens(t.S, csstoken.SCSS) }

// offsetOf returns where in its file the first of some tokens of t is written.
func offsetOf(t sheet.Text, tokens []csstoken.Token) int { return t.Origin(tokens[0].Offset).At }

func isColon(t csstoken.Token) bool { return t.Type == css.ColonToken }

// indexOutside returns the index of the first token outside brackets that passes a test, or -1.
func indexOutside(tokens []csstoken.Token, test func(csstoken.Token) bool) int {
	depth := 0
	return slices.IndexFunc(tokens, func(t csstoken.Token) bool {
		isOutside := depth == 0
		depth += t.Nesting()
		return isOutside && test(t)
	})
}

func firstColon(tokens []csstoken.Token) int { return indexOutside(tokens, isColon) }

// hasKeys reports whether the tokens within some brackets are those of a map, or of keyword arguments.
func hasKeys(inside []csstoken.Token) bool { return firstColon(inside) >= 0 }

// cutNamespace splits "namespace.member…". Without a namespace, it returns the tokens whole.
func cutNamespace(tokens []csstoken.Token) (string, []csstoken.Token) {
	hasDot := len(tokens) > 2 && tokens[0].Type == css.IdentToken && tokens[1].Text == "."
	if hasDot && tokens[2].Offset == tokens[0].End()+len(".") {
		return tokens[0].Text, tokens[2:]
	}
	return "", tokens
}

// nameLength returns the number of tokens in the first name, with its namespace.
func nameLength(tokens []csstoken.Token) int {
	_, rest := cutNamespace(tokens)
	return len(tokens) - len(rest) + 1
}
