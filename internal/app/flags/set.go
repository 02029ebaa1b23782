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
	Places Places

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
	set := &Set{
		FlagSet:  pflag.NewFlagSet("shadowplot", pflag.ContinueOnError),
		Advice:   "see shadowplot --help",
		headings: map[int]string{},
	}
	set.SortFlags, set.Usage = false, func() {}
	set.SetOutput(io.Discard)
	return set
}

// Group puts the flags declared from here on under a heading of the help.
func (s *Set) Group(heading string) { s.headings[len(s.Flags())] = heading }

// Offer lists the values of a flag that has only a few, for a shell to complete.
func (s *Set) Offer(name string, values ...string) {
	s.Lookup(name).Annotations = map[string][]string{"values": values}
}

// A Flag is what the help, a shell or a type declaration needs to know of a flag.
type Flag struct {
	Name, Short string   // without dashes; Short may be empty
	Usage       string   // one line
	Value       string   // its name, such as FILE; "" for a switch
	Optional    bool     // the flag may stand without its value
	Values      []string // from Offer
}

// Flags describes the flags in order. A word in backquotes in a flag's usage
// names its value.
func (s *Set) Flags() []Flag {
	var all []Flag
	s.VisitAll(func(f *pflag.Flag) {
		value, usage := pflag.UnquoteUsage(f)
		all = append(all, Flag{
			Name:     f.Name,
			Short:    f.Shorthand,
			Usage:    usage,
			Value:    value,
			Optional: f.NoOptDefVal != "",
			Values:   f.Annotations["values"],
		})
	})
	return all
}

// Help lists the flags.
func (s *Set) Help() string {
	var help strings.Builder
	for i, f := range s.Flags() {
		if heading, ok := s.headings[i]; ok {
			help.WriteString("\n" + heading + ":\n")
		}
		name := "--" + f.Name
		if f.Short != "" {
			name = "-" + f.Short + ", " + name
		}
		if f.Value != "" && f.Optional {
			name += "[=" + f.Value + "]"
		} else if f.Value != "" {
			name += " " + f.Value
		}
		fmt.Fprintf(&help, "  %-22s %s\n", name, f.Usage)
	}
	return help.String()
}

// Places say where Read met things, as indexes of its arguments.
type Places struct {
	Inputs []int
	Flags  map[string]int // the last use of each, by name
	Last   int            // the flag read last, which after an error is the bad one
}

// Read sets the flags among args, and returns the rest. Its errors are a
// UsageError.
//
// It tells flags from inputs itself. pflag alone would take -.55 and
// "--ease: linear" for flags, and the 2s of --animate 2s for an input.
func (s *Set) Read(args []string) (inputs []string, err error) {
	s.Places = Places{Flags: map[string]int{}}
	onlyInputs := false
	for i := 0; i < len(args) && err == nil; i++ {
		arg, hasNext := args[i], i+1 < len(args)
		isCurve := scan.IsNumbers(arg) || scan.IsDeclaration(arg) && !s.hasAttachedValue(arg) // as -.2 or --a: ease
		switch {
		case onlyInputs, arg == "-", !strings.HasPrefix(arg, "-"), isCurve:
			inputs = append(inputs, arg)
			s.Places.Inputs = append(s.Places.Inputs, i)
		case arg == "--":
			onlyInputs = true
		case s.lacksADash(arg):
			s.Places.Last = i
			name, _, _ := strings.Cut(arg, "=")
			err = s.unknownFlag(name)
		case hasNext && s.TakesValue(arg):
			err = s.readFlag(i, arg, args[i+1])
			i++
		case hasNext && arg == "--animate" && isDuration(args[i+1]):
			err = s.readFlag(i, arg+"="+args[i+1])
			i++
		default:
			err = s.readFlag(i, arg)
		}
	}
	return inputs, err
}

// readFlag sets one flag from its one or two words.
func (s *Set) readFlag(index int, words ...string) error {
	s.Places.Last = index
	err := s.ParseAll(words, func(f *pflag.Flag, value string) error {
		s.Places.Flags[f.Name] = index
		err := f.Value.Set(value)
		switch {
		case value == "" && f.Name != "name":
			err = errors.New("needs a value")
		case err != nil && f.Value.Type() == "bool":
			err = errors.New("takes no value")
		}
		if err != nil {
			return &UsageError{Flag: f.Name, Message: fmt.Sprintf("--%s %s: %v", f.Name, suggest.Quote(value), err)}
		}
		return nil
	})
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		name := "--" + unknown.GetSpecifiedName()
		if letters := unknown.GetSpecifiedShortnames(); letters != "" {
			name = "-" + letters
		}
		return s.unknownFlag(name)
	}
	if _, ok := errors.AsType[*UsageError](err); !ok && err != nil {
		return Usagef("%v", err)
	}
	return err
}

// hasAttachedValue reports whether arg is a short flag with its value, as in -oC:/a.css.
func (s *Set) hasAttachedValue(arg string) bool { return arg[1] != '-' && s.TakesValue(arg[:2]) }

// TakesValue reports whether the flag arg takes the next word as its value.
func (s *Set) TakesValue(arg string) bool {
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

// CommandLine returns the command with these arguments, quoted for a POSIX shell.
func CommandLine(args []string) string {
	command := "shadowplot"
	for _, arg := range args {
		if strings.Trim(strings.ToLower(arg), "abcdefghijklmnopqrstuvwxyz0123456789.-=,/") != "" {
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		command += " " + arg
	}
	return command
}
