// Package library knows what each animation library plays.
//
// The reader of scripts knows no library by name. It finds a call or an element, asks
// Of which Library that comes from, and hands it the values that the code may have.
// The library reports to a Pass: a curve, a default, a mistake, or why it cannot tell.
//
// Read this file first, then pass.go and options.go, and then svelte.go, which is a
// whole library in one file. A larger one starts in NAME.go, which lists its other files.
//
// To spell a curve is to write it as the text that generator.ParseValue reads.
package library

import (
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

var (
	libraries     []*Library
	makeLibraries sync.Once
)

// All returns the libraries.
func All() []*Library {
	makeLibraries.Do(func() {
		libraries = []*Library{
			browser(),
			motion(),
			gsap(),
			reactSpring(),
			reanimated(),
			svelte(),
			anime(),
			chakra(),
		}
	})
	return libraries
}

// A Library says which modules are its own, where it plays an easing, and what
// the values there mean. Any of its functions may be nil.
type Library struct {
	Name    string
	Modules []string // each with all below it: "gsap" also means "gsap/CustomEase"
	Globals []string // names that it has without an import

	// Newest has the last major version that is known of each of its packages.
	Newest map[string]int
	// Words are for the prefilter: a file is parsed only if it has one of some library's,
	// or a common word such as "ease". They are in lower case, and have four letters or more.
	Words []string

	// Call is asked about each call of one of its exports, or of a method of what
	// that returned.
	Call func(p *Pass, call eval.Value)
	// Method is asked about each call of a method of any other value, by its name.
	Method func(p *Pass, name string, call eval.Value)
	// Element is asked about each element whose tag is one of its exports, or wraps
	// one, as styled(motion.div) does.
	Element func(p *Pass, tag, attributes eval.Value)
	// Assign is asked about each assignment to one of its exports, as in engine.timeUnit = "s".
	Assign func(p *Pass, target, value eval.Value)

	// Directive is asked about what a directive such as Svelte's in:fly returns.
	Directive func(p *Pass, result eval.Value)

	// Ease returns the spelling of an export that is an easing, such as quintOut
	// or Easing.out(Easing.quad), and "" for any other. An error says why one that
	// is an easing cannot be read. Such a value is listed wherever it stands.
	Ease func(p *Pass, export eval.Value) (string, error)

	// Guess is the last resort, for a string or an object that nothing is seen to
	// play. It reports what the library would play, and says how well the value fits.
	Guess func(p *Pass, v eval.Value, where Context) Fit
}

// A Fit says how well a value suits a library.
type Fit int

// The fits.
const (
	NoFit    Fit = iota
	Possible     // it counts if the file imports the library, or else if the project depends on it
	Typical      // no other library spells it so, and it counts in any project
)

// A Context is the code around a value.
type Context struct {
	Names  []string   // the constant or function, and the keys down to the value
	Key    string     // the last of those
	Callee string     // the last name of the innermost call that it is handed to, or ""
	Holder eval.Value // the Object that it is a property of, or Nothing
}

// OfModule returns the library that a module belongs to, or nil.
func OfModule(specifier string) *Library {
	module := packages.Module(specifier)
	for _, l := range All() {
		if l.Owns(module) {
			return l
		}
	}
	return nil
}

// Owns reports whether a module is one of the library's, or lies below one.
func (l *Library) Owns(module string) bool {
	return slices.ContainsFunc(l.Modules, func(own string) bool {
		below, ok := strings.CutPrefix(module, own)
		return ok && (below == "" || below[0] == '/')
	})
}

// OfGlobal returns the library that has a global of some name, or nil.
func OfGlobal(name string) *Library {
	for _, l := range All() {
		if slices.Contains(l.Globals, name) {
			return l
		}
	}
	return nil
}

// Of returns the library that a value comes from, or nil.
func Of(v eval.Value) *Library {
	if v.Kind != eval.External {
		return nil
	}
	if v.Export.Module != "" {
		return OfModule(v.Export.Module)
	}
	global, _, _ := strings.Cut(strings.TrimPrefix(firstOf(v).Export.Name, "window."), ".")
	return OfGlobal(global)
}

// Unwrap returns the values of a library that a tag is, or is made from, as
// styled(motion.div)`…` is.
func Unwrap(tag eval.Value) (owned []eval.Value) {
	if Of(tag) != nil {
		return []eval.Value{tag}
	}
	if tag.Kind != eval.External || !firstOf(tag).IsCall() {
		return nil
	}
	for _, wrapped := range firstOf(tag).Argument(0) {
		if wrapped.Origin != tag.Origin {
			owned = append(owned, Unwrap(wrapped)...)
		}
	}
	return owned
}
