// Package eval works out the values that an expression of a script may have, or
// why they are unknown. It follows constants, objects, branches and imports, runs
// no code, and knows nothing of easings.
//
// Start at Evaluator.Values, whose evaluate has a case for each kind of node. There are
// four ideas:
//
//   - An expression has a list of values: on ? 1 : 2 has two. Each value carries the
//     assumptions under which it holds, so that values which exclude each other are
//     never combined (cases.go).
//   - Arrays and objects are lazy. Such a Value is only its node, and Items and Get
//     evaluate what is in it.
//   - A value knows where it is written out, its Origin, and by which name it was
//     reached, its Reference. An imported constant has its Origin in the other file.
//   - A string may be partly known. A Hole stands for each part that is not (text.go).
package eval

import (
	"cmp"
	"fmt"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A Kind is the type of a Value.
type Kind uint8

// The kinds. The zero Value is Nothing.
const (
	Nothing Kind = iota // null, undefined, or a key that is missing
	Unknown             // only running the code would tell
	Boolean
	Number
	String
	Array
	Object
	Function
	External // it comes from a package, or is a global; see Export
)

// A Value is one of those that an expression may have.
type Value struct {
	Kind   Kind
	Number float64 // of a Boolean, 1 or 0
	Text   Text    // of a String
	Export Export  // of an External
	Why    string  // of an Unknown, if there is more to say than that it is no constant

	// Origin is where the value is written out. If that is elsewhere, Reference is
	// the name that stands for it in the expression that was asked for.
	Origin, Reference Place

	// Holder is the object in which a value that comes from Get is written. That
	// may be one which is spread into the object that was asked.
	Holder *Value
	// Spread is set on an Unknown that is so because of what is spread into its object.
	Spread *Spread

	isCall  bool         // see IsCall
	when    []assumption // what must hold for the expression to have this value
	scope   *scope       // of the code at Origin
	changes [][]string   // the key paths below it that the code writes to
}

// An Export is something of a package, as the code reaches it. For
// gsap.timeline().to() it is a call of "to", whose Receiver is a call of "timeline".
type Export struct {
	Module   string // as it is imported; "" for a global
	Name     string // such as "Easing.bezier"; "" for the module itself or its default export
	IsCall   bool   // it is the result of calling Name
	Receiver *Value // the call whose result Name is a member of, or nil
}

// A Spread is the ...rest that may replace a key, as in { a: 1, ...rest }.
type Spread struct {
	Source Value // of rest
	Before Value // what the key is without it
}

// IsWritten reports whether the code sets a key itself, and not just perhaps by
// spreading something unknown.
func (v Value) IsWritten() bool {
	if v.Spread != nil {
		return v.Spread.Before.IsWritten()
	}
	return v.IsSet()
}

// A Place is a node of a program, or the part of a string's node that starts at At.
type Place struct {
	Program *js.Program
	Node    *js.Node
	At      int
}

// IsZero reports whether p is no place.
func (p Place) IsZero() bool { return p.Node == nil }

// Place returns where the value stands in the expression that was asked for.
func (v Value) Place() Place { return cmp.Or(v.Reference, v.Origin) }

// IsSet reports whether v is anything but null, undefined or missing.
func (v Value) IsSet() bool { return v.Kind != Nothing }

// IsKnown reports whether the project's code tells the whole value.
func (v Value) IsKnown() bool {
	return v.Kind != Unknown && v.Kind != External && !v.Text.HasHole()
}

// Is reports whether v is a certain string.
func (v Value) Is(text string) bool { return v.Kind == String && v.Text.String == text }

// IsTruthy reports whether v is known, and a condition would take it as true.
func (v Value) IsTruthy() bool { return v.IsKnown() && !v.IsFalsy() }

// IsFalsy reports whether a condition would certainly take v as false.
func (v Value) IsFalsy() bool {
	switch v.Kind {
	case Nothing:
		return true
	case Boolean, Number:
		return v.Number == 0
	}
	return v.Is("")
}

// Reason says why a value is not known.
func (v Value) Reason() string {
	if v.Why != "" {
		return v.Why
	}
	isImport := v.Kind == External && v.Export.Module != ""
	if isImport && !v.Export.IsCall && v.Export.Receiver == nil {
		return fmt.Sprintf("it comes from %q, which is not read", v.Export.Module)
	}
	for _, piece := range v.Text.Pieces {
		if piece.Hole != nil {
			return piece.Hole.Reason()
		}
	}
	return "only running the code would tell it"
}

// reachedBy returns v with a name, or an expression such as a.b, as its Reference. A
// value that is written out within that expression needs none.
func (v Value) reachedBy(name Place) Value {
	if name.IsZero() || name.Node.IsImplied() {
		return v
	}
	switch {
	case v.Kind == External && v.Origin.Node.IsImplied(): // an import of a package is shown where it is used
		v.Origin = name
		v.Reference = Place{}
	case v.Origin.IsZero() || !v.Origin.Node.IsWithin(name.Node):
		v.Reference = name
	case !v.Reference.Node.IsWithin(name.Node): // it has passed through a function's parameter
		v.Reference = Place{}
	}
	return v
}

// Opaque returns an Unknown that stands where v does. The reason may be "".
func (v Value) Opaque(why string) Value {
	return Value{Kind: Unknown, Why: why, Origin: v.Origin, Reference: v.Reference, when: v.when, scope: v.scope}
}

// Beside returns the values of other code in the program where v stands.
func (v Value) Beside(node *js.Node) []Value { return v.scope.topScope(v.Place().Program).values(node) }
