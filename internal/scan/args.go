package scan

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read"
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
	isAddress := strings.HasPrefix(value, "//")
	isName := property != "" && !strings.ContainsAny(property, " =/\\(\"'{")
	return ok && isName && !isDrive && !isAddress
}

// isPath reports whether an argument names a file or a folder, or was meant to.
// A curve comes before a file of its name, unless it is a library's bare ease,
// since a folder may well be called expo or back.
func isPath(arg, name string, parses bool) bool {
	if parses && !IsDeclaration(arg) && !read.IsLibraryName(arg) {
		return false
	}
	if _, err := os.Stat(name); err == nil || parses {
		return err == nil
	}
	stem, extension, _ := strings.Cut(arg, ".")
	isMistypedDirection := strings.ContainsAny(extension, "ou") && hasOnly(strings.ToLower(extension), "easinout")
	if read.IsLibraryName(stem) && isMistypedDirection { // as in power2.otu
		return false
	}
	if IsDeclaration(arg) || strings.Contains(arg, "cubic-bezier.com") {
		return false
	}
	extension = strings.ToLower(strings.TrimPrefix(filepath.Ext(arg), "."))
	hasExtension := extension != "" && extension[0] >= 'a' && hasOnly(extension, "abcdefghijklmnopqrstuvwxyz0123456789")
	hasFolder := strings.Contains(arg, "/") && !strings.Contains(arg, "(")
	return hasExtension || hasFolder
}

func hasOnly(text, characters string) bool { return strings.Trim(text, characters) == "" }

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
	return joinDurations(inputs)
}

// joinDurations makes one input of a duration and the curve after it, as in 200ms ease-out.
func joinDurations(inputs []string) []string {
	for i := 0; i+1 < len(inputs); i++ {
		if _, err := time.ParseDuration(inputs[i]); err == nil && strings.HasSuffix(inputs[i], "s") {
			inputs = slices.Replace(inputs, i, i+2, inputs[i]+" "+inputs[i+1])
		}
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
