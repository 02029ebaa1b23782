package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// spell returns the spelling of an ease that this version knows.
func (a animePass) spell(name string, arguments []string) (string, error) {
	switch {
	case a.major == 3 && a.minor == 0 && strings.HasPrefix(name, "ease"):
		return "", errors.New("the named eases of anime.js are read from version 3.1 on")
	case (strings.HasSuffix(name, "Expo") || strings.HasSuffix(name, "Elastic")) && a.isVersion5():
		return "", fmt.Errorf("anime.js 5 has its own %s, which is not read; plot anime(%[1]s) for that of version 4", name)
	case name == "irregular":
		return "", errors.New("anime.js draws an irregular ease at random")
	case name == "linear" && a.major == 4 && len(arguments) > 0:
		return animeSpellLinear(arguments), nil
	case a.major == 3 && slices.Equal(arguments, []string{""}): // as in "spring()"
		arguments = nil
	}
	numbers, err := animeNumbers(arguments)
	if err != nil {
		return "", err
	}
	return a.spellNumbers(name, numbers), nil
}

// animeNumbers parses the arguments of an ease. An empty one and false count as 0, and true as 1.
func animeNumbers(arguments []string) ([]float64, error) {
	numbers := make([]float64, len(arguments))
	for i, argument := range arguments {
		text := strings.TrimSpace(argument)
		text = cmp.Or(map[string]string{"": "0", "false": "0", "true": "1"}[text], text)
		number, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return nil, fmt.Errorf("%s is not a number", suggest.Quote(text))
		}
		numbers[i] = number
	}
	return numbers, nil
}

func (a animePass) spellNumbers(name string, numbers []float64) string {
	at := func(i int, otherwise float64) float64 {
		if i < len(numbers) {
			return numbers[i]
		}
		return otherwise
	}
	switch name {
	case "linear", "none":
		return "linear"
	case "cubicBezier":
		return spellCall("cubic-bezier", at(0, 0.5), at(1, 0), at(2, 0.5), at(3, 1))
	case "steps":
		if jumpsAtStart := a.major == 3 || at(1, 0) != 0; jumpsAtStart {
			return "steps(" + eval.FormatNumber(at(0, 10)) + ", jump-start)"
		}
		return spellCall("steps", at(0, 10))
	case "spring":
		bounded := func(i int, otherwise float64) float64 { return max(0.1, min(at(i, otherwise), 100)) }
		return a.spellSpring(bounded(0, 1), bounded(1, 100), bounded(2, 10), bounded(3, 0))
	}
	return "anime(" + a.spellNamed(name, numbers) + ")"
}

// spellNamed spells an ease such as outBack, with only the arguments that it heeds.
func (a animePass) spellNamed(name string, numbers []float64) string {
	switch {
	case strings.HasSuffix(name, "Elastic"):
		return spellCall(name, a.elasticArguments(numbers)...)
	case a.major == 4:
		return spellCall(name, numbers[:min(len(numbers), 1)]...)
	case strings.HasSuffix(name, "Expo") && a.expoIsSixthPower():
		direction := strings.TrimSuffix(strings.TrimPrefix(name, "ease"), "Expo")
		return spellCall(direction, 6)
	}
	return name
}

// elasticArguments returns the amplitude and the period, if given, within their bounds.
func (a animePass) elasticArguments(numbers []float64) (bounded []float64) {
	shortestPeriod := 0.0
	if a.major == 3 {
		shortestPeriod = 0.1
	}
	if len(numbers) > 0 {
		bounded = append(bounded, max(1, min(numbers[0], 10)))
	}
	if len(numbers) > 1 {
		bounded = append(bounded, max(shortestPeriod, min(numbers[1], 2)))
	}
	return bounded
}

// expoIsSixthPower is true before version 3.2.2.
func (a animePass) expoIsSixthPower() bool {
	version := a.Version("animejs")
	return version.Before(3, 2) || version.Before(3, 3) && version.Patch < 2
}

// spellCall spells name(1, 2), or the name alone.
func spellCall(name string, numbers ...float64) string {
	if len(numbers) == 0 {
		return name
	}
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = eval.FormatNumber(number)
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

// animeSpellLinear spells version 4's linear(). Unlike in CSS, a stop without a position
// keeps its even place, whatever its neighbours say, and the ends cannot be moved.
func animeSpellLinear(arguments []string) string {
	hasPositions := strings.Contains(strings.Join(arguments, ""), "%")
	last := len(arguments) - 1
	stops := make([]string, len(arguments))
	for i, argument := range arguments {
		value, position, _ := strings.Cut(strings.TrimSpace(argument), " ")
		switch {
		case i == 0, i == last, !hasPositions:
			position = ""
		case position == "":
			position = eval.FormatNumber(decimal.Round(float64(100*i)/float64(last), 4)) + "%"
		}
		position, _, _ = strings.Cut(position, " ")
		stops[i] = value + " " + position
	}
	return "linear(" + strings.Join(stops, ", ") + ")"
}
