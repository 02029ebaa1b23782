package read

import (
	"math"
	"time"
)

// Seconds returns a duration, rounded to a millisecond. It is zero, which stands for
// unknown, if the number is no time that could be played.
func Seconds(seconds float64) time.Duration {
	const longest = 1e6
	if seconds > 0 && seconds < longest {
		return time.Duration(math.Round(seconds*1000)) * time.Millisecond
	}
	return 0
}
