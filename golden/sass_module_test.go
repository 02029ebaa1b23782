package golden

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

const useModule = `@use "shadowplot" as *;`

// A sassCase is a call of a mixin, and the arguments that give the command the same plot.
type sassCase struct {
	call string
	args []string
}

// styleDifferences lists where the computed styles of two plots differ, or their
// lengths by more than rounding can explain. It skips the properties of a pattern.
const styleDifferences = `(a, b, skipped) => {
	const number = /-?[\d.]+(?:e-?\d+)?/g, rest = text => text.replace(number, "#");
	const isNear = (x, y) => rest(x) === rest(y) && (ys => (x.match(number) ?? []).every((v, i) => Math.abs(v - ys[i]) < 0.1))(y.match(number));
	return ["", " > *"].flatMap(part => ["", "::before", "::after"].flatMap(pseudo => {
		const [x, y] = [a, b].map(frame => getComputedStyle(document.querySelector(frame + part), pseudo));
		return [...x].filter(name => !name.startsWith("--") && !skipped.test(part + pseudo + name))
			.filter(name => !isNear(x.getPropertyValue(name), y.getPropertyValue(name)))
			.map(name => [part + pseudo + " " + name, x.getPropertyValue(name), y.getPropertyValue(name)].join("\n  "));
	}));
}`

// wantSameStyles has Chromium compare each plot of Sass with the command's.
func wantSameStyles(t *testing.T, compile compiler, cases []sassCase, skipped string) {
	t.Helper()
	var scss, page strings.Builder
	for i, c := range cases {
		fmt.Fprintf(&scss, "#sass%d { @include %s; }\n", i, c.call)
		css := run(t, with(c.args, "--selector", fmt.Sprint("#go", i))...)
		fmt.Fprintf(&page, `<style>%s</style><div id="sass%d"><div></div></div><div id="go%[2]d"><div></div></div>`, css, i)
	}
	css, err := compile(useModule + scss.String())
	if err != nil {
		t.Fatal(err)
	}
	b := newTab(t, 240, 400)
	b.open(whitePage + `<div style="--x: steps(3); --side: 9em">` + page.String())
	eval[int](b, `(document.head.appendChild(document.createElement("style")).textContent = %s).length`, asJSON(t, css))
	for i, c := range cases {
		for _, difference := range eval[[]string](b, `(%s)("#sass%d", "#go%[2]d", /%s/)`, styleDifferences, i, skipped) {
			t.Errorf("%s, in Sass and in Go: %.600s", c.call, difference)
		}
	}
}

// sassOptions are sets of alternatives: options of plot, and the flags that equal them.
var sassOptions = [][][]string{
	{
		{""}, {"size: 100,", "--size", "100"}, {"size: 12em,", "--size", "12em"}, {"size: 40vw,", "--size", "40vw"},
		{"size: fluid,", "--size", "fluid"}, {"size: min(100%, 9em),", "--size", "min(100%, 9em)"},
		{"size: var(--side),", "--size", "var(--side)"},
	},
	{{""}, {""}, {"style: line,", "--style", "line"}, {"style: dots,", "--style", "dots"}, {"detail: 17,", "--detail", "17"}},
	{{""}, {"name: swift,", "--name", "swift"}, {`name: "easeOutQuick",`, "--name", "easeOutQuick"}},
	{{""}, {""}, {"control-points: false,", "--no-control-points"}, {"informations: false,", "--no-labels"}},
	{{""}, {"color: teal,", "--color", "teal"}, {`color: "#123456",`, "--color", "#123456"}},
}

func TestPlotGivesTheCommandsPicture(t *testing.T) {
	cases := []sassCase{
		{"plot((.2, 0, 0, 1))", []string{".2 0 0 1"}},
		{"plot(.2 0 0 1)", []string{".2 0 0 1"}},
		{"plot(linear, (style: line))", []string{"linear", "--style", "line"}},
		{"plot(step-start)", []string{"step-start"}},
		{`plot(" EASE-IN ")`, []string{"ease-in"}},
		{`plot("linear(0,\a 5e-1\9 +25%, 1)")`, []string{"linear(0, .5 25%, 1)"}},
		{"plot(linear(0, .123456 1%, .5, .25, .75, .5, .125, 1))", []string{"linear(0, .123456 1%, .5, .25, .75, .5, .125, 1)"}},
		{"plot(cubic-bezier(0, 3, 0, 1), (detail: 200))", []string{"0 3 0 1", "--detail", "200"}},
		{"plot(steps(30))", []string{"steps(30)"}},
		{"plot(steps(300), (detail: 9))", []string{"steps(300)", "--detail", "9"}},
		{`plot(ease, (name: "\"a\" 'b' \\ </style> \#{1+1} */ イーズ"))`, []string{"ease", "--name", awkwardName}},
		{"plot(var(--x))", []string{"var(--x)"}},
		{`plot("var(--none, ease)", (size: fluid, name: live, detail: 9))`, []string{"var(--none, ease)", "--size", "fluid", "--name", "live", "--detail", "9"}},
		{"plot(var(--none), (size: 9em, informations: false))", []string{"var(--none)", "--size", "9em", "--no-labels"}},
	}
	random := rand.New(rand.NewPCG(27, 27))
	for seed := range 70 {
		text, options := testkit.Easings().Example(seed), ""
		args := []string{text}
		for _, alternatives := range sassOptions {
			picked := alternatives[random.IntN(len(alternatives))]
			options, args = options+picked[0], with(args, picked[1:]...)
		}
		if seed%2 == 0 {
			text = `"` + text + `"`
		}
		cases = append(cases, sassCase{"plot(" + text + ", (" + options + "))", args})
	}
	eachSass(t, func(t *testing.T, compile compiler) { wantSameStyles(t, compile, cases, "^$") })
}

func TestCubicBezierGivesTheCommandsPictureWithoutMargins(t *testing.T) {
	cases := []sassCase{
		{`cubic-bezier(.32, 1, .53, .8)`, articleCases[0].args},
		{`cubic-bezier(.42, 0, .58, 1, (name: "ease-in-out", size: 200px, color: #c0392b, detail: 64))`, articleCases[1].args},
		{`cubic-bezier(.19, 1.28, .44, 1.28, (informations: false, control-points: false, size: 20em, "details": 12))`, articleCases[2].args},
		{`cubic-bezier(.36, 0, .66, -.56, $options: (control-points: false))`, []string{".36 0 .66 -.56", "--no-control-points"}},
		{`cubic-bezier(cubic-bezier(.2, 0, 0, 1))`, []string{".2 0 0 1"}},
		{`cubic-bezier(ease-out, (size: 200px))`, []string{"ease-out", "--size", "200"}},
	}
	eachSass(t, func(t *testing.T, compile compiler) { wantSameStyles(t, compile, cases, "^margin") })
}

func TestCubicBezierPrintsWhatTheArticlesMixinDoes(t *testing.T) {
	article := declarations(testkit.Read(t, testkit.Shared(t, "reference/named.css")))
	eachSass(t, func(t *testing.T, compile compiler) {
		css, err := compile(useModule + `.grid { @include cubic-bezier(.42, 0, .58, 1, (name: "ease-in-out", size: 200px, color: #c0392b, detail: 64)); }`)
		if err != nil {
			t.Fatal(err)
		}
		got := declarations(unthemed.ReplaceAllString(css, "$1"))
		for key, want := range article {
			if !isNearly(got[key], want) {
				t.Errorf("%s:\n got %s\nwant %s", key, got[key], want)
			}
		}
		if margin := got[". grid | margin-top"]; margin != "" {
			t.Errorf("the frame has a margin of %s", margin)
		}
	})
}

func TestPlotTakesWhatBrowsersTake(t *testing.T) {
	rows := testkit.Table(t, "cases/easing-syntax.tsv")
	eachSass(t, func(t *testing.T, compile compiler) {
		for _, row := range rows {
			for _, value := range []string{`"` + row[0] + `"`, "(" + row[0] + ")"} {
				_, err := compile(useModule + ".grid { @include plot(" + value + ", (detail: 2)); }")
				isRefused := err != nil && strings.Contains(err.Error(), "Cannot plot ")
				if row[1] == "valid" && err != nil || row[1] == "invalid" && !isRefused {
					t.Errorf("%s is %s, but the error is %v", value, row[1], err)
				}
			}
		}
	})
}

func TestTheModuleNamesTheValueAndTheCause(t *testing.T) {
	eachSass(t, func(t *testing.T, compile compiler) {
		for call, want := range map[string]string{
			`cubic-bezier(1.2, 0, 1, 1)`:           "1.2, 0, 1, 1: $x1 is 1.2, but it is a time",
			`cubic-bezier(0, 1px, 1, 1)`:           "$y1 is 1px",
			`cubic-bezier(0, 1, 1)`:                "$y2 is null",
			`plot(null)`:                           "Cannot plot null: give one easing",
			`plot(ease-otu)`:                       "Cannot plot ease-otu: give a keyword of CSS",
			`plot(cubic-bezier(0, 0, 1))`:          "cubic-bezier(0, 0, 1): a cubic-bezier takes 4 numbers, not 3",
			`plot("cubic-bezier(0, 0, 1., 1)")`:    "$x2 is 1., but must be a finite number",
			`plot("cubic-bezier(0,, 1, 1)")`:       "an argument is missing",
			`plot(steps(var(--n)))`:                "steps(var(--n)): it holds another function",
			`plot(steps(2.5))`:                     "steps(2.5): the count of steps must be a whole number",
			`plot(steps(2, jump))`:                 "jump is not a jump term",
			`plot(linear(0, 50%, 1))`:              "50% is not a number with up to two percentages",
			`plot("var(ease)")`:                    "write a live curve as var(--name)",
			`plot(var(--x, eas))`:                  "Cannot plot eas",
			`plot(var(--x), (style: line))`:        "only the browser knows the numbers",
			`plot(var(--x), (detail: 501))`:        "2 to 500 dots",
			`plot(ease, (colour: red))`:            "Unknown option colour",
			`plot(ease, 200px)`:                    "options are 200px",
			`plot(ease, (detail: 0))`:              "detail is 0",
			`plot(ease, (style: dashed))`:          "style is dashed",
			`plot(ease, (style: line, detail: 9))`: "leave out the detail",
			`plot(ease, (size: -1px))`:             "size is -1px",
			`plot(ease, (size: 3s))`:               "size is 3s",
			`plot(ease, (size: 50%))`:              "size is 50%",
		} {
			_, err := compile(useModule + ".grid { @include " + call + "; }")
			if err == nil || !strings.Contains(strings.NewReplacer(`"`, "", `\`, "").Replace(err.Error()), want) {
				t.Errorf("%s: got %v, want %q", call, err, want)
			}
		}
	})
}

func TestLivePlotsOfOneStylesheetShareTheirAtRules(t *testing.T) {
	eachSass(t, func(t *testing.T, compile compiler) {
		css, err := compile(useModule + `@media screen { .a { @include plot(var(--a), (detail: 5)); } }
			.b { @include plot(var(--b), (detail: 9)); } .c { @include plot(var(--c), (detail: 9)); }`)
		if got := strings.Count(css, "\n@keyframes"); err != nil || got != 9+1 || strings.Count(css, "@keyframes") != got {
			t.Errorf("%d keyframes at the top level, %v", got, err)
		}
	})
}
