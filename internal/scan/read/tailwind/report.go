package tailwind

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// The topics of warnings.
const (
	UnreadTopic = "unread class" // each has an UnreadClass as its error
	themeTopic  = "unknown theme"
)

// An UnreadClass is one that the theme does not have, such as a plugin's.
type UnreadClass string

func (c UnreadClass) Error() string {
	return string(c) + " is not in the theme, and the classes of plugins are not read"
}

var errTooManyClasses = errors.New("this list has too many classes of motion")

// A reportKey identifies a curve or a warning of a class at a place, so that each is given once.
type reportKey struct {
	file   string
	offset int
	class  string
	what   string
}

func keyAt(at source.Place, class, what string) reportKey {
	return reportKey{file: at.File.Name, offset: at.Offset, class: class, what: what}
}

func (p *player) warn(c *class, topic string, err error) {
	if p.run.reported.IsFirst(keyAt(c.at, c.name, topic)) {
		p.found.Warn(c.at, p.list.Name, finding.Possible, topic, err)
	}
}

func (p *player) warnOfValue(c *class, why error) {
	p.warn(c, themeTopic, fmt.Errorf("the easing of %s is not known: %w", c.name, why))
}

// warnOfMissing says once for the run which imports of a theme were not there to read.
func (p *player) warnOfMissing(c *class) {
	missing := strings.Join(p.theme.missing, ", ")
	if missing != "" && p.run.reported.IsFirst(reportKey{what: missing}) {
		err := fmt.Errorf("the theme is read without what is not installed: %s", missing)
		p.found.Warn(c.at, "", finding.Possible, "missing package", err)
	}
}

// times reads a list of durations, which may be nil.
func (p *player) times(v *value) shorthand.Value {
	if v == nil {
		return shorthand.Value{}
	}
	text, err := p.run.expand(p.theme, v)
	if err != nil {
		return shorthand.Value{}
	}
	return shorthand.Read(shorthand.TransitionDuration, text, nil)
}

// isZero reports whether a duration is known to be 0.
func (p *player) isZero(v *value) bool {
	times := p.times(v)
	takesTime := func(l shorthand.Layer) bool { return l.Duration > 0 || l.DurationUnknown || l.HasUnknown }
	return len(times.Layers) > 0 && !slices.ContainsFunc(times.Layers, takesTime)
}

func milliseconds(d time.Duration) string {
	return eval.FormatNumber(float64(d)/float64(time.Millisecond)) + "ms"
}

// isListedElsewhere reports whether another reader lists a value that is written out in a class.
// In @apply, that of stylesheets sees only the easing functions.
func (p *player) isListedElsewhere(c *class, v *value) bool {
	return v.isInClass && (p.list.Language != finding.CSS || isArbitrary(c.name) || spot.HoldsCall(v.text))
}

// addEasings adds each easing of a list.
func (p *player) addEasings(c *class, role finding.Role, easings, duration *value) {
	if p.isListedElsewhere(c, easings) {
		p.run.timings = append(p.run.timings, timing{at: c.at, length: c.length, durations: p.times(duration)})
		return
	}
	text, err := p.run.expand(p.theme, easings)
	if err != nil {
		p.warnOfValue(c, err)
		return
	}
	times := p.times(duration)
	for i, one := range splitOutside(text, ",") {
		p.add(c, role, one, times.DurationAt(i), easings.origin)
	}
}

// addLayers adds what a shorthand plays. A duration that is not nil replaces its own.
func (p *player) addLayers(c *class, property shorthand.Property, whole, duration *value) {
	text, err := p.run.expand(p.theme, whole)
	if text == "" && err != nil {
		p.warnOfValue(c, err)
		return
	}
	parsed := shorthand.Read(property, text, nil)
	if parsed.Invalid != nil {
		return // a browser drops it, which is reported where it is written
	}
	for i, layer := range parsed.Layers {
		isInstant := duration == nil && layer.Duration == 0 && !layer.DurationUnknown && !layer.HasUnknown
		if isInstant && layer.Easing == "" || p.isLayerListedElsewhere(c, whole, layer) {
			continue
		}
		length := layer.Duration
		if duration != nil {
			length = p.times(duration).DurationAt(i)
		}
		switch {
		case property == shorthand.Animation && p.isBuiltInBounce(text):
			p.addEasings(c, finding.Use, &value{text: bounceEasings}, &value{text: milliseconds(length)})
		case layer.Easing != "":
			p.add(c, finding.Use, layer.Easing, length, whole.origin)
		case layer.HasUnknown:
			p.warnOfValue(c, cmp.Or(err, errors.New("its value is no plain CSS")))
		default:
			p.add(c, finding.Default, "ease", length, span{})
		}
	}
}

// isLayerListedElsewhere is isListedElsewhere for one layer of a shorthand. The other
// reader gives no default for animate-[spin_1s], so that is left to us.
func (p *player) isLayerListedElsewhere(c *class, whole *value, layer shorthand.Layer) bool {
	if !p.isListedElsewhere(c, whole) {
		return false
	}
	mayHaveEasing := layer.Easing != "" || layer.HasUnknown
	followsVar := p.list.Language != finding.CSS && strings.Contains(whole.text, "var(")
	return mayHaveEasing || followsVar || isArbitrary(c.name)
}

// add adds one finding, unless its class has given that curve before.
func (p *player) add(c *class, role finding.Role, text string, duration time.Duration, origin span) {
	curve, err := easing.Parse(strings.TrimSpace(text))
	if err != nil {
		p.warnOfValue(c, fmt.Errorf("%q is not an easing of CSS", strings.TrimSpace(text)))
		return
	}
	key := keyAt(c.at, c.name, curve.String())
	if !p.run.reported.IsFirst(key) {
		return
	}
	if !origin.isZero() {
		p.run.origins[key] = origin
	}
	p.found.Add(finding.Finding{
		Curve:    generator.Curve{Name: p.list.Name, Easing: curve},
		Role:     role,
		At:       c.at,
		Duration: duration,
		Class:    c.name,
		Borrowed: true,
		Language: p.list.Language,
	})
}
