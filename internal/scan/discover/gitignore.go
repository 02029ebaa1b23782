package discover

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

const ignoreFile = ".gitignore"

// rules are the .gitignore files that apply in a folder, the outermost first.
type rules []ruleFile

// A ruleFile stands below the root of the walk or above it. The path between
// the two is empty, or ends in a slash.
type ruleFile struct {
	patterns     []pattern
	below, above string
}

// A pattern is one line, as gitignore(5) defines it.
type pattern struct {
	glob                           string
	ending                         string // of all that it matches, which spares most paths the glob
	negated, anchored, foldersOnly bool
}

// ignores takes a path from the root. The last pattern that matches decides.
func (r rules) ignores(inside string, isFolder bool) bool {
	name := path.Base(inside)
	for _, file := range slices.Backward(r) {
		relative := file.above + inside[len(file.below):]
		for _, p := range slices.Backward(file.patterns) {
			subject := name
			if p.anchored {
				subject = relative
			}
			if (isFolder || !p.foldersOnly) && p.matches(subject) {
				return !p.negated
			}
		}
	}
	return false
}

func (p pattern) matches(subject string) bool {
	return strings.HasSuffix(subject, p.ending) && doublestar.MatchUnvalidated(p.glob, subject)
}

// rulesAbove returns the rules of the folders above one, up to the top of its
// repository, and their files. A folder that they ignore is free of them, as is
// one in no repository.
func rulesAbove(folder string) (r rules, files []string) {
	var way []string // the folders from the top down
	for top := folder; !exists(filepath.Join(top, ".git")); top = filepath.Dir(top) {
		if top == filepath.Dir(top) {
			return nil, nil
		}
		way = slices.Insert(way, 0, top)
	}
	for _, next := range way {
		name := filepath.Join(filepath.Dir(next), ignoreFile)
		r = append(r, ruleFile{patterns: readPatterns(name)})
		files = append(files, name)
		if r.ignores(filepath.Base(next), true) {
			return nil, files
		}
		for i := range r {
			r[i].above += filepath.Base(next) + "/"
		}
	}
	return r, files
}

func exists(name string) bool {
	_, err := os.Lstat(name)
	return err == nil
}

// readPatterns takes a file that cannot be read for an empty one, as Git does.
func readPatterns(name string) (patterns []pattern) {
	file, err := source.OpenRegular(name)
	if err != nil {
		return nil
	}
	for line := range strings.SplitSeq(file.Text, "\n") {
		p := parsePattern(line)
		if !strings.HasPrefix(line, "#") && p.glob != "" && doublestar.ValidatePattern(p.glob) {
			patterns = append(patterns, p)
		}
	}
	return patterns
}

func parsePattern(line string) (p pattern) {
	if trimmed := strings.TrimRight(line, " "); trimmed != line && strings.HasSuffix(trimmed, `\`) {
		line = trimmed + " "
	} else {
		line = trimmed
	}
	line, p.negated = strings.CutPrefix(line, "!")
	line, p.foldersOnly = strings.CutSuffix(line, "/")
	p.anchored = strings.Contains(line, "/")
	if strings.HasSuffix(line, "/**") {
		line += "/*" // what is in the folder, not the folder itself
	}
	// Git has no {a,b}, and doublestar no named classes.
	p.glob = strings.NewReplacer(`\\`, `\\`, `\{`, `\{`, `\}`, `\}`, "{", `\{`, "}", `\}`,
		"[:digit:]", "0-9", "[:lower:]", "a-z", "[:upper:]", "A-Z", "[:alpha:]", "a-zA-Z", "[:alnum:]", "a-zA-Z0-9",
	).Replace(strings.TrimPrefix(line, "/"))
	p.ending = p.glob[strings.LastIndexAny(p.glob, `*?]\/`)+1:]
	return p
}
