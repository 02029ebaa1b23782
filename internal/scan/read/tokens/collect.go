package tokens

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// collect adds the easings at and below n.
func (n *node) collect(found *finding.List, depth int) {
	if depth > limit.Depth { // by way of $extends
		found.Skip(n.place(), "", limit.ErrNesting)
	}
	if found.Fatal != nil {
		return
	}
	if n.parent != nil && n.isToken() {
		switch {
		case sizeOf(n.value()) > limit.ValueBytes: // such as an embedded image, or a table
			if n.ownClaim() >= byName || hasString(n.value(), hasCall) {
				found.Skip(n.place(), n.String(), limit.ErrValueBytes)
			}
		case n.mayBeEasing():
			n.reading().collect(found, depth)
			n.view = nil // one of its own may hold much
		}
		if n.value() == n.raw && n.raw.Is(tree.Object) {
			return // its members are its parts
		}
	}
	for member := range n.raw.All {
		if n.isBeside(member) && hasString(member, hasCall) {
			n.collectQuoted(found, member, strings.TrimPrefix(n.String()+"."+member.Key, "."))
		}
	}
	members, err := n.members()
	if err != nil {
		found.Skip(n.place(), n.String(), err)
	}
	for _, member := range members {
		member.collect(found, depth+1)
	}
}

func (r *reading) collect(found *finding.List, depth int) {
	text, err := r.resolve()
	claim := r.claim()
	if err != nil {
		if r.isWorthAWord(err, claim) {
			found.Skip(r.place(), r.String(), err)
		}
		return
	}
	if text == "" && r.content.Is(tree.Object) {
		r.collectMembers(found, claim, depth)
		return
	}
	if r.collectItems(found, depth) && strings.Trim(text, "[, ]") == "" {
		return
	}
	tokens := csstoken.All(text, csstoken.CSS)
	count := countNumbers(tokens)
	takesNumbers := (count > 0 || strings.HasPrefix(text, "(")) && r.takesNumbers(claim)
	candidates := easingsIn(tokens, claim, takesNumbers)
	switch {
	case count > 0 && strings.Contains(r.kind(), "spring"):
		found.Skip(r.place(), r.String(), errors.New(`a spring needs its keys, as in {"stiffness": 200, "damping": 14}`))
		return
	case candidates != nil:
	case r.isTransitionTiming() && len(tokens) == 1 && tokens[0].Type == css.IdentToken:
		candidates = append(candidates, candidate{tokens: tokens})
	case claim == byType, claim == byName && len(tokens) > 0 && (isVar(tokens[0]) || isMisspelt(tokens) || takesNumbers && (count == 3 || count == 5)):
		candidates = append(candidates, candidate{tokens: tokens}) // for the reason that it is none
	}
	for i, c := range candidates {
		if found.IsOver(r.place()) {
			return
		}
		written := r.content
		if len(candidates) > 1 && len(written.Children) == len(candidates) && written.Is(tree.Array) {
			written = written.Index(i)
		}
		if r.add(found, c, written, claim) && r.doubt != nil && i == 0 {
			found.Note(r.place(), "%s: %w", r.String(), r.doubt)
		}
	}
}

// isWorthAWord reports whether a value that cannot be resolved may be an easing.
func (r *reading) isWorthAWord(err error, c claim) bool {
	_, isCycle := errors.AsType[source.CycleError](err)
	reference, _ := errors.AsType[undefinedError](err)
	// A folder's translations look like tokens, as "count": {"value": "Value {count}"} does.
	mayBeMessage := c == noClaim && r.layer.file.InFolder && r.field("$value") == nil
	return limit.Exceeded(err) || isCycle && c >= noClaim && !mayBeMessage || c >= byName ||
		(c >= noClaim || r.kind() == "") && naming.SpeaksOfEasing(string(reference)) ||
		slices.ContainsFunc(calls(r.content.Text), func(call string) bool { return strings.Contains(call, "{") })
}

// collectMembers looks into a value of no known shape, such as one for each mode.
func (r *reading) collectMembers(found *finding.List, c claim, depth int) {
	before := len(found.Findings) + len(found.Warnings)
	for member := range r.content.All {
		inner := &node{library: r.library, layer: r.layer, parent: r.node, key: member.Key, raw: member}
		if isChild(member, false) && (c < byType || !member.Is(tree.Number)) {
			inner.collect(found, depth+1)
		}
	}
	if len(found.Findings)+len(found.Warnings) == before && (c == byType || c == byName && naming.HasEasingWord(r.key) && (!r.layer.file.InFolder || r.field("$value") != nil)) {
		found.Skip(r.place(), r.String(), errors.New("the value has no shape that is known; write it as [x1, y1, x2, y2] or as CSS"))
	}
}

// collectItems looks into the objects of no known shape in a list, such as one of
// transitions. It reports whether they gave anything.
func (r *reading) collectItems(found *finding.List, depth int) bool {
	before := len(found.Findings) + len(found.Warnings)
	for i := range r.content.Children {
		item := r.content.Index(i)
		if !item.Is(tree.Object) || controlPoints(r.content) != nil {
			continue
		}
		if text, err := r.text(item, false); text == "" && err == nil {
			inner := &node{library: r.library, layer: r.layer, parent: r.node, key: strconv.Itoa(i), raw: item}
			inner.collect(found, depth+1)
		}
	}
	return len(found.Findings)+len(found.Warnings) > before
}

// isBeside reports whether a member is data that is neither the node's value
// nor a child, such as $extensions.
func (n *node) isBeside(member *tree.Node) bool {
	return !n.hasChild(member) && member != n.value() && n.value() != n.raw &&
		!slices.Contains([]string{"name", "description", "comment", "deprecated", "original"}, strings.TrimPrefix(member.Key, "$"))
}

// collectQuoted adds the whole functions in the strings of such data. What they
// mean is some tool's own affair, so they are not plotted.
func (n *node) collectQuoted(found *finding.List, raw *tree.Node, name string) {
	at := n.layer.file.At(int(raw.Start))
	for _, call := range calls(raw.Text) {
		if curve, err := generator.Parse(call); err == nil && !found.IsOver(at) {
			curve.Name = name
			found.Add(finding.Finding{Curve: curve, Role: finding.Use, At: at, Literal: true, Quoted: true})
		}
	}
	for member := range raw.All {
		n.collectQuoted(found, member, strings.TrimSuffix(name+"."+member.Key, "."))
	}
}
