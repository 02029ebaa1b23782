package variables

import (
	"slices"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// A sheet writes the name "pop" as --pop, and a second one as --pop-2. An alias of either
// has its curve from an earlier sheet, so the next must not hold it.
func TestAnAliasOfAnEarlierSheetIsLeftOut(t *testing.T) {
	row := func(name, via string) finding.Row {
		curve := generator.Curve{Name: name}
		return finding.Row{Curve: curve, Finding: &finding.Finding{Curve: curve, Via: via}}
	}
	rows := []finding.Row{
		row("pop", ""),
		row("--first", "--pop"),
		row("--second", "--pop-2"),
		row("$third", "easings.$pop-12"),
		row("--chained", "--second"),
		row("--own", ""),
		row("--of-own", "--own"),
		row("--of-library", "--library-2"),
	}
	var got []string
	for _, kept := range withoutEchoes(rows) {
		got = append(got, kept.Curve.Name)
	}
	if want := []string{"pop", "--own", "--of-own", "--of-library"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
