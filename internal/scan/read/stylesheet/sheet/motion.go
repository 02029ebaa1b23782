package sheet

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A Setting is a declaration that decides whether a rule plays the default easing:
// a shorthand, a timing function, a duration, or (of the kind Other) the names.
type Setting struct {
	Site
	IsAnimation bool // and not a transition
}

// motion holds the settings of one rule of the output, in their order.
type motion struct {
	settings  []Setting
	serial    int // of the last
	isCounted bool
}

// maxSettings is how many of its last settings a rule keeps. Each is compared with the others.
const maxSettings = 16

// Motion returns the settings of the rule, with those that its mixins give it.
func (r *Rule) Motion() []Setting {
	if r.motion == nil {
		return nil
	}
	return r.motion.settings
}

func (r *Rule) ownMotion() *motion {
	if r.motion == nil {
		r.motion = &motion{}
	}
	return r.motion
}

// recordMotion files a declaration if it is a setting, and returns its serial number, or 0.
// The property has no prefix.
func (c Context) recordMotion(property string, s Site) int {
	isSetting := s.Kind >= Transition || property == "transition-property" || property == "animation-name"
	if !isSetting || c.Dead || c.VariablesOnly || c.Rule.Keyframes || isObsolete(s.Property) {
		return 0
	}
	m := c.Rule.ownMotion()
	if len(m.settings) == maxSettings {
		m.settings = slices.Delete(m.settings, 0, 1)
	}
	m.serial++
	s.Serial, s.Rule, s.Uncertain = m.serial, c.Rule, c.Uncertain
	m.settings = append(m.settings, Setting{Site: s, IsAnimation: strings.HasPrefix(property, "animation")})
	return m.serial
}

// isObsolete reports whether a property has a prefix that Chromium does not know.
func isObsolete(property string) bool {
	return strings.HasPrefix(property, "-") && !strings.HasPrefix(strings.ToLower(property), "-webkit-")
}

// recordClasses files the timing function that the classes of an @apply may set.
func (c Context) recordClasses(classes string) {
	if spot.Mentions(classes, "ease-", "transition") {
		c.recordMotion("transition-timing-function", Site{Kind: TimingFunction, Value: Written("inherit", 0)})
	}
}

func isSameSetting(a, b Setting) bool {
	return a.Property == b.Property && a.Value.S == b.Value.S && a.Important == b.Important
}
