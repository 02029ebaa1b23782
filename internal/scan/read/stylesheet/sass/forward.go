package sass

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A forwarding is a module as a @forward rule shows it.
type forwarding struct {
	module     *module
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

func (fw forwarding) find(k key) slot {
	name, hasPrefix := strings.CutPrefix(k.name, fw.prefix)
	if !hasPrefix || !fw.shows(k) {
		return slot{}
	}
	return fw.module.find(key{kind: k.kind, name: name})
}

// forward carries out @forward "url" as prefix-* show $a, b with ($name: value).
func (f frame) forward(s *outline.Statement) {
	rule := f.moduleRule(s)
	fw := parseForwarding(rule.clauses)
	fw.module = f.loadURL(s, rule.url, f.forwardedConfig(fw, rule.settings))
	m := f.currentModule()
	m.noteMissing(fw.module.missingURL)
	if f.file.isImported {
		f.scope.importedForwards = append(f.scope.importedForwards, fw)
	} else {
		m.forwards = append(m.forwards, fw)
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
