package stylesheet_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestEveryUseHasItsPlaceAndDuration(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.scss", `$slow: 2s; $eases: (in: steps(2)); $in: map-get($eases, in);
:root { --in: #{$in}; --fast: 100ms }
.a {
  transition:
    top $slow 1s steps(3),
    left var(--fast) var(--in),
    right $slow * 2 ease, bottom $unknown 1s linear;
  animation-timing-function: $in, steps(3); animation-duration: .5s, 1s;
}
@include outer { @include inner { transition: top 1s steps(4) } }
@include fade(steps(5));`), `
		a.scss:1:25 $eases.in = steps(2) literal
		a.scss:1:41 $in = steps(2) via $eases.in
		a.scss:2:17 --in = steps(2) via $in
		a.scss:5:18 use .a = steps(3) literal 2s
		a.scss:6:22 use .a = steps(2) via --in 100ms
		a.scss:7:21 use .a = (0.25, 0.1, 0.25, 1)
		a.scss:7:46 use .a = linear
		a.scss:8:30 use .a = steps(2) via $in 500ms
		a.scss:8:35 use .a = steps(3) literal 1s
		a.scss:10:54 use inner = steps(4) literal 1s
		a.scss:11:15 use fade = steps(5) literal`)
}

func TestAWrittenFunctionIsNeverLost(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.scss", `@function values($x) { @return (
  'standard': if($x, null, steps(2))) }
.a { @apply duration-300 ease-[steps(3,_start)] ease-in; content: "steps(4)"; /* steps(9) */ }
.b { mask: linear-gradient(red, steps(5), blue); --e: steps(6); transition: top 1s var(--e, steps(7)) }
@each $e in steps(8) { .c { width: scale.linear(0, 1) } }`), `
		a.scss:2:28 values.standard = steps(2) literal
		a.scss:3:32 use .a = steps(3, jump-start) literal
		a.scss:3:68 use .a = steps(4) literal
		a.scss:4:33 use .b = steps(5) literal
		a.scss:4:55 --e = steps(6) literal
		a.scss:4:84 use .b = steps(6) via --e 1s
		a.scss:4:93 use .b (alternative) = steps(7) literal
		a.scss:5:13 use @each = steps(8) literal`)
}

func TestWhatTheBrowserWouldDrop(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.scss", `$wild: cubic-bezier(2, 0, 1, 1); $word: ease-otu; $e: linear;
a { transition: top 1s ease-otu, left 1s $wild, right 1s $wild; animation: turn 1s liner infinite }
b { transition-timing-function: bouncy; transition: top 1s easeOutBack; --e: $e; --ease: easein }
i { transition: top 1s cubic-bezir(0, 0, 1, 1), left 1s steps(2, ned); animation: a 1s $word; animation: b 1s $word }`), `
		a.scss:1:55 $e = linear
		invalid a.scss:1:8: $wild: "cubic-bezier(2, 0, 1, 1)": x1 is 2, but it is a time and must be between 0 and 1
		invalid a.scss:2:24: a: "ease-otu" is not an easing of CSS; did you mean ease-out?
		invalid a.scss:2:84: a: "liner" is not an easing of CSS; did you mean linear?
		invalid a.scss:3:33: b: "bouncy" is not an easing of CSS; use a keyword such as ease-in, or cubic-bezier()
		invalid a.scss:3:60: b: "easeOutBack" is not an easing of CSS; write cubic-bezier(0.34, 1.56, 0.64, 1)
		invalid a.scss:3:78: --e: $e is not replaced in a custom property; write #{$e}
		invalid a.scss:3:90: --ease: "easein" is not an easing of CSS; did you mean ease-in?
		invalid a.scss:4:24: i: "cubic-bezir" is not an easing of CSS; did you mean cubic-bezier()?
		invalid a.scss:4:57: i: "steps(2, ned)": "ned" is not a jump term; use jump-start, jump-end, jump-both, jump-none, start or end`)
}

func TestSlipsOfSpellingAndPunctuation(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.css", `a { transition: top 1s easeInOut }
b { transition: top 1s cubic-bezier (0, 0, 1, 1); animation: x 1s linear (0, 1) }
i { transition-timing-function: "ease"; animation: "linear" 1s }`, "b.scss", `$e: "ease-in"; a { transition: top 1s $e; animation: x linear (1s) }`), `
		a.css:3:52 default i = (0.25, 0.1, 0.25, 1) 1s
		b.scss:1:56 use a = linear 1s
		invalid a.css:1:24: a: "easeInOut" is not an easing of CSS; did you mean ease-in-out?
		invalid a.css:2:24: b: remove the space between cubic-bezier and its "("
		invalid a.css:2:67: b: remove the space between linear and its "("
		invalid a.css:3:33: i: "ease" is a string, not an easing; remove its quotes
		invalid b.scss:1:39: a: "ease-in" is a string, not an easing; remove its quotes`)
}

func TestWhatStrictLetsPass(t *testing.T) {
	for declarations, passes := range map[string]bool{
		"transition: top 1s var(--my-ease)":                      true,
		"transition-timing-function: var(--x)":                   true,
		"transition: top 1s $ease":                               true,
		"--fade: var(--my-ease)":                                 true,
		"transition: top 1s spring(1 100 10 0)":                  true,
		"transition: top 1s steps(var(--x))":                     false,
		"--ease: var(--x)":                                       false,
		"transition-timing-function: var(--x); --ease: var(--x)": false,
	} {
		name := "a.css"
		if strings.Contains(declarations, "$") {
			name = "a.scss"
		}
		files := scantest.Write(t, name, "a { --e: linear; "+declarations+" }")
		if got := scantest.Describe(scan.Load(files, scan.Options{})); !strings.Contains(got, "warning") {
			t.Errorf("%s: no warning in %s", declarations, got)
		}
		if _, err := scan.Load(files, scan.Options{Strict: true}); (err == nil) != passes {
			t.Errorf("%s: got %v", declarations, err)
		}
	}
}

func TestAnOddWordIsInvalidOnceItIsPlayed(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.scss", `@use "b"; a { transition: top 1s b.$ease-a }`, "b.scss", `$ease-a: ease-otu; $ease-b: ease-inn;`), `
		invalid b.scss:1:10: $ease-a: "ease-otu" is not an easing of CSS; did you mean ease-out?
		unknown b.scss:1:29: $ease-b: "ease-inn" is not an easing of CSS; did you mean ease-in?`)
}

func TestWhatTheBrowserWouldKeep(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.css", `@value snappy: linear;
		a { animation: ease-up 1s infinite alternate both; animation: fade-in 1s; animation: 1s liner; animation: none }
		b { transition: line-height 1s allow-discrete, --ease-x 1s, -webkit-transform 1s, all 0s; transition: none !important }
		i { transition-timing-function: inherit; animation-timing-function: revert-layer; transition-timing-function: -moz-initial }
		p { transition-timing-function: snappy; transition-timing-function: ease\9; --gradient-type: linear; --ease-duration: var(--d) }
		q { background: -webkit-gradient(linear, left top, left bottom); transition-property: ease; --ease-kind: none; transition: top 1s $ease }`), ``)
}

func TestPresetsCountWhereThePluginIsInstalled(t *testing.T) {
	scantest.Write(t, "package.json", `{"devDependencies": {"postcss-easings": "4"}}`, "src/a.css", `a { transition: top 1s easeInSine, left 1s ease-out-sine }`)
	scantest.Want(t, scantest.Describe(scan.Load([]string{"src/a.css"}, scan.Options{})), `
		a = (0.12, 0, 0.39, 0)
		a = (0.61, 1, 0.88, 1)`)
}

func TestWhoCanUseAName(t *testing.T) {
	result, err := scan.Read(scantest.Write(t,
		"a.scss", `$public: ease; $-private: ease; :root { --root: ease; $local: ease } a { --rule: ease } @media print { :root { --print: ease } }`,
		"b.less", `@top: ease; a { @inner: ease }`), scan.Options{})
	var got []string
	for _, f := range result.Findings {
		got = append(got, fmt.Sprint(f.Curve.Name, " ", f.Language, f.Shared))
	}
	css, sass, less := finding.CSS, finding.Sass, finding.Less
	want := strings.Split(fmt.Sprintf("$public %v true,$-private %[1]v false,--root %v true,$local %[1]v false,--rule %[2]v false,--print %[2]v false,@top %v true,@inner %[3]v false", sass, css, less), ",")
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v\nwant %q", got, err, want)
	}
}
