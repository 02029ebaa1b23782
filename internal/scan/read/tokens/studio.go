package tokens

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// splitIntoSets makes a layer of each set in a file of Tokens Studio. An older
// export does not say that it is one, and has nothing but groups at its top.
func (l *Library) splitIntoSets(whole *layer) {
	document, groups := whole.top.raw, whole.top.own()
	order, themes := document.Get("$metadata").Get("tokenSetOrder"), document.Get("$themes")
	isDoubted := order == nil && themes == nil
	if isDoubted && (slices.ContainsFunc(groups, (*node).isToken) || strings.Contains(whole.file.Text, "$value") && document.Get("global") == nil) {
		return
	}
	sets := map[string]*layer{}
	var names []string
	for _, group := range groups {
		group.layer = &layer{file: whole.file, top: group, whole: whole, isDoubted: isDoubted, isSchema: whole.isSchema}
		sets[group.key], names = group.layer, append(names, group.key)
		l.publish(group.layer, whole.order)
	}
	if order != nil {
		names = scalars(order)
	}
	if !isDoubted {
		planSets(names, themes, func(name string) *layer { return sets[name] })
	}
}

// planSetFiles reads a $metadata.json, beside which each set is a file.
func (l *Library) planSetFiles(m *manifest, document *tree.Node) {
	var themes *tree.Node
	if y, err := l.open(m.file, "$themes.json"); err == nil {
		themes = y.top.raw
	}
	order := document.Get("tokenSetOrder")
	planSets(scalars(order), themes, func(name string) *layer {
		y, err := l.open(m.file, name+".json")
		if err != nil {
			m.faults = append(m.faults, fault{m.file.At(int(order.Offset)), err})
		} else if !m.file.InFolder {
			m.show(y)
		}
		return y
	})
}

func scalars(list *tree.Node) (texts []string) {
	for item := range list.All {
		texts = append(texts, item.Text)
	}
	return texts
}

// planSets merges sets in the given order. The themes of one group exclude each
// other, so a set does not see one that no theme of its group has on with it.
// The sets that no theme has on, which without themes is all, see each other.
func planSets(names []string, themes *tree.Node, find func(name string) *layer) {
	groups := map[string]*modifier{}
	steps := map[string]*step{}
	for theme := range themes.All {
		group, context := theme.Get("group").Scalar(), strconv.Itoa(int(theme.Offset))
		if groups[group] == nil {
			groups[group] = &modifier{name: group}
		}
		groups[group].usual = append(groups[group].usual, context)
		for set := range theme.Get("selectedTokenSets").All {
			if s := steps[set.Key]; set.Text != "disabled" && s == nil {
				steps[set.Key] = &step{modifier: groups[group], contexts: []string{context}}
			} else if set.Text != "disabled" && s.modifier == groups[group] {
				s.contexts = append(s.contexts, context)
			}
		}
	}
	p, off := &plan{}, &step{modifier: &modifier{usual: []string{}}, contexts: []string{"off"}}
	for _, name := range names {
		if y, s := find(name), cmp.Or(steps[name], off); y != nil {
			y.isOff = s == off
			p.add(y, s.modifier, s.contexts...)
		}
	}
}
