package component

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/classlist"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A server's template is HTML with tags of code in it, such as <%= … %> or {% … %}. That code is in
// any of a dozen languages, and is not parsed. Only its strings count, and where it branches.

// templateExtensions are those of ERB, EJS, PHP and Blade, Twig, HEEx, Jinja, Nunjucks, Liquid,
// Handlebars, Razor and Go.
const templateExtensions = ".erb .ejs .php .phtml .twig .heex .eex .jinja .jinja2 .j2 .njk .nunjucks .liquid " +
	".hbs .handlebars .mustache .cshtml .razor .gohtml .gotmpl .tmpl .templ"

// tagMarks has what opens and closes each kind of tag. The longer of two openers is first.
var tagMarks = []struct {
	opener, closer string
	isComment      bool
}{
	{"<%#", "%>", true}, {"<%!--", "--%>", true}, {"{#", "#}", true}, {"@*", "*@", true},
	{"{{--", "--}}", true}, {"{{!--", "--}}", true}, {"{{!", "}}", true}, {"{{/*", "*/}}", true},
	{"{/*", "*/}", true}, {"{% comment", "endcomment %}", true},
	{"<%", "%>", false}, {"<?", "?>", false}, {"{{", "}}", false}, {"{%", "%}", false},
	{"{!!", "!!}", false}, {"#{", "}", false},
}

// tagStarts has the first byte of each kind of tag.
const tagStarts = "<{#@"

var (
	directive = lazy.Regexp(`^@(?:(?:class|if|elseif|unless|isset) ?\(|\(|(?:else|endif|endunless|endisset)\b)`) // of Blade or Razor
	branching = lazy.Regexp(`^\W*(?:php\s+)?(if|unless|isset|else?\s*if|elif|else|end\w*)\b|^\{\{/(?:if|unless)`)
	literal   = lazy.Regexp(`(?s)""".*?"""|"(?:#\{[^}\n]*\}|[^"])*"|'[^'\n]*'`)
)

// templateTag returns the offset past the tag that starts at an offset, or 0 if none does.
func (c *component) templateTag(at int) (end int, isComment bool) {
	rest := c.file.Text[at:]
	if !c.dialect.hasTemplateTags() || c.unclosed >= mostUnclosed {
		return 0, false
	}
	for _, marks := range tagMarks {
		inside, isOpened := strings.CutPrefix(rest, marks.opener)
		if !isOpened {
			continue
		}
		if length := strings.Index(inside, marks.closer); length >= 0 {
			return at + len(marks.opener) + length + len(marks.closer), marks.isComment
		}
		if strings.HasPrefix(rest, "<?php") { // which needs no closer
			return len(c.file.Text), false
		}
		c.unclosed++
	}
	if !c.dialect.isOfServer() || !strings.HasPrefix(rest, "@") {
		return 0, false
	}
	switch opener := directive().FindString(rest); {
	case strings.HasSuffix(opener, "("):
		return at + max(csstoken.BalancedLength(rest, '(', ')'), len(opener)), false
	case opener != "":
		return at + len(opener), false
	}
	return 0, false
}

// template returns the node of a text with tags in it. It stops at the else or the end of a block, and
// returns the word and the offset past its tag too.
func (c *component) template(at, end, depth int) (node *js.Node, stop string, next int) {
	node = js.New(js.Template, at, "")
	start := at // of the text that is yet to be added
	for at < end {
		tagEnd, isComment := c.templateTag(at)
		if tagEnd == 0 || tagEnd > end {
			at = min(c.until(at+1, tagStarts), end)
			continue
		}
		node.Add(c.piece(start, at))
		word := branchWord(c.file.Text[at:tagEnd])
		switch {
		case isComment:
		case word == "if" && depth < mostBranches:
			var block *js.Node
			block, tagEnd = c.block(tagEnd, end, depth+1)
			node.Add(block)
		case word != "" && depth > 0:
			return node, word, tagEnd
		default:
			node.Add(c.output(at, tagEnd))
		}
		start, at = tagEnd, tagEnd
	}
	node.Add(c.piece(start, end))
	return node, "end", end
}

// mostBranches bounds those that are within each other.
const mostBranches = 20

// branchWord returns "if", "elif", "else" or "end" for a tag that is one in any language, or else "".
func branchWord(tag string) string {
	match := branching().FindStringSubmatch(tag)
	switch {
	case match == nil, match[1] != "elif" && strings.Contains(tag, "do:"): // the latter is Elixir's expression
		return ""
	case match[1] == "", strings.HasPrefix(match[1], "end"), strings.HasPrefix(tag, "{{/"):
		return "end"
	case match[1] == "else":
		return "else"
	case strings.HasPrefix(match[1], "el"):
		return "elif"
	case strings.HasPrefix(tag, "{{if ") && mentionsMotion(tag): // Ember's expression, and not Go's block
		return ""
	}
	return "if"
}

// block reads what follows an if, up to its end. It returns the offset past that too.
func (c *component) block(at, end, depth int) (node *js.Node, next int) {
	taken, stop, next := c.template(at, end, depth)
	other := c.piece(at, at)
	switch {
	case stop == "elif" && depth < mostBranches:
		other, next = c.block(next, end, depth+1)
	case stop == "else":
		other, _, next = c.template(next, end, depth)
	}
	return either(taken, other), next
}

// either returns the node of two values between which the server decides.
func either(a, b *js.Node) *js.Node {
	return js.New(js.Conditional, a.At, "", js.New(js.Other, a.At, ""), a, b)
}

// output returns what a tag prints: its strings if any of them may bear on motion, and else an unknown.
func (c *component) output(start, end int) *js.Node {
	literals := c.literals(start, end)
	if !slices.ContainsFunc(literals, func(l codeLiteral) bool { return mentionsMotion(l.text) }) {
		return js.New(js.Other, start, "")
	}
	return c.joined(literals)
}

// A codeLiteral is a string in the code of a tag.
type codeLiteral struct {
	text          string // without its quotes
	at            int
	before, after string // the code up to the neighbouring strings
}

func (c *component) literals(start, end int) (all []codeLiteral) {
	code := c.file.Text[:end]
	for _, found := range literal().FindAllStringIndex(code[start:], limit.ScriptParts) {
		from, to := start+found[0], start+found[1]
		if strings.HasPrefix(code[from:to], `"""`) { // a heredoc, which is markup or prose
			continue
		}
		l := codeLiteral{text: code[from+1 : to-1], at: from + 1, before: code[start:from], after: code[to:]}
		if len(all) > 0 {
			last := &all[len(all)-1]
			l.before = code[last.at+len(last.text)+1 : from]
			last.after = l.before
		}
		all = append(all, l)
	}
	return all
}

var (
	partsAlternatives = lazy.Regexp(`^\s*:\s*$|\belse\b`)
	precedesOptional  = lazy.Regexp(`(\?|&&|\band|\bdo:|\bif\b.*)\s*$`)
	followsOptional   = lazy.Regexp(`^\s*(=>|:|if\b|unless\b)`)
	namesClasses      = lazy.Regexp(`(?i)(class|transition[(:]).*[\s\[{(]*$`)
	startsList        = lazy.Regexp(`(?i)class|transition|;|\s=\s|\w:\s*$|\n\s*(end|def)\b`)
)

// joined returns the node of some strings with spaces between. Those beside a condition may be left out.
func (c *component) joined(literals []codeLiteral) *js.Node {
	node := js.New(js.Template, literals[0].at, "")
	read := func(l codeLiteral) *js.Node {
		text, _, _ := c.template(l.at, l.at+len(l.text), 0)
		return text
	}
	for i := 0; i < len(literals); i++ {
		l := literals[i]
		next := read(l)
		hasElse := i+1 < len(literals) && partsAlternatives().MatchString(l.after)
		switch {
		case hasElse:
			i++
			next = either(next, read(literals[i]))
		case !mentionsMotion(l.text):
			continue
		case precedesOptional().MatchString(l.before) || followsOptional().MatchString(l.after):
			next = either(next, c.piece(l.at, l.at))
		}
		node.Add(next)
		node.Add(js.New(js.String, l.at, " "))
	}
	return node
}

// classesInCode finds the lists of classes in a tag that stands in no attribute, such as
// <%= link_to "Home", class: "transition" %>. A list starts at each key or assignment.
func (c *component) classesInCode(start, end int) (lists []attribute) {
	if !c.readsCode || !tailwind.MayMove(c.file.Text[start:end]) {
		return nil
	}
	for rest := c.literals(start, end); len(rest) > 0; {
		length := 1
		for length < len(rest) && !startsList().MatchString(rest[length].before) {
			length++
		}
		first, list := rest[0], rest[:length]
		rest = rest[length:]
		isNamed := namesClasses().MatchString(first.before) || slices.ContainsFunc(list, func(l codeLiteral) bool { return l.text == "class" })
		hasClasses := func(l codeLiteral) bool {
			return classlist.LooksLikeClasses(l.text) && (isNamed || strings.Contains(l.text, " ") && strings.Contains(l.text, "-"))
		}
		if slices.ContainsFunc(list, hasClasses) {
			lists = append(lists, attribute{key: "class", at: first.at, start: start, end: end, node: c.joined(list)})
		}
	}
	return lists
}

// addCode adds an element for each list of classes in some code.
func (c *component) addCode(start, end int) {
	for _, list := range c.classesInCode(start, end) {
		c.beginTag("template", list.at)
		c.addAttribute(list)
	}
}
