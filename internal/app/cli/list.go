package cli

import (
	"cmp"
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/scan"
)

func listCommand() command {
	return command{
		name: "list", usage: "[INPUT...]", summary: "print name, value and file:line; with no input, the presets",
		examples: `
shadowplot list
shadowplot list styles.scss --only '$ease-*'
shadowplot list src --all -f json`,
		declare: declareList,
	}
}

func declareList(c console, set *flags.Set) action {
	set.Group("Output")
	all := set.Bool("all", false, "print every definition and use, at the line of the curve itself")
	format := declareFormat(set, "text", "text", "json")
	options := flags.DeclareInput(set)
	return func(args []string) error {
		origin := "argument"
		if len(args) == 0 {
			args, origin = easing.PresetNames(), "preset"
		}
		options.All = *all
		loaded, err := c.scan(args, *options)
		c.warn(loaded.Warnings)
		if *format == "json" && (err == nil || errors.Is(err, scan.ErrNoCurve)) {
			return cmp.Or(c.print(jsonText(newListing(loaded, *options))), err)
		}
		if err != nil {
			return err
		}
		return c.print(listText(loaded.Curves, origin, terminalColumns(c.stdout)))
	}
}

// listText has aligned columns for a terminal of some width, and tabs for a width of 0.
func listText(curves []generator.Curve, origin string, columns int) string {
	var rows [][]string
	for _, curve := range curves {
		name := printable.Line(curve.Name)
		place := printable.Line(cmp.Or(curve.Source, origin))
		rows = append(rows, []string{name, curve.String(), place})
	}
	if columns > 0 {
		return alignedTable(rows, columns)
	}
	var lines strings.Builder
	for _, row := range rows {
		lines.WriteString(strings.Join(row, "\t") + "\n")
	}
	return lines.String()
}
