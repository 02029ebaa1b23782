package component

import (
	stdhtml "html"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An animation is an element of SMIL, such as <animate>.
type animation struct {
	element    string
	attributes smil.Attributes
}

// noteAnimation keeps an attribute of an animation, which stands from start to end.
func (c *component) noteAnimation(attributes smil.Attributes, name, value string, start, end int) {
	written := c.file.Text[start:end]
	hasBraces := c.dialect.usesBraces() && strings.Contains(written, "{")
	isSpread := name == "v-bind" || hasBraces && strings.HasPrefix(written, "{...")
	if isSpread {
		for _, hidden := range []string{"calcmode", "keytimes"} {
			if _, given := attributes[hidden]; !given {
				attributes[hidden] = smil.Attribute{Unknown: true}
			}
		}
		return
	}
	if name == "" && hasBraces { // {keySplines} is short for keySplines={keySplines}
		name = strings.Trim(written, "{ }")
		value = name
	}
	key, isCode := c.key(name)
	attribute := smil.Attribute{Value: stdhtml.UnescapeString(value), At: c.file.At(start)}
	if isCode || hasBraces {
		text, isString := stringLiteral(value)
		attribute.Value = text
		attribute.Unknown = !isString
	} else if strings.Contains(value, "{{") || strings.Contains(value, "<%") || strings.Contains(value, "<?") {
		attribute.Value = ""
		attribute.Unknown = true // a template engine fills it in
	}
	attributes[strings.ToLower(strings.TrimPrefix(key, "attr."))] = attribute
}

// stringLiteral returns the text of code that is one plain string.
func stringLiteral(code string) (text string, ok bool) {
	const quotes = "'\"`"
	code = strings.TrimSpace(code)
	if len(code) < 2 || !strings.Contains(quotes, code[:1]) || code[0] != code[len(code)-1] {
		return "", false
	}
	text = code[1 : len(code)-1]
	if strings.ContainsAny(text, quotes+`$\`) {
		return "", false
	}
	return text, true
}

// withAnimations adds the easings of animations to a document, in the order of the file.
func withAnimations(document read.Document, animations []animation) read.Document {
	if len(animations) == 0 {
		return document
	}
	document = read.Join(document) // so that neither pass is nil
	return read.Document{Declare: document.Declare, Collect: func(found *finding.List) {
		before := len(found.Findings)
		document.Collect(found)
		for _, a := range animations {
			smil.Collect(found, a.element, a.attributes)
		}
		sortByOffset(found.Findings[before:])
	}}
}

// withSVGFallback lets a file that has no easing give the paths of an SVG, if it is one.
func withSVGFallback(document read.Document, project *read.Project, file *source.File) read.Document {
	if !strings.HasPrefix(strings.TrimSpace(file.Text), "<") || !strings.Contains(file.Text, "<path") {
		return document
	}
	document = read.Join(document) // so that neither pass is nil
	return read.Document{Declare: document.Declare, Collect: func(found *finding.List) {
		before := len(found.Findings)
		document.Collect(found)
		if len(found.Findings) == before {
			collectPaths(found, project, file)
		}
	}}
}

// collectPaths reads a file as SVG. It leaves out the animations, which are read as markup.
func collectPaths(found *finding.List, project *read.Project, file *source.File) {
	svg, err := project.Parser(".svg")(file)
	if err != nil {
		return
	}
	var image finding.List
	svg.Collect(&image)
	hasPaths := false
	for _, f := range image.Findings {
		if f.Curve.Path != nil {
			found.Add(f)
			hasPaths = true
		}
	}
	for _, w := range image.Warnings {
		if hasPaths && w.Severity == finding.Unknown {
			found.Warnings = append(found.Warnings, w)
		}
	}
}
