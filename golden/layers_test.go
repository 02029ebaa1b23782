package golden

import (
	"os/exec"
	"regexp"
	"slices"
	"strconv"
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

// Starting is most of a small run. Allocations tell of the work, and do not vary as times do.
func TestNoPackageWorksAtTheStart(t *testing.T) {
	const mostAllocations = 100 // a lazy value takes 3, and a compiled pattern up to 1,000
	run := exec.Command("go", "run", "-exec", "env GODEBUG=inittrace=1", ".", "--version")
	run.Dir = testkit.Root()
	trace, err := run.CombinedOutput()
	initializers := regexp.MustCompile(`init github.com/shadowplot/shadowplot/(\S+) .* (\d+) allocs`).FindAllSubmatch(trace, -1)
	if err != nil || len(initializers) == 0 {
		t.Fatalf("%v: %s", err, trace)
	}
	for _, match := range initializers {
		if count, _ := strconv.Atoi(string(match[2])); count > mostAllocations {
			t.Errorf("%s allocates %d times; use sync.OnceValue or package lazy", match[1], count)
		}
	}
}
