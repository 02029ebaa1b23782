package stylesheet_test

import (
	"strings"
	"testing"

	"github.com/bep/godartsass/v2"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// Each of these expressions is 2. In a merge the second map wins, and only
// a deep merge joins the inner maps that both have under one key.
var mapLookUps = []string{
	`map.get(map.merge((k: 3), (k: 2)), k)`,
	`map.get(map.merge((k: 2), (l: 3)), k)`,
	`map.get(map.merge((), (k: 2)), k)`,
	`map.get(map.merge((k: (a: 3)), (k: (a: 2))), k, a)`,
	`map.get(map.deep-merge((k: 3), (k: 2)), k)`,
	`map.get(map.deep-merge((k: (a: 2)), (l: (a: 3))), k, a)`,
	`map.get(map.deep-merge((k: (a: 3)), (l: (a: 2))), l, a)`,
	`map.get(map.deep-merge((k: (a: 3)), (k: 2)), k)`,
	`map.get(("k": (l: (m: 2), m: 3)), k, "l", m)`,
}

func mapLookUp(expression string) string {
	return `@use "sass:map"; $n: ` + expression + `; a { --ease: steps(#{$n}) }`
}

func TestLookUpsInMergedMaps(t *testing.T) {
	for _, expression := range mapLookUps {
		t.Run(expression, func(t *testing.T) {
			scantest.Want(t, scantest.Load(t, "a.scss", mapLookUp(expression)), "--ease = steps(2)")
		})
	}
}

func TestLookUpsInMergedMapsAgainstDartSass(t *testing.T) {
	sass := startSass(t)
	for _, expression := range mapLookUps {
		result, err := sass.Execute(godartsass.Args{Source: mapLookUp(expression)})
		if err != nil || !strings.Contains(result.CSS, "--ease: steps(2)") {
			t.Errorf("%s: got %q, %v", expression, result.CSS, err)
		}
	}
}
