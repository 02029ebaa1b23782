package sass

import (
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A file has the modules that its @use rules have named. Unlike members, these do not pass through @import.
type file struct {
	namespaces    map[string]*module
	globalModules []*module // by @use … as *
	isImported    bool      // by @import, so that it has no module of its own
}

// A config returns the value that takes the place of a module's default, or nil.
type config func(key) *value

// A moduleRule is an @use or a @forward.
type moduleRule struct {
	url      string
	clauses  []csstoken.Token // what follows the URL, up to the bracket of "with ("
	settings map[key]setting  // nil if it has no "with (…)"
}

// A setting is an item of "with ($name: value)".
type setting struct {
	value     *value
	isDefault bool
}

// use carries out @use "url" as namespace with ($name: value).
func (f frame) use(s *outline.Statement) {
	rule := f.moduleRule(s)
	var with config
	if settings := rule.settings; settings != nil {
		with = func(k key) *value { return settings[k].value }
	}
	m := f.loadURL(s, rule.url, with)
	namespace := rule.namespace()
	if namespace == "*" {
		f.file.globalModules = append(f.file.globalModules, m)
		f.currentModule().noteMissing(m.missingURL)
		return
	}
	if f.file.namespaces == nil {
		f.file.namespaces = map[string]*module{}
	}
	f.file.namespaces[namespace] = m
}

// namespace returns the name after "as", or else the last part of the URL: "motion" for "pkg:kit/_motion.scss".
func (r moduleRule) namespace() string {
	if len(r.clauses) > 1 && r.clauses[0].Text == "as" {
		return r.clauses[1].Text
	}
	withoutScheme := r.url[strings.LastIndex(r.url, ":")+1:]
	name, _, _ := strings.Cut(path.Base(withoutScheme), ".")
	return strings.TrimPrefix(name, "_")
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
	target := f.Find(&outline.Statement{}, name)
	if target != nil && target != f.Sheet && target.Syntax.IsSass() {
		return f.fallbackModule(target)
	}
	return &module{}
}

// moduleRule parses an @use or a @forward, and reports its settings as definitions.
func (f frame) moduleRule(s *outline.Statement) moduleRule {
	tokens := f.tokens(writtenValue(s))
	if len(tokens) == 0 {
		return moduleRule{}
	}
	rule := moduleRule{url: tokens[0].Unquoted(), clauses: tokens[1:]}
	if start := slices.IndexFunc(tokens, opensBracket); start > 0 {
		inside, _ := csstoken.Inside(tokens[start:])
		rule.clauses = tokens[1:start]
		rule.settings = f.settings(s, inside)
	}
	return rule
}

// settings evaluates what stands in the brackets of "with (…)".
func (f frame) settings(s *outline.Statement, inside []csstoken.Token) map[key]setting {
	settings := map[key]setting{}
	for _, part := range csstoken.Split(inside) {
		name, expression := cutKeyword(part)
		if name == "" {
			continue
		}
		flag := len(expression) - 2 // !default is two tokens
		isDefault := flag > 0 && expression[flag].Text == "!"
		if isDefault {
			expression = expression[:flag]
		}
		k := variableKey(name)
		site := sheet.Site{
			Kind: sheet.Variable,
			Name: name,
			At:   s.ValueAt + part[0].Offset,
			Dead: isDefault && f.config != nil && f.config(k).isSet(),
		}
		settings[k] = setting{value: f.define(site, writtenValue(s), expression), isDefault: isDefault}
	}
	return settings
}
