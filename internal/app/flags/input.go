package flags

import "github.com/shadowplot/shadowplot/internal/scan"

// DeclareInput adds the flags that choose among the curves of the inputs.
func DeclareInput(set *Set) *scan.Options {
	o := &scan.Options{}
	set.Group("Input")
	set.Func("only", "keep the curves whose name matches `GLOB`; may be repeated", func(glob string) error {
		o.Only = append(o.Only, glob)
		return scan.CheckGlob(glob)
	})
	set.BoolVar(&o.Strict, "strict", false, "a curve that cannot be read is an error, not a warning")
	return o
}
