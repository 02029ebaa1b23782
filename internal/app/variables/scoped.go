package variables

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// scopedProperties returns the project's custom properties that have several values, or
// are set below the root. One value on :root would undo a theme, or reduced motion.
func scopedProperties(rows []finding.Row) map[string]bool {
	scoped := map[string]bool{}
	values := map[string]string{}
	for _, row := range rows {
		name, value := row.Curve.Name, row.Curve.String()
		if row.Finding.Role != finding.Definition || row.Finding.Language != finding.CSS || !strings.HasPrefix(name, "--") {
			continue
		}
		earlier, isRepeated := values[name]
		if !row.Finding.Shared || isRepeated && earlier != value {
			scoped[name] = true
		}
		values[name] = value
	}
	return scoped
}
