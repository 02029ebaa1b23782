package sass

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A setting is an item of "with ($name: value)".
type setting struct {
	*value
	isDefault bool
}

// clauses reads an @use or @forward: its URL, the words after it, and its settings.
func (f frame) clauses(s *outline.Statement) (url string, words []csstoken.Token, settings map[key]setting) {
	written := sheet.Written(s.Value, s.ValueAt)
	words = f.tokens(written)
	if len(words) == 0 {
		return "", nil, nil
	}
	if start := slices.IndexFunc(words, func(t csstoken.Token) bool { return t.Nesting() > 0 }); start > 0 {
		inside, _ := csstoken.Inside(words[start:])
		words, settings = words[:start], map[key]setting{}
		for _, item := range csstoken.Split(inside) {
			if name, tokens := cutKeyword(item); name != "" {
				isDefault := len(tokens) > 2 && tokens[len(tokens)-2].Text == "!"
				if isDefault {
					tokens = tokens[:len(tokens)-2]
				}
				site := sheet.Site{Kind: sheet.Variable, Name: name, At: s.ValueAt + item[0].Offset}
				site.Dead = isDefault && f.config != nil && f.config(keyOf(variable, name)).isSet()
				settings[keyOf(variable, name)] = setting{f.define(site, written, tokens), isDefault}
			}
		}
	}
	return words[0].Unquoted(), words[1:], settings
}

// use carries out @use "url" as namespace with ($name: value).
func (f frame) use(s *outline.Statement) {
	url, words, settings := f.clauses(s)
	var with config
	if settings != nil {
		with = func(k key) *value { return settings[k].value }
	}
	m := f.loadURL(s, url, with)
	name, _, _ := strings.Cut(strings.TrimPrefix(path.Base(url[strings.LastIndex(url, ":")+1:]), "_"), ".")
	if len(words) > 1 && words[0].Text == "as" {
		name = words[1].Text
	}
	if user := f.scope.top().module; name == "*" {
		f.file.stars, user.missing = append(f.file.stars, m), cmp.Or(user.missing, m.missing)
		return
	}
	if f.file.namespaces == nil {
		f.file.namespaces = map[string]*module{}
	}
	f.file.namespaces[name] = m
}

// namespace returns the module of a name. A bundler may add an @use to every
// file, so one that this file lacks is looked for as if it were there.
func (f frame) namespace(name string) *module {
	if m := f.file.namespaces[name]; m != nil {
		return m
	}
	if name == "map" || name == "string" {
		return &module{builtIn: name}
	}
	if target := f.Find(&outline.Statement{}, name); target != nil && target != f.Sheet && target.Syntax.IsSass() {
		return f.stranger(target)
	}
	return &module{}
}

// forward carries out @forward "url" as prefix-* show $a, b with ($name: value).
func (f frame) forward(s *outline.Statement) {
	url, words, settings := f.clauses(s)
	v := view{listed: map[key]bool{}}
	if len(words) > 2 && words[0].Text == "as" {
		v.prefix, words = keyOf(variable, words[1].Text).name, words[3:]
	}
	if len(words) > 0 && (words[0].Text == "show" || words[0].Text == "hide") {
		v.show = words[0].Text == "show"
		for _, t := range words[1:] {
			switch t.Type {
			case csstoken.Variable:
				v.listed[keyOf(variable, t.Text)] = true
			case css.IdentToken:
				v.listed[keyOf(mixin, t.Text)] = true
			}
		}
	}
	outer := f.config
	if f.file.imported { // the importer's variables configure it
		outer = func(k key) *value {
			found, _ := f.find("", k)
			return found.get()
		}
	}
	var with config
	if outer != nil || settings != nil {
		with = func(k key) *value {
			own, isSet := settings[k]
			if shown := (key{variable, v.prefix + k.name}); outer != nil && v.lets(shown) && (!isSet || own.isDefault) {
				if given := outer(shown); given.isSet() {
					return given
				}
			}
			return own.value
		}
	}
	v.module = f.loadURL(s, url, with)
	m := f.scope.top().module
	if m.missing = cmp.Or(m.missing, v.module.missing); f.file.imported {
		f.scope.imported = append(f.scope.imported, v)
	} else {
		m.forwards = append(m.forwards, v)
	}
}
