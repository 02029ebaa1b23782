package templates_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/shadowplot/shadowplot/templates"
)

func Example() {
	module, err := templates.FS.ReadFile("_shadowplot.scss")
	if err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(string(module)) {
		if strings.HasPrefix(line, "@mixin plot") {
			fmt.Print(line)
		}
	}
	// Output: @mixin plot($easing, $options: ()) {
}
