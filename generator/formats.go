package generator

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/emit"
)

// Formats lists the values of Options.Format. The first is the default.
func Formats() []string {
	var names []string
	for _, format := range emit.Formats() {
		names = append(names, format.Name)
	}
	return names
}

// FormatOf returns the format that a file's extension stands for, or "".
func FormatOf(filename string) string {
	extension := strings.ToLower(filepath.Ext(filename))
	for _, format := range emit.Formats() {
		if slices.Contains(format.Extensions, extension) {
			return format.Name
		}
	}
	return ""
}
