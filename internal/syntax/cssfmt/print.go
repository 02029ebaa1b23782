package cssfmt

import (
	"slices"
	"strings"
)

// A Style says how rules are laid out.
type Style struct {
	Nested bool // keep the nesting, for SCSS
	Minify bool
	Tight  bool // no blank lines
}

// lineWidth is where a long list of values is wrapped.
const lineWidth = 100

// Append lays out nested rules at the end of dst. Siblings with one selector merge,
// empty rules and comments go, and a blank line stands before each rule.
func Append(dst []byte, text string, style Style) ([]byte, error) {
	sheet, err := parse(text)
	if err != nil {
		return dst, err
	}
	if !style.Nested {
		sheet.rules = flatten(nil, sheet.rules, "")
	}
	p := printer{Style: style, text: slices.Grow(dst, len(text))}
	p.body(sheet, "")
	return p.text, nil
}

type printer struct {
	Style
	text []byte
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.text = append(p.text, text...)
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
		case p.Minify:
			p.write(squeeze(c.head), "{")
			p.body(c, "")
			p.write("}")
		default:
			if blankLine && !p.Tight {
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
	if !ok {
		p.write(indent, text, ";\n")
		return
	}
	if p.Minify {
		p.write(property, ":", squeeze(value), ";")
		return
	}
	if len(indent)+len(property)+len(": ")+len(value) < lineWidth || index(value, comma) < 0 {
		p.write(indent, property, ": ", value, ";\n")
		return
	}
	p.write(indent, property, ":")
	plain := isPlain(value)
	for value != "" {
		end := lineEnd(value, lineWidth-len(indent)-len("  "), plain)
		p.write("\n", indent, "  ", value[:end])
		value = strings.TrimLeft(value[end:], " ")
	}
	p.write(";\n")
}

// lineEnd returns how much of a list goes on a line of some width: as many items
// as fit, each with its comma, and at least one.
func lineEnd(list string, width int, plain bool) int {
	if len(list) < width { // the last item has a semicolon for a comma
		return len(list)
	}
	if plain {
		if i := strings.LastIndexByte(list[:max(0, width)], ','); i >= 0 {
			return i + 1
		}
	}
	for end := 0; ; {
		length := index(list[end:], comma) + 1
		switch {
		case end > 0 && (length == 0 || end+length > width):
			return end
		case length == 0:
			return len(list)
		}
		end += length
	}
}

// isPlain reports whether every comma of a list is between two items.
func isPlain(list string) bool {
	return !slices.ContainsFunc([]byte(`(["'\`), func(c byte) bool { return strings.IndexByte(list, c) >= 0 })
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
