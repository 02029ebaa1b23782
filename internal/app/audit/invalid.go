package audit

import (
	"errors"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// checkInvalid reports what a browser or a library ignores or refuses. A faulty
// constant is reported only at its first use.
func checkInvalid(p *project, report report) {
	var causes once.Set[string]
	for _, w := range p.warnings {
		placed, hasPlace := errors.AsType[*source.Error](w.Err)
		if !hasPlace || w.Severity != finding.Invalid {
			continue
		}
		if w.Cause == "" || causes.IsFirst(w.Cause) {
			report(w.At, "%v", placed.Err)
		}
	}
}
