package golden

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/app/cli"
)

// busyPage returns the page of a folder with so many uses of one curve, as many
// places that cannot be read, and twice as many mistakes.
func busyPage(t *testing.T, count int) string {
	t.Helper()
	var rules strings.Builder
	for i := range count {
		fmt.Fprintf(&rules, ".a%d { transition: top 1s ease-in; }\n", i)
		fmt.Fprintf(&rules, ".b%d { transition-timing-function: steps(0); }\n", i)
		fmt.Fprintf(&rules, ".c%d { transition-timing-function: cubic-bezier(%d, 0, 1, 1); }\n", i, i+2)
		fmt.Fprintf(&rules, ".d%d { transition-timing-function: var(--elsewhere-%d); }\n", i, i)
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "a.css"), []byte(rules.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	var page, warnings strings.Builder
	if status := cli.Run([]string{folder, "-f", "html"}, nil, &page, &warnings); status != 0 {
		t.Fatal(warnings.String())
	}
	return page.String()
}

func TestThePageStaysSmallAndItsCountsTrue(t *testing.T) {
	page := busyPage(t, 1000)
	if smaller := busyPage(t, 200); len(page) > len(smaller)+1000 {
		t.Errorf("the page grows from %d to %d bytes", len(smaller), len(page))
	}
	for _, want := range []string{
		"<summary>1000 uses", "and 960 more", "1000ms <span>×1000",
		"1000 places could not be read", "2000 places in the project have a mistake", "and 1960 more<",
	} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}
