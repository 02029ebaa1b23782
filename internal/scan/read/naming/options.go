package naming

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// These know what people call the options that they hand to a library.

// IsTransition is true of fadeTransition, which Motion may play.
func IsTransition(name string) bool { return spot.Mentions(name, "transition") }

// IsConfig is true of springConfig, which react-spring may play.
func IsConfig(name string) bool { return strings.HasSuffix(strings.ToLower(name), "config") }

// IsDuration is true of fadeDuration, but not of timeline, which may hold whole options.
func IsDuration(name string) bool { return spot.Mentions(name, "duration") }
