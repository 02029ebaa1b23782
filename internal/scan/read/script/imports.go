package script

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Imports are not followed: an easing is listed from the file that exports it.
// Where nothing there shows that it is one, its use gets a warning.

// An imported is the use of another file's export as an easing.
type imported struct {
	name string // as that file has it
	path *path
	at   int
}

// unfollowed deals with a name that is played as an easing, but has no certain value.
func (r *reading) unfollowed(v value, names []string, s site) {
	b, isEase := v.scope.lookUp(names[0]), s.slot == ease && isEaseKey(s.key())
	if b == nil || !r.spend(v.Start(), b.value.Len()) {
		return
	}
	switch own := b.value.with(bare(b.value.Span)); {
	case isEase && isProjects(b.module):
		name := cmp.Or(strings.Trim(b.member+"."+strings.Join(names[1:], "."), "."), names[0])
		if r.once(imported{name: name}) {
			r.imports = append(r.imports, imported{name, s.path, v.Start()})
		}
	case len(names) == 1 && (isEase && own.is(jstree.Brackets) && !own.Inside().Empty() || own.is(jstree.Braces) && isSmallSpring(own)) && r.isChangedWithin(names):
		r.skipKind("changed", s, v.Start(), fmt.Errorf("the code changes %s, so only running it would tell this easing; use a constant that stays as it is", suggest.Quote(names[0])))
	}
}

// isProjects tells a path, or an alias such as @/motion, from the name of a package.
func isProjects(module string) bool {
	return strings.IndexAny(module, "./~#$") == 0 || strings.HasPrefix(module, "@/") || strings.HasPrefix(module, "src/")
}

// define notes a definition that other files may refer to.
func (run *Run) define(seen sighting) {
	name := seen.path.String()
	if earlier, ok := run.defined[name]; ok && (earlier == nil || seen.curve == nil || earlier.String() != seen.curve.String()) {
		seen.curve = nil
	}
	run.defined[name] = seen.curve
	if _, below, ok := strings.Cut(name, "."); ok && seen.shared { // a default export goes by any name
		run.defined[below] = nil
	}
}

// warnOfImports gives one warning for all the imports that no input lists.
func (run *Run) warnOfImports(found *finding.List, file *source.File, uses []imported) {
	isListed := func(name string) bool {
		_, ok := run.defined[name]
		return ok
	}
	for _, use := range uses {
		if !isListed(use.name) && run.isNews("imports") {
			names := slices.DeleteFunc(slices.Sorted(maps.Keys(run.imported)), isListed)
			found.Skip(file.At(use.at), use.path.String(), fmt.Errorf("imports are not followed, and no input lists %s as an easing; "+
				"add the file that exports it, and name four numbers like easeSmooth", suggest.Shorten(strings.Join(names, " or "), 120)))
		}
	}
}
