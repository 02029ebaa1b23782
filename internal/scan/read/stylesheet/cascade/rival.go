package cascade

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A rival is a selector, under some conditions, that sets a property and may
// match an element, although only the page or the browser can tell. Rivals are
// not ranked against each other. A site is read once without any, and then once
// for each as if it matched.
type rival struct{ selector, conditions string }

// maxRivals bounds how many a site is read for. With more, its value is unknown.
const maxRivals = 32

// A supposition is the rivals that are taken to match, as a list.
type supposition struct {
	rival
	rest *supposition
}

func (s *supposition) has(r rival) bool {
	return s != nil && (s.rival == r || s.rest.has(r))
}

// suppose returns a supposition with one more rival. Equal ones are identical, so they share their values.
func (c *Cascade) suppose(rest *supposition, r rival) *supposition {
	s := supposition{rival: r, rest: rest}
	if c.suppositions[s] == nil {
		if c.suppositions == nil {
			c.suppositions = map[supposition]*supposition{}
		}
		c.suppositions[s] = &s
	}
	return c.suppositions[s]
}

// enterRival files a declaration's selector under the names by which an element finds it.
func (c *Cascade) enterRival(p *property, s subject) {
	if !mayHold(s.conditions) {
		return
	}
	r := rival{selector: c.shape(s.selector).key, conditions: s.conditions}
	for _, name := range c.offers(s.element) {
		// The list stops growing once it is known to be too long.
		if list := p.rivals[name]; len(list) <= maxRivals && !slices.Contains(list, r) {
			p.rivals[name] = append(list, r)
		}
	}
}

// contest returns the declaration that wins on an element under its supposition.
// If that is the sure winner, it notes the rivals that could beat it. Themes,
// such as :root.dark, are no rivals for what only inherits from the root.
func (c *Cascade) contest(p *property, e element, inherited bool) candidate {
	winner := c.winner(p, e)
	var open []rival
	for _, name := range c.seeks(e) {
		rivals := p.rivals[name]
		if inherited && isThemeName(name) {
			continue
		}
		if len(rivals) > maxRivals && p.varies {
			return candidate{Property: p.declarations[0].Property, tied: true}
		}
		for _, r := range rivals {
			d := c.ownWinner(p, place{r.selector, r.conditions, e.entry})
			if d.Property == nil {
				d = p.winners[place{r.selector, r.conditions, nil}]
			}
			switch {
			case c.isRanked(r, e) || !c.mayBeat(d, winner):
			case e.supposed.has(r):
				return d
			case p.varies || winner.Property == nil && open == nil:
				open = append(open, r)
			}
		}
	}
	c.meet(open)
	return winner
}

// meet notes the rivals that the value in hand depends on.
func (c *Cascade) meet(rivals []rival) {
	for _, r := range rivals {
		if len(c.met) <= maxRivals && !slices.Contains(c.met, r) {
			c.met = append(c.met, r)
		}
	}
}

// isRanked reports whether a rival surely matches an element, and so has had its rank.
func (c *Cascade) isRanked(r rival, e element) bool {
	return strings.HasPrefix(e.conditions, r.conditions) && !isScoped(r.conditions) &&
		slices.Contains(c.shape(e.selector).matches, r.selector)
}

// mayBeat reports whether a declaration could win over another if it matched.
func (c *Cascade) mayBeat(d, winner candidate) bool {
	if d.Property == nil || winner.Property == nil {
		return d.Property != nil
	}
	if order := c.compare(d, winner); order != 0 {
		return order > 0
	}
	// The nearer @scope wins before the later rule does.
	return cmp.Or(d.order-winner.order, d.loanOrder-winner.loanOrder) > 0 || d.entry != winner.entry ||
		isScoped(d.Rule.Conditions)
}

func isScoped(conditions string) bool { return strings.Contains(conditions, "@scope") }

// mayHold reports whether some of today's browsers meet conditions, as they come and on a screen.
func mayHold(conditions string) bool {
	for condition := range strings.Lines(strings.ToLower(conditions)) {
		if !mayMeet(strings.TrimSpace(condition)) {
			return false
		}
	}
	return true
}

// mayMeet is mayHold for one condition, which has no spaces.
func mayMeet(condition string) bool {
	if queries, ok := strings.CutPrefix(condition, "@media"); ok {
		return slices.ContainsFunc(strings.Split(queries, ","), isEveryday)
	}
	if test, ok := strings.CutPrefix(condition, "@supports"); ok {
		isFallback := strings.HasPrefix(strings.TrimLeft(test, "("), "not") && strings.Contains(test, "linear(")
		return !isFallback
	}
	// What is left is a place such as @keyframes, or a mixin that is not followed.
	return strings.HasPrefix(condition, "@scope") || strings.HasPrefix(condition, "@container")
}

// isEveryday reports whether a media query may hold on a screen, for a user who has asked for nothing special.
func isEveryday(query string) bool {
	if strings.HasPrefix(query, "not") {
		return true
	}
	query = strings.NewReplacer("prefers-reduced-motion:no-preference", "", "forced-colors:none", "").Replace(query)
	special := []string{"print", "prefers-reduced-motion", "forced-colors"}
	return !slices.ContainsFunc(special, func(word string) bool { return strings.Contains(query, word) })
}

// tooManyRivals returns the reading of a site that has more than maxRivals.
func (c *Cascade) tooManyRivals(s *sheet.Site, sample string) Reading {
	_, rest, _ := strings.Cut(s.Value.S, "--")
	name, _, _ := strings.Cut(strings.ReplaceAll(rest, ",", ")"), ")")
	return Reading{Value: sheet.Substituted(c.ambiguous("--"+name, sample), sheet.Origin{At: s.SourceAt})}
}
