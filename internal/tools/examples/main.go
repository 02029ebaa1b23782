// Examples writes docs/examples.html, by running each command that it shows.
// Run it from the top of the project:
//
//	go run ./internal/tools/examples
package main

import (
	"bytes"
	_ "embed"
	"errors"
	"html"
	"log"
	"os"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/internal/app/cli"
	"github.com/shadowplot/shadowplot/internal/app/flags"
)

//go:embed page.tmpl
var pageTemplate string

func main() {
	page, err := render()
	if err == nil {
		err = os.WriteFile("docs/examples.html", page, 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func render() ([]byte, error) {
	t, err := template.New("page").Funcs(template.FuncMap{
		"run":     run,
		"command": commandMarkup,
		"example": func(title, about string, args ...string) example {
			return example{title, about, append(args, "-f", "snippet")}
		},
		"args": func(args ...string) []string { return args },
	}).Parse(pageTemplate)
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = t.Execute(&page, nil)
	return page.Bytes(), err
}

type example struct {
	Title, About string
	Args         []string
}

func run(args []string) (string, error) {
	var stdout, stderr strings.Builder
	if cli.Run(args, nil, &stdout, &stderr) != 0 || stderr.Len() > 0 {
		return "", errors.New(stderr.String())
	}
	return strings.TrimSpace(stdout.String()), nil
}

// commandMarkup lets a command wrap at its spaces only, and not at a flag's hyphens.
func commandMarkup(args []string) string {
	words := strings.Split(html.EscapeString(flags.CommandLine(args)), " ")
	return "<span>" + strings.Join(words, "</span> <span>") + "</span>"
}
