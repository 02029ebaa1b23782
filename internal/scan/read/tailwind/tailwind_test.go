package tailwind_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

const (
	three = `{"devDependencies": {"tailwindcss": "^3.4.0"}}`
	four  = `{"devDependencies": {"@tailwindcss/vite": "^4.1.0"}}`
	uno   = `{"devDependencies": {"unocss": "^66.0.0"}}`
)

// page returns markup with a line for each list.
func page(lists ...string) string {
	return `<p class="` + strings.Join(lists, "\"></p>\n<p class=\"") + `"></p>`
}

// describe prints a line for each finding of a class, and for each warning.
func describe(t *testing.T, input string) string {
	t.Helper()
	result, err := scan.Read([]string{input}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, f := range result.Findings {
		if f.Class == "" {
			continue
		}
		line := fmt.Sprintf("%s %s = %s in %v", filepath.ToSlash(f.At.Source()), f.Class, f.Curve, f.Duration)
		if f.Role == finding.Default {
			line += " by default"
		}
		if f.Via != "" {
			line += " via " + f.Via
		}
		lines = append(lines, line)
	}
	for _, warning := range result.Warnings {
		lines = append(lines, filepath.ToSlash(warning.Error()))
	}
	return strings.Join(lines, "\n")
}

func TestScenarios(t *testing.T) {
	for _, s := range slices.Concat(classScenarios(), themeScenarios(), projectScenarios()) {
		t.Run(s.About, func(t *testing.T) {
			scantest.Write(t, s.Files...)
			scantest.Want(t, describe(t, "."), s.Want)
		})
	}
}

func classScenarios() []scantest.Scenario {
	return []scantest.Scenario{{
		About: "variants",
		Files: []string{"package.json", three, "a.html", page(
			"transition hover:ease-out",
			"transition duration-0 hover:duration-300",
			"ease-in before:transition",
			"transition motion-reduce:transition-none",
			"transition-none ease-in",
			"transition duration-0 ease-in",
		)},
		Want: `
			a.html:1 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default
			a.html:1 ease-out = cubic-bezier(0, 0, 0.2, 1) in 150ms
			a.html:2 transition = cubic-bezier(0.4, 0, 0.2, 1) in 300ms by default
			a.html:3 ease-in = cubic-bezier(0.4, 0, 1, 1) in 0s
			a.html:3 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default
			a.html:4 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default`,
	}, {
		About: "a value in a class replaces the default, and is left to the reader of strings",
		Files: []string{"package.json", four, "a.css", ":root { --e: ease-in }", "a.html", page(
			"transition ease-[cubic-bezier(0.1,0,0,1)]",
			"transition ease-(--e)",
			"transition [transition-timing-function:linear]",
			"animate-[wave_2s_linear]",
		)},
	}, {
		About: "a class that is completed when the code runs gives no guess",
		Files: []string{"package.json", four, "a.js", "cn(`transition ease-${x}`)\n" +
			"cn(`animate-${x}`)\n" +
			"cn(`transition-${x}`)\n" +
			"cn(`transition duration-${x}`)\n" +
			"cn(`transition hover:ease-in-${x}`)\n" +
			"cn(`transition-${x} ease-linear page-transition-${x} p-${x}`)\n" +
			"cn(`animate-[spin_${x}s_linear]`)\n" +
			"cn(`animate-[spin_${x}]`)",
			"b.html", page("transition ease-{{ x }}")},
		Want: `
			a.js:4 transition = cubic-bezier(0.4, 0, 0.2, 1) in 0s by default
			a.js:5 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default
			a.js:6 ease-linear = linear in 150ms
			a.js:1:16: the class is completed when the code runs; so no easing is listed for ` +
			"animate-${…}, animate-[spin_${…}], ease-${…}, ease-in-${…}, transition-${…} (6 places)",
	}, {
		About: "the classes of plugins are one warning",
		Files: []string{"package.json", three, "a.html", page("animate-in", "animate-out", "md:animate-in")},
		Want:  "a.html:1:11: the classes of plugins are not read, and the theme lacks animate-in, animate-out (3 places)",
	}, {
		About: "a class that a stylesheet defines",
		Files: []string{"package.json", three, "a.html", page("animate-wave"),
			"z.css", ".animate-wave { animation: wave 2s steps(3) }"},
		Want: "a.html:1 animate-wave = steps(3) in 2s via .animate-wave",
	}, {
		About: "@apply",
		Files: []string{"package.json", three,
			"a.scss", ".a {\n@apply p-2 transition;\n&:hover { @apply ease-in; @apply duration-75 } }\n" +
				".b { @apply transition; transition-timing-function: linear }\n" +
				".d { @apply transition ease-[linear] } .e { @apply transition ease-[steps(2)] }",
			"b.vue", "<template><p/></template>\n<style>.c { @apply animate-spin }</style>"},
		Want: `
			a.scss:2 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default
			a.scss:3 ease-in = cubic-bezier(0.4, 0, 1, 1) in 75ms
			b.vue:2 animate-spin = linear in 1s`,
	}, {
		About: "the groups and shortcuts of UnoCSS",
		Files: []string{"package.json", uno,
			"a.html", page("transition hover:(p-2 ease-in duration-75)", "transition-(colors duration-200)"),
			"uno.config.ts", "import { defineConfig, presetWind3 } from 'unocss'\n" +
				"export default defineConfig({ presets: [presetWind3()], shortcuts: [\n" +
				"{ btn: 'p-2 transition-300' },\n['card', 'btn ease-out']] })"},
		Want: `
			a.html:1 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default
			a.html:1 ease-in = cubic-bezier(0.4, 0, 1, 1) in 75ms
			a.html:2 transition-colors = cubic-bezier(0.4, 0, 0.2, 1) in 200ms by default
			uno.config.ts:3 transition-300 = cubic-bezier(0.4, 0, 0.2, 1) in 300ms by default
			uno.config.ts:4 ease-out = cubic-bezier(0, 0, 0.2, 1) in 300ms`,
	}}
}

func themeScenarios() []scantest.Scenario {
	return []scantest.Scenario{{
		About: "a class names its definition, wherever that stands among the inputs",
		Files: []string{"package.json", four, "a.html", page("transition ease-snappy"),
			"z.css", "@import 'tailwindcss';\n@theme { --ease-snappy: cubic-bezier(0.2, 0, 0, 1) }"},
		Want: "a.html:1 ease-snappy = cubic-bezier(0.2, 0, 0, 1) in 150ms via --ease-snappy",
	}, {
		About: "the default theme may be spread",
		Files: []string{"package.json", three, "a.html", page("ease-in ease-own"),
			"tailwind.config.js", `const base = require("tailwindcss/defaultTheme")
				module.exports = { theme: {
					transitionTimingFunction: { own: "linear", ...base.transitionTimingFunction } } }`},
		Want: `
			a.html:1 ease-in = cubic-bezier(0.4, 0, 1, 1) in 0s
			a.html:1 ease-own = linear in 0s via theme.transitionTimingFunction.own`,
	}, {
		About: "a preset that is not read",
		Files: []string{"package.json", three, "a.html", page("transition"),
			"tailwind.config.js", `module.exports = { presets: [require("acme")] }`},
		Want: `a.html:1:11: it comes from "acme", which is not read; so no easing is listed for transition`,
	}, {
		About: "a stylesheet that is not found",
		Files: []string{"package.json", four, "a.html", page("ease-out"),
			"a.css", "@import 'tailwindcss'; @import './gone.css';"},
		Want: `a.html:1:11: "./gone.css" is not found; so no easing is listed for ease-out`,
	}, {
		About: "circles end",
		Files: []string{"package.json", four, "a.html", page("ease-out"),
			"a.css", "@import 'tailwindcss'; @import './a.css'; @config './c.js'; " +
				"@theme { --ease-out: var(--ease-out) }",
			"c.js", "const c = { presets: [() => c, () => c] }; export default c"},
		Want: `
			a.css:1:82: --ease-out: the aliases form a cycle: --ease-out -> --ease-out
			a.html:1:11: the aliases form a cycle: --ease-out -> --ease-out; so no easing is listed for ease-out`,
	}}
}

func projectScenarios() []scantest.Scenario {
	const app = `{"name": "%s", "dependencies": {"tailwindcss": "4.1.0", "ui": "workspace:*"}}`
	const borrower = `{"name": "%s", "scripts": {"dev": "vite"}, "dependencies": {"old": "*", "ui": "*"}}`
	return []scantest.Scenario{{
		About: "no framework",
		Files: []string{"package.json", "{}", "a.html", page("transition"), "a.css", "a { @apply transition }"},
	}, {
		About: "NativeWind",
		Files: []string{"package.json", `{"dependencies": {"nativewind": "4", "tailwindcss": "3"}}`,
			"a.html", page("transition")},
		Want: "package.json:1:1: the project uses libraries whose own motion is not read: NativeWind",
	}, {
		About: "other versions of Tailwind",
		Files: []string{"a/package.json", `{"dependencies": {"tailwindcss": "^2.2.0"}}`, "a/a.html", page("transition"),
			"b/package.json", `{"dependencies": {"tailwindcss": "^5.0.0"}}`, "b/a.html", page("ease-in")},
		Want: "a/a.html:1:11: only Tailwind 3 and 4 are read; so no easing is listed for ease-in, transition (2 places)",
	}, {
		About: "each application has its own theme, and a library has both",
		Files: []string{"package.json", `{"workspaces": ["*"]}`,
			"a/package.json", fmt.Sprintf(app, "a"), "a/a.html", page("ease-out"),
			"a/a.css", "@import 'tailwindcss'; @import 'ui/theme';",
			"b/package.json", fmt.Sprintf(app, "b"), "b/b.html", page("ease-out"), "b/b.css", "@import 'tailwindcss';",
			"c/package.json", `{"name": "c", "scripts": {"dev": "vite"}}`, "c/c.html", page("ease-out"),
			"ui/package.json", `{"name": "ui", "exports": {"./theme": "./t.css"}}`, "ui/ui.html", page("ease-out"),
			"ui/t.css", "@theme { --ease-out: steps(2) }"},
		Want: `
			a/a.html:1 ease-out = steps(2) in 0s via --ease-out
			b/b.html:1 ease-out = cubic-bezier(0, 0, 0.2, 1) in 0s
			ui/ui.html:1 ease-out = steps(2) in 0s via --ease-out
			ui/ui.html:1 ease-out = cubic-bezier(0, 0, 0.2, 1) in 0s`,
	}, {
		About: "an application whose config brings the Tailwind of another package",
		Files: []string{"package.json", `{"workspaces": ["*"]}`,
			"old/package.json", `{"name": "old", "dependencies": {"tailwindcss": "3.4.0"}}`,
			"old/preset.js", "export default { theme: { transitionTimingFunction: { out: 'steps(3)' } } }",
			"ui/package.json", `{"name": "ui", "dependencies": {"tailwindcss": "4.1.0"}}`,
			"ui/t.css", "@import 'tailwindcss'; @theme { --ease-out: steps(4) }",
			"a/package.json", fmt.Sprintf(borrower, "a"), "a/a.html", page("ease-out"),
			"a/tailwind.config.js", "import base from 'old/preset.js'; export default { presets: [base] }",
			"b/package.json", fmt.Sprintf(borrower, "b"), "b/b.html", page("ease-out"),
			"b/postcss.config.mjs", "export { default } from 'ui/postcss.config'",
			"c/package.json", fmt.Sprintf(borrower, "c"), "c/c.html", page("ease-out"),
			"c/postcss.config.mjs", "export default { plugins: ['ui-colors'] }"},
		Want: `
			a/a.html:1 ease-out = steps(3) in 0s via theme.transitionTimingFunction.out
			b/b.html:1 ease-out = steps(4) in 0s via --ease-out`,
	}}
}

func TestThemeOutsideTheInputsIsReadAndWatched(t *testing.T) {
	scantest.Write(t, "package.json", four, "src/a.css", "a { @apply ease-out }",
		"styles/app.css", "@import 'tailwindcss'; @config '../c.js';",
		"c.js", "import theme from './theme.js'; export default { theme }",
		"theme.js", "export default { transitionTimingFunction: { out: 'steps(2)' } }")
	scantest.Want(t, describe(t, "src"), "src/a.css:1 ease-out = steps(2) in 0s")
	result, _ := scan.Read([]string{"src"}, scan.Options{})
	for _, name := range []string{"package.json", "app.css", "c.js", "theme.js"} {
		if !slices.ContainsFunc(result.Files, func(path string) bool { return filepath.Base(path) == name }) {
			t.Errorf("%s is not among the files that the result depends on", name)
		}
	}
}

func TestClassesMakeNoPlotOfTheirOwn(t *testing.T) {
	got := scantest.Folder(t, "package.json", four, "a.html", page("transition", "ease-in", "ease-own", "animate-own"),
		"z.css", "@import 'tailwindcss'; @theme { --ease-own: steps(2); --animate-own: own 1s }")
	scantest.Want(t, got, "--ease-own = steps(2)")
}

func TestEasingWrittenInAClassHasTheDurationOfItsList(t *testing.T) {
	for classes, want := range map[string]string{
		`"transition ease-[steps(2)] !duration-500"`:                   "[500ms]",
		`"transition duration-75 ease-[steps(2)] duration-500!"`:       "[500ms]",
		`"transition hover:ease-[linear] hover:duration-300"`:          "[150ms 300ms]",
		`"transition ease-[steps(2)]"`:                                 "[150ms]",
		`"transition duration-200", "ease-[steps(2)]"`:                 "[200ms]",
		`"transition ease-[steps(2),steps(3)] duration-[1s,2s]"`:       "[1s 2s]",
		`"transition [transition-timing-function:linear] duration-75"`: "[75ms]",
	} {
		scantest.Write(t, "package.json", four, "a.js", "cn("+classes+")")
		result, err := scan.Read([]string{"."}, scan.Options{})
		var durations []time.Duration
		for _, f := range result.Findings {
			durations = append(durations, f.Duration)
		}
		if err != nil || fmt.Sprint(durations) != want {
			t.Errorf("%s: got %v, %v; want %s", classes, durations, err, want)
		}
	}
}

func TestDefinitionOfAClassIsNoSecondUse(t *testing.T) {
	for _, files := range [][]string{
		{"package.json", three, "tailwind.config.js", "export default { theme: { animation: { wave: 'w 1s steps(2)' } } }"},
		{"package.json", three, "z.css", ".animate-wave { animation: w 1s steps(2) }"},
		{"package.json", four, "z.css", "@import 'tailwindcss'; @theme { --animate-wave: w 1s steps(2) }"},
	} {
		scantest.Write(t, append(files, "a.html", page("animate-wave"))...)
		result, err := scan.Load([]string{"."}, scan.Options{Page: true})
		if err != nil {
			t.Fatal(err)
		}
		if uses := result.Motions[0].Uses; len(uses) != 1 || uses[0].Class != "animate-wave" {
			t.Errorf("%s: got %d uses, want only that of the class", files[3], len(uses))
		}
	}
}

func TestAValueInAClassIsOneRowWithItsDuration(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "package.json", four, "a.css", ":root { --snap: steps(3) } .a { @apply transition ease-[steps(4)] }",
		"a.html", page("transition duration-75 ease-[steps(2)]", "transition duration-[2s] ease-(--snap)")), `
		a.css:1:17 --snap = steps(3) literal
		a.css:1:51 use .a = steps(4) literal 150ms
		a.html:1:34 use p.class = steps(2) literal 75ms
		a.html:2:36 use p.class = steps(3) via --snap 2s`)
}
