package sheet

import (
	"slices"
	"strings"
)

// A MotionDeclaration helps to decide whether a rule plays the default easing. It is
// a shorthand, a timing function or a duration. With the kind Other, it is
// transition-property or animation-name.
type MotionDeclaration struct {
	Site
	IsAnimation bool // and not a transition
}

// motion holds those of one rule of the output, in their order.
type motion struct {
	declarations []MotionDeclaration
	lastSerial   int
	isCounted    bool // towards the limit on memory
}

// maxMotion is how many of its last MotionDeclarations a rule keeps. Each is compared with the others.
const maxMotion = 16

// Motion returns the MotionDeclarations of the rule, with those that its mixins give it.
func (r *Rule) Motion() []MotionDeclaration {
	if r.motion == nil {
		return nil
	}
	return r.motion.declarations
}

func (r *Rule) ensureMotion() *motion {
	if r.motion == nil {
		r.motion = &motion{}
	}
	return r.motion
}

// recordMotion keeps a site if it is a MotionDeclaration, and returns its serial
// number, or 0. The property has no prefix.
func (c Context) recordMotion(property string, s Site) int {
	isMotion := s.Kind.HasGrammar() || property == "transition-property" || property == "animation-name"
	if !isMotion || !c.emitsCSS() || c.Rule.Keyframes || isObsolete(s.Property) {
		return 0
	}
	m := c.Rule.ensureMotion()
	if len(m.declarations) == maxMotion {
		m.declarations = slices.Delete(m.declarations, 0, 1)
	}
	m.lastSerial++
	s.Serial = m.lastSerial
	s.Rule = c.Rule
	s.Uncertain = c.Uncertain
	isAnimation := strings.HasPrefix(property, "animation")
	m.declarations = append(m.declarations, MotionDeclaration{Site: s, IsAnimation: isAnimation})
	return s.Serial
}

// isObsolete reports whether a property has a prefix that Chromium does not know.
func isObsolete(property string) bool {
	return strings.HasPrefix(property, "-") && !strings.HasPrefix(strings.ToLower(property), "-webkit-")
}

func (r *Rule) hasSameMotion(other *Rule) bool {
	return slices.EqualFunc(r.Motion(), other.Motion(), func(a, b MotionDeclaration) bool {
		return a.Property == b.Property && a.Value.S == b.Value.S && a.Important == b.Important
	})
}
