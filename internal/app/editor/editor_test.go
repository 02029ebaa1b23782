package editor

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// ask calls the handler directly. No socket is opened.
func ask(method, host, path, form string, headers ...string) *httptest.ResponseRecorder {
	request := httptest.NewRequest(method, path, strings.NewReader(form))
	request.Host = host
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if headers != nil {
		request.Header.Set(headers[0], headers[1])
	}
	response := httptest.NewRecorder()
	Handler("studio.test", scan.Result{}).ServeHTTP(response, request)
	return response
}

func TestOnlyItsOwnHostsAreServed(t *testing.T) {
	for host, want := range map[string]int{
		"127.0.0.1:7433": 200, "localhost:7433": 200, "[::1]:7433": 200, "studio.test": 200,
		"other.test:7433": 403, "localhost.other.test": 403, "192.0.2.1": 403, "": 403,
	} {
		if got := ask("GET", host, "/", "").Code; got != want {
			t.Errorf("Host %q: status %d, want %d", host, got, want)
		}
	}
	if got := ask("POST", "localhost", "/api/plot", "curve=ease", "Sec-Fetch-Site", "cross-site").Code; got != http.StatusForbidden {
		t.Errorf("a request from another site: status %d", got)
	}
}

func TestNoRequestReadsAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("own.css", []byte(":root { --secret: steps(77) }"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, form := range []string{"curve=own.css", "curve=-", "curve=ease&compare=own.css", "curve=ease&template=own.css"} {
		if body := ask("POST", "localhost", "/api/plot", form).Body.String(); strings.Contains(body, "steps(77)") || !strings.HasPrefix(body, "{") {
			t.Errorf("%s: %s", form, body)
		}
	}
	if got := ask("GET", "localhost", "/own.css", "").Code; got != http.StatusNotFound {
		t.Errorf("status %d", got)
	}
}

func TestFaultsNameTheirField(t *testing.T) {
	for form, want := range map[string]string{
		"curve=0+0+1":                         `"field":"curve"`,
		"curve=ease&compare=nope":             `"field":"compare"`,
		"curve=var(--x)":                      "only the browser knows",
		"curve=ease&compare=var(--x)":         `"field":"compare"`,
		"curve=ease&detail=0":                 `"field":"detail"`,
		"curve=ease&detail=1000000000":        "limit of 100,000",
		"curve=" + strings.Repeat("1", 2<<20): "limit of 1 MiB",
	} {
		if body := ask("POST", "localhost", "/api/plot", form).Body.String(); !strings.Contains(body, want) {
			t.Errorf("%.40s: got %.200s, want %s", form, body, want)
		}
	}
}

func TestTheCommandIsQuotedForAShell(t *testing.T) {
	a, fault := plot(url.Values{"curve": {"steps(2)"}, "name": {"it's $x"}, "size": {"9em"}, "minify": {"on"}})
	if want := `shadowplot 'steps(2)' --name 'it'\''s $x' --size 9em --minify`; fault != nil || a.Exports["command"] != want {
		t.Errorf("got %v, %v", a, fault)
	}
}

// The values are those that release 895f2fb answers with.
func TestAnAnswerKeepsItsReleasedFields(t *testing.T) {
	var got, want map[string]any
	released := `{"view": {"Left": 0, "Top": 2, "Width": 2, "Height": -2}, "kind": "bezier", "points": [[0, 0], [2, 2]],
		"timings": ["linear(0, 1)", "steps(2)"], "warnings": []}`
	body := ask("POST", "localhost", "/api/plot", "curve=bezier(0+0,2+2)&compare=steps(2)").Body.Bytes()
	if err := errors.Join(json.Unmarshal(body, &got), json.Unmarshal([]byte(released), &want)); err != nil {
		t.Fatal(err)
	}
	for key := range want {
		if !reflect.DeepEqual(got[key], want[key]) {
			t.Errorf("%s is %v, want %v", key, got[key], want[key])
		}
	}
}

func TestAPinnedViewHoldsForTheStageOnly(t *testing.T) {
	fields := url.Values{"curve": {"bezier(0 0, 3 1)"}}
	free, _ := plot(fields)
	fields.Set("view", `{"Left": 0, "Top": 2, "Width": 2, "Height": -2}`)
	pinned, _ := plot(fields)
	if pinned.View != (generator.View{Top: 2, Width: 2, Height: -2}) || pinned.Stage == free.Stage || !maps.Equal(pinned.Exports, free.Exports) {
		t.Errorf("got %v", pinned)
	}
	for _, view := range []string{"wide", "{}", `{"Width": 1e-300, "Height": 1e-300}`} {
		fields.Set("view", view)
		if _, fault := plot(fields); fault == nil {
			t.Errorf("the view %s is accepted", view)
		}
	}
}

func TestEveryPresetIsOfferedWithAPicture(t *testing.T) {
	groups := map[string]int{}
	for _, choice := range newCatalog(scan.Result{}).Presets {
		if groups[choice.Group]++; choice.Label == "" || choice.Thumbnail == "" {
			t.Errorf("%s lacks its label or its picture", choice.Curve)
		}
	}
	if want := map[string]int{"css": 37, "spring": 10, "library": 20, "shape": 3}; !maps.Equal(groups, want) {
		t.Errorf("got %v, want %v", groups, want)
	}
}

func TestAnAnswerKeepsItsReleasedExports(t *testing.T) {
	a, _ := plot(url.Values{"curve": {"spring(wobbly)"}})
	easing, linear := a.Exports["easing"], a.Exports["linear"]
	if easing != "spring(tension 180, friction 12)" || !strings.HasPrefix(linear, "linear(0, ") {
		t.Errorf("the easing is %s, and the linear() %s", easing, linear)
	}
	if want := fmt.Sprint(a.Durations[0], "ms ", linear); a.Exports["transition"] != want {
		t.Errorf("the transition is %s, want %s", a.Exports["transition"], want)
	}
}

func TestAClampIsReportedEvenIfItCutsNothingOff(t *testing.T) {
	for curve, want := range map[string]bool{
		"spring(tension 200, friction 8, clamp)":  true,
		"spring(CLAMP, tension 170, friction 40)": true,
		"{ friction: 40, clamp: true }":           true,
		`{"friction": 40, "clamp": true}`:         true,
		"{ friction: 8, clamp: false }":           false,
		"spring(tension clamp(100, 200, 300))":    false,
		"reverse(spring(friction 8, clamp))":      false, // which has no sliders
	} {
		if a, fault := plot(url.Values{"curve": {curve}}); fault != nil || a.Clamp != want {
			t.Errorf("%s: want %v; the fault is %v", curve, want, fault)
		}
	}
}

func TestMotionGetsItsOwnWordsWhereItHasThem(t *testing.T) {
	for curve, want := range map[string]string{
		"linear":                          `{ ease: "linear" }`,
		"motion(anticipate)":              `{ ease: "anticipate" }`,
		"steps(4)":                        `{ ease: (t) => Math.min(Math.floor(t * 4) / 4, 1) }`,
		"spring(wobbly)":                  `{ type: "spring", stiffness: 180, damping: 12 }`,
		"spring(duration .8s, bounce .3)": `{ type: "spring", duration: 0.8, bounce: 0.3 }`,
	} {
		if a, _ := plot(url.Values{"curve": {curve}}); a.Exports["motion"] != want {
			t.Errorf("%s gives %s, want %s", curve, a.Exports["motion"], want)
		}
	}
}

func TestEveryExportHasADuration(t *testing.T) {
	a, _ := plot(url.Values{"curve": {"200ms ease-out"}})
	for export, want := range map[string]string{
		"declarations": "transition-duration: 200ms;\ntransition-timing-function: cubic-bezier(0, 0, 0.58, 1);",
		"tailwind4":    "duration-[200ms] ease-[cubic-bezier(0,0,0.58,1)]",
		"tailwind3":    "[transition-duration:200ms] [transition-timing-function:cubic-bezier(0,0,0.58,1)]",
		"motion":       "{ duration: 0.2, ease: [0, 0, 0.58, 1] }",
	} {
		if a.Exports[export] != want {
			t.Errorf("%s is %s, want %s", export, a.Exports[export], want)
		}
	}
}

func TestCardsAreOneForEachMotionAndFollowOnly(t *testing.T) {
	t.Chdir(t.TempDir())
	const css = `:root { --rare: steps(3); --even: cubic-bezier(0, 0, 1, 1); --flat: linear }
		a { transition: top 1s linear } b { transition: top 1s var(--even) } i { transition: top 1s }`
	if err := os.WriteFile("a.css", []byte(css), 0o666); err != nil {
		t.Fatal(err)
	}
	for only, want := range map[string]string{"": "--even 2, ease 1, --rare 0", "--rare": "--rare 0"} {
		inputs, err := scan.Load([]string{"."}, scan.Options{Page: true, Only: strings.Fields(only)})
		var cards []string
		for _, c := range newCatalog(inputs).Cards {
			cards = append(cards, fmt.Sprint(c.Label, " ", c.Uses))
		}
		if got := strings.Join(cards, ", "); err != nil || got != want {
			t.Errorf("only %q: got %s, %v; want %s", only, got, err, want)
		}
	}
}

func TestANameThatHeadsNoCardKeepsItsDuration(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("a.css", []byte(":root { --spin: turn 2s linear }"), 0o666); err != nil {
		t.Fatal(err)
	}
	inputs, err := scan.Load([]string{"."}, scan.Options{Page: true})
	if input := newCatalog(inputs).Input; err != nil || len(input) != 1 || input[0].Curve != "2000ms linear" {
		t.Errorf("got %v, %v", input, err)
	}
}
