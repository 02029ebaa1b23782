package stylesheet_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// An author writes small projects at random. Every curve in one is different, and
// every probe, a custom property --ease-N, shows what a variable is at its place.
type author struct {
	*rand.Rand
	count int
	files []string // names and contents in turn; the entry is last
}

func newAuthor(seed int) *author { return &author{Rand: rand.New(rand.NewPCG(uint64(seed), 1))} }

func (a *author) next() int                    { a.count++; return a.count }
func (a *author) pick(from ...string) string   { return from[a.IntN(len(from))] }
func (a *author) sometimes(text string) string { return a.pick(text, "", "") }
func (a *author) curve() string                { return fmt.Sprintf("steps(%d)", a.next()) }

func (a *author) repeat(most int, write func() string) string {
	var lines []string
	for range 1 + a.IntN(most) {
		lines = append(lines, write())
	}
	return strings.Join(lines, "\n")
}

// sassFile knows the names that the file being written may use.
type sassFile struct {
	*author
	variables, mixins []string
}

// sass writes modules _m0 to _m2, a partial that is imported, and an entry.
func (a *author) sass() []string {
	var modules []sassFile
	for i, name := range []string{"_m0.scss", "m1/_index.scss", "_m2.scss", "main.scss"} {
		f, text, up := sassFile{author: a}, "", strings.Repeat("../", strings.Count(name, "/"))
		var public sassFile
		for _, j := range a.Perm(i) {
			with := a.pick("", "", "", "", fmt.Sprintf(" with ($a: %s)", a.curve()))
			switch prefix := fmt.Sprintf("p%d%d-", i, j); a.IntN(4) {
			case 0, 1:
				namespace := a.pick(fmt.Sprintf("m%d", j), fmt.Sprintf("n%d", j))
				text += fmt.Sprintf("@use \"%sm%d\" as %s%s;\n", up, j, namespace, with)
				for _, v := range modules[j].variables {
					f.variables = append(f.variables, namespace+"."+v)
				}
				f.mixins = append(f.mixins, namespace+".mix")
			case 2:
				with = strings.Replace(with, "))", ")"+a.sometimes(" !default")+")", 1)
				text += fmt.Sprintf("@forward \"%sm%d\" as %s*%s%s;\n", up, j, prefix, a.sometimes(" hide $"+prefix+"b"), with)
				public.variables = append(public.variables, "$"+prefix+"a")
			}
		}
		text += fmt.Sprintf("$a: %s !default;\n$b: %s%s;\n$on: %s;\n", a.curve(), a.pick("$a", a.curve()), a.sometimes(" !default"), a.pick("true", "false", "1 < 2", "2 < 1"))
		f.variables = append(f.variables, "$a", "$b")
		text += fmt.Sprintf("@mixin mix($b: %s) {\n%s\n%s\n}\n", f.value(), f.block(1), a.pick("@content;", "@if $on { @content }", ".r { @content }"))
		f.mixins = append(f.mixins, "mix")
		if name == "main.scss" {
			a.files = append(a.files, "_part.scss", sassFile{a, []string{"$a", "$b"}, []string{"mix"}}.block(1))
			text += f.block(2) + a.pick("\n@import \"part\";\n", "\n.n { @import \"part\"; }\n")
		}
		public.variables = append(public.variables, "$a", "$b")
		a.files, modules = append(a.files, name, text+f.block(2)), append(modules, public)
	}
	return a.files
}

// sassImporters writes entries that import the same partials, some with settings of their own.
func (a *author) sassImporters() []string {
	f := sassFile{author: a, variables: []string{"$a", "$b"}}
	assignments := func() string {
		return a.repeat(3, func() string { return a.pick("$a", "$b") + ": " + f.value() + a.pick(";", " !default;") })
	}
	settings := fmt.Sprintf("$on: true !default; $a: %s !default; $b: $a !default;\n", a.curve())
	settings += "@if $on { " + assignments() + " }\n"
	mixins := "@mixin mix($b: $a) { $a: " + f.value() + " !global; @content }\n"
	mixins += assignments() + a.sometimes("@include mix;")
	a.files = []string{"_settings.scss", settings, "_mixins.scss", mixins, "_all.scss", `@import "settings", "mixins";`}
	f.mixins = []string{"mix"}
	overrides := []string{"", "", "$on: false;", "$a: " + a.curve() + ";", "$b: " + a.curve() + ";"}
	for i := range 8 {
		oneByOne := `@import "settings";` + a.pick(overrides...) + `@import "mixins";`
		text := a.pick(overrides...) + a.pick(`@import "all";`, oneByOne)
		text += f.block(1) + a.sometimes(`@import "all";`) + f.block(0)
		a.files = append(a.files, fmt.Sprintf("entry%d.scss", i), text)
	}
	return a.files
}

func (f sassFile) value() string {
	v := f.pick(f.variables...)
	return f.pick(f.curve(), f.curve(), v, v, "if($on, "+v+", "+f.curve()+")", "if(not sass($on): "+f.curve()+"; else: "+v+")",
		"map-get((k: "+v+", l: "+f.curve()+"), k)", `#{"`+f.curve()+`"}`)
}

func (f sassFile) block(depth int) string {
	return f.repeat(4, func() string {
		inner := func() string { return "{\n" + f.block(depth-1) + "\n}" }
		switch kind := f.IntN(6 + 5*min(depth, 1)); {
		case kind < 2:
			return fmt.Sprintf("%s: %s%s;", f.pick("$a", "$b"), f.value(), f.pick("", "", " !default", " !global"))
		case kind == 2:
			return fmt.Sprintf("%s: %s;", f.pick(f.variables...), f.value())
		case kind == 6:
			return ".r " + inner()
		case kind == 7:
			return "@if " + f.pick("$on", "not $on", "$on == false", "$a != $b and $on") + " " + inner() + f.sometimes(" @else "+inner())
		case kind == 8 && f.IntN(3) == 0:
			return "@each $i in 1, 2 " + inner()
		case kind > 8 && len(f.mixins) > 0:
			return "@include " + f.pick(f.mixins...) + f.pick("", "("+f.value()+")", "($b: "+f.value()+")") + f.pick(";", " "+inner())
		}
		return fmt.Sprintf(".p { --ease-%d: #{%s}; }", f.next(), f.pick(f.variables...))
	})
}

// less writes two files that are imported, and an entry.
func (a *author) less() []string {
	definitions := fmt.Sprintf("@n: %d; @a: steps(@n); @b: @a; @on: %s; @name: a; @map: { k: @a; @l: %s; }", a.next(), a.pick("true", "false"), a.curve())
	for i, name := range []string{"f0.less", "f1.less", "main.less"} {
		parts := []string{a.lessBlock(2, i), a.lessBlock(1, i)}
		parts = append(parts, fmt.Sprintf("#ns%d { @a: %s; .mix(@b: %s) %s {\n%s\n} }", i, a.pick(a.curve(), "steps(@n)"), a.curve(), a.sometimes("when (@on)"), a.lessBlock(1, i)))
		parts = append(parts, fmt.Sprintf(".m%d(@n: %d) {\n%s\n}", i, a.next(), a.lessBlock(1, i)), fmt.Sprintf(".plain%d { .p { --ease-%d: @a; } }", i, a.next()))
		if name == "main.less" {
			parts = append(parts, definitions, `@import "f0";`, `@import "f1.less";`)
		} else if i == 1 {
			parts = append(parts, a.sometimes(`@import "f0";`))
		}
		a.Shuffle(len(parts), func(i, j int) { parts[i], parts[j] = parts[j], parts[i] })
		a.files = append(a.files, name, strings.Join(parts, "\n"))
	}
	return a.files
}

// lessBlock may call the mixins of the first few files.
func (a *author) lessBlock(depth, files int) string {
	return a.repeat(4, func() string {
		switch kind := a.IntN(7 + 2*min(depth, 1)); {
		case kind == 0:
			return fmt.Sprintf("@n: %d;", a.next())
		case kind == 1:
			return "@a: " + a.pick(a.curve(), "steps(@n)", `~"steps(@{n})"`, `e("steps(@{n})")`, "steps(@n + 1)") + ";"
		case kind == 2:
			return "@b: " + a.pick(a.curve(), "@a", "@@name") + ";"
		case kind == 3 && files > 0:
			return fmt.Sprintf("#ns%d%s.mix(%s);", a.IntN(files), a.sometimes(" > "), a.pick("", "@a", a.curve(), "@b: "+a.curve()))
		case kind == 4 && files > 0:
			return fmt.Sprintf(a.pick(".m%d();", ".m%d(@n);", ".plain%d();"), a.IntN(files))
		case kind > 6:
			return ".r " + a.sometimes("when not (@on) ") + "{\n" + a.lessBlock(depth-1, files) + "\n}"
		}
		return fmt.Sprintf(".p { --ease-%d: %s; }", a.next(), a.pick("@a", "@b", "@a", "@b", "@map[k]", "@map[@l]", "#ns0[@a]"))
	})
}

func reversed(names []string) []string {
	names = slices.Clone(names)
	slices.Reverse(names)
	return names
}
