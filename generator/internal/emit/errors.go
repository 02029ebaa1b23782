package emit

import (
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// userTemplate is the name that the user's template is parsed under.
const userTemplate = "template"

// A TemplateError is a fault in the user's template.
type TemplateError struct {
	err            error
	place, message string
}

// newTemplateError finds the place of an error. text/template has no field for
// it, and words every error as "template: NAME:LINE[:COLUMN]: message".
func newTemplateError(err error) error {
	place, message, _ := strings.Cut(strings.TrimPrefix(err.Error(), "template: "+userTemplate+":"), ": ")
	if strings.Trim(place, "0123456789:") != "" {
		return &TemplateError{err: err, message: err.Error()}
	}
	return &TemplateError{err: err, place: ":" + place, message: suggest.Shorten(message, 300)}
}

func (e *TemplateError) Error() string { return e.err.Error() }

func (e *TemplateError) Unwrap() error { return e.err }

// In returns the error as one of the named file.
func (e *TemplateError) In(file string) *source.Error {
	return &source.Error{Place: file + e.place, Err: errors.New(e.message)}
}
