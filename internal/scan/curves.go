package scan

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// looksLikeCurves reports whether text is curves as they are typed, or as the
// list command prints them, and not a file of some format.
func looksLikeCurves(text string) bool {
	text = strings.TrimSpace(text)
	first, _, _ := strings.Cut(text, "\n")
	if fields := strings.Split(first, "\t"); len(fields) == 3 {
		_, err := generator.Parse(fields[1])
		return err == nil
	}
	return !strings.ContainsAny(strings.ReplaceAll(text, "://", ""), ":{<") && firstCode(text) == text
}

// loadCurves reads one curve, which may span lines, or else one on each line.
func loadCurves(file *source.File) (read.Document, error) {
	return read.Document{Collect: func(found *finding.List) {
		isOneLine := !strings.Contains(strings.TrimSpace(file.Text), "\n")
		mayBeOneCurve := len(file.Text) <= limit.ValueBytes || isOneLine || strings.Count(file.Text, "(") == 1
		if mayBeOneCurve {
			if c, err := generator.Parse(file.Text); err == nil {
				found.Add(finding.Finding{Curve: c})
				return
			}
		}
		offset := 0
		for line := range strings.Lines(file.Text) {
			at := file.At(offset)
			offset += len(line)
			name, value := "", strings.TrimSpace(line)
			if fields := strings.Split(line, "\t"); len(fields) == 3 {
				name, value = fields[0], fields[1]
			}
			if value == "" {
				continue
			}
			if found.IsOver(at) {
				return
			}
			c, err := generator.Parse(value)
			if err != nil {
				found.Skip(at, name, err)
				continue
			}
			if name != "" {
				c.Name = name
			}
			found.Define(at, c)
		}
	}}, nil
}
