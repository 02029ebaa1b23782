package generated

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// pageStart runs from the first byte of the format html to its first rule.
var pageStart = lazy.Regexp(`(?i)^<!DOCTYPE html>\s*(<!-- ` + header + ` -->\s*)?<html lang="en">\s*<head>\s*` +
	`(<meta [^>]*>\s*){2}<title>[^<]*</title>\s*<link rel="icon" href="data:,"[ /]*>\s*<style>\s*:root`)

var (
	bodyStart = lazy.Regexp(`^\s*</head>\s*<body>\s*<(main|header)\b`)
	bodyEnd   = lazy.Regexp(`</main>\s*</body>\s*</html>$`)
)

func isPage(text string) bool {
	const lastTags = 100 // bytes
	head, body, _ := strings.Cut(text, "</style>")
	if !pageStart().MatchString(head) || !bodyStart().MatchString(body) {
		return false
	}
	for _, foreign := range []string{"<style", "<script", "<link"} {
		if strings.Contains(body, foreign) {
			return false
		}
	}
	return strings.Count(body, "</html>") == 1 && bodyEnd().MatchString(body[max(0, len(body)-lastTags):])
}

// frameMarkup is the element of one frame, within those that its selector asks for.
var frameMarkup = lazy.Regexp(`(<[^\s<>/]+(\s+(id|class)="[^"]*")*\s*>\s*)*` +
	`<[^\s<>/]+(\s+(id|class)="[^"]*")*\s+role="img"\s+aria-label="[^"]*"\s*>\s*` +
	`(<div>\s*(<span class="shadowplot-\w+"\s*>\s*</span\s*>\s*)*</div>\s*)+` +
	`(</[^<>]+>\s*)+`)

func isSnippet(text string) bool {
	text, startsWithStyle := strings.CutPrefix(text, "<style>")
	rules, markup, _ := strings.Cut(text, "</style>")
	if !startsWithStyle || markup == "" || !isStylesheet(rules) {
		return false
	}
	return strings.TrimSpace(frameMarkup().ReplaceAllString(markup, "")) == ""
}

var imageStart = lazy.Regexp(`^(<!-- ` + header + ` -->\s*)?<svg\s[^>]*font-family="system-ui, Helvetica`)

func isImage(text string) bool {
	isOneImage := strings.HasSuffix(text, "</svg>") && strings.Count(text, "</svg>") == 1
	return isOneImage && imageStart().MatchString(text)
}
