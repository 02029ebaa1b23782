package tokens

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// figmaVariables are those of an export from Figma, which refers to everything by its id.
type figmaVariables struct {
	variables   map[string]*tree.Node
	collections map[string]*tree.Node
	modeNames   map[string]string
}

// convertFigmaVariables rewrites the variables in a document as tokens at its top,
// under their names. One with several modes becomes a group, with a token for each.
func convertFigmaVariables(document *tree.Node) {
	holder := cmp.Or(document.Get("meta"), document) // the REST API answers with "meta"
	list := holder.Get("variables")
	if list == nil || !slices.ContainsFunc(list.Children, isFigmaVariable) {
		return
	}
	figma := figmaVariables{
		variables:   byID(list),
		collections: byID(holder.Get("variableCollections")),
		modeNames:   modeNamesIn(holder),
	}
	var tokens []tree.Node
	for variable := range list.All {
		if isFigmaVariable(*variable) && variable.Get("resolvedType").Scalar() != "COLOR" {
			tokens = append(tokens, figma.toToken(variable))
		}
	}
	list.Children = slices.DeleteFunc(slices.Clone(list.Children), isFigmaVariable)
	document.Children = slices.Concat(document.Children, tokens)
}

func isFigmaVariable(raw tree.Node) bool {
	return raw.Get("name").Scalar() != "" && raw.Get("valuesByMode") != nil
}

// byID indexes an array of items with ids, or an object whose keys are the ids.
func byID(list *tree.Node) map[string]*tree.Node {
	items := map[string]*tree.Node{}
	for item := range list.All {
		items[cmp.Or(item.Get("id").Scalar(), item.Key)] = item
	}
	return items
}

// modeNamesIn returns the names of modes by their ids. They stand in the collections,
// or beside the variables if the export is of one collection.
func modeNamesIn(holder *tree.Node) map[string]string {
	names := map[string]string{}
	collections := slices.Collect(holder.Get("variableCollections").All)
	for _, collection := range append(collections, holder) {
		for mode := range collection.Get("modes").All { // {"modeId": id, "name": name}, or id: name
			id := cmp.Or(mode.Get("modeId").Scalar(), mode.Key)
			names[id] = cmp.Or(mode.Get("name"), mode).Scalar()
		}
	}
	return names
}

// toToken returns a variable as a token, or as a group with a token for each mode.
func (f figmaVariables) toToken(variable *tree.Node) tree.Node {
	description := tree.Node{Kind: tree.String, Key: "$description", Text: variable.Get("description").Scalar()}
	group := tree.Node{Kind: tree.Object, Offset: variable.Offset}
	for mode := range variable.Get("valuesByMode").All {
		resolved := variable.Get("resolvedValuesByMode").Get(mode.Key).Get("resolvedValue")
		value := f.resolve(cmp.Or(resolved, mode), mode.Key)
		value.Key = "$value"
		group.Children = append(group.Children, tree.Node{
			Kind:     tree.Object,
			Key:      cmp.Or(f.modeNames[mode.Key], mode.Key),
			Offset:   mode.Offset,
			Children: []tree.Node{value, description},
		})
	}
	if len(group.Children) == 1 {
		group = group.Children[0]
	}
	group.Key = variable.Get("name").Scalar()
	return group
}

// resolve follows Figma's aliases to a value. One that leads to none becomes the
// alias of a token that does not exist, and so is reported as any other is.
func (f figmaVariables) resolve(written *tree.Node, mode string) tree.Node {
	value := written
	for steps := 0; value.Get("type").Scalar() == "VARIABLE_ALIAS"; steps++ {
		value = f.valueInMode(f.variables[value.Get("id").Scalar()], mode)
		if value == nil || steps > limit.Depth {
			id := strings.ReplaceAll(written.Get("id").Scalar(), ":", " ") // a token's alias has no colon
			return tree.Node{Kind: tree.String, Text: "{" + id + "}", Offset: written.Offset, Start: written.Start}
		}
	}
	return *value
}

// valueInMode returns a variable's value in a mode. If its collection lacks that
// mode, it returns the value in the default mode, or the only value, or nil.
func (f figmaVariables) valueInMode(variable *tree.Node, mode string) *tree.Node {
	values := variable.Get("valuesByMode")
	collection := f.collections[variable.Get("variableCollectionId").Scalar()]
	value := cmp.Or(values.Get(mode), values.Get(collection.Get("defaultModeId").Scalar()))
	if value == nil && values != nil && len(values.Children) == 1 {
		return &values.Children[0]
	}
	return value
}
