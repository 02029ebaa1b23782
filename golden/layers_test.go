package golden

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// Data flows one way, so each folder may import only those that it lists.
func TestImportsFollowTheFlow(t *testing.T) {
	allowed := map[string]string{
		"internal/base":   "internal/base",
		"internal/syntax": "internal/base internal/syntax",
		"generator":       "internal/base internal/syntax generator templates",
		"internal/scan":   "internal/base internal/syntax generator internal/scan",
		"internal/app":    "internal/base internal/syntax generator templates internal/scan internal/app",
	}
	const module = "github.com/shadowplot/shadowplot/"
	for folder, folders := range allowed {
		list := exec.Command("go", "list", "-f", `{{join .Imports "\n"}}`, "./"+folder+"/...")
		list.Dir = testkit.Root()
		imports, err := list.Output()
		if err != nil || len(imports) == 0 {
			t.Fatalf("go list %s: %v", folder, err)
		}
		for path := range strings.FieldsSeq(string(imports)) {
			if path, ours := strings.CutPrefix(path, module); ours && !slices.ContainsFunc(strings.Fields(folders), func(f string) bool { return strings.HasPrefix(path, f) }) {
				t.Errorf("%s imports %s", folder, path)
			}
		}
	}
}
