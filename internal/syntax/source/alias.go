package source

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A Value is the text of a variable or a token, which may refer to others. It is
// worked out once, by a Resolver.
type Value struct {
	name  fmt.Stringer
	state int
	text  string
	err   error
	chain int // the length of the longest alias chain that starts here
}

const (
	unresolved = iota
	resolving
	resolved
)

// A CycleError lists names that refer to each other, the first one twice.
type CycleError []string

func (e CycleError) Error() string { return "the aliases form a cycle: " + strings.Join(e, " -> ") }

// A Resolver follows aliases. It reports cycles, and enforces the limits on
// chains and on the text that they expand to.
type Resolver struct {
	stack []*Value
	spent int
}

// Resolve returns the text of v, calling expand the first time.
func (r *Resolver) Resolve(v *Value, name fmt.Stringer, expand func() (string, error)) (string, error) {
	switch {
	case v.state == resolving:
		var cycle CycleError
		for _, link := range r.stack[slices.Index(r.stack, v):] {
			cycle = append(cycle, link.name.String())
		}
		return "", append(cycle, name.String())
	case v.state == resolved:
	case len(r.stack) > limit.Depth:
		return "", limit.ErrAliasChain
	default:
		v.name, v.state, r.stack = name, resolving, append(r.stack, v)
		v.text, v.err = expand()
		v.state, r.stack = resolved, r.stack[:len(r.stack)-1]
		if v.chain > limit.Depth {
			v.err = limit.ErrAliasChain
		}
	}
	if len(r.stack) > 0 {
		user := r.stack[len(r.stack)-1]
		user.chain = max(user.chain, v.chain+1)
	}
	return v.text, v.err
}

// Substitute appends the text of a reference to a value being expanded.
func (r *Resolver) Substitute(value *strings.Builder, text string) error {
	if value.Len()+len(text) > limit.ValueBytes {
		return limit.ErrValueBytes
	}
	value.WriteString(text)
	return r.Spend(len(text))
}

// Spend counts bytes that references have added to the run's input.
func (r *Resolver) Spend(bytes int) error {
	r.spent += bytes
	if r.spent > limit.ExpandedBytes {
		return limit.ErrExpandedBytes
	}
	return nil
}

// Refund takes back up to so many of the bytes that have been counted, once
// they are out of use.
func (r *Resolver) Refund(bytes int) { r.spent = max(0, r.spent-bytes) }
