package cssfmt

import (
	"strings"
	"testing"
)

const sample = `
/* dropped */
.a { top: 0.5px;
  &::before, > b { content: "};{, 0.5"; }
  i { }
  @media print { color: red }
}
.a { margin: 0
  10.5px; }`

func format(text string, style Style) (string, error) {
	laidOut, err := Append(nil, text, style)
	return string(laidOut), err
}

func TestFormat(t *testing.T) {
	for style, want := range map[Style]string{
		{}: `
.a {
  top: 0.5px;
  margin: 0 10.5px;
}

.a::before, .a > b {
  content: "};{, 0.5";
}

@media print {
  .a {
    color: red;
  }
}
`,
		{Minify: true}:               `.a{top:.5px;margin:0 10.5px;}.a::before,.a > b{content:"};{, 0.5";}@media print{.a{color:red;}}`,
		{Minify: true, Nested: true}: `.a{top:.5px;margin:0 10.5px;&::before,> b{content:"};{, 0.5";}@media print{color:red;}}`,
	} {
		if got, err := format(sample, style); got != want || err != nil {
			t.Errorf("%+v: %v\n got %s\nwant %s", style, err, got, want)
		}
	}
}

func TestLongListsWrapAndLoseNothing(t *testing.T) {
	list := strings.Repeat("f(1, 2) 3px, ", 40) + "end"
	got, err := format("a { b: "+list+" }", Style{})
	if want := "a { b: " + list + "; }"; strings.Join(strings.Fields(got), " ") != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
	for line := range strings.Lines(got) {
		if len(line) > lineWidth+1 {
			t.Errorf("too long: %s", line)
		}
	}
}

func TestUnbalancedRulesAreAnError(t *testing.T) {
	for _, text := range []string{"a {", "}", "a { b: c } d"} {
		if _, err := format(text, Style{}); err == nil {
			t.Errorf("%q: no error", text)
		}
	}
}

func FuzzFormat(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, text string) {
		once, err := format(text, Style{Nested: true})
		if err != nil || len(text) > 200 { // nested lists multiply
			return
		}
		if _, err := format(text, Style{Minify: true}); err != nil {
			t.Fatalf("fine when nested, as %q, but when flat: %v", once, err)
		}
	})
}
