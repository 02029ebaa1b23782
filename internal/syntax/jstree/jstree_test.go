package jstree_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func parse(text string) (jstree.Span, error) {
	file := source.NewFile("a.tsx", []byte(text))
	return jstree.New(file).Code(0, len(file.Text), true)
}

// literals lists the strings, regular expressions and pieces of templates.
func literals(code jstree.Span) (all []string) {
	for tail := range code.Tails() {
		if kind := tail.Kind(); kind == jstree.String || kind == jstree.Regexp || kind == jstree.Text {
			all = append(all, tail.Text())
		}
		all = append(all, literals(tail.Inside())...)
	}
	return all
}

var cases = map[string]string{
	`a / 2 / 'b'; c++ / 'd' / e; f! / 'g' / h; i.if(j) / 'k' / l`:  `'b' 'd' 'g' 'k'`,
	`if (a) /'/.test(b); return /[/"]\//gu; {} /'/`:                `/'/ /[/"]\//gu /'/`,
	"#!/bin/it's\n// it's\n/* it's */ 'a\\'b' + \"c\\\nd\"":        "'a\\'b' \"c\\\nd\"",
	"`a${ `b${'}'}c` }\\`d`":                                       "a b '}' c \\`d",
	`<a b="\" c={'d'} {...e}>it's // <f.g /> {/* ' */}</a> + 'h'`:  `"\" 'd' 'h'`,
	`<><Table<Row<'a'>> b='c' /></>`:                               `'c'`,
	`const f = <T,>(x: T) => 'a', g = <T>(x: T): A<T> => <b>'</b>`: `'a'`,
	`interface A { <T>(x: T): 'a' } b < c, 'd' > e; f<g, 'h'>i`:    `'a' 'd' 'h'`,
	`@Component({ a: 'b' }) class C { #d?: E<F> = 'g' }`:           `'b' 'g'`,
	strings.Repeat("f = <T>(x: T) => {}\n", 300) + "<a>'</a>":      ``,
}

func TestLiterals(t *testing.T) {
	for text, want := range cases {
		code, err := parse(text)
		if got := strings.Join(literals(code), " "); got != want || err != nil {
			t.Errorf("%.80s: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestClauses(t *testing.T) {
	code, err := parse("export const a: Map<K, V> = 1e-3, b = c as const\nif (d) e = f ? .5 : g?.h\nlet i; j")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for c := range code.Clauses() {
		words := []string{c.Declarer}
		for tail := range c.Tails() {
			words = append(words, tail.Text())
		}
		if c.Exported {
			words[0] = "export " + words[0]
		}
		got = append(got, strings.Join(words, " "))
	}
	want := []string{"export const a : Map = 1e-3", "export const b = c as const", " if (d)", " e = f ? .5 : g ?. h", "let i", " j"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Each token lies after its elder sibling, and within its parent.
func FuzzTree(f *testing.F) {
	for text := range cases {
		f.Add(text)
	}
	var check func(t *testing.T, code jstree.Span, from, to int)
	check = func(t *testing.T, code jstree.Span, from, to int) {
		for tail := range code.Tails() {
			start, end := tail.Start(), tail.Start()+len(tail.Text())
			if start < from || end > to {
				t.Fatalf("%q at %d is outside %d to %d", tail.Text(), start, from, to)
			}
			check(t, tail.Inside(), start, end)
			from = end
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		code, _ := parse(text)
		check(t, code, 0, 3*len(text))
	})
}
