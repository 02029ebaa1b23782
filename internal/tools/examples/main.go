// Examples writes docs/examples.md with its images, and docs/examples.html, by
// running each command that they show.
// Run it from the top of the project:
//
//	go run ./internal/tools/examples
package main

import (
	"embed"
	"errors"
	"html"
	"log"
	"os"
	"slices"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/internal/app/cli"
	"github.com/shadowplot/shadowplot/internal/app/flags"
)

//go:embed *.tmpl
var pages embed.FS

func main() {
	files, err := render()
	for name, text := range files {
		err = errors.Join(err, os.WriteFile(name, []byte(text), 0o666))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// render returns the text of each file, by its name.
func render() (map[string]string, error) {
	files := map[string]string{}
	image := func(file string, args []string) (link string, err error) {
		link = "images/" + file + ".svg"
		text, err := run(with(args, "-f", "svg"))
		files["docs/"+link] = text + "\n"
		return link, err
	}
	t, err := template.New("").Funcs(template.FuncMap{
		"run": run, "image": image, "plus": with, "shell": flags.CommandLine, "command": commandMarkup,
		"args": func(args ...string) []string { return args },
	}).ParseFS(pages, "*.tmpl")
	if err != nil {
		return nil, err
	}
	for _, name := range []string{"examples.html", "examples.md"} {
		var page strings.Builder
		if err := t.ExecuteTemplate(&page, name+".tmpl", topics); err != nil {
			return nil, err
		}
		files["docs/"+name] = page.String()
	}
	readmeCurves := []string{".32 1 .53 .8", "ease-out-bounce", "spring(stiffness 300, damping 20)"}
	_, err = image("plots", with(readmeCurves, "--size", "240", "--animate"))
	return files, err
}

func with(args []string, more ...string) []string { return slices.Concat(args, more) }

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
