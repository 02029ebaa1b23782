package scan

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// everyCurve returns a curve for each finding. One that has no name is called
// after its file, or else by its value.
func everyCurve(findings []finding.Finding) []generator.Curve {
	curves := make([]generator.Curve, len(findings))
	for i, f := range findings {
		c := f.Curve
		switch c.Source = cmp.Or(f.At, f.NameAt).Source(); {
		case strings.TrimSpace(c.Name) != "":
		case c.Source != "":
			c.Name = path.Base(cmp.Or(f.At, f.NameAt).File.Name)
		default:
			c.Name = c.String()
		}
		curves[i] = c
	}
	return curves
}

// CheckGlob reports a pattern for Only that is malformed.
func CheckGlob(glob string) error {
	if _, err := path.Match(glob, ""); err != nil {
		return errors.New("not a glob; use *, ? and [a-z]")
	}
	return nil
}

// KeepOnly returns the curves whose names match a glob, or all if there is none.
func KeepOnly(curves []generator.Curve, globs []string) ([]generator.Curve, error) {
	if len(globs) == 0 {
		return curves, nil
	}
	// In a name a slash is nothing special, so * must match it too.
	plain := func(text string) string { return strings.ReplaceAll(text, "/", "\x00") }
	var kept []generator.Curve
	var names []string
	for _, c := range curves {
		names = append(names, c.Name)
		if slices.ContainsFunc(globs, func(glob string) bool {
			matches, _ := path.Match(plain(glob), plain(c.Name))
			return matches || glob == c.Name
		}) {
			kept = append(kept, c)
		}
	}
	if kept == nil {
		return nil, fmt.Errorf("no curve's name matches %s; %s", suggest.Quote(strings.Join(globs, " or ")),
			suggest.Fix(globs[0], names, "`shadowplot list` shows the names"))
	}
	return kept, nil
}
