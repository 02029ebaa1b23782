package cli

import (
	"cmp"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/shadowplot/shadowplot/internal/base/printable"
)

// terminalColumns returns the width of the terminal that w is, or 0 if it is none.
func terminalColumns(w io.Writer) int {
	const usual = 80 // for a terminal that does not know its size
	file, ok := w.(*os.File)
	if !ok {
		return 0
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	if err != nil {
		return 0
	}
	return cmp.Or(columns, usual)
}

const (
	columnGap     = 2
	hangingIndent = "    "
)

// alignedTable lays out rows for a terminal. No cell is cut, since each may be
// copied: one that has no room in its column goes on the next line.
func alignedTable(rows [][]string, columns int) string {
	starts := columnStarts(rows, columns)
	var text strings.Builder
	for _, row := range rows {
		line := row[0]
		for i := 1; i < len(row); i++ {
			fits := starts[i]+printable.Width(row[i]) <= columns
			if !fits || printable.Width(line)+columnGap > starts[i] {
				text.WriteString(line + "\n")
				line = hangingIndent
			}
			if fits {
				line += strings.Repeat(" ", max(0, starts[i]-printable.Width(line)))
			}
			line += row[i]
		}
		text.WriteString(line + "\n")
	}
	return text.String()
}

// columnStarts makes each column as wide as its cells. Where that is too wide for
// the terminal, the cells that take over half of it do not count.
func columnStarts(rows [][]string, columns int) []int {
	startsFor := func(widest int) []int {
		starts := []int{0}
		for i := range rows[0] {
			width := 0
			for _, row := range rows {
				if cell := printable.Width(row[i]); cell <= widest {
					width = max(width, cell)
				}
			}
			starts = append(starts, starts[i]+width+columnGap)
		}
		return starts
	}
	if starts := startsFor(columns); starts[len(starts)-1]-columnGap <= columns {
		return starts
	}
	return startsFor(columns / 2)
}
