package tokens

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// Tokens Studio keeps its tokens in sets: the groups at the top of one file, or a
// file for each. $metadata gives their order, and $themes says which go together.

// publishSets makes a layer of each set in a file, if it has sets.
func (c *Catalog) publishSets(fileLayer *layer) {
	document, groups := fileLayer.root.raw, fileLayer.root.writtenChildren()
	order, themes := document.Get("$metadata").Get("tokenSetOrder"), document.Get("$themes")
	isGuessed := order == nil && themes == nil
	if isGuessed && !mayBeOldExport(fileLayer) {
		return
	}
	sets := map[string]*layer{}
	var names []string
	for _, group := range groups {
		group.layer = &layer{
			file:      fileLayer.file,
			root:      group,
			fileLayer: fileLayer,
			isGuessed: isGuessed,
			isSchema:  fileLayer.isSchema,
		}
		c.publish(group.layer, fileLayer.position)
		sets[group.key] = group.layer
		names = append(names, group.key)
	}
	if order != nil {
		names = textsOf(order)
	}
	if !isGuessed {
		orderSets(names, themes, func(name string) *layer { return sets[name] })
	}
}

// mayBeOldExport reports whether a file may have sets though it does not say so.
// It then has only groups at its top, and either no $value or the default set, "global".
func mayBeOldExport(l *layer) bool {
	if slices.ContainsFunc(l.root.writtenChildren(), (*node).isToken) {
		return false
	}
	return !strings.Contains(l.file.Text, "$value") || l.root.raw.Get("global") != nil
}

// orderSetFiles reads a $metadata.json, beside which each set is a file.
func (c *Catalog) orderSetFiles(in *input, document *tree.Node) {
	var themes *tree.Node
	if l, err := c.open(in.file, "$themes.json"); err == nil {
		themes = l.root.raw
	}
	order := document.Get("tokenSetOrder")
	orderSets(textsOf(order), themes, func(name string) *layer {
		l, err := c.open(in.file, name+".json")
		if err != nil {
			in.warnings = append(in.warnings, warning{at: in.file.At(int(order.Offset)), err: err})
			return nil
		}
		if !in.file.InFolder { // a folder lists its own files
			in.list(l)
		}
		return l
	})
}

func textsOf(list *tree.Node) (texts []string) {
	for item := range list.All {
		texts = append(texts, item.Text)
	}
	return texts
}

// orderSets makes a merge order of the named sets. find returns nil for one that is missing.
func orderSets(names []string, themes *tree.Node, find func(name string) *layer) {
	conditions := themeConditions(themes)
	// The sets that no theme turns on, which without themes is all, see each other.
	// They share a context that is never the default.
	disabled := condition{modifier: &modifier{defaults: []string{}}, contexts: []string{"disabled"}}
	order := &mergeOrder{}
	for _, name := range names {
		l := find(name)
		if l == nil {
			continue
		}
		when, isEnabled := conditions[name]
		if !isEnabled {
			when = disabled
		}
		l.isDisabled = !isEnabled
		order.add(l, when)
	}
}

// themeConditions returns, by the name of each set that a theme turns on, when it applies.
//
// The themes of one group exclude each other, so a group is a modifier and its themes
// are the contexts. All of them are defaults, since other groups go with any. A set that
// several groups turn on belongs to the first.
func themeConditions(themes *tree.Node) map[string]condition {
	groups := map[string]*modifier{}
	conditions := map[string]condition{}
	for theme := range themes.All {
		groupName := theme.Get("group").Scalar()
		if groups[groupName] == nil {
			groups[groupName] = &modifier{name: groupName}
		}
		group := groups[groupName]
		context := strconv.Itoa(int(theme.Offset)) // a theme need not have a name
		group.defaults = append(group.defaults, context)
		for set := range theme.Get("selectedTokenSets").All {
			known := conditions[set.Key]
			isOfOtherGroup := known.modifier != nil && known.modifier != group
			if set.Text != "disabled" && !isOfOtherGroup {
				conditions[set.Key] = condition{modifier: group, contexts: append(known.contexts, context)}
			}
		}
	}
	return conditions
}
