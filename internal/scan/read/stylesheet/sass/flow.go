package sass

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// try does some work and then takes back its assignments. It returns them, each
// with the value that it left.
func (f frame) try(work func()) (left []change) {
	var journal []change
	outer := f.journal
	f.journal = &journal
	work()
	f.journal = outer
	for _, c := range journal {
		left = append(left, change{c.slot, c.get()})
	}
	rollBack(journal)
	return left
}

// forget makes unknown the variables that some work may or may not have changed.
func (f frame) forget(left []change) {
	for _, c := range left {
		now := c.get()
		if c.key.kind != variable || c.old == nil || now != nil && now.entries == nil && now.text == c.old.text {
			continue
		}
		easing := f.MayBeEasing(c.old.text) || now != nil && f.MayBeEasing(now.text)
		v := f.unknown(sheet.Unknown{Text: "$" + c.key.name, Easing: easing})
		v.passed = now != nil && now.passed && (c.old.passed || !f.MayBeEasing(c.old.text))
		f.set(c.slot, v)
	}
}

func (f frame) flowBlock(body []outline.Statement) {
	f.scope = &scope{parent: f.scope, flow: true}
	f.block(body)
}

// branches walks an @if and its @else rules. Each is read for what is written
// in it, but only one that is surely taken has its way with the variables.
func (f frame) branches(chain []outline.Statement) {
	var left []change
	for i := range chain {
		s, branch := &chain[i], f
		f.reportWritten(s)
		condition := sheet.Written(s.Value, s.ValueAt)
		if s.Name == "@else" && strings.HasPrefix(s.Value, "if") {
			condition = condition.Slice(len("if"), len(s.Value))
		}
		holds, known := true, true
		if condition.S != "" && !f.Dead {
			holds, known = f.truth(condition, f.tokens(condition))
		}
		switch {
		case f.Dead || known && !holds:
			if branch.Dead = true; branch.IsReporting() {
				f.try(func() { branch.flowBlock(s.Body) })
			}
		case known && left == nil:
			branch.flowBlock(s.Body)
		default:
			branch.Uncertain = true
			left = append(slices.Grow(left, 1), f.try(func() { branch.flowBlock(s.Body) })...)
		}
		f.Dead = f.Dead || known && holds
	}
	f.forget(left)
}

// loop walks a body once, with all that changes from turn to turn unknown.
func (f frame) loop(s *outline.Statement) {
	f.reportWritten(s)
	f.scope, f.Uncertain = &scope{parent: f.scope, flow: true}, true
	written := sheet.Written(s.Value, s.ValueAt)
	tokens := f.tokens(written)
	end := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Text == "in" || t.Text == "from" })
	list, _ := f.evaluate(written, tokens[end+1:], sheet.Site{})
	for i, t := range tokens[:max(end, 0)] {
		if t.Type != csstoken.Variable {
			continue
		}
		u := sheet.Unknown{Text: t.Text, Detail: f.topic(t.Text), Easing: f.holdsEasing(list)}
		if list.entries != nil && i == 0 { // it takes the keys
			u.Easing = u.Easing && end == 1 || f.hasEasingKey(list)
		}
		f.set(slot{f.scope, keyOf(variable, t.Text)}, f.unknown(u))
	}
	if rehearsal := f; !f.VariablesOnly && !f.Dead {
		rehearsal.VariablesOnly = true
		f.forget(f.try(func() { rehearsal.block(s.Body) }))
	}
	f.forget(f.try(func() { f.block(s.Body) }))
}

// truth tells whether a condition holds, if it only compares plain values.
func (f frame) truth(t sheet.Text, tokens []csstoken.Token) (holds, known bool) {
	for _, word := range [...]string{"or", "and"} {
		if parts := csstoken.SplitAt(tokens, word); len(parts) > 1 {
			decisive := word == "or"
			known = true
			for _, part := range parts {
				partHolds, partKnown := f.truth(t, part)
				if partKnown && partHolds == decisive {
					return decisive, true
				}
				known = known && partKnown
			}
			return !decisive, known
		}
	}
	if inside, ok := csstoken.Inside(tokens); ok && tokens[0].Type == css.LeftParenthesisToken && len(csstoken.Split(inside)) == 1 {
		return f.truth(t, inside)
	}
	if sides := csstoken.SplitAt(tokens, "="); len(sides) > 1 { // == is two tokens, and so is !=
		left, right := sides[0], sides[len(sides)-1]
		differ := len(left) > 0 && left[len(left)-1].Text == "!"
		if differ {
			left = left[:len(left)-1]
		}
		holds, known = f.Equal(f.rewrite(t, left).S, f.rewrite(t, right).S)
		return holds != differ, known && (differ && len(sides) == 2 || len(sides) == 3 && len(sides[1]) == 0)
	}
	if len(tokens) > 1 && tokens[0].Text == "not" && tokens[1].Text != "not" {
		holds, known = f.truth(t, tokens[1:])
		return !holds, known
	}
	value := f.Tokens(f.rewrite(t, tokens).S, csstoken.CSS)
	if len(value) == 1 {
		return value[0].Text != "false" && value[0].Text != "null", sheet.IsKnown(value[0].Text)
	}
	return true, sheet.IsCurve(value)
}
