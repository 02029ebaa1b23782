// Package less walks Less. Its variables are lazy: a name has its last value in
// the nearest block, and that value is worked out where the name is used.
// Functions, loops and arithmetic are not run, and what they give is unknown.
package less

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Walker walks the entries of a run. Its zero value is ready for use.
type Walker struct {
	defined   []definition // the mixins of inputs
	isDefined map[*outline.Statement]bool
	stretches map[*outline.Statement]*stretch // by their first statements
	called    map[*outline.Statement]bool
	running   map[*outline.Statement]bool
	rounds    map[*outline.Statement]*scope // the parameters of each mixin that is running
	strangers map[string][]*variable        // the last at the top level of each input
}

// A frame is where a walk is. It is passed by value, so a block's changes end with it.
type frame struct {
	sheet.Context
	*Walker
	*entry
	view   *view
	inRule bool // at the top level, whose calls Less has all made by now
	survey bool // in a mixin that is read for its own sake
}

type entry struct {
	importer map[*sheet.Sheet]*outline.Statement
	walked   map[*outline.Statement]bool // the rules at the top level so far; see frame.doubt
	missing  string                      // the URL of a file that is not there

	top        *scope
	isShared   map[*stretch]bool          // the stretches of top
	changed    map[*scope]map[string]bool // see changedSince
	passed     map[*stretch]int           // the offset that the walk has come to
	needsEntry bool                       // see frame.trace
}

// A line is a statement with the sheet that it stands in.
type line struct {
	*outline.Statement
	sheet *sheet.Sheet
}

// Walk walks an entry.
func (w *Walker) Walk(c sheet.Context) {
	if w.called == nil {
		*w = Walker{
			isDefined: map[*outline.Statement]bool{},
			called:    map[*outline.Statement]bool{},
			running:   map[*outline.Statement]bool{},
			rounds:    map[*outline.Statement]*scope{},
			stretches: map[*outline.Statement]*stretch{},
		}
	}
	e := &entry{
		walked:   map[*outline.Statement]bool{},
		isShared: map[*stretch]bool{},
		passed:   map[*stretch]int{},
		changed:  map[*scope]map[string]bool{},
	}
	f := frame{Context: c, Walker: w, entry: e, view: &view{}}
	f.assignImports()
	f.block(c.Sheet.Body)
	e.changed = nil // a mixin keeps its entry until Finish
}

func (f frame) block(body []outline.Statement) {
	outer := f.view
	f, lines := f.open(body)
	for i, l := range lines {
		if f.Sheet = l.sheet; !f.Step(l.Statement) {
			return
		}
		if st := f.stretches[l.Statement]; st != nil && f.Depth == 1 && f.isShared[st] {
			f.walkStretch(st)
			continue
		}
		if l.Kind != outline.Call || f.view == outer {
			f.statement(l.Statement)
			continue
		}
		caller, own := f, f.view.scopes[0]
		caller.view, own.call = &view{scopes: f.view.scopes}, i+1
		caller.statement(l.Statement)
		own.call = 0
	}
}

// open returns the frame within a block, with all the names that the block, its
// imports and the mixins that it calls define, and the lines of the first two.
func (f frame) open(body []outline.Statement) (frame, []line) {
	f.Context = f.Deeper()
	own, outer := &scope{}, f.view
	f.view, f.top = outer.with(own), cmp.Or(f.top, own)
	lines := f.gather(make([]line, 0, len(body)), body, own)
	for i, l := range lines {
		if caller := f; l.Kind == outline.Call && f.Step(l.Statement) {
			caller.Sheet, caller.VariablesOnly = l.sheet, true
			own.call = i + 1
			caller.call(l.Statement, func(inner frame, m *mixin) { inner.leak(m, own, i+1) })
			own.call, f.view.memo = 0, nil
		} else if v := f.callee(l.Statement); v != nil {
			f.unlock(v, own)
		}
	}
	if own.isEmpty() {
		f.view = outer
	}
	return f, lines
}

// gather appends the lines of a body, with its imports in place, and defines their
// names. The first line of a stretch stands for all of it.
func (f frame) gather(lines []line, body []outline.Statement, own *scope) []line {
	isImported := own == f.top && f.Depth > 1
	for i := 0; i < len(body) && f.Step(&body[i]); i++ {
		l := line{&body[i], f.Sheet}
		switch {
		case isImported && !endsStretch(body[i]):
			st := f.stretchAt(body[i:])
			own.addStretch(st, f.view)
			f.isShared[st] = true
			i += len(st.body) - 1
		case l.Kind == outline.AtRule && l.Name == "@import":
			if target := f.target(l.Statement); target != nil && target.Syntax == outline.Less {
				inner := f
				inner.Context = f.In(target).Deeper()
				lines = inner.gather(lines, target.Body, own)
				continue
			}
		default:
			own.declare(l, f.view)
		}
		lines = append(lines, l)
	}
	return lines
}

func (f frame) statement(s *outline.Statement) {
	switch s.Kind {
	case outline.Variable:
		f.variable(s, s.Name)
	case outline.Rule:
		f.rule(s)
	case outline.Call:
		f.call(s, func(inner frame, m *mixin) {
			if !f.survey {
				f.called[m.Statement] = f.called[m.Statement] || inner.IsReporting()
				inner.block(m.Body)
			}
		})
	case outline.AtRule:
		f.atRule(s)
	default:
		if targets, ok := strings.CutPrefix(s.Value, "extend("); ok && s.Name == "&" {
			f.extend(strings.TrimSuffix(targets, ")"))
			return
		}
		name := f.interpolate(sheet.Written(s.Name, s.At)).S
		f.needsEntry = f.needsEntry || strings.HasPrefix(name, "--") || name == "composes"
		f.Declare(s, name, f.expand(sheet.Written(s.Value, s.ValueAt)))
	}
}

func (f frame) extend(targets string) {
	f.needsEntry = true
	f.Extend(targets)
}

func (f frame) rule(s *outline.Statement) {
	selectors, guard, _ := strings.Cut(s.Name, " when ")
	if m := parseMixin(line{s, f.Sheet}, f.view); m != nil && m.parameters.S != "" {
		if f.IsReporting() && !f.isDefined[s] {
			f.isDefined[s] = true
			f.defined = append(f.defined, definition{m, f})
		}
		return
	}
	holds, known := f.guard(guard)
	var extended string
	if own, rest, ok := strings.Cut(selectors, ":extend("); ok && !strings.Contains(own, ",") && strings.Index(rest, ")") == len(rest)-1 {
		selectors, extended = own, strings.TrimSuffix(rest, ")")
	}
	f.Rule = f.Nested(f.interpolate(sheet.Written(selectors, s.At)).S)
	if f.Dead, f.Uncertain = f.Dead || known && !holds, f.Uncertain || !known; extended != "" {
		f.extend(extended)
	}
	f.inRule = f.inRule || f.Depth == 1
	f.block(s.Body)
	if _, usedBefore := f.walked[s]; f.Depth == 1 && guard == "" && !usedBefore {
		f.walked[s] = true
	}
}

func (f frame) atRule(s *outline.Statement) {
	if s.Name == "@import" {
		f.ImportCSS(s, f.target(s))
		return
	}
	if v := f.callee(s); v != nil {
		f.callVariable(v)
		return
	}
	f.needsEntry = f.needsEntry || strings.EqualFold(s.Name, "@layer") || strings.EqualFold(s.Name, "@property")
	f.Rule = f.AtRule(s, f.expand(sheet.Written(s.Value, s.ValueAt)))
	if len(s.Body) > 0 {
		f.block(s.Body)
	}
}

// variable files a definition, or the entries of a map.
func (f frame) variable(s *outline.Statement, name string) {
	if !f.IsReporting() {
		return
	}
	if !s.Block {
		value, _ := sheet.CutFlag(f.expand(sheet.Written(s.Value, s.ValueAt)), "important")
		shared := f.Depth == 1 && f.Sheet.IsFile()
		f.Report(sheet.Site{Kind: sheet.Variable, Exported: shared, Name: name, At: s.At, Source: s.Value, SourceAt: s.ValueAt, Value: value})
		return
	}
	depth := f.Depth
	f.Rule, f.survey = f.Rule.WithCondition(name).WithName(name, ""), true
	f, lines := f.open(s.Body)
	for _, l := range lines {
		key := strings.TrimSuffix(strings.TrimPrefix(l.Name, "@"), ":")
		isEntry := l.Kind == outline.Variable || l.Kind == outline.Declaration && !sheet.IsTiming(key) || l.Kind == outline.Rule && csstoken.NameLength(l.Name) == len(l.Name)-1
		if f.Sheet = l.sheet; isEntry && f.Step(l.Statement) {
			entry := f
			entry.Depth = depth
			entry.variable(l.Statement, name+"."+key)
		} else if f.Step(l.Statement) {
			f.statement(l.Statement)
		}
	}
}
