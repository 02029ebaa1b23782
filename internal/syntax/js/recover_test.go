package js_test

import (
	"errors"
	"flag"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

func TestOtherDialectsAndFragments(t *testing.T) {
	for _, code := range []string{
		"const a: number = 1; use(a)",
		"a: { b: 0, c: use(1) },\nd: 2",
		"{ a: 0, b: use(1) },\n{}",
		"a() { use(1) }\nprivate b = 2",
		"<a b={use(1)} />\n<c />",
	} {
		for _, dialect := range []js.Dialect{jsx, ts, tsx} {
			if program, err := parse(code, dialect); err != nil || used(program) != "1" {
				t.Errorf("%s as %+v: got %s, %v", code, dialect, used(program), err)
			}
		}
	}
}

var refused = []struct{ code, place, want string }{
	{"import typeof T from 'm'\nconst a = 1\nfunction f(b: ?T, c: {| +d: T |}): ?T { use(a) }", "1:8", "1"},
	{"opaque type T = U;\nconst a = ([1]: T); use(a)", "1:8", "[1]"},
	{"type F = (?A, Array<B>) => void;\nclass A<T> { +b: T; m() { use(1) } }", "1:11", "1"},
	{"use({ a: {{ b|c }}, d: [<%= e %>, <?php echo $f ?>, 1] })", "1:11", "{a:? d:[? ? 1]}"},
	{"{% if a %}\nuse(1)\n{% endif %}\n<% if (b) { %> use(2) <% } %>", "1:2", "1, 2"},
	{"use({ a: {% if b %}1{% else %}2{% endif %}, c: 3 })", "1:11", "{a:? c:3}"},
	{"use({ a: 1, @@@ b, c: 2 # 3, d: 4 })", "1:13", "{a:1 ...? c:? d:4}"},
	{"use([1, ..., 2])", "1:12", "[1 ? 2]"},
	{"<a b={use(1)}>\n<d e={use(2)}>", "2:15", "1, 2"},
	{"use(1);" + strings.Repeat("let a;", 102) + "use(2)", "1:618", "1, 2"},
	{"f(() => { use({ a: [1", "1:22", "{a:[1]}"},
	{"a;\x00\nuse(1)", "1:3", "1"},
	{"use(1) })\nuse(2)", "1:8", "1, 2"},
	{"use(1);\r\nconst a = 'b\r\nuse(2)", "2:13", "1, 2"},
	{"use(1);\u2028\nuse(2);\n#", "3:2", "1, 2"},
}

func TestRecovery(t *testing.T) {
	for _, c := range refused {
		program, err := parse(c.code, jsx)
		if got := used(program); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.code, got, c.want)
		}
		if err == nil || !strings.HasPrefix(err.Error(), "a:"+c.place+": part of this script cannot be parsed") {
			t.Errorf("%s\n got %v, want a warning at %s", c.code, err, c.place)
		}
	}
}

func TestTooManyTokens(t *testing.T) {
	for bulk, want := range map[string]error{
		"a" + strings.Repeat("+a", limit.ExpressionTokens):       limit.ErrExpressionTokens,
		"[" + strings.Repeat("1,", limit.ScriptTokens/2+1) + "]": limit.ErrScriptTokens,
	} {
		program, err := parse("use(1); const b = "+bulk+"; use(b); use(2)", jsx)
		if err == nil || limit.Exceeded(err) || !strings.Contains(err.Error(), want.Error()) {
			t.Errorf("got %v, want a warning that says %q", err, want)
		}
		if got := used(program); !strings.HasPrefix(got, "1") {
			t.Errorf("%v: got %s", want, got)
		}
	}
	mustParse(t, strings.Repeat("const {} = b + c\n", limit.ExpressionTokens/4))
}

var depth = flag.Int("depth", 60_000, "how often TestDeepShapes repeats each shape")

func TestDeepShapes(t *testing.T) {
	// Each shape is: a start | what is repeated | the middle | what is repeated after it.
	for _, shape := range []string{
		"|(|a|)", "|[|a|]", "|{|a|}", "a=|{a:|a|}", "|f(|a|)", "|`${|a|}`", "|function f(){||}", "|class A{m(){||}}",
		"|a=>|a|", "|async a=>|a|", "|(a)=>|a|", "|<a>||</a>", "|<a b=|<a/>|/>", "|<>||</>", "|<T>|a|",
		"|if(a)|a|", "|if(a);else |a|", "|if(a);/**/else |a|", "|if(a)b,c;else |a|", "|if(a){}else |a|",
		"|a:|a|", "|do |a;|while(a);", "|for(;;)|a|", "|a?b:|c|", "|a?|b|:c", "|a?(b):|c|", "|a?(b):c=>|d|",
		"let a:|A<|B|>", "let a:|A<B,|B|>", "let a:|keyof |B|", "let a:|()=>|B|", "type A=|B extends C?D:|E|",
		"|!|a|", "|- |a|", "|new |a|", "|await |a|", "|a=|b|", "|a**|b|", "|a<|b|", "|a<b,|c|",
		"a|.b||", "a|?.b||", "a|()||", "a|[0]||", "a|+'b'||", "''|+'b'||", "a|,b||", "a|,b.c=1||", "namespace a|.b|{}|",
	} {
		parts := strings.Split(shape, "|")
		for _, times := range []int{limit.Depth - 10, *depth} {
			code := parts[0] + strings.Repeat(parts[1], times) + parts[2] + strings.Repeat(parts[3], times)
			t.Run(shape, func(t *testing.T) {
				for _, dialect := range []js.Dialect{ts, tsx} {
					program, err := parse("f('a()');"+code, dialect)
					if !errors.Is(err, limit.ErrNesting) && len(program.Root.Children) == 0 {
						t.Errorf("%d times, as %+v: all is lost, with %v", times, dialect, err)
					}
				}
			})
		}
	}
	if _, err := parse(strings.Repeat("[", *depth), jsx); !errors.Is(err, limit.ErrNesting) {
		t.Errorf("got %v, want %v", err, limit.ErrNesting)
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range refused {
		f.Add(c.code, false)
	}
	f.Add("enum E { a = 'b\\n' + `c${d}` } namespace N { export let [a] = E.a } @d class A { #b = <T>c }", true)
	f.Fuzz(func(t *testing.T, code string, isTypeScript bool) {
		program, err := parse(code, js.Dialect{TypeScript: isTypeScript, JSX: !isTypeScript})
		if err != nil && strings.Contains(err.Error(), "the parser failed") {
			t.Error(err)
		}
		for n := range program.Root.All() {
			if n.At < 0 || n.At > len(program.File.Text) {
				t.Errorf("%s is at %d", show(n), n.At)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	const line = "{ const f = ({ a, b = 1 }: T) => <c.d e={{ f: [a, 0.5], g: 'h' }}>{i(a.j, b)}</c.d> }\n"
	code := strings.Repeat(line, 1000)
	b.SetBytes(int64(len(code)))
	for b.Loop() {
		if _, err := parse(code, tsx); err != nil {
			b.Fatal(err)
		}
	}
}
