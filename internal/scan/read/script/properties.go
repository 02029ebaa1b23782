package script

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// A pending easing is CSS with a var() in it, which waits for the whole run.
type pending struct {
	css       string // with the properties that are set beside it replaced
	lone      string // the property, if the CSS is one var()
	beside    bool   // a property was replaced
	uncertain string // a property that the file sets, but not plainly beside it
	meant     bool   // it can be nothing but an easing
}

// reportLater notes a word with a var() in it.
func (r *reading) reportLater(d declaration, w word, words []word) {
	if strings.Contains(w.text, hole) {
		return
	}
	p := &pending{css: w.text}
	if rest, lone := strings.CutPrefix(w.text, "var("); lone {
		p.lone = propertyAt(rest)
	}
	p.meant = p.lone == "" || d.slot == ease && len(words) == 1 || spot.NamesEasing(p.lone)
	const most = 16 // which ends a cycle
	for from, replaced := 0, 0; p.uncertain == ""; {
		before, rest, found := strings.Cut(p.css[from:], "var(")
		if !found {
			break
		}
		from += len(before)
		name := propertyAt(rest)
		if !r.sets(name) {
			from += len("var(")
		} else if value := r.setBeside(d, name); value == "" || replaced == most {
			p.uncertain = name
		} else {
			p.css, p.beside = p.css[:from]+value+pastBracket(rest), true
			replaced++
		}
	}
	s, at, duration := r.sight(d, w, words)
	r.add(s, sighting{pending: p, at: at, duration: duration})
}

// propertyAt returns the name that text starts with.
func propertyAt(text string) string {
	text = strings.TrimSpace(text)
	return text[:csstoken.NameLength(text)]
}

// pastBracket returns what follows the ")" of a bracket that is open.
func pastBracket(text string) string {
	for i, depth := 0, 1; i < len(text); i++ {
		if depth += strings.Count(text[i:i+1], "(") - strings.Count(text[i:i+1], ")"); depth == 0 {
			return text[i+1:]
		}
	}
	return ""
}

// sets reports whether the code or the markup may set a custom property: whether
// they name it other than to read it.
func (r *reading) sets(name string) bool {
	if r.set == nil {
		r.set = map[string]bool{}
		for _, code := range r.top.code {
			r.noteSet(code.Source())
		}
		for _, a := range r.markup.Attributes {
			r.noteSet(a.Name)
			r.noteSet(a.Value.Source())
		}
	}
	return r.set[name] || len(r.set) == limit.ScriptParts
}

func (r *reading) noteSet(text string) {
	for i := strings.Index(text, "--"); i >= 0 && len(r.set) < limit.ScriptParts; i = strings.Index(text, "--") {
		name, before := propertyAt(text[i:]), strings.TrimRight(text[:i], " \n\"'`")
		if !strings.HasSuffix(before, "(") || strings.HasSuffix(before, "setProperty(") {
			r.set[name] = true
		}
		text = text[i+max(len(name), len("--")):]
	}
}

// setBeside returns the value that the rule or the object of a declaration gives
// to a custom property, or "" if that is not certain.
func (r *reading) setBeside(d declaration, name string) (set string) {
	const longest = 1 << 14 // of a text that is searched for each of its var()
	switch v := r.resolve(r.member(d.siblings, name).value); {
	case v.is(jstree.String):
		set = unquote(v.Span)
	case !v.Empty():
		set = r.numeric(v)
	case len(d.source) < longest && strings.Count(d.source, name+":") == 1:
		for neighbour := range strings.SplitSeq(d.around(), ";") {
			if rest, ok := strings.CutPrefix(strings.TrimSpace(neighbour), name+":"); ok {
				set = rest
			}
		}
	}
	set = strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(set), "!important"))
	if len(set) > longest || strings.ContainsAny(set, "$"+hole) || slices.Contains([]string{"inherit", "initial", "unset", "revert", "revert-layer"}, set) {
		return ""
	}
	return set
}

// expand gives f the curve of a pending easing, or says why it has none. A lone
// var() that is no easing is no fault, since it may be any part of a shorthand.
func (run *Run) expand(found *finding.List, f *finding.Finding, p *pending) {
	expanded, err := run.project.Properties.Expand(p.css)
	var curve easing.Function
	if err == nil {
		curve, err = easing.Parse(strings.TrimSpace(expanded))
	}
	_, rest, unresolved := strings.Cut(expanded, "var(")
	missing := propertyAt(rest)
	switch scripted, isScripted := run.defined[cmp.Or(p.uncertain, missing)]; {
	case limit.Exceeded(err):
		found.Skip(f.At, f.Curve.Name, err)
	case p.uncertain != "":
		if (p.meant || curve != nil || isScripted) && run.isNews("uncertain") {
			found.Skip(f.At, f.Curve.Name, fmt.Errorf("this file sets %s, and only the page decides which value holds here; no such use is listed", p.uncertain))
		}
	case p.lone == "" && unresolved:
		found.Skip(f.At, f.Curve.Name, fmt.Errorf("a custom property in %s has no known value; add the file that defines it", suggest.Quote(p.css)))
	case p.lone == "" && err != nil:
		found.Skip(f.At, f.Curve.Name, err)
	case unresolved && scripted != nil && strings.HasPrefix(expanded, "var("):
		f.Curve.Easing, f.Via = scripted, p.lone
	case unresolved:
		if (p.meant || isScripted) && run.isNews(missing) {
			found.Note(f.At, "%s: %s has no known value; add the file that defines it", f.Curve.Name, missing)
		}
	case err == nil:
		f.Curve.Easing = curve
		if known, _ := run.project.Properties.Expand("var(" + p.lone + ")"); p.lone != "" && (p.beside || known == expanded) { // else it is the fallback
			f.Via = p.lone
		} else if p.lone != "" && spot.HoldsCall(p.css) { // which is listed where it is written
			f.Curve.Easing = nil
		}
	}
}
