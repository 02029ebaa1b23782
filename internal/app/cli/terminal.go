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

// alignedTable lays out rows for a terminal. No cell is cut or wrapped, since each
// may be copied: one that has no room in its column goes on the next line.
func alignedTable(rows [][]string, columns int) string {
	starts := columnStarts(rows, columns)
	fits := func(row []string, i int) bool { return starts[i]+printable.Width(row[i]) <= columns }
	// Where most cells of the last column move down, all do, so that the rows look alike.
	last, fitting := len(rows[0])-1, 0
	for _, row := range rows {
		if fits(row, last) {
			fitting++
		}
	}
	lastMovesDown := 2*fitting < len(rows)

	var lines []string
	for _, row := range rows {
		lines = append(lines, row[0])
		for i := 1; i < len(row); i++ {
			if !fits(row, i) || i == last && lastMovesDown {
				lines = append(lines, hangingIndent+row[i])
				continue
			}
			if printable.Width(lines[len(lines)-1])+columnGap > starts[i] {
				lines = append(lines, hangingIndent)
			}
			line := &lines[len(lines)-1]
			*line += strings.Repeat(" ", max(0, starts[i]-printable.Width(*line))) + row[i]
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

// columnStarts makes each column as wide as its cells. Where that is too wide for
// the terminal, the cells that take over half of it do not count.
func columnStarts(rows [][]string, columns int) []int {
	var starts []int
	for _, widest := range []int{columns, columns / 2} {
		starts = []int{0}
		for i := range rows[0] {
			width := 0
			for _, row := range rows {
				if cell := printable.Width(row[i]); cell <= widest {
					width = max(width, cell)
				}
			}
			starts = append(starts, starts[i]+width+columnGap)
		}
		if starts[len(starts)-1]-columnGap <= columns {
			break
		}
	}
	return starts
}
