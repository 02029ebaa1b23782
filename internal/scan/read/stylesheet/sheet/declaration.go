package sheet

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A Property is the declaration of a custom property, or of one of the few other
// things that the cascade needs: `composes`, and `inherits` within @property.
type Property struct {
	Name, Value string
	Rule        *Rule
	Important   bool
	Uncertain   bool // only a compiler knows whether it is in the output

	// SharedImport, if it is set, makes this stand for all the properties of an imported file.
	SharedImport *Sheet
}

// Declare records a declaration, given its name and value in CSS.
func (c Context) Declare(s *outline.Statement, name string, value Text) {
	value, important := CutFlag(value, "important")
	isRegistration := c.Rule.Registers != ""
	if isRegistration && name == "initial-value" {
		name = c.Rule.Registers
	}
	isCustom := strings.HasPrefix(name, "--")
	isForCascade := isCustom || isRegistration && name == "inherits"
	if isForCascade && c.emitsCSS() {
		c.Properties = append(c.Properties, &Property{
			Name: name, Value: value.S, Rule: c.Rule, Important: important, Uncertain: c.Uncertain,
		})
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
	c.recordDurations(property, value)
	site := siteOf(kindOf(property), s, value)
	site.Important = important
	if !s.Block { // Sass's nested properties may hold a timing function
		site.Serial = c.recordMotion(property, site)
	}
	c.Report(site)
}

// recordDurations keeps a value for Site.Durations, if its property is a duration.
func (c Context) recordDurations(property string, value Text) {
	shorthand, isDuration := strings.CutSuffix(property, "-duration")
	if !isDuration || c.Dead || c.Uncertain {
		return
	}
	if c.Rule.durations == nil {
		c.Rule.durations = map[string]Text{}
	}
	c.Rule.durations[shorthand] = value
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
	start := len(t.S) - len(flag)
	if start <= 0 || !strings.EqualFold(t.S[start:], flag) {
		return t, false
	}
	rest, ok := strings.CutSuffix(strings.TrimRight(t.S[:start], space), "!")
	if !ok {
		return t, false
	}
	return t.Slice(0, len(strings.TrimRight(rest, space))), true
}
