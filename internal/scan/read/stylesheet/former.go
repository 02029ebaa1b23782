package stylesheet

import (
	"sort"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// formerName returns what the first release called a curve of a site, or "" if that is
// its name still. That release named a use by the heads of the blocks around it, as
// they are written, as in "#fx .fade(@time) when (@time > 0)".
func (c *collector) formerName(s *sheet.Site, name string) string {
	syntax := c.sheet.Syntax
	mayBeRenamed := syntax == outline.Less || syntax == outline.SCSS
	if !mayBeRenamed || name != s.Name {
		return ""
	}
	blocks, statement := blocksAround(c.sheet.Body, s.At)
	if statement == nil {
		return ""
	}
	isNamedAfterRule := !s.Kind.IsDefinition() && name == s.Rule.Name
	former := ""
	switch {
	case statement.Kind == outline.Variable && syntax == outline.Less:
		former = statement.Name // without that of its map
	case statement.Name == "@return" || isNamedAfterRule:
		former = fillInterpolations(c.joinHeads(blocks), name)
	}
	if former == name {
		return ""
	}
	return former
}

// blocksAround returns the statement without a block that an offset is in, or
// nil, and the blocks around it, the outermost first.
func blocksAround(body []outline.Statement, at int) (blocks []*outline.Statement, statement *outline.Statement) {
	for {
		next := sort.Search(len(body), func(i int) bool { return body[i].At > at })
		if next == 0 {
			return blocks, nil
		}
		statement = &body[next-1]
		if !statement.Block {
			return blocks, statement
		}
		blocks = append(blocks, statement)
		body = statement.Body
	}
}

func (c *collector) joinHeads(blocks []*outline.Statement) (name string) {
	for _, block := range blocks {
		switch {
		case block.Kind == outline.Rule:
			name = c.nestAsWritten(name, block.Name)
		case block.Kind == outline.Declaration: // of Sass's nested properties
			name = c.nestAsWritten(name, block.Name+": "+block.Value)
		case strings.HasSuffix(strings.ToLower(block.Name), "keyframes"), block.Name == "@property":
			return strings.Trim(block.Value, `"'`)
		case block.Name == "@mixin", block.Name == "@function":
			name = block.Value[:csstoken.NameLength(block.Value)]
		}
	}
	return name
}

func (c *collector) nestAsWritten(outer, selectors string) string {
	list := csstoken.Split(c.Run.Tokens(selectors, c.sheet.Syntax.Dialect()))
	if len(list) == 0 {
		return outer
	}
	return suggest.Shorten(sheet.Nest(outer, csstoken.Join(list[0])), sheet.MaxNameLength)
}

// fillInterpolations replaces each word that has an interpolation by the word of
// the current name that is as far from the end.
func fillInterpolations(written, current string) string {
	if !strings.Contains(written, "{") {
		return written
	}
	words, filled := strings.Fields(written), strings.Fields(current)
	for i, word := range words {
		if j := len(filled) - len(words) + i; j >= 0 && strings.Contains(word, "{") {
			words[i] = filled[j]
		}
	}
	return strings.Join(words, " ")
}
