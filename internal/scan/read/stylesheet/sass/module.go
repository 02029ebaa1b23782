package sass

import (
	"cmp"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A module is a file that is loaded once in an entry, with a global scope of its own.
// A built-in module has no sheet and no scope, nor has one that is not found.
type module struct {
	sheet      *sheet.Sheet
	scope      *scope
	forwarded  map[key]slot // the members that its @forward rules show to other files
	configured map[key]bool // the variables that have had their turn at the configuration
	builtIn    string       // such as "map", for sass:map
	missingURL string       // of the first file that is not found, and that may have given it members
	uses       []*module    // by @use and @forward
	isLoaded   bool         // its walk has ended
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
	if m := cmp.Or(f.modules[target], f.cachedModule(target)); m != nil {
		f.modules[target] = m
		return m
	}
	m := &module{sheet: target, configured: map[key]bool{}}
	m.scope = &scope{module: m, imports: &f.noImports}
	f.modules[target] = m

	ties := f.Ties
	f.Rule = &sheet.Rule{Entry: f.Rule.Entry}
	f.scope = m.scope
	f.config = with
	f.walkSheet(target, &file{})
	m.isLoaded = true
	if isEntry := target == f.Rule.Entry.Sheet; !isEntry && f.Ties == ties && !f.diverges && f.Err == nil {
		f.cachedModules[target] = m
	}
	return m
}

// walkSheet walks a sheet in the current scope.
func (f frame) walkSheet(target *sheet.Sheet, names *file) {
	f.Context = f.In(target)
	f.file = names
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

// moduleRule parses an @use or a @forward, and reports its settings as definitions.
func (f frame) moduleRule(s *outline.Statement) moduleRule {
	tokens := f.tokens(sheet.WrittenValue(s))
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
		settings[k] = setting{value: f.define(site, sheet.WrittenValue(s), expression), isDefault: isDefault}
	}
	return settings
}

// A forwarding is how a @forward rule shows the members of a module.
type forwarding struct {
	prefix     string
	listed     map[key]bool // after "show" or "hide", with the prefix; a mixin's key stands for a function too
	isShowList bool
}

// shows reports whether "show" or "hide" lets a member through. Its name has the prefix.
func (fw forwarding) shows(k key) bool {
	if k.kind == functionMember {
		k.kind = mixinMember
	}
	return fw.listed[k] == fw.isShowList
}

// forward carries out @forward "url" as prefix-* show $a, b with ($name: value).
func (f frame) forward(s *outline.Statement) {
	rule := f.moduleRule(s)
	fw := parseForwarding(rule.clauses)
	target := f.loadURL(s, rule.url, f.forwardedConfig(fw, rule.settings))
	f.currentModule().noteMissing(target.missingURL)
	forwarded := &f.currentModule().forwarded
	if f.file.isImported {
		forwarded = &f.scope.forwarded
	}
	if *forwarded == nil {
		*forwarded = map[key]slot{}
	}
	names := target.names()
	f.CountSteps(len(names) / entriesPerStep)
	for _, k := range names {
		shown := key{kind: k.kind, name: fw.prefix + k.name}
		if found := target.find(k); found.exists() && fw.shows(shown) {
			(*forwarded)[shown] = found
		}
	}
}

// parseForwarding reads the clauses "as prefix-*" and "show …" or "hide …".
func parseForwarding(clauses []csstoken.Token) forwarding {
	fw := forwarding{listed: map[key]bool{}}
	if len(clauses) > 2 && clauses[0].Text == "as" {
		fw.prefix = normalize(clauses[1].Text)
		clauses = clauses[3:]
	}
	if len(clauses) == 0 || clauses[0].Text != "show" && clauses[0].Text != "hide" {
		return fw
	}
	fw.isShowList = clauses[0].Text == "show"
	for _, t := range clauses[1:] {
		switch t.Type {
		case csstoken.Variable:
			fw.listed[variableKey(t.Text)] = true
		case css.IdentToken:
			fw.listed[mixinKey(t.Text)] = true
		}
	}
	return fw
}

// forwardedConfig returns the configuration of a forwarded module, or nil. That of the current
// module passes through to it, and overrides those settings of the @forward that have !default.
func (f frame) forwardedConfig(fw forwarding, settings map[key]setting) config {
	outer := f.config
	if f.file.isImported { // the importer's variables configure it
		outer = func(k key) *value { return f.find("", k).get() }
	}
	if outer == nil && settings == nil {
		return nil
	}
	return func(k key) *value {
		local, isSet := settings[k]
		prefixed := key{kind: variableMember, name: fw.prefix + k.name}
		isFinal := isSet && !local.isDefault
		if isFinal || outer == nil || !fw.shows(prefixed) {
			return local.value
		}
		if given := outer(prefixed); given.isSet() {
			return given
		}
		return local.value
	}
}
