package generator

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A live plot has so many dots unless it is told otherwise. Each costs the browser an animation.
const liveDots, mostLiveDots = 61, 500

// plainProperty matches a name that needs no escape in a stylesheet, a page or Sass.
var plainProperty = lazy.Regexp(`^--[-\w\pL\pM\pN]+$`)

// parseLive reads var(--name), which may have an easing or another var() to fall
// back on. It returns that ready to print.
func parseLive(tokens []csstoken.Token) (string, error) {
	inside, closed := csstoken.Inside(tokens)
	isVar := closed && tokens[0].Function() == "var" && csstoken.Depth(tokens) <= limit.Depth
	if !isVar || len(inside) == 0 || !plainProperty().MatchString(inside[0].Text) {
		return "", errors.New("write a live curve as var(--name)")
	}
	name, rest := inside[0].Text, inside[1:]
	switch {
	case len(rest) == 0:
		return "var(" + name + ")", nil
	case len(rest) == 1 || rest[0].Type != css.CommaToken:
		return "", errors.New("write a fallback as in var(--name, ease-out)")
	case rest[1].Function() == "var":
		fallback, err := parseLive(rest[1:])
		return "var(" + name + ", " + fallback + ")", err
	}
	f, err := easing.Parse(csstoken.Join(rest[1:]))
	if err != nil {
		return "", fmt.Errorf("its fallback: %w", err)
	}
	if len(rest) == 2 { // a keyword
		return "var(" + name + ", " + rest[1].Text + ")", nil
	}
	return "var(" + name + ", " + f.CSS() + ")", nil
}

// checkLive refuses what needs the numbers of a live curve.
func (o Options) checkLive(format grid.Format) error {
	refuse := func(option, value string) error { return invalid(option, value, grid.ErrLive) }
	switch {
	case format.Numbers:
		return invalid("format", format.Name, fmt.Errorf("%w; use css, scss, snippet or html", grid.ErrLive))
	case o.Template != "":
		return refuse("template", "")
	case o.Style == "line":
		return refuse("style", o.Style)
	case o.Spacing != "" && o.Spacing != "time":
		return refuse("spacing", o.Spacing)
	case o.Overlay:
		return refuse("overlay", "")
	case o.Velocity:
		return refuse("velocity", "")
	case o.Construction != nil:
		return refuse("construction", "")
	case o.Detail == 1 || o.Detail > mostLiveDots:
		return invalid("detail", strconv.Itoa(o.Detail), fmt.Errorf("a live plot has 2 to %d dots", mostLiveDots))
	}
	return nil
}

// Shared lets the plots of one page or stylesheet share the rules that all live
// plots need. Give the same one to each call of Render, in the order of the page.
type Shared struct{ liveDots int }

// remember notes what a document has printed. s may be nil.
func (s *Shared) remember(doc *grid.Document) {
	if s != nil && doc.HasLive() {
		s.liveDots = max(s.liveDots, doc.LiveDots)
	}
}
