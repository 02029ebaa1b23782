package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// explainSlip adds the likely fix to the error of a mistyped command, file or folder.
// lacksCommand means that one of the inputs may have been meant as a command.
func explainSlip(err error, inputs []string, lacksCommand bool) error {
	if err == nil {
		return nil
	}
	for i, input := range inputs {
		if !isStrayWord(input) {
			continue
		}
		if lacksCommand && slices.Contains(commandNames(), input) {
			return flags.Usagef("the command %s must come first, before any flag or input", input)
		}
		_, parseErr := generator.Parse(input)
		_, isUsage := errors.AsType[*flags.UsageError](err) // as for a flag of the command that was meant
		if fix := commandFix(input); lacksCommand && i == 0 && fix != "" {
			err = fmt.Errorf("%s is not a command, a curve or a file; %s", suggest.Quote(input), fix)
			if isUsage {
				return flags.Usagef("%v", err)
			}
			return err
		}
		if err.Error() == parseErr.Error() {
			return explainWord(input, err)
		}
	}
	if unread, ok := errors.AsType[*source.ReadError](err); ok && errors.Is(err, fs.ErrNotExist) {
		if near, ok := nearestPath(unread.Name); ok {
			return fmt.Errorf("%w; did you mean %s?", err, near)
		}
	}
	return err
}

// isStrayWord reports whether an input is one word that is neither a curve nor a file.
func isStrayWord(input string) bool {
	isPunctuation := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' }
	if strings.ContainsFunc(input, isPunctuation) || !strings.ContainsFunc(input, unicode.IsLetter) {
		return false
	}
	_, parseErr := generator.Parse(input)
	_, statErr := os.Stat(input)
	return parseErr != nil && statErr != nil
}

func commandNames() (names []string) {
	for _, sub := range subcommands() {
		names = append(names, sub.name)
	}
	return append(names, "help")
}

func curveNames() []string { return append(easing.KeywordNames(), easing.PresetNames()...) }

// commandFix says what to type for a word in the place of a command. It returns ""
// if the word is more like a curve or a file, or like nothing.
func commandFix(word string) string {
	switch word { // the commands of other tools
	case "ls":
		word = "list"
	case "lint", "check":
		word = "audit"
	case "edit", "editor", "dev":
		word = "serve"
	case "plot", "build":
		return "plotting takes no command, as in shadowplot ease-in"
	case "watch":
		return "did you mean --watch?"
	}
	nearest, _ := suggest.Nearest(word, slices.Concat(commandNames(), []string{"version"}, namesIn("."), curveNames()))
	switch {
	case nearest == "version":
		return "did you mean --version?"
	case slices.Contains(commandNames(), nearest):
		return "did you mean the command " + nearest + "?"
	}
	return ""
}

// explainWord words the error of a stray word, which may have been meant as a folder.
func explainWord(word string, err error) error {
	nearest, ok := suggest.Nearest(word, append(curveNames(), namesIn(".")...))
	switch {
	case !ok:
		return fmt.Errorf("%s: no such file or directory, and %w", suggest.Quote(word), errors.Unwrap(err))
	case slices.Contains(curveNames(), nearest):
		return err
	}
	return fmt.Errorf("%s: no such file or directory; did you mean %s?", word, nearest)
}

// nearestPath returns a path that exists, with a like name for each part that does not.
func nearestPath(name string) (nearest string, ok bool) {
	name = path.Clean(filepath.ToSlash(name))
	if _, err := os.Lstat(name); err == nil || name == path.Dir(name) {
		return name, false
	}
	folder, _ := nearestPath(path.Dir(name))
	base, ok := suggest.Nearest(path.Base(name), namesIn(folder))
	if !ok {
		return name, false
	}
	return path.Join(folder, base), true
}

func namesIn(folder string) (names []string) {
	entries, _ := os.ReadDir(folder) // one that cannot be read gives no hint
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}
