package flags

import (
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/discover"
)

// DeclareInput adds the flags that choose among the curves of the inputs.
func DeclareInput(set *Set) *scan.Options {
	o := &scan.Options{}
	set.Group("Input")
	set.Func("only", "keep the curves whose name matches `GLOB`; may be repeated", func(glob string) error {
		o.Only = append(o.Only, glob)
		return scan.CheckGlob(glob)
	})
	const excludeHelp = "leave files and folders that match `GLOB` out of a folder; may be repeated"
	set.Func("exclude", excludeHelp, func(glob string) error {
		o.Exclude = append(o.Exclude, glob)
		return discover.CheckExclude(glob)
	})
	set.FuncP("load-path", "I", "look for Sass and Less imports in `DIR` too; may be repeated", func(dir string) error {
		o.LoadPaths = append(o.LoadPaths, dir)
		return nil
	})
	set.BoolVar(&o.Strict, "strict", false, "a curve or file that cannot be read is an error, not a warning")
	return o
}
