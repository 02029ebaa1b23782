package script_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// Each case is a rarer way to write an easing. It gives one line, which has the wanted text.
func TestRarerForms(t *testing.T) {
	for _, c := range []struct{ code, want string }{
		{"export const easing = Object.freeze({ a: 'linear' })", " easing.a = linear"},
		{"const easing = useRef('linear')", "use easing = linear"},
		{"const ease = 'steps(2)'; exports.ease = ease", " ease = steps(2)"},
		{"const ease = (0, m.cubicBezier)(.2, 0, 0, 1)", " ease = (0.2, 0, 0, 1)"},
		{"function cubicBezier(x1, y1, x2, y2) {}; const a = cubicBezier(.2, 0, 0, 1)", " a = (0.2, 0, 0, 1)"},
		{"const a = cubicBezier(on ? .2 : .3, 0, 0, 1)", "a control point is not known: it has several values"},
		{"f({ ease: 'ease-inn' })", `"ease-inn" is no known ease; did you mean ease-in?`},
		{"el.style.transition = props.transition", "this easing is not known"},
		{"el.animate(k, { easing: 'var(--e)' })", "animate() takes no var()"},
		{"el.animate(k, { easing: ´steps(${n})´ })", "this easing is not known"},
		{"css´transition: top 1s var(--${name})´", "this easing is not known"},
		{"css´transition: top 1s var(--e, steps(2))´", "= steps(2) literal 1s"},
		{"css´--e: ${f()}; transition: top 1s var(--e)´", "--e has several values, and only the page decides"},
		{"const c = 'duration-[2s] ease-[steps(2)]'", "= steps(2) literal"},
		{"css´transition: top var(--set-by-host, 0) steps(2)´", "= steps(2) literal"},
	} {
		got := strings.TrimSpace(scantest.Findings(t, "a.js", code(c.code)))
		if !strings.Contains(got, c.want) || strings.Contains(got, "\n") {
			t.Errorf("%s\ngot %s\nwant one line with %s", c.code, got, c.want)
		}
	}
}

func TestWhatIsNoEasingGivesNothing(t *testing.T) {
	for _, text := range []string{
		"f({ ease: [0, 0, 'a', 1] })",
		"css`animation: ${show} 0s 300ms forwards`",
		"const draw = (a, b, c, d) => cubicBezier(a, b, c, d)",
		"function cubicBezier(p0, p1, p2, p3) {}; const point = cubicBezier(.2, 0, 0, 1)",
		"const point = bezier(.2, 0, 0, 1)",
		"const transition = 'we wait 1s and then go on in a linear way, or so the story of it goes'",
	} {
		if got := strings.TrimSpace(scantest.Findings(t, "a.js", text)); got != "" {
			t.Errorf("%s\ngot %s", text, got)
		}
	}
}

func TestAnImportOfJSON(t *testing.T) {
	got := scantest.Findings(t,
		"a.js", code("import data from './b.json'\nel.animate(k, { easing: ´steps(${data.count})´ })"),
		"b.json", `{ "count": 3 }`)
	scantest.Want(t, got, "a.js:2:26 use el.animate.easing = steps(3) literal")
}

func TestTheKeyEaseInAWrappedConstant(t *testing.T) {
	for code, want := range map[string]finding.Role{
		"export const easing = deepFreeze({ inOut: { ease: 'ease-in' } })":          finding.Definition,
		"export const looks = deepFreeze({ fade: { easing: 'ease-in' } })":          finding.Definition,
		"export const theme = createTheme({ easings: { ease: 'ease-in' } })":        finding.Definition,
		"export const easing = deepFreeze({ a: { ease: 'ease-in', duration: 1 } })": finding.Use,
		"export const chart = draw({ easing: 'ease-in' })":                          finding.Use,
	} {
		result, err := scan.Read(scantest.Write(t, "a.js", code), scan.Options{})
		if err != nil || len(result.Findings) != 1 || result.Findings[0].Role != want {
			t.Errorf("%s: got %+v, %v; want the role %d", code, result.Findings, err, want)
		}
	}
}
