package sass

import (
	"cmp"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A module is a file that is loaded once in an entry, with a global scope of its own.
// A built-in module has no sheet and no scope, nor has one that is not found.
type module struct {
	sheet      *sheet.Sheet
	scope      *scope
	forwarded  map[key]slot  // the members that its @forward rules show to other files
	configured once.Set[key] // the variables that have had their turn at the configuration
	builtIn    string        // such as "map", for sass:map
	missingURL string        // of the first file that is not found, and that may have given it members
	uses       []*module     // by @use and @forward
	isLoaded   bool          // its walk has ended
}

func (f frame) currentModule() *module { return f.scope.global().module }

// noteMissing remembers a URL that is not found, for the warning about an undefined variable.
func (m *module) noteMissing(url string) { m.missingURL = cmp.Or(m.missingURL, url) }

// find returns the slot of a member that other files can use.
func (m *module) find(k key) slot {
	if m.scope == nil || k.isPrivate() {
		return slot{}
	}
	return cmp.Or(m.scope.findLocal(k), m.forwarded[k])
}

// names returns those of the members that find may find.
func (m *module) names() []key {
	if m.scope == nil {
		return nil
	}
	names := slices.Collect(maps.Keys(m.forwarded))
	names = slices.AppendSeq(names, maps.Keys(m.scope.forwarded))
	for link := (&imports{members: m.scope.members, earlier: m.scope.imports}); link != nil; link = link.earlier {
		names = slices.AppendSeq(names, maps.Keys(link.members))
	}
	return names
}

// loadURL returns the module of an @use or @forward.
func (f frame) loadURL(s *outline.Statement, url string, with config) *module {
	if name, ok := strings.CutPrefix(url, "sass:"); ok {
		return &module{builtIn: name}
	}
	target := f.Find(s, url)
	if target == nil || f.warnOfCycle(s, target) {
		return &module{missingURL: url}
	}
	m := f.load(target, with)
	user := f.currentModule()
	user.uses = append(user.uses, m)
	if f.cachedModules[target] != m { // so its user is not cached either
		f.Ties++
	}
	return m
}

// warnOfCycle warns if a statement imports a sheet that is still being walked, and reports whether it does.
func (f frame) warnOfCycle(s *outline.Statement, target *sheet.Sheet) bool {
	start := slices.Index(f.importChain, target)
	if start < 0 {
		return false
	}
	var names []string
	for _, link := range f.importChain[start:] {
		names = append(names, link.File.Name)
	}
	if len(names) > 4 {
		names = slices.Replace(names, 2, len(names)-1, "…")
	}
	cycle := strings.Join(append(names, target.File.Name), " -> ")
	f.Warn(finding.Unknown, s.At, "", errors.New("the imports form a cycle: "+cycle))
	return true
}

// load returns the module of a sheet, and walks it the first time.
func (f frame) load(target *sheet.Sheet, with config) *module {
	if with != nil {
		f.diverge()
	}
	if f.modules[target] == nil && f.cachedModules[target] != nil && !f.diverges {
		f.modules[target] = f.cachedModules[target]
	}
	if m := f.modules[target]; m != nil {
		return m
	}
	m := &module{sheet: target}
	m.scope = &scope{module: m, imports: &f.noImports}
	f.modules[target] = m

	ties := f.Ties
	f.Rule = &sheet.Rule{Entry: f.Rule.Entry}
	f.scope = m.scope
	f.config = with
	f.walkSheet(target, false)
	m.isLoaded = true
	if isEntry := target == f.Rule.Entry.Sheet; !isEntry && f.Ties == ties && !f.diverges && f.Err == nil {
		f.cachedModules[target] = m
	}
	return m
}

// walkSheet walks a sheet in the current scope. It is imported by @import, or else is a module.
func (f frame) walkSheet(target *sheet.Sheet, isImported bool) {
	f.Context = f.In(target)
	f.file = &file{namespaces: map[string]*module{}, isImported: isImported}
	if target.Syntax == outline.CSS {
		f.WalkCSS()
		return
	}
	f.importChain = append(f.importChain, target)
	f.block(target.Body)
	f.importChain = f.importChain[:len(f.importChain)-1]
}

// importAll carries out an @import, whose files share the current scope.
func (f frame) importAll(s *outline.Statement) {
	for _, url := range f.URLs(s) {
		target := f.Find(s, url)
		switch {
		case target == nil && !sheet.IsLeftToBrowser(url):
			f.currentModule().noteMissing(url)
		case target != nil && !f.ImportCSS(s, target) && !f.warnOfCycle(s, target):
			f.importOnce(target)
		}
	}
}

// A file has the modules that its @use rules have named. Unlike members, these do not pass through @import.
type file struct {
	namespaces    map[string]*module
	globalModules []*module // by @use … as *
	isImported    bool      // by @import, so that it has no module of its own
}

// A config returns the value that takes the place of a module's default, or nil.
type config func(key) *value

// A moduleRule is @use "url" as alias with (settings), or @forward "url" as alias-* show $a, b with (settings).
type moduleRule struct {
	url, alias string
	listed     map[key]bool // after "show" or "hide", with the alias; a mixin's key stands for a function too
	isShowList bool
	settings   map[key]setting // nil if it has no "with (…)"
}

// shows reports whether "show" or "hide" lets a member through. Its name has the alias before it.
func (r moduleRule) shows(k key) bool {
	if k.kind == functionMember {
		k.kind = mixinMember
	}
	return r.listed[k] == r.isShowList
}

// parseModuleRule reads an @use or a @forward, and reports its settings as definitions.
func (f frame) parseModuleRule(s *outline.Statement) moduleRule {
	rule := moduleRule{listed: map[key]bool{}}
	tokens := f.tokens(sheet.WrittenValue(s))
	isInList := false
	for i, t := range tokens {
		switch {
		case i == 0:
			rule.url = t.Unquoted()
		case i == 2 && tokens[1].Text == "as":
			rule.alias = t.Text
		case t.Nesting() > 0:
			rule.settings = f.settings(s, tokens)
			return rule
		case !isInList && (t.Text == "show" || t.Text == "hide"):
			isInList, rule.isShowList = true, t.Text == "show"
		case isInList && t.Type == csstoken.Variable:
			rule.listed[variableKey(t.Text)] = true
		case isInList:
			rule.listed[mixinKey(t.Text)] = true
		}
	}
	return rule
}

// settings evaluates what stands in the brackets of "with (…)".
func (f frame) settings(s *outline.Statement, tokens []csstoken.Token) map[key]setting {
	settings := map[key]setting{}
	for _, a := range signature.Arguments[*value](tokens) {
		k := variableKey(a.Name)
		written, isDefault := sheet.CutFlag(sheet.WrittenValue(s).Of(a.Tokens), "default")
		isOverridden := isDefault && f.config != nil && f.config(k).isSet()
		site := sheet.Site{Kind: sheet.Variable, Name: a.Name, At: s.ValueAt + a.Offset, Dead: isOverridden}
		settings[k] = setting{value: f.define(site, written, f.tokens(written)), isDefault: isDefault}
	}
	return settings
}

// A setting is an item of "with ($name: value)".
type setting struct {
	value     *value
	isDefault bool
}

// use carries out an @use.
func (f frame) use(s *outline.Statement) {
	rule := f.parseModuleRule(s)
	m := f.loadURL(s, rule.url, configOf(rule, nil))
	if rule.alias == "*" {
		f.file.globalModules = append(f.file.globalModules, m)
		f.currentModule().noteMissing(m.missingURL)
		return
	}
	// Without an alias, the namespace is the last part of the URL: "motion" for "pkg:kit/_motion.scss".
	name, _, _ := strings.Cut(path.Base(rule.url[strings.LastIndex(rule.url, ":")+1:]), ".")
	f.file.namespaces[cmp.Or(rule.alias, strings.TrimPrefix(name, "_"))] = m
}

// namespace returns the module of a name. A bundler may add an @use to every file, so one may be lacking.
func (f frame) namespace(name string) *module {
	if m := f.file.namespaces[name]; m != nil {
		return m
	}
	if name == "map" || name == "string" {
		return &module{builtIn: name}
	}
	return &module{}
}

// forward carries out a @forward.
func (f frame) forward(s *outline.Statement) {
	rule := f.parseModuleRule(s)
	outer, forwarded := f.config, &f.currentModule().forwarded
	if f.file.isImported { // the importer's variables configure it, and its scope gets the members
		outer, forwarded = func(k key) *value { return f.find("", k).get() }, &f.scope.forwarded
	}
	target := f.loadURL(s, rule.url, configOf(rule, outer))
	f.currentModule().noteMissing(target.missingURL)
	if *forwarded == nil {
		*forwarded = map[key]slot{}
	}
	names := target.names()
	f.CountSteps(len(names) / entriesPerStep)
	for _, k := range names {
		shown := key{kind: k.kind, name: normalize(rule.alias) + k.name}
		if found := target.find(k); found.exists() && rule.shows(shown) {
			(*forwarded)[shown] = found
		}
	}
}

// configOf returns the configuration that a rule gives its module, or nil. That of the module around
// a @forward, which may be nil, passes through it, and overrides those of its settings that have !default.
func configOf(rule moduleRule, outer config) config {
	if outer == nil && rule.settings == nil {
		return nil
	}
	return func(k key) *value {
		local, isSet := rule.settings[k]
		prefixed := key{kind: variableMember, name: normalize(rule.alias) + k.name}
		if outer != nil && (!isSet || local.isDefault) && rule.shows(prefixed) {
			if given := outer(prefixed); given.isSet() {
				return given
			}
		}
		return local.value
	}
}
