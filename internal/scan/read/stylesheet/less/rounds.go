package less

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// Loops are not run. One round stands for all those that are left, and what
// differs between rounds is unknown in it.

// widen makes unknown the parameters of a recursive call that differ from those
// of the round before. It reports whether that leaves a round that is new.
func (f frame) widen(own, before *scope) (isNew bool) {
	for _, name := range own.names() {
		now, earlier := own.variables[name], before.variables[name]
		if now.Statement == earlier.Statement && now.text == earlier.text {
			continue
		}
		if earlier.varies && (f.mayBeEasing(earlier) || !f.mayBeEasing(now)) {
			own.define(name, earlier)
			continue
		}
		unknown := f.unknown(sheet.Unknown{Text: name, Easing: f.mayBeEasing(now) || f.mayBeEasing(earlier)})
		unknown.varies, isNew = true, true
		own.define(name, unknown)
	}
	f.view.memo = nil
	return isNew
}

// roundOfEach returns the variables of the block of each(list, block). The block
// may give them names of its own, as in .(@value, @key) { … }.
func (f frame) roundOfEach(list *variable, parameters []item) *scope {
	own, hasEasing := &scope{}, f.mayBeEasing(list)
	name, _, _ := strings.Cut(list.text, "(")
	for _, m := range f.find(name) { // the list is what a mixin declares
		hasEasing = hasEasing || f.mayBeEasing(&variable{line: m.line, view: m.view})
	}
	for i, name := range []string{"@value", "@key", "@index"} {
		if i < len(parameters) {
			name = parameters[i].name
		}
		own.define(name, f.unknown(sheet.Unknown{Text: name, Easing: i == 0 && hasEasing}))
	}
	return own
}

// mayBeEasing reports whether a value, or an entry of a map, may be or hold an easing.
func (f frame) mayBeEasing(v *variable) bool {
	if !v.isRuleset() {
		return f.MayBeEasing(v.text)
	}
	f.view = v.view.then(f.view)
	return slices.ContainsFunc(v.Body, func(entry outline.Statement) bool {
		return f.MayBeEasing(f.expand(sheet.Written(entry.Value, entry.ValueAt)).S)
	})
}
