package tailwind

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// A config is the values that a config or a preset may have. The nil config is the
// framework's own.
type config []eval.Value

// mostPresets bounds those of one config, which may hold each other in a circle.
const mostPresets = 64

func (run *Run) loadConfig(path string) config {
	run.project.Opened = append(run.project.Opened, path)
	values, err := run.scripts.DefaultExport(path)
	if err != nil {
		return unknownConfig(filepath.Base(path) + " cannot be read")
	}
	return config(values).unwrapped()
}

func unknownConfig(why string) config { return config{{Kind: eval.Unknown, Why: why}} }

// unwrapped replaces functions by what they return, and looks into the calls that only
// hand a config on.
func (c config) unwrapped() config {
	var values config
	for _, v := range c {
		switch {
		case v.Kind == eval.Function:
			values = append(values, v.Results()...)
		case v.IsCall() && isAmong(v.Export.Name, "defineConfig definePreset withUt withTV"):
			values = append(values, config(v.Argument(0)).unwrapped()...)
		default:
			values = append(values, v)
		}
	}
	return values
}

// get follows a path of keys.
func (c config) get(keys ...string) config {
	for _, key := range keys {
		var next config
		for _, v := range c {
			if v.Kind == eval.Unknown || v.Kind == eval.External && !isDefaultTheme(v) {
				next = append(next, eval.Value{Kind: eval.Unknown, Why: v.Reason()})
			} else {
				next = append(next, v.Get(key)...)
			}
		}
		c = next.unwrapped()
	}
	return c
}

func (c config) isSet() bool { return slices.ContainsFunc(c, eval.Value.IsSet) }

// items returns those of an array. Anything else that is set is one item.
func (c config) items() (items []config) {
	for _, v := range c {
		if v.Kind == eval.Array {
			for _, item := range v.Items() {
				items = append(items, config(item).unwrapped())
			}
		} else if v.IsSet() {
			items = append(items, config{v})
		}
	}
	return items
}

// value returns nil for a key that is not set.
func (c config) value() *value {
	if !c.isSet() {
		return nil
	}
	first := valueOf(c[0])
	for _, other := range c[1:] {
		if v := valueOf(other); v.text != first.text || v.unknown != first.unknown {
			return &value{unknown: "it depends on a condition"}
		}
	}
	return first
}

func valueOf(v eval.Value) *value {
	result := &value{}
	switch {
	case !v.IsKnown():
		result.unknown = v.Reason()
	case v.Kind == eval.String:
		result.text = v.Text.String
	case v.Kind == eval.Number:
		result.text = eval.FormatNumber(v.Number)
	case v.Kind == eval.Array: // of the layers
		var texts []string
		for _, item := range (config{v}).items() {
			if layer := item.value(); layer != nil {
				texts = append(texts, layer.text)
				result.unknown = cmp.Or(result.unknown, layer.unknown)
			}
		}
		result.text = strings.Join(texts, ", ")
	default:
		result.unknown = "it is no text"
	}
	if !v.Origin.IsZero() {
		start := v.Origin.Node.At
		result.origin = span{path: v.Origin.Program.Path, start: start, end: start + len(`""`) + len(result.text)}
	}
	return result
}

// isDefaultTheme reports whether a value is Tailwind's own theme, or a part of it.
func isDefaultTheme(v eval.Value) bool {
	return v.Kind == eval.External && strings.TrimSuffix(v.Export.Module, ".js") == "tailwindcss/defaultTheme"
}

// configure adds a config, which counts more than those before it.
func (t *theme) configure(c config) {
	if t.framework == UnoCSS {
		t.configureUno(c)
		return
	}
	clear(t.entries)
	t.configs = append(withPresets(nil, c, t.framework), t.configs...)
	for _, c := range t.configs {
		for _, plugin := range c.get("plugins").items() {
			t.hasAnimatePlugin = t.hasAnimatePlugin || plugin[0].Export.Module == animatePlugin
		}
	}
	for _, c := range t.configs {
		if prefix := c.get("prefix"); c == nil || prefix.isSet() {
			t.setPrefix(prefix.value())
			break
		}
	}
}

func (t *theme) setPrefix(prefix *value) {
	if prefix == nil || prefix.text == "" {
		return
	}
	t.prefix = prefix.text
	if t.framework == Tailwind4 {
		t.prefix = strings.TrimSuffix(prefix.text, "-") + ":"
	}
}

// withPresets appends a config and then its presets, the last one first. In Tailwind 3
// one that names no presets has the framework's config as its preset.
func withPresets(configs []config, c config, framework Framework) []config {
	if len(configs) >= mostPresets {
		return append(configs, unknownConfig(fmt.Sprintf("the config has over %d presets", mostPresets)))
	}
	configs = append(configs, c)
	presets := c.get("presets")
	if !presets.isSet() && framework == Tailwind3 {
		return append(configs, nil)
	}
	for _, preset := range slices.Backward(presets.items()) {
		if preset[0].Kind == eval.Object {
			configs = withPresets(configs, preset, framework)
		} else if preset.isSet() {
			configs = append(configs, preset)
		}
	}
	return configs
}

// configured returns a value of Tailwind's configs, or nil. Each may extend a scale,
// and the first that has the scale itself hides those of the others.
func (t *theme) configured(s scale, key string) *value {
	for _, c := range t.configs {
		if v := t.entry(c.get("theme", "extend", string(s)), s, key); v != nil {
			return v
		}
	}
	for _, c := range t.configs {
		if c == nil {
			return t.builtIn(s, key)
		}
		if table := c.get("theme", string(s)); table.isSet() {
			if t.framework == Tailwind4 && t.prefix != "" { // it then fails to remove its own keys
				return cmp.Or(t.entry(table, s, key), t.builtIn(s, key))
			}
			return t.entry(table, s, key)
		}
	}
	if t.framework == Tailwind3 && t.configs != nil {
		return nil // as with presets: []
	}
	return t.builtIn(s, key)
}

// entry returns a key of a table, which may take from Tailwind's default theme.
func (t *theme) entry(table config, s scale, key string) *value {
	values := table.get(key)
	if len(values) != 1 {
		return values.value()
	}
	switch v := values[0]; {
	case isDefaultTheme(v): // as in defaultTheme.transitionDuration[200]
		if path := strings.Split(v.Export.Name, "."); !isDefaultTheme(table[0]) && len(path) > 1 {
			s, key = scale(path[len(path)-2]), path[len(path)-1]
		}
		return t.builtIn(s, key)
	case v.Spread != nil && isDefaultTheme(v.Spread.Source): // as in { ...defaultTheme.animation }
		return cmp.Or(t.builtIn(s, key), config{v.Spread.Before}.value())
	}
	return values.value()
}
