package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These methods say what a value is taken for at a site.

// key returns the last name of the path.
func (s site) key() string {
	if s.path == nil {
		return ""
	}
	return s.path.name
}

// takesPoints reports whether four numbers here are a curve. Under a name such as
// motion.enter they are one only in a theme, since code has many lists of times and keyframes.
func (s site) takesPoints() bool {
	isThemeKey := s.inConstant && s.holder != nil
	switch {
	case s.hint.Slot == naming.Ease, s.hint.Slot == naming.Curve:
		return true
	case s.hint.Topic == naming.Motion && !isThemeKey:
		return false
	}
	return s.hint.TakesPoints()
}

// isDefinition reports whether a curve gets its name here. Under a key such as ease
// or transition it is mostly played instead.
func (s site) isDefinition() bool {
	if !s.defines || s.path == nil {
		return false
	}
	if isVariable := s.path.parent == nil && s.holder == nil; isVariable {
		return true
	}
	key := strings.ToLower(strings.ReplaceAll(s.key(), "-", ""))
	if naming.IsEaseKey(key) || key == "timingfunction" {
		duration := propertyOf(s.holder, "duration")
		isTimed := duration != nil && duration.Kind != js.Object // an object is a theme's group of durations
		inTransition := key == "ease" && s.path.endsNear("transition")
		return (s.inConstant || s.inEasings) && !isTimed && !inTransition
	}
	isLonghand := strings.HasSuffix(key, "ontimingfunction") // of a transition or an animation
	return key != "transition" && key != "animation" && !isLonghand
}

// isDefinitionOf is isDefinition for one value. A spring under the key transition or
// config is played there, and so is a library's preset under config.
func (s site) isDefinitionOf(v eval.Value) bool {
	if !s.isDefinition() {
		return false
	}
	switch v.Kind {
	case eval.Object:
		return s.path.parent == nil || !s.path.endsNear("transition", "config")
	case eval.External:
		return s.key() != "config"
	}
	return true
}
