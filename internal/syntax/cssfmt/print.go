package cssfmt

import (
	"cmp"
	"strings"
)

// A Style says how rules are laid out.
type Style struct {
	Nested bool // keep the nesting, for SCSS
	Minify bool
}

// lineWidth is where a long list of values is wrapped.
const lineWidth = 100

// Format lays out nested rules. Siblings with one selector merge, empty rules
// and comments go, and a blank line stands before each rule.
func Format(text string, style Style) (string, error) {
	sheet, err := parse(text)
	if err != nil {
		return "", err
	}
	if !style.Nested {
		sheet.rules = flatten(nil, sheet.rules, "")
	}
	p := printer{minify: style.Minify}
	p.Grow(len(text) + len(text)/8)
	p.body(sheet, "")
	return p.String(), nil
}

// flatten appends rules that stood inside the selector parent, without nesting.
// An at-rule such as @media moves outside its selector.
func flatten(flat, rules []*rule, parent string) []*rule {
	for _, r := range rules {
		switch {
		case !strings.HasPrefix(r.head, "@"):
			selector := resolve(r.head, parent)
			flat = flatten(append(flat, &rule{head: selector, declarations: r.declarations}), r.rules, selector)
		case parent == "":
			flat = append(flat, &rule{r.head, r.declarations, flatten(nil, r.rules, "")})
		default:
			flat = append(flat, &rule{head: r.head, rules: flatten(nil, []*rule{{"&", r.declarations, r.rules}}, parent)})
		}
	}
	return flat
}

// resolve writes out a nested selector. Either may be a list.
func resolve(nested, parent string) string {
	var list []string
	for outer, outers := cutComma(parent); outer != ""; outer, outers = cutComma(outers) {
		for inner, inners := cutComma(nested); inner != ""; inner, inners = cutComma(inners) {
			suffix, attached := strings.CutPrefix(inner, "&")
			if !attached {
				suffix = " " + suffix
			}
			list = append(list, outer+suffix)
		}
	}
	return cmp.Or(strings.Join(list, ", "), nested)
}

type printer struct {
	strings.Builder
	minify bool
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.WriteString(text)
	}
}

func (p *printer) body(r *rule, indent string) {
	for _, declaration := range r.declarations {
		p.declaration(declaration, indent)
	}
	blankLine := indent == "" || len(r.declarations) > 0
	for _, c := range r.rules {
		switch {
		case c.empty():
		case p.minify:
			p.write(squeeze(c.head), "{")
			p.body(c, "")
			p.write("}")
		default:
			if blankLine {
				p.write("\n")
			}
			blankLine = true
			p.write(indent, c.head, " {\n")
			p.body(c, indent+"  ")
			p.write(indent, "}\n")
		}
	}
}

// declaration prints a long list below its property, as many to a line as fit.
func (p *printer) declaration(text, indent string) {
	property, value, ok := strings.Cut(text, ": ")
	if p.minify && ok {
		p.write(property, ":", squeeze(value), ";")
		return
	}
	if !ok || len(indent)+len(text) < lineWidth || index(value, comma) < 0 {
		p.write(indent, text, ";\n")
		return
	}
	p.write(indent, property, ":")
	column := lineWidth
	for value != "" {
		var item string
		item, value = cutComma(value)
		if column += len(item) + 2; column > lineWidth {
			p.write("\n", indent, " ")
			column = len(indent) + len(item) + 3
		}
		p.WriteByte(' ')
		p.WriteString(item)
		if value != "" {
			p.WriteByte(',')
		}
	}
	p.write(";\n")
}

// squeeze drops the space after each comma and the 0 of 0.5, outside strings.
func squeeze(text string) string {
	var short strings.Builder
	short.Grow(len(text))
	for i, previous := 0, byte(' '); i < len(text); previous, i = text[i], i+1 {
		switch c := text[i]; {
		case c == '"', c == '\'', c == '\\':
			length := literalLength(text[i:])
			short.WriteString(text[i : i+length])
			i += length - 1
		case c == ' ' && previous == ',' && !strings.HasSuffix(text[:i], `\,`):
		case strings.HasPrefix(text[i:], "0.") && strings.IndexByte(" ,(", previous) >= 0:
		default:
			short.WriteByte(c)
		}
	}
	return short.String()
}
