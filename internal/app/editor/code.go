package editor

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// setCode fills in the easing for each kind of code that it is pasted into, or the
// reason why there is none.
func (a *answer) setCode(c generator.Curve) {
	f, err := flags.AsEasing(c)
	if err != nil {
		for _, export := range []string{"declarations", "tailwind4", "tailwind3", "motion"} {
			a.Notes[export] = "This shape cannot be played: " + err.Error() + "."
		}
		return
	}
	duration := cmp.Or(f.Duration(), c.Duration)
	add := func(export, durationFormat, text, note string) {
		if duration > 0 {
			text = fmt.Sprintf(durationFormat, decimal.Milliseconds(duration)) + text
		}
		a.Exports[export], a.Notes[export] = text, note
	}
	const besideTransition = `Paste it beside the class "transition".`
	inClass := strings.NewReplacer(", ", ",", " ", "_").Replace(f.CSS())
	add("declarations", "transition-duration: %s;\n", "transition-timing-function: "+f.CSS()+";",
		"Paste it in a rule, after its transition.")
	add("tailwind4", "duration-[%s] ", "ease-["+inClass+"]", besideTransition)
	// With the plugin tailwindcss-animate, Tailwind 3 finds those two ambiguous, and builds nothing for them.
	add("tailwind3", "[transition-duration:%s] ", "[transition-timing-function:"+inClass+"]", besideTransition)
	a.Exports["motion"], a.Notes["motion"] = forMotion(f, duration)
	if duration > 0 {
		a.Exports["transition"] = decimal.Milliseconds(duration) + " " + f.CSS()
	}
	if linear, err := c.ToLinear(flags.DefaultTolerance); err == nil {
		a.Exports["linear"] = linear.String()
	}
}

// forMixin writes a stylesheet that draws the plot with the Sass module, if that can draw it.
func forMixin(o generator.Options, c generator.Curve) (text, note string) {
	needsCommand := o.Axes || o.Velocity || o.Construction != nil || o.Animate > 0 || o.Spacing != "" || o.DotSize != ""
	if c.Easing == nil || needsCommand {
		return "", "The mixin draws no shape, axes, velocity, construction or marker, and sets no spacing or dot size. Use SCSS."
	}
	var options []string
	add := func(isSet bool, key string, value any) {
		if isSet {
			options = append(options, fmt.Sprintf("%q: %v", key, value))
		}
	}
	add(c.Name != "", "name", cssvalue.Quote(c.Name))
	add(o.Size != "", "size", o.Size)
	add(o.Color != "", "color", o.Color)
	add(o.Style != "", "style", o.Style)
	add(o.Detail > 0, "detail", o.Detail)
	add(o.NoControlPoints, "control-points", false)
	add(o.NoInformations, "informations", false)
	arguments := strings.TrimSuffix(c.Easing.CSS()+", ("+strings.Join(options, ", ")+")", ", ()")
	return "@use \"pkg:shadowplot\";\n.grid { @include shadowplot.plot(" + arguments + "); }\n",
		`It needs <div class="grid"><div></div></div>.`
}
