package stylesheet_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// defaultsOf returns the durations of the defaults of a file, and how many warnings it has.
func defaultsOf(t *testing.T, name, text string) (durations string, warnings int) {
	t.Helper()
	result, err := scan.Read(scantest.Write(t, name, text), scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, f := range result.Findings {
		if f.Role == finding.Default {
			all = append(all, f.Duration.String())
		}
	}
	return strings.Join(all, " "), len(result.Remarks)
}

func TestDefaults(t *testing.T) {
	for _, c := range []struct {
		name, text, want string
		warnings         int
	}{
		{"a.css", "a { -webkit-transition: top 1s; transition: top 1s; -o-transition: top 1s }", "1s", 0},
		{"a.css", "a { transition: top calc(var(--x) * 2) }", "0s", 0},
		{"a.css", "a { transition: top var(--x) }", "", 1},
		{"a.css", "a { animation: var(--x) 1s }", "", 1},
		{"a.css", "a { transition: top 1s var(--delay) }", "", 1},
		{"a.css", "a { transition: top 1s var(--x) }", "", 1},
		{"a.css", "a { transition: var(--x) }", "", 1},
		{"a.css", "a { transition: inherit }", "", 0},
		{"a.css", "a { transition: top 1s; transition: ; transition-timing-function: /* to do */; }", "1s", 0},
		{"a.css", "a { transition-property: top; transition-duration: ; }", "", 0},
		{"a.css", "a { --empty: ; animation: var(--empty); animation-name: k }", "", 0},
		{"a.scss", "a { transition: #{null}; transition-property: top }", "", 0},
		{"a.css", "a { transition: top 1s; @apply ease-in }", "", 0},
		{"a.css", "@keyframes k { to { transition: top 1s } }", "", 0},
		{"a.scss", "$t: top 2s; a { transition: $t; b { transition-timing-function: linear } }", "2s", 0},
		{"a.scss", "a { transition: top 1s * 2 }", "0s", 0},
		{"a.scss", "a { transition: top 1s pick(2) }", "", 1},
		{"a.scss", "a { transition: top 1s { timing-function: linear } }", "", 0},
		{"a.scss", "a { @if false { transition: top 1s } }", "", 0},
		{"a.scss", "@mixin m($t) { transition: top $t } a { @include m(1s) } b { @include m(2s) }", "1s 2s", 0},
		{"a.scss", "@mixin m { transition: top 1s } a { @include m; transition-timing-function: linear }", "", 0},
		{"a.scss", "@mixin m { transition-timing-function: linear } a { transition: top 1s; @include m }", "", 0},
		{"a.css", "a { transition: top var(--transition-fast) }", "", 1},
		{"a.css", "a { transition: top var(--transition-duration) }", "", 1},
		{"a.css", "a { animation: var(--animation-name) 1s }", "", 1},
		{"a.scss", "a { transition: top $transition }", "", 1},
		{"a.less", ".m(@t) { transition: top @t } a { .m(3s); }", "3s", 0},
		{"a.less", ".m() { transition-timing-function: linear } a { transition: top 1s; .m(); }", "", 0},
	} {
		if got, warnings := defaultsOf(t, c.name, c.text); got != c.want || warnings != c.warnings {
			t.Errorf("%s: got %q and %d warnings, want %q and %d", c.text, got, warnings, c.want, c.warnings)
		}
	}
}

// randomRule writes no ease, so that each one which the browser computes is a default.
func randomRule(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	list := func(item func() string) string { return item() + pick("", ", "+item()) }
	duration := func() string { return pick("0s", "1s", "2s", "3s", "var(--time)") }
	name := func() string { return pick("top", "left") }
	layer := func() string {
		return pick(name(), name(), "") + " " + duration() + pick("", "", " 5s", " linear", " var(--easing)")
	}
	family, names := "transition", "transition-property"
	if random.IntN(2) == 0 {
		family, names = "animation", "animation-name"
	}
	// Longhands alone give a default only with their names.
	rule := ":root { --time: 4s; --easing: steps(2) } p { " + names + ": top; "
	for range 1 + random.IntN(3) {
		rule += pick(
			family+": "+list(layer),
			family+": "+pick("none", "top 1s 1px", "top 1s", "top"),
			family+"-duration: "+pick(list(duration), list(duration), "-1s"),
			family+"-timing-function: "+pick("linear", "var(--easing)", "1s"),
			names+": "+pick(list(name), "none"),
		) + pick("", "", "", " !important") + "; "
	}
	return rule + "}"
}

func TestDefaultsAreChromiums(t *testing.T) {
	browser := chromium.ForTest(t)
	random := rand.New(rand.NewPCG(1, 9))
	rules := make([]string, 600)
	for i := range rules {
		rules[i] = randomRule(random)
	}
	list, _ := json.Marshal(rules)
	computed, err := chromedp.Run(browser, chromedp.Evaluate[[][]string](fmt.Sprintf(`
		document.body.innerHTML = "<style></style><p>";
		%s.map(css => {
			document.querySelector("style").textContent = css;
			const style = getComputedStyle(document.querySelector("p"));
			const at = (property, i) => { const items = style[property].split(", "); return items[i %% items.length] };
			return [["transition", "Property"], ["animation", "Name"]].flatMap(([family, names]) =>
				style[family + names].split(", ").flatMap((name, i) => {
					const duration = at(family + "Duration", i);
					const plays = name != "none" && parseFloat(duration) > 0;
					return plays && at(family + "TimingFunction", i) == "ease" ? [duration] : [];
				}));
		})`, list)))
	if err != nil {
		t.Fatal(err)
	}
	distinct := func(durations []string) []string { return slices.Compact(slices.Sorted(slices.Values(durations))) }
	played := 0
	for i, rule := range rules {
		got, _ := defaultsOf(t, "a.css", rule)
		if !slices.Equal(distinct(strings.Fields(got)), distinct(computed[i])) {
			t.Errorf("%s: got %q, but Chromium plays %v", rule, got, computed[i])
		}
		played += min(1, len(computed[i]))
	}
	if played < len(rules)/10 {
		t.Errorf("only %d rules play a default", played)
	}
}
