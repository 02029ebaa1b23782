package shorthand_test

import (
	"encoding/json"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/tools/chromium"
)

func TestLayers(t *testing.T) {
	const text = "top 1s 2s steps(2), left, a var(--t) 1s ease, b .2s var(--e), c calc(2 * 1s), d -1s 1e2ms"
	want := shorthand.Value{Layers: []shorthand.Layer{
		{Easing: "steps(2)", Offset: 10, Duration: time.Second, Name: "top", HasTime: true},
		{Name: "left"},
		{Easing: "ease", Offset: 40, DurationUnknown: true, HasUnknown: true, Name: "a", HasTime: true},
		{Duration: 200 * time.Millisecond, HasUnknown: true, Name: "b", HasTime: true},
		{DurationUnknown: true, Name: "c", HasTime: true},
		{Duration: 100 * time.Millisecond, Name: "d", HasTime: true},
	}}
	if diff := cmp.Diff(want, shorthand.Read(shorthand.Transition, text, nil), cmpopts.IgnoreFields(shorthand.Layer{}, "Parts", "Hidden")); diff != "" {
		t.Error(diff)
	}
}

func TestAFaultSaysHowToMendIt(t *testing.T) {
	for text, want := range map[string]string{
		"color all 1s":       `"color" and "all" are two properties in one transition; remove one, or add a comma`,
		"top 1s ease linear": `"ease" and "linear" are two easings; remove one, or add a comma`,
		"top 1s 2s 3s":       `"2s" and "3s" are two delays, since the first time is the duration; remove one`,
		"top -1s -2s":        `"-1s" and "-2s" are both negative, which a duration cannot be; remove a sign`,
		"opacity --x ease":   `"--x" is only the name of a custom property; write var(--x)`,
		"top 0 ease":         `"0" has no unit; add s or ms`,
		"top 1s, none":       `"none" cannot stand in a list; remove that item`,
		"top 1s, inherit":    `"inherit" must be the whole value; remove it`,
		"top 1s,":            `an item of the list is empty; remove a comma`,
	} {
		got := shorthand.Read(shorthand.Transition, text, nil).Invalid
		if got == nil || got.Error() != want || !strings.HasPrefix(text[got.Offset:], got.Part) {
			t.Errorf("%s: got %+v, want %s", text, got, want)
		}
	}
}

func TestAValueWithAnUnknownPartIsNotInvalid(t *testing.T) {
	isConstant := func(part []csstoken.Token) bool { return part[0].Text == "constant" }
	for _, unknown := range []string{
		"var(--x)", "f(1)", "$x", "@x", "#{x}", "1s * 2", "1s+2s", `ease\9`, "(1s)", "steps(var(--n))",
		"calc(var(--n) * 1s)", "constant",
	} {
		if got := shorthand.Read(shorthand.Transition, "top left, right "+unknown, isConstant); got.Invalid != nil {
			t.Errorf("%s: %v", unknown, got.Invalid)
		}
	}
}

func TestAgainstChromium(t *testing.T) {
	browser := chromium.ForTest(t)
	properties := map[string]shorthand.Property{
		"transition": shorthand.Transition, "animation": shorthand.Animation,
		"transition-timing-function": shorthand.TimingFunction, "transition-duration": shorthand.TransitionDuration,
		"animation-duration": shorthand.AnimationDuration,
	}
	words := strings.Fields(`top all --x none 1s 1s 250MS 0s -1s calc(2s) 0 2 -1 1px 5% ease ease LINEAR
		steps(2) steps(0) auto infinite normal reverse both paused allow-discrete inherit default "a" , ,`)
	random := rand.New(rand.NewPCG(1, 2))
	var declarations [][2]string
	for range 2000 {
		value := make([]string, 1+random.IntN(5))
		for i := range value {
			value[i] = words[random.IntN(len(words))]
		}
		for name := range properties {
			declarations = append(declarations, [2]string{name, strings.Join(value, " ")})
		}
	}
	list, _ := json.Marshal(declarations)
	// Each verdict is null, or the duration and the easing of the first layer.
	verdicts, err := chromedp.Run(browser, chromedp.Evaluate[[][]string](string(list)+`.map(([name, value]) => {
		const style = document.createElement("p").style, family = name.split("-")[0];
		style.setProperty(name, value);
		return style.length ? ["Duration", "TimingFunction"].map(part => style[family + part].split(",")[0]) : null;
	})`))
	if err != nil {
		t.Fatal(err)
	}
	for i, d := range declarations {
		got := shorthand.Read(properties[d[0]], d[1], nil)
		if (got.Invalid != nil) != (verdicts[i] == nil) {
			t.Errorf("%s: Chromium reads %q, but the fault is %v", d, verdicts[i], got.Invalid)
		} else if got.Invalid == nil && !agrees(got.Layers[0], verdicts[i][0], verdicts[i][1]) {
			t.Errorf("%s: Chromium reads %q, but the layer is %+v", d, verdicts[i], got.Layers[0])
		}
	}
}

func agrees(layer shorthand.Layer, duration, easing string) bool {
	if parsed, _ := time.ParseDuration(duration); parsed != layer.Duration {
		return false
	}
	if layer.Easing == "" {
		return easing == "" || easing == "ease" || easing == "initial" || easing == "inherit"
	}
	return strings.EqualFold(layer.Easing, easing)
}
