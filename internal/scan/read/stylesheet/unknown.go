package stylesheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An unknownPart is a part of a site's value that is not known, and that may be an easing or a part of one.
type unknownPart struct {
	sheet.Unknown
	site       *sheet.Site
	at         int
	inFunction bool // it stands among the arguments of an easing function
	isGuess    bool // nothing but its place suggests an easing
}

// reportUnknown warns of an unknown part, unless its cause has had a warning.
func (c *collector) reportUnknown(u unknownPart) {
	if u.Reason == sheet.NoWarning || u.Reason == sheet.Parameter && !u.inFunction {
		return
	}
	cause, severity := u.cause(), u.severity()
	hasWarning := c.warned.Has(fmt.Sprint(cause, finding.Unknown)) // a graver warning may follow a milder
	if !hasWarning && c.warned.IsFirst(fmt.Sprint(cause, severity)) {
		c.report(u.site, u.at, severity, u.explain())
	}
}

// cause returns a text that is the same for the parts that one change would mend.
func (u unknownPart) cause() string {
	switch u.Reason {
	case sheet.Broken: // a cycle is the same from each of its names
		return strings.Join(slices.Compact(slices.Sorted(strings.FieldsSeq(u.Detail))), " ")
	case sheet.Parameter: // each mixin has its own
		return cmp.Or(u.Detail, u.Text) + u.site.Name
	}
	return cmp.Or(u.Detail, u.Text)
}

// severity returns finding.Possible for what should not fail --strict.
func (u unknownPart) severity() finding.Severity {
	// What a use refers to may well come from the page, or from a file that is not given.
	isAbsent := u.Reason == sheet.Unset || u.Reason == sheet.Undefined || u.Reason == sheet.MissingImport
	isSurelyEasing := u.inFunction || isNamedAsEasing(u.site)
	if u.isGuess || isAbsent && !isSurelyEasing {
		return finding.Possible
	}
	return finding.Unknown
}

func (u unknownPart) explain() error {
	entry := u.site.Rule.Entry.Sheet
	switch u.Reason {
	case sheet.Undefined:
		return fmt.Errorf("%s is not defined; add the file that defines it, or %s", u.Text, compileAdvice(entry))
	case sheet.Unset:
		return finding.UnsetError{Property: u.Text}
	case sheet.MissingImport:
		const advice = "install it, or give its folder with --load-path"
		return fmt.Errorf("%s may be in %s, which is not found; %s", u.Text, suggest.Quote(u.Detail), advice)
	case sheet.Ambiguous:
		if strings.HasPrefix(u.Text, "--") {
			return fmt.Errorf("%s has several values, and only the page decides which holds here", u.Text)
		}
		return fmt.Errorf("%s has different values in several files; add the file that imports them", u.Text)
	case sheet.Broken:
		return errors.New(u.Detail)
	}
	if entry.Syntax == outline.CSS && u.inFunction {
		return errors.New("only a browser can compute " + suggest.Quote(u.Text))
	}
	return fmt.Errorf("cannot compute %s; %s", suggest.Quote(u.Text), compileAdvice(entry))
}

// compileAdvice says how to have an entry compiled.
func compileAdvice(entry *sheet.Sheet) string {
	name := entry.File.Name
	hasNoFile := name == "" || name == source.DisplayName("-")
	switch {
	case hasNoFile && entry.Syntax == outline.Less:
		name = "in.less"
	case hasNoFile:
		name = "in.scss"
	case !entry.IsFile() || entry.Syntax == outline.CSS:
		return "give shadowplot the CSS that it compiles to"
	}
	return fmt.Sprintf("compile it first: %s %s | shadowplot -", compilerOf(entry.Syntax), name)
}

func compilerOf(syntax outline.Syntax) string {
	switch syntax {
	case outline.Less:
		return "lessc"
	case outline.Stylus:
		return "stylus -p"
	case outline.PostCSS:
		return "postcss"
	}
	return "sass"
}
