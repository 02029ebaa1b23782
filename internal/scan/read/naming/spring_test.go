package naming_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
)

func TestKeysOfASpring(t *testing.T) {
	type meaning struct {
		spelling        string
		suggests, tunes bool
	}
	for key, want := range map[string]meaning{
		"stiffness":        {spelling: "stiffness", suggests: true},
		"damping":          {spelling: "damping", suggests: true},
		"mass":             {spelling: "mass", suggests: true},
		"tension":          {spelling: "tension", suggests: true},
		"friction":         {spelling: "friction", suggests: true},
		"dampingRatio":     {spelling: "ratio", suggests: true},
		"frequency":        {suggests: true},
		"bounce":           {spelling: "bounce", tunes: true},
		"visualDuration":   {spelling: "visualDuration", tunes: true},
		"visual-duration":  {spelling: "visualDuration"},
		"DAMPING_FRACTION": {spelling: "ratio"},
		"initialVelocity":  {spelling: "velocity"},
		"velocity":         {spelling: "velocity"},
		"duration":         {spelling: "duration"},
		"response":         {spelling: "response"},
		"delay":            {},
	} {
		got := meaning{spelling: naming.SpringKey(key), suggests: naming.SuggestsSpring(key), tunes: naming.TunesSpring(key)}
		if got != want {
			t.Errorf("%s: got %+v, want %+v", key, got, want)
		}
	}
}

func TestKeysThatGoTogether(t *testing.T) {
	for keys, want := range map[string]bool{
		"stiffness damping":     true,
		"tension friction":      true,
		"ratio response":        true,
		"bounce duration":       true,
		"bounce visualDuration": true,
		"bounce response":       true,
		"ratio":                 false,
		"stiffness friction":    false,
		"tension damping":       false,
		"bounce mass":           false,
		"duration velocity":     false,
	} {
		if got := naming.HasSpringPair(strings.Fields(keys)); got != want {
			t.Errorf("%s: got %v", keys, got)
		}
	}
}
