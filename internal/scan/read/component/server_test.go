package component_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// played returns the class and the duration of each finding in a folder, and the warnings.
func played(t *testing.T, files ...string) string {
	t.Helper()
	scantest.Write(t, files...)
	result, err := scan.Read([]string{"."}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, f := range result.Findings {
		name := f.Class
		if name == "" {
			name = f.Curve.String()
		}
		all = append(all, name+" "+f.Duration.String())
	}
	for _, w := range result.Warnings {
		_, message, _ := strings.Cut(w.Error(), ": ")
		all = append(all, message)
	}
	return strings.Join(all, ", ")
}

func TestClassesInServerTemplates(t *testing.T) {
	const (
		either     = "ease-in 150ms, ease-out 150ms"
		optional   = "transition 150ms, ease-in 150ms"
		incomplete = "the class is completed when the code runs; so no easing is listed for ease-${…}"
	)
	for _, c := range [][3]string{
		{"a.html.erb", `<p class="transition <%= open? ? "ease-in" : "ease-out" %>">`, either},
		{"a.html.erb", `<p class="transition <%= "ease-in" if a > 1 %>">`, optional},
		{"a.html.erb", `<p class="transition <% if a %>ease-in<% elsif b %>ease-out<% else %>ease-out<% end %>">`, either + ", ease-out 150ms"},
		{"a.html.erb", `<p class="transition ease-<%= name %>">`, incomplete},
		{"a.html.erb", `<%= link_to "transition", path, class: "p-#{a ? "1" : "2"} transition duration-75" %>`, "transition 75ms"},
		{"a.html.erb", `<%= tag.p class: class_names("transition",` + "\n" + `"ease-in" => open?), title: "ease-out" %>`, optional},
		{"a.html.erb", `<% card = "p-2 transition" %><% ring = "p-2 animate-spin" %>`, "transition 150ms, animate-spin 1s"},
		{"a.html.erb", `<%# <p class="transition"> %><%= t("transition") %><%= t("A smooth transition") %>`, ""},
		{"a.html.erb", `<p data-transition-enter="transition ease-in duration-75">`, "ease-in 75ms"},
		{"a.rb", "# It's a toggle.\nclass_names(\n'p-2 transition',\n'duration-75')\nevent 'transition'; log('the transition failed')", "transition 75ms"},
		{"a.blade.php", `<p class="transition @if($a->b) ease-in @else ease-out @endif">`, either},
		{"a.blade.php", `<p @class(['transition', 'ease-in' => $a->b]) id="a">`, optional},
		{"a.blade.php", `<p {{ $attributes->merge(['type' => 'a', 'class' => 'transition duration-75']) }}>`, "transition 75ms"},
		{"a.blade.php", `<p x-transition:enter="transition ease-in" @click="a = 1">{{-- <p class="transition"> --}}`, "ease-in 150ms"},
		{"a.php", `<p class="transition <?php echo $a ? 'ease-in' : 'ease-out'; ?>">`, either},
		{"a.php", `<p class="transition <?php if ($a): ?>ease-in<?php endif; ?>">`, optional},
		{"a.php", `<?php echo '<p class="transition duration-75">';`, "transition 75ms"},
		{"a.html.twig", `<p class="transition {% if a == "b" %}ease-in{% else %}ease-out{% endif %}">{# <p class="transition"> #}`, either},
		{"a.html", `<p class="transition {% if a %}ease-in{% endif %}">`, optional},
		{"a.html", `<p class="transition {{ 'ease-in' if a else 'ease-out' }}">`, either},
		{"a.html", `<p class="{% if a %}transition{% endif %} {% if b %}ease-in{% endif %}">`, optional},
		{"a.njk", `<p class="transition ease-{{ name }}">`, incomplete},
		{"a.liquid", `<p class="transition {% unless a %}ease-in{% endunless %}">`, optional},
		{"a.hbs", `<p class="transition {{#if a}}ease-in{{else}}ease-out{{/if}}">{{!-- <p class="transition"> --}}`, either},
		{"a.hbs", `<p class="transition {{if a "ease-in"}}">`, optional},
		{"a.html.heex", `<.button class={["transition", @a > 1 && "ease-in"]}>`, optional},
		{"a.html.heex", `<p class={["transition", if(@a, do: "ease-in", else: "ease-out")]}>`, either},
		{"a.ex", "def a, do: ~H\"\"\"\n<p class=\"transition\">\n\"\"\"\nJS.show(transition: {\"ease-in\", \"opacity-0\"})\n" +
			`|> JS.add_class("animate-spin")`, "transition 150ms, ease-in 0s, animate-spin 1s"},
		{"a.rb", "class Sync\n  def a\n    event 'transition'\n  end\nend", ""},
		{"a.cshtml", `<p class="transition @(a ? "ease-in" : "ease-out")">@* <p class="transition"> *@`, either},
		{"a.gohtml", `<p class="transition {{if eq .A "b"}}ease-in{{else}}ease-out{{end}}">`, either},
		{"a.mdx", "`<p class=\"transition\">`\n```html\n<p class=\"transition\">\n```\n<A className={a ? 'animate-spin' : ''} />", "animate-spin 1s"},
		{"a.twig", `<style>a { transition: top 2s linear }</style><p style="transition: top 1s {{ a ? 'ease-in' : 'steps(2)' }}">`,
			"linear 2s, cubic-bezier(0.42, 0, 1, 1) 1s, steps(2) 1s"},
	} {
		if got := played(t, "app.css", `@import "tailwindcss";`, c[0], c[1]); got != c[2] {
			t.Errorf("%s: %s\ngot  %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

func TestTailwindWithoutNpm(t *testing.T) {
	const page = `<p class="transition">`
	for _, c := range []struct {
		files []string
		want  string
	}{
		{[]string{"Gemfile.lock", "    tailwindcss-ruby (4.1.8)\n"}, "transition 150ms"},
		{[]string{"mix.exs", "", "assets/tailwind.config.js", "export default { theme: { transitionDuration: { DEFAULT: '2s' } } }"}, "transition 2s"},
		{[]string{"static/in.css", `@import "tailwindcss"; @theme { --default-transition-duration: 3s }`}, "transition 3s"},
		{[]string{"base.html", `<script src="https://cdn.tailwindcss.com"></script>`}, "transition 150ms"},
		{[]string{"base.html", `<script src="https://cdn.tailwindcss.com"></script>
			<script>tailwind.config = { theme: { transitionDuration: { DEFAULT: '2s' } } }</script>`},
			"the theme in base.html is not read; so no easing is listed for transition"},
		{[]string{"go.mod", "", "a.css", "a { top: 0 }"}, ""},
	} {
		if got := played(t, append(c.files, "views/a.twig", page)...); got != c.want {
			t.Errorf("%q: got %q, want %q", c.files, got, c.want)
		}
	}
}

func FuzzServerTemplates(f *testing.F) {
	scantest.Fuzz(f, []scantest.Scenario{{Files: []string{
		"a.erb", `<p class="ease <% if a %>b<% elsif c %><%= d ? "ease" : 'e' %><% end %>"><%= f class: "transition #{g}" %>`,
		"a.php", `<.p @class(['ease' => $a]) {{ "ease" }} class={["ease"]} style="transition: @if(a) b @else @(c) @endif"><?php '`,
		"a.mdx", "``ease`` <A className={'ease'} />{/* */}",
		"a.rb", `a class: "transition #{b}"`,
	}}}, ".erb", ".php", ".mdx", ".rb")
}
