// Package sass walks SCSS, the indented syntax and PostCSS. It follows modules,
// imports, variables, maps and mixins in the order that Sass would. Functions,
// loops and arithmetic are not run, and what they give is unknown.
package sass

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A Walker walks the entries of a run. Its zero value is ready for use.
type Walker struct {
	cache
	callables  []*callable                 // that inputs define, and that await their survey
	defined    map[*outline.Statement]bool // those that have been among them
	included   map[*outline.Statement]bool
	entered    map[*sheet.Sheet]bool
	inputBytes int // of those entered
}

// A compilation is the state of one entry.
type compilation struct {
	*Walker
	modules map[*sheet.Sheet]*module
	loading []*sheet.Sheet // the chain of imports
	open    []*module      // those that are being loaded
	changed map[*module]bool
	undo    []change  // of modules that were done, and may be in the cache
	journal *[]change // of the branch in hand, if any

	unchecked []*module // from the cache; those that they use are not in modules yet
	diverges  bool      // it has its own version of a module that is in the cache
	made      int       // about how many bytes its variables take
	isHeld    bool      // the walker refers to some of them
}

// A frame is where a walk is. It is passed by value, so a block's changes end with it.
type frame struct {
	sheet.Context
	*compilation
	scope   *scope
	file    *file
	config  config    // of the module in hand
	mixin   *callable // in hand
	content *content  // that it is given
	survey  bool      // in a mixin or function that is read for its own sake
	nesting int       // of interpolation
}

// Walk walks an entry.
func (w *Walker) Walk(c sheet.Context) {
	w.makeRoom()
	f := frame{Context: c, compilation: w.begin()}
	f.load(c.Sheet, nil)
	rollBack(f.undo)
	if f.isHeld {
		w.held += f.made
	}
}

func (w *Walker) begin() *compilation {
	if w.entered == nil {
		w.cache, w.entered = newCache(), map[*sheet.Sheet]bool{}
		w.defined, w.included = map[*outline.Statement]bool{}, map[*outline.Statement]bool{}
	}
	return &compilation{Walker: w, modules: map[*sheet.Sheet]*module{}, changed: map[*module]bool{}}
}

// within walks a block that has a scope of its own.
func (f frame) within(body []outline.Statement, rule *sheet.Rule) {
	f.scope, f.Rule = &scope{parent: f.scope}, rule
	f.block(body)
}

func (f frame) block(body []outline.Statement) {
	f.Context = f.Deeper()
	for i := 0; i < len(body) && f.Step(&body[i]); i++ {
		switch s := &body[i]; {
		case s.Kind == outline.Rule:
			f.within(s.Body, f.Nested(f.interpolate(sheet.Written(s.Name, s.At)).S))
		case s.Kind == outline.Variable:
			f.assign(s)
			f.block(s.Body)
		case s.Kind != outline.AtRule:
			f.declare(s)
		case s.Name == "@if":
			length := slices.IndexFunc(body[i+1:], func(s outline.Statement) bool { return !strings.HasPrefix(s.Name, "@else") })
			if length < 0 {
				length = len(body) - i - 1
			}
			f.branches(body[i : i+1+length])
			i += length
		default:
			f.atRule(s)
		}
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
		f.runContent(s)
	case "@each", "@for", "@while":
		f.loop(s)
	case "@return":
		written := sheet.Written(s.Value, s.ValueAt)
		f.define(sheet.Site{Kind: sheet.Other, Name: f.Rule.Name, At: s.At}, written, f.tokens(written))
	case "@extend":
		f.made += moduleBytes
		f.Extend(f.interpolate(f.WithoutComments(s)).S)
	case "@warn", "@error", "@debug":
		f.reportWritten(s)
	default:
		prelude := f.interpolate(f.WithoutComments(s))
		if s.Block && s.Name != "@at-root" {
			prelude = f.expand(sheet.Written(s.Value, s.ValueAt))
		}
		f.within(s.Body, f.AtRule(s, prelude))
	}
}

// reportWritten files a statement in which only the easings that are written out count.
func (f frame) reportWritten(s *outline.Statement) {
	f.ReportValue(sheet.Other, "", s, sheet.Text{})
}

func (f frame) declare(s *outline.Statement) {
	if !f.VariablesOnly {
		name, value := f.interpolate(sheet.Written(s.Name, s.At)).S, sheet.Written(s.Value, s.ValueAt)
		if !f.Dead && strings.Contains(s.Value, "$") && sheet.IsTiming(name) {
			f.scope = f.reportAtCallers(value)
		}
		if s.Kind == outline.Custom && f.Sheet.Syntax != outline.PostCSS {
			value = f.customValue(name, value)
		} else {
			value = f.expand(value)
		}
		f.Declare(s, name, value)
	}
	if s.Block {
		f.within(s.Body, f.Rule)
	}
}
