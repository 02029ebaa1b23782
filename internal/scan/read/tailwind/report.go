package tailwind

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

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

// A cause is one reason why classes are not listed. It gets one warning, at the first of them.
type cause struct {
	message string
	at      source.Place
	classes []string // that the warning names, one for each place
}

// addCause notes that a class is affected by a cause. The name may be "".
func (run *Run) addCause(c *class, message, name string) {
	if c.at.File == nil || !run.reported.IsFirst(keyAt(c.at, name, message)) {
		return
	}
	i := slices.IndexFunc(run.causes, func(other *cause) bool { return other.message == message })
	if i < 0 {
		i, run.causes = len(run.causes), append(run.causes, &cause{message: message, at: c.at})
	}
	run.causes[i].classes = append(run.causes[i].classes, name)
}

func (c *cause) Error() string {
	const mostNames = 8
	names := slices.Compact(slices.Sorted(slices.Values(c.classes)))
	if len(names) > mostNames {
		names = append(names[:mostNames], "…")
	}
	text := strings.TrimSpace(c.message + " " + strings.Join(names, ", "))
	if len(c.classes) > 1 && names[0] != "" {
		text += fmt.Sprintf(" (%d places)", len(c.classes))
	}
	return text
}

func (p *player) warnOfValue(c *class, why error) {
	p.run.addCause(c, why.Error()+"; so no easing is listed for", c.name)
}

// read returns each thing that a value may be, with its var() replaced: at least one.
func (p *player) read(property shorthand.Property, v *value) []read.Reading {
	if v.unknown != "" {
		return []read.Reading{{Unknown: errors.New(v.unknown)}}
	}
	readings, err := p.run.project.Properties.Read(property, v.text, p.theme.property)
	if err != nil {
		return []read.Reading{{Unknown: err}}
	}
	return readings
}

// times reads a list of durations, which may be nil. It is empty if the page may give it several values.
func (p *player) times(v *value) shorthand.Value {
	if v != nil {
		if readings := p.read(shorthand.TransitionDuration, v); len(readings) == 1 {
			return readings[0].Value
		}
	}
	return shorthand.Value{}
}

// isZero reports whether a duration is known to be 0.
func (p *player) isZero(v *value) bool {
	layers := p.times(v).Layers
	return len(layers) > 0 && !slices.ContainsFunc(layers, shorthand.Layer.MayTakeTime)
}

func milliseconds(d time.Duration) string {
	return eval.FormatNumber(float64(d)/float64(time.Millisecond)) + "ms"
}

// addLayers adds what a shorthand or a list of easings plays. A duration that is not nil replaces its own.
func (p *player) addLayers(c *class, role finding.Role, property shorthand.Property, v, duration *value) {
	for _, reading := range p.read(property, v) {
		switch {
		case reading.Layers == nil && reading.Unknown != nil:
			p.warnOfValue(c, reading.Unknown)
		case reading.Invalid != nil:
			isOwnFault := v.isInClass || property == shorthand.TimingFunction // any other is reported where it is written
			if isOwnFault && c.at.File != nil && p.run.reported.IsFirst(keyAt(c.at, c.name, "invalid")) {
				err := fmt.Errorf("the browser drops %s: %w", c.name, reading.Invalid)
				p.found.Warn(c.at, p.list.Name, finding.Invalid, invalidTopic, err)
			}
			continue
		}
		for i, layer := range reading.Layers {
			f := finding.Finding{Role: role, Duration: layer.Duration}
			if duration != nil {
				f.Duration = p.times(duration).DurationAt(i)
			}
			curve, err := easing.Parse(layer.Easing)
			switch {
			case property == shorthand.Animation && p.isBuiltInBounce(v.text):
				p.addEasings(c, role, &value{text: bounceEasings}, &value{text: milliseconds(f.Duration)})
			case err == nil:
				f.Curve.Easing = curve
				if v.isInClass {
					f.Via = reading.Via[i]
					f.Literal = spot.HoldsCall(layer.Easing) && strings.Contains(v.text, layer.Easing)
				}
				p.add(c, f, v)
			case layer.Hidden != nil && strings.Contains(c.name, Hole):
				p.warnOfValue(c, errors.New(incomplete().unknown))
			case layer.Easing != "" || layer.Hidden != nil:
				p.warnOfValue(c, cmp.Or(reading.Unknown, errors.New("a value is no plain CSS")))
			case duration != nil || layer.MayTakeTime():
				f.Role, f.Curve.Easing = finding.Default, shorthand.Default()
				p.add(c, f, &value{})
			}
		}
	}
}

// addEasings is addLayers for a list of easings.
func (p *player) addEasings(c *class, role finding.Role, easings, duration *value) {
	p.addLayers(c, role, shorthand.TimingFunction, easings, duration)
}

// The topics of warnings. UnreadTopic is for what plugins or a theme would have to tell.
const (
	UnreadTopic  = "unread class"
	invalidTopic = "invalid class"
)

// add completes a finding and adds it, unless its class has given that curve before.
func (p *player) add(c *class, f finding.Finding, origin *value) {
	if c.at.File == nil {
		return
	}
	key := keyAt(c.at, c.name, f.Curve.String())
	if p.run.origins[key] != nil {
		return
	}
	p.run.origins[key] = origin
	f.Curve.Name = p.list.Name
	f.At = c.at
	f.Class = c.name
	f.Borrowed = !origin.isInClass || f.Via != ""
	f.Language = p.list.Language
	p.found.Add(f)
}

// noteWritten keeps the place of a class that has a value in it. The reader of its file sees that
// value too, but knows neither the theme nor the other classes, so what it says there is dropped.
func (run *Run) noteWritten(word Class) {
	name := word.At.File.Name
	run.written[name] = append(run.written[name], span{start: word.At.Offset, end: word.At.Offset + len(word.Text)})
}

func (s span) holds(at source.Place) bool { return s.start <= at.Offset && at.Offset < s.end }

// finish follows the last input. Only then are the rows of all other readers there.
func (run *Run) finish(found *finding.List) {
	isInClass := func(at source.Place) bool {
		return at.File != nil && slices.ContainsFunc(run.written[at.File.Name], func(s span) bool { return s.holds(at) })
	}
	found.Findings = slices.DeleteFunc(found.Findings, func(f finding.Finding) bool {
		return f.Class == "" && f.Role != finding.Definition && isInClass(f.At)
	})
	found.Warnings = slices.DeleteFunc(found.Warnings, func(w finding.Warning) bool {
		return w.Topic != invalidTopic && isInClass(w.At)
	})
	for _, c := range run.causes {
		found.Warn(c.at, "", finding.Possible, UnreadTopic, c)
	}
	run.linkToDefinitions(found.Findings)
}

// linkToDefinitions makes each class name, as its Via, the row of the config or the stylesheet that defines it.
func (run *Run) linkToDefinitions(findings []finding.Finding) {
	rows := map[string][]*finding.Finding{} // by the path of their file
	for i := range findings {
		f := &findings[i]
		if f.Class != "" || f.At.File == nil {
			continue
		}
		name := filepath.Base(f.At.File.Name)
		if f.Role != finding.Definition && containsAny(name, "tailwind.config.", "uno.config.", "unocss.config.") {
			f.Held = true
		}
		if len(run.origins) > 0 && f.WritesCurve() && !f.Quoted {
			path := f.At.File.Sibling(name)
			rows[path] = append(rows[path], f)
		}
	}
	for i := range findings {
		f := &findings[i]
		if f.Class == "" {
			continue
		}
		curve := f.Curve.String()
		v := run.origins[keyAt(f.At, f.Class, curve)]
		if v.isInClass { // so the project writes the curve here
			f.Class = ""
		}
		for _, row := range rows[v.origin.path] {
			if v.origin.holds(row.At) && row.Curve.String() == curve {
				f.Via = row.Curve.Name
				row.PlayedByClass = true
				break
			}
		}
	}
}
