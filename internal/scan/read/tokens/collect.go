package tokens

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// collect adds the easings at and below n.
func (n *node) collect(found *finding.List, depth int) {
	if depth > limit.Depth { // $extends can nest groups deeper than any file does
		found.Skip(n.place(), "", limit.ErrNesting)
	}
	if found.Fatal != nil {
		return
	}
	if n.parent != nil && n.isToken() {
		n.collectValue(found, depth)
		membersAreParts := n.value() == n.raw && n.raw.Is(tree.Object)
		if membersAreParts {
			return
		}
	}
	for member := range n.raw.All {
		if n.isExtraData(member) && hasString(member, hasEasingCall) {
			n.collectExtraData(found, member, strings.TrimPrefix(n.String()+"."+member.Key, "."))
		}
	}
	children, err := n.allChildren()
	if err != nil {
		n.warn(found, err)
	}
	for _, child := range children {
		child.collect(found, depth+1)
	}
}

// warn says why the node gives no curve.
func (n *node) warn(found *finding.List, err error) { found.Skip(n.place(), n.String(), err) }

// collectValue adds the easings in a token's value, if it is worth resolving.
func (n *node) collectValue(found *finding.List, depth int) {
	if sizeOf(n.value()) > limit.ValueBytes { // such as an embedded image, or a table
		if n.ownConfidence() >= byName || hasString(n.value(), hasEasingCall) {
			n.warn(found, limit.ErrValueBytes)
		}
		return
	}
	if n.mayBeEasing() {
		n.evaluation().collect(found, depth)
		n.ownScope = nil // which may hold much memory
	}
}

// collect resolves a token's value, and adds the easings in it.
func (e *evaluation) collect(found *finding.List, depth int) {
	text, err := e.resolve()
	level := e.confidence()
	switch {
	case err != nil:
		if e.deservesWarning(err, level) {
			e.warn(found, err)
		}
	case text == "" && e.content.Is(tree.Object):
		e.collectMembers(found, level, depth)
	case e.collectItems(found, depth) && strings.Trim(text, "[, ]") == "":
		return // the list has nothing else
	case isSpringType(e.typeName()) && countNumbers(csstoken.All(text, csstoken.CSS)) > 0:
		e.warn(found, errors.New(`a spring needs its keys, as in {"stiffness": 200, "damping": 14}`))
	default:
		e.addAll(found, e.candidatesIn(text, level), level)
	}
}

// deservesWarning reports whether a value that cannot be resolved may be an easing.
func (e *evaluation) deservesWarning(err error, level confidence) bool {
	_, isCycle := errors.AsType[source.CycleError](err)
	missing, _ := errors.AsType[undefinedError](err)
	mayBeMessage := level == untyped && e.mayBeOtherData() // "count": {"value": "Value {count}"} looks like a cycle
	hasOtherType := level == unlikely && e.typeName() != ""
	return limit.Exceeded(err) || level >= byName ||
		isCycle && level >= untyped && !mayBeMessage ||
		!hasOtherType && naming.SpeaksOfEasing(string(missing)) ||
		slices.ContainsFunc(easingCalls(e.content.Text), hasAlias)
}

// mayBeOtherData reports whether nothing shows that the node is meant as a token:
// the user did not name its file, and it has no $value.
func (n *node) mayBeOtherData() bool { return n.layer.file.InFolder && !n.has("$value") }

// collectMembers reads each member of a value of no known shape as a token. Such
// a value may have an easing for each mode.
func (e *evaluation) collectMembers(found *finding.List, level confidence, depth int) {
	before := countReports(found)
	for member := range e.content.All {
		isParameter := level == byType && member.Is(tree.Number) // of one easing, and so no easing itself
		if isChildOfGroup(member) && !isParameter {
			e.innerToken(member.Key, member).collect(found, depth+1)
		}
	}
	isNamedAsEasing := level == byName && naming.HasEasingWord(e.key) && !e.mayBeOtherData()
	if countReports(found) == before && (level == byType || isNamedAsEasing) {
		e.warn(found, errors.New("the value has no shape that is known; write it as [x1, y1, x2, y2] or as CSS"))
	}
}

// collectItems reads each object of no known shape in a list as a token. It
// reports whether they gave any finding or warning.
func (e *evaluation) collectItems(found *finding.List, depth int) bool {
	before := countReports(found)
	for i := range e.content.Children {
		item := e.content.Index(i)
		if !item.Is(tree.Object) || controlPoints(e.content) != nil {
			continue
		}
		if text, err := e.partText(item); text == "" && err == nil {
			e.innerToken(strconv.Itoa(i), item).collect(found, depth+1)
		}
	}
	return countReports(found) > before
}

// innerToken makes a token of a part of n's value. It is no child of n.
func (n *node) innerToken(key string, raw *tree.Node) *node {
	return &node{catalog: n.catalog, layer: n.layer, parent: n, key: key, raw: raw, hint: n.hint.Under(key)}
}

func countReports(found *finding.List) int { return len(found.Findings) + len(found.Warnings) }

// isExtraData reports whether a member is some tool's data, such as $extensions:
// it is not the node's value, a child, or a text for people.
func (n *node) isExtraData(member *tree.Node) bool {
	if n.isChild(member) || member == n.value() || n.value() == n.raw {
		return false
	}
	key := strings.TrimPrefix(member.Key, "$")
	return !slices.Contains([]string{"name", "description", "comment", "deprecated", "original"}, key)
}

// collectExtraData adds the easing functions in the strings of such data. Only
// that tool knows what they mean, so they are uses, which are not plotted.
func (n *node) collectExtraData(found *finding.List, raw *tree.Node, name string) {
	at := n.layer.file.At(int(raw.Start))
	for _, call := range easingCalls(raw.Text) {
		if curve, err := generator.ParseValue(call); err == nil && !found.IsOver(at) {
			curve.Name = name
			found.Add(finding.Finding{Curve: curve, Role: finding.Use, At: at, Literal: true, Quoted: true})
		}
	}
	for member := range raw.All {
		n.collectExtraData(found, member, strings.TrimSuffix(name+"."+member.Key, "."))
	}
}

// These are quick tests of a value as it is written, before it is resolved.

// mayBeEasing reports whether a token is worth resolving. Most are not.
func (n *node) mayBeEasing() bool {
	value := n.value()
	switch {
	case n.ownConfidence() >= byTopic:
		return true
	case n.isBare():
		return hasString(value, mayExpandToEasing)
	case n.typeName() == "color" || n.declaresUnrelatedType(): // as most tokens with an alias do
		return hasString(value, naming.HasEasingWord)
	}
	return true
}

// mayExpandToEasing tests a bare string, which may as well be a message or a template.
func mayExpandToEasing(text string) bool {
	const longestWithReference = 200
	mayRefer := isAlias(text) || strings.Contains(text, "var(") || hasAlias(text) && naming.HasEasingWord(text)
	return hasEasingCall(text) || mayRefer && len(text) < longestWithReference
}

// hasEasingCall reports whether a text has the start of a call such as steps(2).
func hasEasingCall(text string) bool {
	return strings.Contains(text, "(") && (spot.HoldsCall(text) || strings.Contains(text, "spring("))
}

// hasString reports whether any string in a value passes a test.
func hasString(raw *tree.Node, test func(string) bool) bool {
	for member := range raw.All {
		if hasString(member, test) {
			return true
		}
	}
	return raw.Is(tree.String) && test(raw.Text)
}

// sizeOf returns about how many bytes a value takes as text.
func sizeOf(raw *tree.Node) int {
	size := len(raw.Text) + len(", ")
	for member := range raw.All {
		size += sizeOf(member)
	}
	return size
}
