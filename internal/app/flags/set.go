package flags

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// A Set is a set of flags in groups, among which curves may stand as typed.
type Set struct {
	*pflag.FlagSet
	Advice string // for an unknown flag that is not like any other

	headings map[int]string // by the number of flags before the group
}

// A UsageError is a bad flag or a missing argument.
type UsageError struct {
	Flag    string // may be empty
	Message string
}

func (e *UsageError) Error() string { return e.Message }

// Usagef returns a UsageError.
func Usagef(format string, args ...any) error {
	return &UsageError{Message: fmt.Sprintf(format, args...)}
}

// NewSet returns an empty Set.
func NewSet() *Set {
	set := &Set{pflag.NewFlagSet("shadowplot", pflag.ContinueOnError), "see shadowplot --help", map[int]string{}}
	set.SortFlags, set.Usage = false, func() {}
	set.SetOutput(io.Discard)
	return set
}

// Group puts the flags declared from here on under a heading of the help.
func (s *Set) Group(heading string) { s.headings[len(s.names())] = heading }

// Offer lists the values of a flag that has only a few, for a shell to complete.
func (s *Set) Offer(name string, values ...string) {
	s.Lookup(name).Annotations = map[string][]string{"values": values}
}

func (s *Set) names() []string {
	var names []string
	s.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	return names
}

// Help lists the flags. A word in backquotes in a flag's usage names its value.
func (s *Set) Help() string {
	var help strings.Builder
	for i, name := range s.names() {
		if heading, ok := s.headings[i]; ok {
			help.WriteString("\n" + heading + ":\n")
		}
		f := s.Lookup(name[len("--"):])
		value, usage := pflag.UnquoteUsage(f)
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", " + name
		}
		if value != "" && f.NoOptDefVal != "" {
			name += "[=" + value + "]"
		} else if value != "" {
			name += " " + value
		}
		fmt.Fprintf(&help, "  %-22s %s\n", name, usage)
	}
	return help.String()
}

// Read sets the flags among args, and returns the rest. Its errors are a
// UsageError.
func (s *Set) Read(args []string) (inputs []string, err error) {
	flags, inputs := s.separate(args)
	err = s.ParseAll(flags, func(f *pflag.Flag, value string) error {
		err := f.Value.Set(value)
		switch {
		case value == "" && f.Name != "name":
			err = errors.New("needs a value")
		case err != nil && f.Value.Type() == "bool":
			err = errors.New("takes no value")
		}
		if err != nil {
			return &UsageError{f.Name, fmt.Sprintf("--%s %s: %v", f.Name, suggest.Quote(value), err)}
		}
		return nil
	})
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		name := "--" + unknown.GetSpecifiedName()
		if letters := unknown.GetSpecifiedShortnames(); letters != "" {
			name = "-" + letters
		}
		return nil, Usagef("unknown flag %s; %s", suggest.Quote(name), suggest.Fix(name, s.names(), s.Advice))
	}
	if _, ok := errors.AsType[*UsageError](err); !ok && err != nil {
		return nil, Usagef("%v", err)
	}
	return inputs, err
}

// separate tells flags and their values from inputs. pflag alone would take
// -.55 and "--ease: linear" for flags, and the 2s of --animate 2s for an input.
func (s *Set) separate(args []string) (flags, inputs []string) {
	for i := 0; i < len(args); i++ {
		arg, hasNext := args[i], i+1 < len(args)
		switch {
		case arg == "--":
			return flags, append(inputs, args[i+1:]...)
		case arg == "-", !strings.HasPrefix(arg, "-"), scan.IsNumbers(arg), scan.IsDeclaration(arg) && !s.hasAttachedValue(arg):
			inputs = append(inputs, arg)
		case hasNext && s.takesValue(arg):
			flags = append(flags, arg, args[i+1])
			i++
		case hasNext && arg == "--animate" && isDuration(args[i+1]):
			flags = append(flags, arg+"="+args[i+1])
			i++
		default:
			flags = append(flags, arg)
		}
	}
	return flags, inputs
}

// hasAttachedValue reports whether arg is a short flag with its value, as in -oC:/a.css.
func (s *Set) hasAttachedValue(arg string) bool { return arg[1] != '-' && s.takesValue(arg[:2]) }

func (s *Set) takesValue(arg string) bool {
	f := s.Lookup(strings.TrimPrefix(arg, "--"))
	if len(arg) == len("-o") {
		f = s.ShorthandLookup(arg[1:])
	}
	return f != nil && f.NoOptDefVal == ""
}

func isDuration(arg string) bool {
	_, err := time.ParseDuration(arg)
	return err == nil && arg != "0"
}
