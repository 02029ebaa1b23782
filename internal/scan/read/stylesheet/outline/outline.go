// Package outline cuts a stylesheet into a tree of statements, and keeps only
// those that can affect an easing. It works on bytes: most of a stylesheet is
// never tokenized.
//
// Start with outline.go, which has the tree. Parse (parser.go) builds it in four steps for each statement:
//
//  1. find where its text ends (scanner.go);
//  2. tell its kind, name and value (classify.go);
//  3. put it in its block, by braces or by indentation (parser.go);
//  4. drop it unless it can affect an easing (keeps, in parser.go).
package outline

import "github.com/shadowplot/shadowplot/internal/syntax/csstoken"

// A Syntax is a way to write stylesheets.
type Syntax int

// The syntaxes.
const (
	CSS Syntax = iota
	SCSS
	Indented // Sass without braces
	PostCSS  // read as SCSS, whose nesting and variables its plugins copy
	Less
	Stylus
)

// Dialect returns the dialect in which the values of a syntax are tokenized.
func (s Syntax) Dialect() csstoken.Dialect {
	switch s {
	case CSS:
		return csstoken.CSS
	case Less:
		return csstoken.Less
	}
	return csstoken.SCSS
}

// IsSass reports whether a syntax has the variables and modules of Sass.
func (s Syntax) IsSass() bool { return s == SCSS || s == Indented || s == PostCSS }

// A Kind is a kind of statement.
type Kind uint8

// The kinds of statements. Each comment says what Name holds, and then Value.
const (
	Rule        Kind = iota // the selectors
	AtRule                  // "@media", and its prelude
	Variable                // "$a", "module.$a" or "@a", and its value
	Custom                  // "--a", and its value
	Declaration             // the property, and its value
	Call                    // the name of a mixin in Less or Stylus, and all after it
)

// A Statement ends with a semicolon or a block. Its texts are as written, and its offsets are in bytes.
type Statement struct {
	Kind        Kind
	Block       bool // it has a block, though Body may be empty
	Name, Value string
	At, ValueAt int // the offsets of Name and Value
	End         int // the offset past the value, or past the block if there is one
	Body        []Statement
}

// Each visits the statements of a body, and those within them.
func Each(body []Statement, visit func(*Statement)) {
	for i := range body {
		visit(&body[i])
		Each(body[i].Body, visit)
	}
}
