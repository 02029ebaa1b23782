package script

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

func isNamedEase(spelling string) bool {
	return strings.HasPrefix(spelling, "gsap(") || strings.HasPrefix(spelling, "motion(")
}

// knows reports whether a library's spelling, such as gsap(…), takes a name.
func (r *reading) knows(at int, spelling, name string) bool {
	const cost = 1 << 10 // an unknown name takes as long as expanding this much
	spelling += "(" + name + ")"
	known, asked := r.known[spelling]
	if !asked && r.spend(at, cost) {
		_, err := generator.Parse(spelling)
		known, r.known[spelling] = err == nil, err == nil
	}
	return known
}

// libraryEase reads a text such as "power2.out", and reports whether it is one.
func (r *reading) libraryEase(t *text, s site) bool {
	if s.slot != ease || len(t.bytes) > 60 {
		return false
	}
	name, at, from := strings.TrimSpace(string(t.bytes)), t.pieces[0].at, r.libraryAt(s)
	if arguments, ok := strings.CutPrefix(name, "cubicBezier("); ok && !strings.Contains(name, hole) { // as anime.js spells it
		r.report(s, at, "cubic-bezier("+arguments)
		return true
	}
	if s.web && s.key() == "easing" {
		if keyword := strings.ToLower(strings.Join(strings.Fields(suggest.SplitCamel(name)), "-")); isKeyword(keyword) && !isKeyword(name) {
			r.warn(finding.Invalid, s, at, notCSS(name, keyword))
			return true
		}
		from = 0 // whatever the file imports
	}
	family, _, _ := strings.Cut(name, "(")
	toGSAP := from&gsap != 0 && (s.key() == "ease" || s.key() == "yoyoEase")
	switch {
	case family != name && !strings.HasSuffix(name, ")"), family == "" || strings.ContainsAny(family, " "+hole) || family == "var" || family == "cubic-bezier" || family == "linear":
		return false
	case strings.Contains(name, hole):
		if family != "steps" {
			r.skip(s, at, fmt.Errorf("only running the code would tell the arguments of %s; use numbers or constants of this file", suggest.Quote(family)))
		}
		return family != "steps"
	case family == "steps" && from == 0 && s.key() == "ease" && s.plays():
		r.skip(s, at, fmt.Errorf("GSAP and CSS count %s differently, and no import says which is meant; import the library here", name))
	case family == "steps" && from&rival != 0 && isEaseKey(s.key()):
		r.skip(s, at, fmt.Errorf("this file's library may count %s differently from CSS; plot it with the jump that you mean, such as jump-start", name))
	case family == "steps" && !toGSAP, isKeyword(name) && (!toGSAP || from != gsap):
		return false
	case from&(rival|native) == 0 && r.knows(at, "motion", name) && (from&motion != 0 || s.key() == "ease" && from == 0 && strings.HasPrefix(name, "ease")):
		r.report(s, at, "motion("+name+")")
	case (toGSAP || from&gsap != 0 && name != "none" || r.libraries&^(svelte|bezierEasing) == 0 && isOnlyGSAPs(family)) && r.knows(at, "gsap", name):
		r.report(s, at, "gsap("+name+")")
	case toGSAP:
		r.skipKind(name, s, at, fmt.Errorf("%s is none of GSAP's own eases; a plugin's or a custom one is not read", suggest.Quote(name)))
	case isEaseKey(s.key()) && name != "none" && (r.knows(at, "motion", name) || r.knows(at, "gsap", name) || r.knows(at, "reverse", name)):
		r.skipKind("named ease", s, at, fmt.Errorf("libraries mean different curves by %s, and no import says that it is Motion's or GSAP's; `shadowplot %[1]s` plots the usual one", suggest.Quote(name)))
	case from == motion && s.key() == "ease":
		r.report(s, at, "motion("+name+")") // which warns, with the nearest name
	case isEaseKey(s.key()) && strings.HasPrefix(name, "ease-"):
		r.skip(s, at, fmt.Errorf("%s is no known ease; %s", suggest.Quote(name), suggest.Fix(name, easing.KeywordNames(), "write it as a cubic-bezier()")))
	default:
		return false
	}
	return true
}

// isOnlyGSAPs reports whether no other library spells an ease this way.
func isOnlyGSAPs(name string) bool {
	family, direction, _ := strings.Cut(name, ".")
	return family == strings.ToLower(family) && (strings.HasPrefix(family, "power") || slices.Contains([]string{"in", "out", "inOut"}, direction))
}

// libraryName reads a library's export, such as config.gentle or Power2.easeOut.
func (r *reading) libraryName(at int, names []string, s site) bool {
	from, members := r.origin(names, s.scope)
	name := strings.Join(members, ".")
	switch preset, isPreset := presetName(from, members); {
	case isPreset:
		s.defines = s.defines && s.key() != "config"
		r.report(s, at, "spring("+preset+")")
	case from == reactSpring && len(members) == 2 && members[0] == "easings":
		r.springEase(at, s)
	case from == motion && s.slot == ease && r.knows(at, "motion", name):
		r.report(s, at, "motion("+name+")")
	case r.isGSAPs(from, names, s) && len(members) == 2 && strings.HasPrefix(members[1], "ease") && r.knows(at, "gsap", name):
		r.report(s, at, "gsap("+name+")")
	default:
		return false
	}
	return true
}

func (r *reading) springEase(at int, s site) {
	r.skipKind("easings", s, at, errors.New("react-spring's easings are functions, and are not read; plot the nearest preset, as in `shadowplot easeOutBack`"))
}

// presetName returns the name in react-spring's config.gentle.
func presetName(from library, members []string) (string, bool) {
	if from != reactSpring || len(members) != 2 || members[0] != "config" {
		return "", false
	}
	return members[1], true
}

// isGSAPs reports whether a name is imported from GSAP, or may be one of its globals.
func (r *reading) isGSAPs(from library, names []string, s site) bool {
	return from == gsap || r.libraries&gsap != 0 && len(names) > 0 && s.scope.lookUp(names[0]) == nil
}

// libraryCall reads Motion's steps(4), and GSAP's Back.easeOut.config(2) and
// CustomEase.create("hop", ".2,0,0,1").
func (r *reading) libraryCall(c call, from library, members []string, s site) bool {
	switch {
	case from == reactSpring && slices.Equal(members, []string{"easings", "steps"}):
		r.springEase(c.at, s)
	case from == motion && slices.Equal(members, []string{"steps"}):
		r.motionSteps(c, s)
	case !r.isGSAPs(from, c.names, s):
		return false
	case c.name() == "config" && len(members) > 1:
		numbers := strings.Join(r.numbers(c.arguments, true), ", ")
		name := strings.Replace(strings.Join(members[:len(members)-1], "."), "SteppedEase", "steps", 1) + "(" + numbers + ")"
		if !r.knows(c.at, "gsap", name) {
			return false
		}
		r.report(s, c.at, "gsap("+name+")")
	case c.name() == "create" && slices.Contains(c.names, "CustomEase"):
		id, data, _ := c.arguments.Cut(",")
		if points := r.resolve(c.arguments.with(data)); points.is(jstree.String) && r.knows(c.at, "cubic-bezier", unquote(points.Span)) {
			if id.Kind() == jstree.String && !s.defines && s.slot != ease {
				s.defines, s.path = true, root(unquote(id), id.Start(), c.at)
			}
			r.report(s, points.Start()+1, "cubic-bezier("+unquote(points.Span)+")")
		} else {
			r.skip(s, c.at, errors.New("a CustomEase is read only as four numbers; plot its path with shadowplot 'path(\"…\")'"))
		}
		r.once(unquote(id)) // its uses need no word
	default:
		return false
	}
	return true
}

// motionSteps reads steps(4) and steps(4, "start"), which count as those of CSS do.
func (r *reading) motionSteps(c call, s site) {
	first, second, _ := c.arguments.Cut(",")
	count, known := r.number(c.arguments.with(first))
	direction := r.resolve(c.arguments.with(second))
	if !known || !second.Empty() && !direction.is(jstree.String) {
		r.skip(s, c.at, errors.New("only running the code would tell these steps; use numbers or constants of this file"))
		return
	}
	r.report(s, c.at, "steps("+format(count)+", "+cmp.Or(unquote(direction.Span), "end")+")")
}
