package testkit

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// Easings generates the text of valid CSS easings of every kind.
func Easings() *rapid.Generator[string] {
	return rapid.OneOf(rapid.Custom(cubicBezier), rapid.Custom(steps), rapid.Custom(linear))
}

// AllEasings generates those of CSS, springs and libraries' eases, some reversed.
func AllEasings() *rapid.Generator[string] {
	forwards := rapid.OneOf(Easings(), rapid.Custom(spring), rapid.Custom(libraryEase))
	return rapid.OneOf(forwards, forwards, rapid.Map(forwards, func(text string) string { return "reverse(" + text + ")" }))
}

// Curves generates the text of easings and shapes.
func Curves() *rapid.Generator[string] {
	return rapid.OneOf(AllEasings(), rapid.Custom(anyDegree), rapid.Custom(path))
}

func hundredths(t *rapid.T, low, high int) float64 {
	return float64(rapid.IntRange(low, high).Draw(t, "hundredths")) / 100
}

// list joins from least to most items.
func list(t *rapid.T, least, most int, separator string, item func() string) string {
	items := make([]string, rapid.IntRange(least, most).Draw(t, "items"))
	for i := range items {
		items[i] = item()
	}
	return strings.Join(items, separator)
}

func cubicBezier(t *rapid.T) string {
	return fmt.Sprintf("cubic-bezier(%v, %v, %v, %v)",
		hundredths(t, 0, 100), hundredths(t, -200, 300), hundredths(t, 0, 100), hundredths(t, -200, 300))
}

func steps(t *rapid.T) string {
	terms := []string{"start", "end", "jump-start", "jump-end", "jump-both", "jump-none"}
	return fmt.Sprintf("steps(%d, %s)", rapid.IntRange(2, 12).Draw(t, "count"), rapid.SampledFrom(terms).Draw(t, "term"))
}

func linear(t *rapid.T) string {
	return "linear(" + list(t, 2, 8, ", ", func() string {
		return fmt.Sprint(hundredths(t, -50, 150)) + list(t, 0, 2, "", func() string {
			return fmt.Sprintf(" %d%%", 10*rapid.IntRange(-2, 12).Draw(t, "tenths"))
		})
	}) + ")"
}

func spring(t *rapid.T) string {
	velocity := hundredths(t, -1000, 1000)
	switch key := rapid.SampledFrom([]string{"stiffness", "tension", "duration", "visual-duration", "response"}).Draw(t, "key"); key {
	case "stiffness":
		return fmt.Sprintf("spring(%v %v %v %v)", hundredths(t, 20, 300), 100*hundredths(t, 30, 900), 100*hundredths(t, 5, 90), velocity)
	case "tension":
		return fmt.Sprintf("spring(tension %v, friction %v)", 100*hundredths(t, 30, 900), 100*hundredths(t, 5, 90))
	default:
		return fmt.Sprintf("spring(%s %vs, bounce %v, velocity %v)", key, hundredths(t, 10, 150), hundredths(t, -80, 80), velocity)
	}
}

func libraryEase(t *rapid.T) string {
	pick := func(names string) string { return rapid.SampledFrom(strings.Fields(names)).Draw(t, "name") }
	switch family := pick("motion power1 power2 power3 power4 sine expo circ bounce back elastic"); family {
	case "motion":
		return "motion(" + pick("circIn circOut circInOut backIn backOut backInOut anticipate") + ")"
	case "back":
		return fmt.Sprintf("gsap(back.%s(%v))", pick("in out inOut"), hundredths(t, 0, 500))
	case "elastic":
		return fmt.Sprintf("gsap(elastic.%s(%v, %v))", pick("in out inOut"), hundredths(t, 20, 300), hundredths(t, 10, 100))
	default:
		return "gsap(" + family + "." + pick("in out inOut") + ")"
	}
}

func point(t *rapid.T) string {
	return fmt.Sprint(hundredths(t, -300, 300), hundredths(t, -300, 300))
}

func anyDegree(t *rapid.T) string {
	return "bezier(" + list(t, 2, 9, ", ", func() string { return point(t) }) + ")"
}

func path(t *rapid.T) string {
	commands := []string{"L•", "l•", "M•l•", "C• • •", "s• •", "Q• •", "t•", "a1 2 30 0 1 •", "A2 1 0 1 0 •", "z"}
	text := "M• l• " + list(t, 0, 5, " ", func() string { return rapid.SampledFrom(commands).Draw(t, "command") })
	for strings.Contains(text, "•") {
		text = strings.Replace(text, "•", point(t), 1)
	}
	return `path("` + text + `")`
}
