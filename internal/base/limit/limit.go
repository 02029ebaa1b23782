// Package limit holds the bounds that keep every run small and quick.
package limit

import "errors"

// The bounds. docs/limits.md lists them for users.
const (
	FileBytes        = 64 << 20
	JSONValues       = 4_000_000
	YAMLValues       = 1_000_000  // keys included
	Tokens           = 250_000    // and groups, in one file
	ScriptParts      = 250_000    // easings, blocks or parts of one text, in one file
	ScriptTokens     = 4_000_000  // in one script; its trees take some 150 bytes for each
	ExpressionTokens = 50_000     // the parser may recurse at each
	ScriptSteps      = 10_000_000 // to work out the values in one script
	Statements       = 1_000_000  // that may bear on an easing: in one stylesheet, and kept by one run
	Steps            = 2_000_000  // stops mixins and imports that multiply each other
	Findings         = 300_000    // and warnings, in one run
	Depth            = 200        // nesting, and the length of an alias chain
	WalkDepth        = 2 * Depth  // a stylesheet's blocks, mixins and imports within each other
	ValueBytes       = 1 << 20
	ExpandedBytes    = 2 * FileBytes // all values of a run, after expansion
	Degree           = 64
	PlotDots         = 100_000
	RunDots          = 20_000_000
	Magnitude        = 1e15 // squares and products of such numbers stay finite
)

// An Error says that input went past a bound. It ends a run even where an
// unreadable curve would only be a warning.
type Error string

func (e Error) Error() string { return string(e) }

// One error for each bound.
const (
	ErrFileBytes   Error = "larger than the limit of 64 MiB for an input file"
	ErrJSONValues  Error = "past the limit of 4,000,000 values in a JSON file"
	ErrYAMLValues  Error = "past the limit of 1,000,000 keys and values in a YAML file"
	ErrTokens      Error = "past the limit of 250,000 tokens and groups in one file"
	ErrScriptParts Error = "past the limit of 250,000 easings, blocks or parts of one text " +
		"in a script or component"
	ErrScriptTokens     Error = "past the limit of 4,000,000 tokens in a script"
	ErrExpressionTokens Error = "past the limit of 50,000 tokens in an expression, with those around it"
	ErrScriptSteps      Error = "past the limit of 10,000,000 steps to work out a script's values"
	ErrStatements       Error = "past the limit of 1,000,000 variables and transitions in stylesheets"
	ErrSteps            Error = "past the limit of 2,000,000 steps for a stylesheet with its imports and mixins"
	ErrFindings         Error = "past the limit of 300,000 curves in one run"
	ErrNesting          Error = "nested deeper than the limit of 200 levels"
	ErrWalkDepth        Error = "blocks, mixins and imports are nested deeper than the limit of 400 levels"
	ErrAliasChain       Error = "the alias chain is longer than the limit of 200"
	ErrValueBytes       Error = "the value expands past the limit of 1 MiB"
	ErrExpandedBytes    Error = "the values expand past the limit of 128 MiB for one run"
	ErrDegree           Error = "past the limit of degree 64 (65 points) for a Bézier"
	ErrPlotDots         Error = "past the limit of 100,000 dots in one plot"
	ErrRunDots          Error = "past the limit of 20,000,000 dots in one run"
)

// ErrMagnitude is not an Error: one wild number spoils its curve, not the run.
var ErrMagnitude = errors.New("a number must be finite and within the limit of ±1e15")

// Exceeded reports whether err comes from an Error.
func Exceeded(err error) bool {
	_, ok := errors.AsType[Error](err)
	return ok
}

// InRange reports whether v is within Magnitude. NaN is not.
func InRange(v float64) bool { return -Magnitude <= v && v <= Magnitude }
