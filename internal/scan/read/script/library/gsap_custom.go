package library

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// gsapDefine reports a call of CustomEase.create(name, data). If no variable takes
// its result, the curve is listed under the name.
func gsapDefine(p *Pass, call eval.Value) {
	spelling, err := gsapCreate(p, call)
	if err != nil {
		p.Fail(call, finding.Unknown, "CustomEase", err)
		return
	}
	name, err := gsapString(call.Argument(0))
	hasName := err == nil && !name.IsFalsy()
	if !hasName || !isResultUnused(call) {
		p.Play(call, spelling, 0)
		return
	}
	at := call
	if data := call.Argument(1)[0]; data.Reference.IsZero() { // it is written in the call
		at = data
	}
	p.Play(at, spelling, 0)
	p.lastReport().Defines = &name
}

// isResultUnused reports whether nothing takes the result of a call.
func isResultUnused(call eval.Value) bool {
	parent := call.Origin.Node.Parent
	isBesideComma := parent.Kind == js.Binary && parent.Text == ","
	return parent.Kind == js.Block || parent.Kind == js.Function || isBesideComma
}

// gsapCreate spells CustomEase.create(name, data), and tells the other files of the name.
func gsapCreate(p *Pass, call eval.Value) (spelling string, err error) {
	p.Share(gsapHasCustomEase, 0, nil)
	data, err := gsapString(call.Argument(1))
	config := call.Argument(2)
	isScaled := anySet(valuesUnder(config, "height")) || anySet(valuesUnder(config, "originY"))
	if err == nil && isScaled {
		err = errors.New("a CustomEase with a height or an originY is not read")
	}
	if err == nil {
		spelling = gsapSpellCustom(data.Text.String)
	}
	for _, name := range call.Argument(0) {
		gsapRegister(p, name, spelling)
	}
	return spelling, err
}

// gsapCustomEaseData matches the strings that GSAP hands to CustomEase.
var gsapCustomEaseData = lazy.Regexp(`^[\d.\-M][\d.\-,\s]`)

// gsapSpellCustom spells the data of a CustomEase: four numbers, or an SVG path.
func gsapSpellCustom(data string) string {
	return "gsap(" + strconv.Quote(strings.Join(strings.Fields(data), " ")) + ")"
}

// gsapRegister tells the other files the name of an ease. Its spelling is "" if it is not known.
func gsapRegister(p *Pass, name eval.Value, spelling string) {
	if !name.IsKnown() {
		p.Share(gsapHasUnknownNames, 0, nil)
	} else if name.Text.String != "" {
		p.Share(gsapEaseNamed+name.Text.String, 0, spelling)
	}
}

// gsapSpellRegistered spells an ease that the project names, preferably in the same file.
func gsapSpellRegistered(p *Pass, name string, facts []Fact) (string, error) {
	spelling, isAgreed := agreedValue[string](facts, p.File)
	switch {
	case !isAgreed:
		return "", fmt.Errorf("the project gives the name %s to several eases", name)
	case spelling == "":
		return "", fmt.Errorf("the project makes the ease %s with code, and no code is run", name)
	}
	return spelling, nil
}
