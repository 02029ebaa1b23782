package cssvalue

import (
	"errors"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

const (
	channelFunctions = "rgb rgba hsl hsla hwb lab lch oklab oklch"
	colorFunctions   = channelFunctions + " color color-mix light-dark contrast-color var"
)

// Color checks a colour by its tokens, and returns it ready to print.
func Color(text string) (string, error) {
	const examples = "use a colour such as #c0392b, teal, rgb(0 0 0 / 50%) or var(--ink)"
	tokens := csstoken.All(text, csstoken.CSS)
	switch {
	case len(tokens) == 1 && tokens[0].Type == css.IdentToken && !listed(colorNames, tokens[0].Text):
		return "", errors.New("not a colour; " + suggest.Fix(text, strings.Fields(colorNames), examples))
	case len(tokens) == 1 && (tokens[0].Type == css.IdentToken || isHex(tokens[0].Text)),
		isColorCall(tokens):
		return csstoken.Join(tokens), nil
	}
	return "", errors.New("not a colour; " + examples)
}

func isColorCall(tokens []csstoken.Token) bool {
	return isPlainCall(tokens, colorFunctions+" "+mathFunctions) &&
		listed(colorFunctions, tokens[0].Function()) &&
		hasItsChannels(tokens)
}

func isHex(text string) bool {
	digits, ok := strings.CutPrefix(text, "#")
	return ok && slices.Contains([]int{3, 4, 6, 8}, len(digits)) && strings.Trim(digits, "0123456789abcdefABCDEF") == ""
}

// hasItsChannels counts the arguments of a call such as rgb(), unless a var()
// or an origin colour may stand for several.
func hasItsChannels(call []csstoken.Token) bool {
	if !listed(channelFunctions, call[0].Function()) {
		return true
	}
	channels := 0
	for _, group := range csstoken.Groups(call[1 : len(call)-1]) {
		switch first := group[0]; {
		case first.Function() == "var", strings.EqualFold(first.Text, "from"):
			return true
		case first.Type == css.IdentToken && !strings.EqualFold(first.Text, "none"):
			return false
		case first.Text != "," && first.Text != "/":
			channels++
		}
	}
	return channels == 3 || channels == 4
}

// colorNames are the keywords of CSS Color Level 4.
const colorNames = `currentcolor transparent
aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue
blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk
crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki
darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen
darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue
dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite
gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki
lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen
lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen
magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen
mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream
mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid
palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum
powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown
seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen
steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen
accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext
field fieldtext graytext highlight highlighttext linktext mark marktext selecteditem
selecteditemtext visitedtext`
