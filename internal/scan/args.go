package scan

import (
	"strconv"
	"strings"
)

// IsNumbers reports whether an argument is only numbers and commas. That
// includes NaN and Infinity, so that they get the error of a bad number.
func IsNumbers(arg string) bool {
	for _, word := range numberWords(arg) {
		if v, err := strconv.ParseFloat(word, 64); err != nil && v == 0 {
			return false
		}
	}
	return strings.TrimSpace(arg) != ""
}

func numberWords(arg string) []string { return strings.Fields(strings.ReplaceAll(arg, ",", " ")) }

// IsDeclaration reports whether an argument starts as "property: value" does.
func IsDeclaration(arg string) bool {
	property, value, ok := strings.Cut(strings.TrimSpace(arg), ":")
	property = strings.TrimSpace(property)
	isDrive := len(property) == 1
	return ok && property != "" && !isDrive && !strings.HasPrefix(value, "//") && !strings.ContainsAny(property, " =/\\(\"'{")
}

// joinNumbers makes one input of the four numbers of a cubic-bezier, however
// they are spread over arguments. Numbers that are left over join the curve
// before them, whose error then counts them all.
func joinNumbers(args []string) []string {
	var inputs []string
	count := 0 // of the numbers in the last input, if it is numbers
	for i, arg := range args {
		if !IsNumbers(arg) {
			inputs, count = append(inputs, arg), 0
			continue
		}
		if count == 0 || count == 4 && startsACurve(args[i:]) {
			inputs, count = append(inputs, arg), len(numberWords(arg))
			continue
		}
		inputs[len(inputs)-1] += " " + arg
		count += len(numberWords(arg))
	}
	return inputs
}

// startsACurve reports whether args start with four numbers.
func startsACurve(args []string) bool {
	count := 0
	for i := 0; i < len(args) && count < 4 && IsNumbers(args[i]); i++ {
		count += len(numberWords(args[i]))
	}
	return count >= 4
}
