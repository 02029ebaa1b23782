package script

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// springKeys says what an object has, before its values are worked out.
type springKeys struct {
	physical bool // a key that is rare outside springs, or type: "spring"
	tunes    bool // any key that changes a spring
	spreads  bool
}

func glance(v value) (keys springKeys) {
	for c := range v.Inside().Clauses() {
		switch key, item, _ := cutKey(c.Span); key {
		case "stiffness", "damping", "tension", "friction", "mass", "frequency":
			keys.physical, keys.tunes = true, true
		case "type":
			keys.physical, keys.tunes = keys.physical || isSpring(v.with(item)), true
		case "duration", "visualDuration", "bounce", "velocity", "clamp":
			keys.tunes = true
		}
		keys.spreads = keys.spreads || c.Is("...")
	}
	return keys
}

// spring reads an object that may be the options of a spring.
func (r *reading) spring(v value, s site) {
	keys := glance(v)
	if likely := keys.physical || keys.spreads && keys.tunes || s.sprung && !keys.spreads; !likely {
		return
	}
	o, from := r.object(v), r.libraryAt(s)
	kind := r.resolve(o.properties["type"].value)
	typed := isSpring(kind)
	physical := o.has("stiffness") && o.has("damping")
	played := s.path.within("transition", "config") && s.path.parent != nil
	s.defines, s.siblings = s.defines && !played, value{}
	switch {
	case from == svelte, o.has("type") && !typed:
	case o.has("tension"), o.has("friction"), o.preset != "", from&reactSpring != 0 && o.has("frequency"), from == reactSpring && o.has("mass") && !o.has("stiffness"):
		r.tenseSpring(v, o, s)
	case from&(native|rival|svelte) != 0 && from&motion == 0: // the physics is the same, but not the defaults
		if physical && o.has("mass") {
			r.springOf(v, o, s, `type: "spring"`, "stiffness", "damping", "mass")
		} else if physical || typed || s.sprung && (o.has("stiffness") || o.has("damping")) {
			r.foreignSpring(v, s)
		}
	case s.sprung && from == motion,
		typed && (from&motion != 0 && (s.library == motion || o.isTransition()) || played || slices.ContainsFunc([]string{"stiffness", "damping", "mass", "bounce", "duration", "visualDuration"}, o.has)):
		r.motionSpring(v, o, s)
	case physical && s.key() == "transition" && !o.open: // without its type, Motion plays no spring
	case physical:
		if stiffness, ok := r.number(o.properties["stiffness"].value); ok && stiffness > 1 { // Svelte's is at most 1
			r.motionSpring(v, o, s)
		}
	}
}

// isSpring reports whether a type is "spring", at least under some condition.
func isSpring(kind value) bool {
	for tail := range kind.Tails() {
		if unquote(tail) == "spring" && (tail.Kind() == jstree.String || kind.Single()) {
			return true
		}
	}
	return false
}

// isSurelySpring reports whether a property stands beside type: "spring".
func (r *reading) isSurelySpring(s site) bool {
	kind := r.resolve(s.sibling("type"))
	return kind.Single() && isSpring(kind)
}

// isSmallSpring reports whether an object tunes a spring, and is no vast theme.
func isSmallSpring(object value) bool { return len(object.Text()) < 1<<10 && glance(object).physical }

// isTransition reports whether all the keys of an object are options of Motion.
func (o *object) isTransition() bool {
	options := strings.Fields("type ease delay velocity visualDuration restSpeed restDelta repeat repeatType repeatDelay when delayChildren staggerChildren staggerDirection")
	for key := range o.properties {
		if !slices.Contains(options, key) {
			return false
		}
	}
	return true
}

func (r *reading) motionSpring(v value, o *object, s site) {
	keys := []string{"stiffness", "damping", "mass", "velocity"}
	if !slices.ContainsFunc(keys[:3], o.has) {
		keys = []string{"duration", "visualDuration", "bounce", "velocity"}
	}
	r.springOf(v, o, s, `type: "spring"`, keys...)
}

// tenseSpring reads tension and friction, which are react-spring's only if an
// import says so: React Native has both, and a chart's line has a tension.
func (r *reading) tenseSpring(v value, o *object, s site) {
	from, whole := r.libraryAt(s), o.preset != "" || o.has("tension") && o.has("friction") || o.has("frequency") && o.has("damping")
	if s.hooked && s.key() == "config" && from&rival == 0 {
		from = reactSpring
	}
	if from&reactSpring == 0 || !whole && (from != reactSpring || !strings.HasSuffix(strings.ToLower(s.key()), "config")) {
		if whole || s.sprung {
			r.foreignSpring(v, s)
		}
		return
	}
	if o.isOn("duration") || o.isOn("decay") { // it plays no spring
		return
	}
	for _, key := range [...]string{"bounce", "frequency"} {
		if o.isOn(key) {
			r.skipKind(key, s, v.Start(), fmt.Errorf("react-spring's %s changes the curve, and is not read; plot spring(tension …, friction …) to see it without", key))
			return
		}
	}
	r.springOf(v, o, s, presetKeys(cmp.Or(o.preset, "default"), o), "tension", "friction", "mass", "velocity")
}

// presetKeys returns the keys that a preset of react-spring adds to an object.
func presetKeys(name string, o *object) string {
	var keys []string
	if preset, err := generator.Parse("spring(" + name + ")"); err == nil {
		for pair := range strings.SplitSeq(strings.TrimSuffix(strings.TrimPrefix(preset.String(), "spring("), ")"), ", ") {
			if key, number, _ := strings.Cut(pair, " "); !o.has(key) {
				keys = append(keys, key+": "+number)
			}
		}
	}
	return strings.Join(keys, ", ")
}

// springOf reports the spring of some keys of an object, after those of head. A
// velocity that only a gesture gives is left at rest. Where something unknown is
// spread in, two keys that are written out count as the spring's defaults.
func (r *reading) springOf(v value, o *object, s site, head string, keys ...string) {
	entries, unknown := []string{head}, ""
	for _, key := range keys {
		if n, ok := r.number(o.properties[key].value); ok {
			entries = append(entries, key+": "+format(n))
		} else if o.has(key) && key != "velocity" {
			unknown = key
		}
	}
	spelling := "{" + strings.TrimPrefix(strings.Join(entries, ", "), ", ") + "}"
	switch written := len(entries) - 1; {
	case unknown == "" && (o.isOn("clamp") || o.isOn("overshootClamping")) && overshoots(spelling):
		r.skipKind("clamp", s, v.Start(), fmt.Errorf("a spring that is clamped at its end is not read; `shadowplot '%s'` plots it unclamped", spelling))
	case unknown == "" && (!o.open || written >= 2):
		r.report(s, v.Start(), spelling)
	case written == 0 && s.scope.depth > 0:
		r.skipKind("open spring", s, v.Start(), errors.New("only running the code would tell the keys of this spring; use numbers or constants of this file"))
	case unknown == "":
		r.skip(s, v.Start(), errors.New("only running the code would tell what is spread into this spring; write its keys out"))
	default:
		r.skip(s, v.Start(), fmt.Errorf("only running the code would tell this spring's %s; use a number or a constant of this file", unknown))
	}
}

// overshoots reports whether a spring goes past its end by more than it may be
// off when it counts as settled. If not, clamping it changes nothing.
func overshoots(spring string) bool {
	const samples, settled = 200, 1.001
	c, err := generator.Parse(spring)
	for i := 0; i < samples && err == nil; i++ {
		if c.Easing.At(float64(i)/samples) > settled {
			return true
		}
	}
	return false
}

func (r *reading) foreignSpring(v value, s site) {
	r.skipKind("spring", s, v.Start(), errors.New("libraries make different springs of these keys, and no import says that it is Motion's or react-spring's; "+
		"plot it as spring(stiffness …, damping …, mass …)"))
}
