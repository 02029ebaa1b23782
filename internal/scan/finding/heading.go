package finding

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// chooseHeading takes the project's name for the curve, else one that people
// know, else whose default it is, else a name that only a part of the project has,
// and else what the curve is.
func (m *Motion) chooseHeading() {
	general := slices.DeleteFunc(slices.Clone(m.Definitions), func(d *Finding) bool { return !m.namesCurve(d) })
	m.Head = bestName(general, m.Uses)
	if m.Head != nil {
		m.Heading = m.Head.Curve.Name
		return
	}
	m.Heading = cmp.Or(m.typedName(), m.standardName(), m.libraryName())
	if m.Heading != "" {
		return
	}
	m.Heading = m.className()
	if m.Heading != "" {
		m.Qualifier = "class" // the class ease-out is not the keyword
		return
	}
	if library := m.defaultOf(); library != "" {
		m.Heading, m.Qualifier = library+"'s default", describe(m.Spellings[0])
		return
	}
	m.Heading = describe(m.Spellings[0])
	if m.Head = bestName(m.Definitions, m.Uses); m.Head != nil {
		m.Heading = m.Head.Curve.Name
	}
}

// namesCurve reports whether a definition is the project's name for the curve. One
// file's constant, the name of one transition, or a script's name for a keyword is
// that only if it stands for at least half of the uses. An animation such as pulse
// never renames a keyword or a preset.
func (m *Motion) namesCurve(d *Finding) bool {
	if d.Held && m.standardName() != "" {
		return false
	}
	renamesKeyword := d.Language == Script && keywords()[d.Curve.String()] != ""
	if !m.isLocal(d) && !d.isTransition() && !renamesKeyword {
		return true
	}
	own := 0
	for _, use := range m.Uses {
		if use.At.File == d.At.File || use.borrows(d) {
			own++
		}
	}
	return 2*own >= len(m.Uses)
}

// isLocal reports whether a definition is a constant that only its own file uses.
func (m *Motion) isLocal(d *Finding) bool {
	if d.Language != Script || d.Shared {
		return false
	}
	return !slices.ContainsFunc(m.Findings, func(f *Finding) bool { return f.borrows(d) })
}

func (f *Finding) borrows(d *Finding) bool { return f.Borrowed && f.Via == d.Curve.Name }

// typedName returns the name under which the curve was given by itself, or "".
func (m *Motion) typedName() string {
	for _, f := range m.Findings {
		if f.Role == Typed && f.Curve.Name != "" {
			return f.Curve.Name
		}
	}
	return ""
}

// standardName returns the keyword of CSS or the preset for the curve, or "".
func (m *Motion) standardName() string {
	for _, c := range m.Spellings {
		if cubic, ok := easing.AsCubic(c.Easing); ok && cubic.X1 == cubic.Y1 && cubic.X2 == cubic.Y2 {
			return "linear"
		}
		if name := cmp.Or(keywords()[c.String()], presets()[c.String()]); name != "" {
			return name
		}
	}
	return ""
}

// libraryName returns the most used of the spellings that are a library's ease, or "".
func (m *Motion) libraryName() string {
	const longest = 40 // more is data, such as the path of a CustomEase
	for _, c := range m.Spellings {
		switch c.Easing.(type) {
		case nil, easing.CubicBezier, easing.Linear, easing.Steps:
			continue
		}
		if c.Easing.Duration() == 0 && len(c.String()) <= longest {
			return c.String()
		}
	}
	return ""
}

// className returns the class that plays the curve most, or "". All the
// transition-* classes count as one, since they differ only in what they move.
func (m *Motion) className() (best string) {
	counts := map[string]int{}
	for _, use := range m.Uses {
		class := use.Class
		if strings.HasPrefix(class, "transition-") {
			class = "transition"
		}
		if class == "" || strings.ContainsAny(class, "[(") { // an arbitrary value is no name
			continue
		}
		counts[class]++
		if counts[class] > counts[best] {
			best = class
		}
	}
	return best
}

// defaultOf returns the library whose default is at least half of the uses, or "".
func (m *Motion) defaultOf() string {
	counts := map[string]int{}
	for _, use := range m.Uses {
		counts[use.Library]++
		if use.Library != "" && 2*counts[use.Library] >= len(m.Uses) {
			return use.Library
		}
	}
	return ""
}

// describe says what a curve is.
func describe(c generator.Curve) string {
	switch f := c.Easing.(type) {
	case nil:
		return cmp.Or(c.Live, "Shape")
	case easing.CubicBezier:
		return "Bézier, " + character(f)
	case easing.Steps:
		return suggest.Count(f.Count, "step")
	}
	if duration := c.Easing.Duration(); duration > 0 {
		return "Spring, " + decimal.Milliseconds(duration)
	}
	return "Custom curve"
}

// character says how a cubic moves, by the side of the diagonal that its handles are on.
func character(c easing.CubicBezier) string {
	startsSlowly, endsSlowly := c.Y1 < c.X1, c.Y2 > c.X2
	switch {
	case max(c.Y1, c.Y2) > 1:
		return "overshoots"
	case min(c.Y1, c.Y2) < 0:
		return "winds up"
	case startsSlowly && endsSlowly:
		return "eases in-out"
	case c.Y1 <= c.X1 && !endsSlowly:
		return "eases in"
	case c.Y2 >= c.X2:
		return "eases out"
	}
	return "slow midway"
}

// qualify tells apart the motions that have one heading: by the files of their
// names, and where that is not enough, by number.
func qualify(motions []*Motion) {
	headings := map[string]int{}
	for _, m := range motions {
		headings[m.Heading]++
	}
	type title struct{ heading, qualifier string }
	seen := map[title]int{}
	for _, m := range motions {
		if headings[m.Heading] > 1 && m.Head != nil && m.Head.At.File != nil && m.Head.At.File.Name != "" {
			m.Qualifier = fileName(m.Head)
		}
		t := title{heading: m.Heading, qualifier: m.Qualifier}
		seen[t]++
		if seen[t] > 1 {
			m.Qualifier = strings.TrimPrefix(m.Qualifier+", "+strconv.Itoa(seen[t]), ", ")
		}
	}
}

// group puts each motion in the group of the name that heads it. A project groups its
// names by key path, as in easing.enter; by number, as in --ease-in-1 to --ease-in-5; or
// else by file. Constants that only their own file uses make no group, though they may join one.
func group(motions []*Motion) {
	left := slices.DeleteFunc(slices.Clone(motions), func(m *Motion) bool { return m.Head == nil })
	for _, way := range []struct {
		key   func(*Finding) string
		least int
	}{{keyPath, 2}, {series, 3}, {fileName, 2}} {
		members := map[string]int{}
		for _, m := range left {
			if !m.isLocal(m.Head) {
				members[way.key(m.Head)]++
			}
		}
		for _, m := range left {
			if key := way.key(m.Head); members[key] >= way.least {
				m.Group = key
			}
		}
		left = slices.DeleteFunc(left, func(m *Motion) bool { return m.Group != "" })
	}
}

func keyPath(f *Finding) string {
	parent := f.Curve.Name[:max(0, strings.LastIndexByte(f.Curve.Name, '.'))]
	if strings.Contains(parent, " / ") { // the layers of an animation
		return ""
	}
	return parent
}

func series(f *Finding) string {
	stem := strings.TrimRight(f.Curve.Name, "0123456789")
	if stem == f.Curve.Name {
		return ""
	}
	return strings.TrimRight(stem, "-_. ")
}

// fileName has the folder too, where the name alone says little.
func fileName(f *Finding) string {
	if f.At.File == nil {
		return ""
	}
	folder, name := path.Split(f.At.File.Name)
	stem, _, _ := strings.Cut(strings.TrimPrefix(name, "_"), ".")
	if folder != "" && slices.Contains([]string{"index", "variables", "vars", "styles", "style", "constants"}, stem) {
		return path.Base(folder) + "/" + name
	}
	return name
}
