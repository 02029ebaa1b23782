package sites

import (
	"fmt"
	"strings"
)

// A page is Markdown, and the plots that it asks for.
type page struct {
	text  string
	plots []plot
	cards []string // their names

	liveRules int // how many of its live plots have the rules that they all need
}

type plot struct{ name, within string }

// frontMatter has a fence that would fail if it were read.
const frontMatter = "---\ntitle: Motion\nsample: |\n  ```shadowplot\n  no-curve\n  ```\n---\n\n"

const tokens = `{"enter": {"$type": "cubicBezier", "$value": [0.25, 0.1, 0.25, 1]}}`

// awkward are names that some site generator would take for its own syntax.
var awkward = []string{
	"*a* _b_ **c** `d` ``e`` ~~f~~ [g](h) ![i][j] [^k] $l$ :smile: &amp; é",
	`{{ a }} {{< b >}} {{% c %}} {% d %} {# e #} {f} ${g} v-bind(h) url(i.png)`,
	`<b> </style> </pre> <!--more--> --> <a@b.c> <http://d.e> "f" \ \* \60 \" class="g`,
}

// newPage has two live plots. Then, by itself and in every container, it has a plot
// for each awkward name and a card.
func newPage(containers ...container) page {
	p := page{text: frontMatter + "# Motion\n", liveRules: 1}
	for _, name := range []string{"--first", "--second"} {
		p.text += "\n```shadowplot\nvar(" + name + ", ease) " + dotted + " --name " + name + "\n```\n"
		p.plots = append(p.plots, plot{name: name})
	}
	for _, c := range append([]container{{}}, containers...) {
		for i, name := range awkward {
			name += fmt.Sprint(" ", len(p.plots)) // or the rules of one plot would draw another
			fence := "```shadowplot\ntokens.json " + inked + "\n--name '" + name + "'\n```"
			switch i { // text on both sides without a blank line, and with one
			case 0:
				fence = "*text*\n" + fence + "\n*text*"
			case 1:
				fence = "*text*\n\n" + fence + "\n\n*text*"
			}
			p.text += "\n" + c.open + strings.ReplaceAll(fence, "\n", "\n"+c.indent) + c.close + "\n"
			p.plots = append(p.plots, plot{name, c.within})
		}
		name := strings.Join(awkward, " ") + fmt.Sprint(" ", len(p.cards))
		fence := "```shadowplot\ntokens.json --cards --size 100\n--name '" + name + "'\n```"
		p.text += "\n" + c.open + strings.ReplaceAll(fence, "\n", "\n"+c.indent) + c.close + "\n"
		p.cards = append(p.cards, name)
	}
	return p
}

// A container is how to write a block around a fence, and what the page makes of it.
type container struct{ open, indent, close, within string }

var (
	list       = container{"1.  ", "    ", "", "li"}
	quote      = container{"> ", "> ", "", "blockquote"}
	admonition = container{"!!! note\n    ", "    ", "", "admonition"}
	details    = container{"???+ tip \"More\"\n\n    ", "    ", "", "details"}
	tabbed     = container{"=== \"Tab\"\n\n    ", "    ", "", "tabbed-content"}
	deep       = container{"=== \"Tab\"\n\n    !!! note\n\n        ", "        ", "", "admonition"}
	definition = container{"Term\n\n:   ", "    ", "", "dd"}
	tip        = container{"::: tip\n", "", "\n:::", "custom-block"}
	jsx        = container{"<Note>\n", "", "\n</Note>", "aside"}
	deepJSX    = container{"<div>\n  <Note\n    kind={1}>\n      ", "      ", "\n  </Note>\n</div>", "aside"}
)
