package sheet

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Property is the declaration of a custom property, or of one of the few other things
// that the cascade needs: a timing function, `composes`, and `inherits` within @property.
type Property struct {
	Name, Value string
	Rule        *Rule
	Order       int // among the declarations of the run
	Important   bool
	Uncertain   bool   // only a compiler knows whether it is in the output
	From        *Sheet // that `composes` takes its classes from; nil for "global"
}

// addProperty gives a declaration to the cascade.
func (c Context) addProperty(p Property) {
	if !c.emitsCSS() {
		return
	}
	p.Rule = c.Rule
	p.Order = len(c.Properties)
	p.Uncertain = c.Uncertain
	c.Properties = append(c.Properties, &p)
	c.keep()
}

// Declare records a declaration, given its name and value in CSS.
func (c Context) Declare(s *outline.Statement, name string, value Text) {
	value, important := CutFlag(value, "important")
	isRegistration := c.Rule.Registers != ""
	if isRegistration && name == "initial-value" {
		name = c.Rule.Registers
	}
	if name == "--at-apply" || name == "--uno" || name == "--uno-apply" { // UnoCSS's ways to write @apply
		c.apply(s)
		return
	}
	isCustom := strings.HasPrefix(name, "--")
	if isCustom || isRegistration && name == "inherits" {
		c.Ties++
		c.addProperty(Property{Name: name, Value: value.S, Important: important})
	}
	if isCustom {
		if !IsKnown(name) {
			name = s.Name
		}
		c.ReportValue(Custom, name, s, value)
		return
	}
	if name == Composes {
		c.compose(s, value.S)
	}
	property := unprefixed(name)
	site := SiteOf(kindOf(property), "", s, value)
	site.Important = important
	site.IsAnimation = strings.HasPrefix(property, "animation")
	if !s.Block { // Sass's nested properties may hold a timing function
		c.recordMotion(property, &site)
	}
	c.Report(site)
}

// unprefixed returns a property in lower case, without a vendor's prefix or Less's sign for merging.
func unprefixed(name string) string {
	name = strings.TrimRight(strings.ToLower(name), "+_ ")
	if rest, ok := strings.CutPrefix(name, "-"); ok {
		_, name, _ = strings.Cut(rest, "-")
	}
	return name
}

func kindOf(property string) Kind {
	switch property {
	case "transition":
		return Transition
	case "animation":
		return Animation
	case "transition-timing-function", "animation-timing-function":
		return TimingFunction
	case "transition-duration", "animation-duration":
		return Duration
	}
	return KindOfArgument(property, "")
}

// IsTiming reports whether a property of CSS takes an easing.
func IsTiming(property string) bool {
	kind := kindOf(unprefixed(property))
	return kind.HasGrammar() && kind != Duration
}

// CutFlag removes a flag such as !important from the end of a value.
func CutFlag(t Text, flag string) (Text, bool) {
	const space = " \t\n"
	start := max(0, len(t.S)-len(flag))
	rest, hasMark := strings.CutSuffix(strings.TrimRight(t.S[:start], space), "!")
	if !hasMark || !strings.EqualFold(t.S[start:], flag) {
		return t, false
	}
	return t.Slice(0, len(strings.TrimRight(rest, space))), true
}

// maxMotion is how many of the last declarations of its Motion a rule keeps. Each is compared with the others.
const maxMotion = 16

// Motion returns the shorthands, timing functions and durations of the rule, with those that
// its mixins give it. One of the kind Other is transition-property or animation-name.
func (r *Rule) Motion() []Site {
	if r.motion == nil {
		return nil
	}
	return *r.motion
}

// recordMotion numbers and keeps a site, if it belongs to its rule's Motion. The property has no prefix.
func (c Context) recordMotion(property string, s *Site) {
	isMotion := s.Kind.HasGrammar() || property == "transition-property" || property == "animation-name"
	if !isMotion || !c.emitsCSS() || c.Rule.Keyframes {
		return
	}
	c.serial++
	s.Serial = c.serial
	s.Order = len(c.Properties)
	s.Rule = c.Rule
	s.Uncertain = c.Uncertain
	motion := c.Rule.sharedMotion()
	*motion = append((*motion)[max(0, len(*motion)+1-maxMotion):], *s)
	if s.Kind == TimingFunction && !s.IsObsolete() {
		c.addProperty(Property{Name: property, Value: s.Value.S, Important: s.Important})
	}
}

// IsObsolete reports whether the site's property has a prefix that Chromium does not know.
func (s *Site) IsObsolete() bool {
	return strings.HasPrefix(s.Property, "-") && !strings.HasPrefix(strings.ToLower(s.Property), "-webkit-")
}

// Extend gives the current rule the declarations of some simple selectors, as @extend does.
func (c Context) Extend(targets string) {
	if !c.emitsCSS() {
		return
	}
	c.Ties++
	entry := c.Rule.Entry
	for _, tokens := range csstoken.Split(c.Tokens(targets, csstoken.CSS)) {
		target, _, _ := strings.Cut(csstoken.Join(tokens), " ") // without !optional, or Less's "all"
		entry.Extenders[target] = append(entry.Extenders[target], c.Rule.Selectors()...)
	}
}

// Composes is the name of the Property that says which classes a rule takes from another file.
const Composes = "composes"

// compose carries out `composes: a b`, or `composes: a b from "file"`, of a CSS module.
func (c Context) compose(s *outline.Statement, value string) {
	classes, from, isFromElsewhere := strings.Cut(value, " from ")
	if !isFromElsewhere {
		c.Extend("." + strings.Join(strings.Fields(classes), ", ."))
		return
	}
	var other *Sheet
	if from != "global" {
		other = c.Find(s, strings.Trim(from, `"' `))
	}
	c.Ties++
	c.addProperty(Property{Name: Composes, Value: classes, From: other})
	isUnwalked := other != nil && !other.isInput && !other.isReached // an input is walked in its own turn
	if isUnwalked && other.Syntax == outline.CSS {
		entry := c.Begin(other)
		entry.Depth = c.Depth
		entry.In(other).WalkCSS()
	}
}
