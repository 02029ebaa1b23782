package scan

import (
	"errors"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// warnOfEncoding gives a file in a double-byte encoding one warning, if that may
// have cost it an easing or has garbled a name. Text in comments does neither.
func warnOfEncoding(document read.Document, file *source.File) read.Document {
	document = read.Join(document)
	return read.Document{Declare: document.Declare, Collect: func(found *finding.List) {
		findings, warnings := len(found.Findings), len(found.Warnings)
		document.Collect(found)
		own := found.Findings[findings:]
		garbled := slices.IndexFunc(own, func(f finding.Finding) bool {
			return f.At.File != nil && file.Garbles(f.Curve.Name+f.Curve.Description)
		})
		at, misleads := file.FalseSyntax()
		switch {
		case misleads && len(found.Warnings) > warnings: // which name the cause themselves
		case misleads && script.MayHoldEasing(file.Text):
			found.Skip(at, "", errors.New("easings may be misread from here on"))
		case garbled >= 0:
			found.Note(own[garbled].At, "a name or a description is garbled: %s", source.EncodingAdvice)
		}
	}}
}
