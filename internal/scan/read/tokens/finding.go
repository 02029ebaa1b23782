package tokens

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// add reports whether a candidate is a curve. written is the value that holds it.
func (r *reading) add(found *finding.List, c candidate, written *tree.Node, claim claim) bool {
	if i := slices.IndexFunc(c.tokens, isVar); i >= 0 && i+1 < len(c.tokens) {
		found.Skip(r.place(), r.String(), undefinedError(c.tokens[i+1].Text))
		return false
	}
	text, timing := csstoken.Join(c.tokens), written
	for timingOf(timing) != nil {
		timing = timingOf(timing)
	}
	isWritten := r.alias == nil && !strings.Contains(timing.Text, "var(") && (!strings.Contains(timing.Text, "{") || strings.Contains(timing.Text, text))
	curve, err := generator.Parse(text)
	switch {
	case r.isStray(c.tokens, claim, err == nil), err != nil && claim == byTopic && countNumbers(c.tokens) > 0:
		return false
	case len(c.tokens) == 1 && read.IsLibraryName(text):
		found.Skip(r.place(), r.String(), fmt.Errorf("%s is no easing of CSS; if it is a library's, write gsap(%s) or motion(%[2]s)", suggest.Quote(text), text))
		return false
	case err != nil && isWritten && isPlain(c.tokens):
		found.Reject(r.place(), r.String(), err)
		return false
	case err != nil:
		found.Skip(r.place(), r.String(), err)
		return false
	}
	curve.Name, curve.Description = r.String(), cmp.Or(r.property("description"), r.field("comment").Scalar())
	f := finding.Finding{
		Curve: curve, Role: finding.Definition, At: r.layer.file.At(int(timing.Start)), NameAt: r.place(),
		Duration: cmp.Or(c.duration, r.duration(written)), Literal: isWritten && len(c.tokens) > 1, Shared: true,
		FormerName: r.library.formerNames[r.place()],
	}
	if r.alias != nil {
		f.Via = r.alias.String()
	} else if !isWritten && strings.HasPrefix(timing.Text, "{") && strings.IndexByte(timing.Text, '}') == len(timing.Text)-1 {
		f.Via = strings.Trim(timing.Text, "{}")
	}
	found.Add(f)
	return true
}

// isStray reports whether a bare value, in a file that nobody named, is more
// likely a label, a version or an option than an easing.
func (r *reading) isStray(tokens []csstoken.Token, c claim, isValid bool) bool {
	if !r.layer.file.InFolder || r.raw.Is(tree.Object) || c == byType || r.alias != nil || len(tokens) == 0 {
		return false
	}
	if word := tokens[0].Text; len(tokens) == 1 {
		return word[0] < 'a' || word == "linear" && r.key == "curve" || !isValid && !strings.Contains(word, "-")
	}
	return !isValid && (countNumbers(tokens) > 0 && countNumbers(tokens) != 4 || !strings.ContainsAny(csstoken.Join(tokens), "0123456789-"))
}

// duration returns the time of a transition: in its value, in the token that it
// is an alias of, or in the group that it is the easing of.
func (r *reading) duration(written *tree.Node) time.Duration {
	raw := written.Get("duration")
	if raw == nil && r.parent != nil && naming.IsTimingKey(r.key) {
		raw = r.parent.field("duration")
	}
	if raw == nil && r.alias != nil {
		return r.alias.duration(r.alias.content)
	}
	text, _ := (&reading{part: r.part, view: r.view}).text(raw, false)
	return timeIn(csstoken.All(text, csstoken.CSS))
}
