package script_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// code lets a raw string hold backquotes, written as ´.
func code(text string) string { return strings.ReplaceAll(text, "´", "`") }

func TestScenarios(t *testing.T) {
	for _, s := range slices.Concat(easings, acrossLibraries, misleading) {
		t.Run(s.About, func(t *testing.T) {
			lines := strings.Split(scantest.Findings(t, s.Files...), "\n")
			lines = slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "b.css") })
			scantest.Want(t, strings.Join(lines, "\n"), s.Want)
		})
	}
}

func FuzzScripts(f *testing.F) {
	scantest.Fuzz(f, slices.Concat(easings, acrossLibraries, misleading), ".js", ".jsx", ".ts", ".tsx")
}

func TestWhichDefinitionsAreShared(t *testing.T) {
	found, err := scantest.Read(t, "a.js", `
		export const direct = { a: "steps(1)" }
		const listed = "steps(2)", hidden = "steps(3)"
		export { listed as other }
		const both = exports.both = "steps(4)"
		module.exports = { key: "steps(5)" }
		export function f() { const local = "steps(6)" }
		root.style.setProperty("--ease", "steps(7)")`)
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, f := range found.Findings {
		_, column := f.NameAt.Position()
		lines = append(lines, fmt.Sprint(f.Curve.Name, " ", column, " ", f.Shared, " ", f.Language == finding.Script))
	}
	scantest.Want(t, strings.Join(lines, "\n"), `
		direct.a 27 true true
		listed 9 true true
		hidden 30 false true
		both 9 true true
		key 22 true true
		local 31 false true
		--ease 3 false false`)
}

func TestForms(t *testing.T) {
	const text, numbers, other = finding.AsText, finding.AsNumbers, finding.AsOther
	for script, want := range map[string][]finding.Form{
		"const a = 'steps(2)', b = css´top: 0; transition: top 1s ${a}´":                                  {text, text},
		"const a = [.2, 0, 0, 1]; f({ ease: a }, { ease: [.3, 0, 0, 1] })":                                {numbers, numbers, numbers},
		"f(cubicBezier([.2, 0, 0, 1]), { ease: 'power2.out' }, { type: 'spring', damping: 10, mass: 2 })": {other, other, other},
		"<p easing='ease' class={'ease-[steps(2)]'} style={{ transition: 'top 1s ease' }} />":             {other, other, text},
		"const STEP = 'steps(4)'; gsap.to(a, { ease: STEP })":                                             {other, other},
	} {
		found, err := scantest.Read(t, "a.js", code(script))
		var got []finding.Form
		for _, f := range found.Findings {
			got = append(got, f.Form)
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, %v, want %v", script, got, err, want)
		}
	}
}

func TestEncodings(t *testing.T) {
	const text = "// é\r\nconst é = 1, ease = 'steps(2)'\r\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	for _, saved := range []string{"\ufeff" + text, wide, strings.ReplaceAll(text, "\n", "")} {
		scantest.Want(t, scantest.Findings(t, "a.js", saved), "a.js:2:22 ease = steps(2) literal")
	}
}

func TestLimits(t *testing.T) {
	doubling := "const a0 = 'ease'\n"
	chain := "const a0 = 'ease'\n"
	for i := range 300 {
		doubling += fmt.Sprintf("const a%d = `${a%d}${a%[2]d}`\n", i%30+1+i/30*100, i%30)
		chain += fmt.Sprintf("const a%d = a%d\n", i+1, i)
	}
	for text, want := range map[string]string{
		"ease" + strings.Repeat("[", 1e6):                                    "nested deeper than the limit of 200 levels",
		"ease = " + strings.Repeat("<a>", 300) + strings.Repeat("</a>", 300): "nested deeper than the limit of 200 levels",
		"ease = " + strings.Repeat("`${", 1e6):                               "nested deeper than the limit of 200 levels",
		"ease = " + strings.Repeat("a => ", 1e3) + "1":                       "nested deeper than the limit of 200 levels",
		chain + "f({ easing: a300 })":                                        "the alias chain is longer than the limit of 200",
		doubling + "f({ easing: `${a30}` })":                                 "past the limit",
		"ease = [" + strings.Repeat("'ease',", 250001) + "]":                 "past the limit of 250,000 easings",
	} {
		if _, err := scantest.Read(t, "a.js", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func BenchmarkBundle(b *testing.B) {
	const module = "function f(a, b) { if (a / 2 > b.c) { return g({ key: 'value', list: [1, 2, 3] }, /x/) } } // release\n"
	text := strings.Repeat(strings.Repeat(module, 200)+"el.style.transition = 'top 1s ease'\n", 50)
	names := scantest.Write(b, "a.js", text)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if found, err := scan.Read(names, scan.Options{}); err != nil || len(found.Findings) != 50 {
			b.Fatal(len(found.Findings), err)
		}
	}
}

func TestAnUnnamedCurveIsListedWhereItIsWritten(t *testing.T) {
	scantest.Want(t, scantest.Folder(t,
		"a.js", "import { fade } from './z'; el.animate([{ top: 0 }], fade)",
		"z.js", "export const fade = { duration: 90, easing: 'steps(2)' }"), "fade.easing = steps(2)")
}
