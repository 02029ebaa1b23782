package tokens

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// variables are those of an export from Figma, which keys everything by id.
type variables struct {
	byID, collections map[string]*tree.Node
	modeNames         map[string]string // by id
}

// nameVariables rewrites the variables in a document as tokens at its top, under
// their names. One with several modes becomes a group, with a token for each.
func (l *Library) nameVariables(file *source.File, document *tree.Node) {
	holder := cmp.Or(document.Get("meta"), document)
	list := holder.Get("variables")
	isVariable := func(raw tree.Node) bool { return raw.Get("name").Scalar() != "" && raw.Get("valuesByMode") != nil }
	if list == nil || !slices.ContainsFunc(list.Children, isVariable) {
		return
	}
	all := variables{byID(list), byID(holder.Get("variableCollections")), map[string]string{}}
	for _, collection := range append(slices.Collect(holder.Get("variableCollections").All), holder) {
		for mode := range collection.Get("modes").All {
			all.modeNames[cmp.Or(mode.Get("modeId").Scalar(), mode.Key)] = cmp.Or(mode.Get("name"), mode).Scalar()
		}
	}
	path := "variables."
	if holder != document {
		path = "meta." + path
	}
	var tokens []tree.Node
	for variable := range list.All {
		if isVariable(*variable) && variable.Get("resolvedType").Scalar() != "COLOR" {
			tokens = append(tokens, all.token(variable))
			l.keepFormerNames(file, variable, path+cmp.Or(variable.Key, variable.Get("name").Scalar()))
		}
	}
	list.Children = slices.DeleteFunc(slices.Clone(list.Children), isVariable)
	document.Children = slices.Concat(document.Children, tokens)
}

// keepFormerNames notes what the first release called each mode of a variable:
// the path to its value in the file.
func (l *Library) keepFormerNames(file *source.File, variable *tree.Node, path string) {
	for mode := range variable.Get("valuesByMode").All {
		name := path + ".valuesByMode." + mode.Key
		if mode.Is(tree.Object) && variable.Get("resolvedValuesByMode").Get(mode.Key) != nil { // an alias
			name = path + ".resolvedValuesByMode." + mode.Key + ".resolvedValue"
		}
		l.formerNames[file.At(int(mode.Offset))] = name
	}
}

func byID(list *tree.Node) map[string]*tree.Node {
	items := map[string]*tree.Node{}
	for item := range list.All {
		items[cmp.Or(item.Get("id").Scalar(), item.Key)] = item
	}
	return items
}

func (all variables) token(variable *tree.Node) tree.Node {
	group := tree.Node{Kind: tree.Object, Offset: variable.Offset}
	for mode := range variable.Get("valuesByMode").All {
		value := all.value(cmp.Or(variable.Get("resolvedValuesByMode").Get(mode.Key).Get("resolvedValue"), mode), mode.Key)
		value.Key = "$value"
		description := tree.Node{Kind: tree.String, Key: "$description", Text: variable.Get("description").Scalar()}
		group.Children = append(group.Children, tree.Node{
			Kind: tree.Object, Key: cmp.Or(all.modeNames[mode.Key], mode.Key), Offset: mode.Offset, Children: []tree.Node{value, description},
		})
	}
	if len(group.Children) == 1 {
		group = group.Children[0]
	}
	group.Key = variable.Get("name").Scalar()
	return group
}

// value follows aliases: in the same mode, or in another collection its default.
// One that leads to no value is left as a token's alias, which names nothing.
func (all variables) value(written *tree.Node, mode string) tree.Node {
	raw := written
	for steps := 0; raw.Get("type").Scalar() == "VARIABLE_ALIAS"; steps++ {
		target := all.byID[raw.Get("id").Scalar()]
		modes, usual := target.Get("valuesByMode"), all.collections[target.Get("variableCollectionId").Scalar()].Get("defaultModeId")
		if raw = cmp.Or(modes.Get(mode), modes.Get(usual.Scalar())); raw == nil && modes != nil && len(modes.Children) == 1 {
			raw = &modes.Children[0]
		}
		if raw == nil || steps > limit.Depth {
			id := strings.ReplaceAll(written.Get("id").Scalar(), ":", " ") // an alias has no colon
			return tree.Node{Kind: tree.String, Text: "{" + id + "}", Offset: written.Offset, Start: written.Start}
		}
	}
	return *raw
}
