package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// gsapPlay reports an ease, and whether GSAP ignores it and plays its default.
func gsapPlay(p *Pass, ease eval.Value, duration time.Duration) (isIgnored bool) {
	switch {
	case !ease.IsWritten(), ease.IsFalsy():
		return false
	case ease.Kind == eval.Array:
		p.Invalid(ease, "GSAP takes no array as an ease; give its numbers to CustomEase.create() in a string")
		return p.Shared(gsapHasCustomEase) == nil // with that plugin it throws instead
	case isKnownString(ease):
		return gsapPlayText(p, ease, duration)
	}
	p.Function(ease, duration)
	return false
}

// gsapPlayText is gsapPlay for a string.
func gsapPlayText(p *Pass, ease eval.Value, duration time.Duration) (isIgnored bool) {
	text := ease.Text.String
	spelling, err := gsapSpellText(p, text)
	if _, isMistake := errors.AsType[mistake](err); isMistake {
		p.Fail(ease, finding.Invalid, "gsap "+text, err)
		throws := slices.Contains(strings.Fields(gsapFamilies), text)
		return !throws
	}
	if err != nil {
		p.Fail(ease, finding.Unknown, "gsap "+text, err)
		return false
	}
	p.Play(ease, spelling, duration)
	if p.Shared(gsapEaseNamed+text) != nil {
		p.lastReport().Via = text
		p.lastReport().Literal = false
	}
	return false
}

// gsapSpellText spells the ease that a string stands for: one that the project has
// named, one of GSAP's own, or the data of a CustomEase.
func gsapSpellText(p *Pass, text string) (string, error) {
	quoted := suggest.Quote(text)
	if facts := p.Shared(gsapEaseNamed + text); facts != nil {
		return gsapSpellRegistered(p, quoted, facts)
	}
	if spelling := gsapSpellBuiltIn(p, text); spelling != "" {
		return spelling, nil
	}
	name, _, _ := strings.Cut(text, "(")
	isData := gsapCustomEaseData().MatchString(text)
	fix := gsapFix(p, text)
	switch {
	case isData && p.Shared(gsapHasCustomEase) != nil:
		return gsapSpellCustom(text), nil
	case isData:
		return "", errors.New("GSAP plays this only with CustomEase, and no file that was read registers that plugin")
	case isOneOf(name, "slow", "rough", "expoScale"):
		return "", fmt.Errorf("%s is an ease of GSAP's EasePack, which is not read", suggest.Quote(name))
	case fix == "" || p.Shared(gsapHasUnknownNames) != nil:
		return "", fmt.Errorf("%s is none of GSAP's own eases, and no file that was read is seen to create it", quoted)
	}
	return "", mistake{fmt.Errorf("GSAP has no ease %s; %s", quoted, fix)}
}

// gsapEase spells Power2.easeOut, new CustomEase(…).ease, or a call that returns an ease.
func gsapEase(p *Pass, v eval.Value) (string, error) {
	name, receiver := gsapName(v), v.Export.Receiver
	switch {
	case receiver != nil && name == "ease" && gsapName(*receiver) == "CustomEase":
		return gsapCreate(p, *receiver)
	case receiver != nil:
		return "", nil
	case v.Export.IsCall:
		return gsapSpellCall(p, name, v)
	case strings.Contains(name, ".ease") && gsap2Names()[name] != "":
		return gsapSpellConfigured(p, name, v)
	}
	return "", nil
}

// gsapSpellCall spells Back.easeOut.config(2), and what CustomEase and parseEase return.
func gsapSpellCall(p *Pass, name string, call eval.Value) (string, error) {
	switch name {
	case "CustomEase.create":
		if isResultUnused(call) {
			return "", nil // gsapDefine lists it under its name
		}
		return gsapCreate(p, call)
	case "CustomBounce.create", "CustomWiggle.create":
		for _, id := range call.Argument(0) {
			gsapRegister(p, id, "")
		}
		return "", fmt.Errorf("the ease that %s() makes is not read", name)
	case "parseEase", "CustomEase.get":
		text, err := gsapString(call.Argument(0))
		if err != nil {
			return "", err
		}
		return gsapSpellText(p, text.Text.String)
	}
	ease, isConfig := strings.CutSuffix(name, ".config")
	if isConfig && (ease == "SteppedEase" || gsap2Names()[ease] != "") {
		return gsapSpellConfigured(p, ease, call)
	}
	return "", nil
}

// gsapSpellConfigured spells Back.easeOut, or a call of its config().
func gsapSpellConfigured(p *Pass, name string, call eval.Value) (string, error) {
	name = cmp.Or(gsap2Names()[name], "steps")
	isOldElasticIn := strings.HasPrefix(name, "elastic.in") && p.Version("gsap").Before(3, 0)
	arguments, err := spellArguments(call)
	if err != nil {
		return "", err
	}
	if isOldElasticIn && call.Argument(0)[0].Number > 1 {
		return "", errors.New("with an amplitude above 1, this ease of GSAP 2 is not read")
	}
	if arguments != nil {
		name += "(" + strings.Join(arguments, ", ") + ")"
	}
	return gsapSpellForVersion(p, name), nil
}

// gsapString returns the one value of an argument that must be a string.
func gsapString(values []eval.Value) (eval.Value, error) {
	if len(values) != 1 || !isKnownString(values[0]) {
		return eval.Value{}, notKnown("this ease", values[0])
	}
	return values[0], nil
}
