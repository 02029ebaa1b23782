// Sassmodule writes templates/_shadowplot.scss. Its arithmetic is in templates/sass,
// and its fixed rules come from the templates that the command prints.
// Run it from the top of the project:
//
//	go run ./internal/tools/sassmodule
package main

import (
	"io/fs"
	"log"
	"os"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
)

const module = "templates/_shadowplot.scss"

// parts are the files of templates/sass, in the order that they are read in.
var parts = []string{
	"mixins.scss", "settings.scss", "parse.scss", "dots.scss", "marks.scss",
	"labels.scss", "room.scss", "live.scss", "rules.scss.tmpl",
}

func main() {
	text, err := render(os.DirFS("."))
	if err == nil {
		err = os.WriteFile(module, []byte(text), 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// render runs the parts as one user's template, which may call any of the command's.
func render(project fs.FS) (string, error) {
	var texts []string
	for _, name := range parts {
		text, err := fs.ReadFile(project, "templates/sass/"+name)
		if err != nil {
			return "", err
		}
		texts = append(texts, string(text))
	}
	anyCurve, err := generator.Parse("ease")
	if err != nil {
		return "", err
	}
	var text strings.Builder
	_, err = generator.Render(&text, generator.Options{Format: "scss", Template: strings.Join(texts, "\n")}, anyCurve)
	return text.String(), err
}
