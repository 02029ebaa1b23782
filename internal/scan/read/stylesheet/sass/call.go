package sass

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A call is that of a function of Sass: a built-in one, or one that the project defines.
type call struct {
	tokens    []csstoken.Token // from its namespace to its closing bracket
	name      string
	builtIn   string    // its global name, such as map-get for map.get(); "" if the project defines it
	function  *callable // if the project defines it
	arguments [][]csstoken.Token
}

func (c call) mayReturnEasing() bool {
	return c.function != nil && c.function.mayReturnEasing || naming.IsEasing(c.name)
}

// globalFunctions are the built-in ones that may give an easing, and need no namespace.
var globalFunctions = []string{"if", "unquote", "inspect", "map-get", "map-merge", "map-values", "map-keys", "nth"}

// parseCall returns the call that tokens start with, unless that is one of plain CSS.
func (f frame) parseCall(tokens []csstoken.Token) (call, bool) {
	namespace, rest := cutNamespace(tokens)
	if rest[0].Type != css.FunctionToken {
		return call{}, false
	}
	c := call{name: strings.TrimSuffix(rest[0].Text, "(")}
	k := functionKey(c.name)
	switch defined := f.find(namespace, k); {
	case defined.exists():
		c.function = defined.get().callable
	case namespace != "":
		c.builtIn = c.name
		if module := f.namespace(namespace).builtIn; module != "string" && module != "meta" {
			c.builtIn = module + "-" + c.name
		}
	case slices.Contains(globalFunctions, k.name):
		c.builtIn = k.name
	default:
		return call{}, false
	}
	group := csstoken.Group(rest)
	inside, _ := csstoken.Inside(group)
	c.tokens = tokens[:len(tokens)-len(rest)+len(group)]
	c.arguments = slices.DeleteFunc(csstoken.Split(inside), isEmpty) // as after a trailing comma
	return c, true
}

// passThrough replaces unquote(), inspect() and if(), which give one of their arguments.
func (f frame) passThrough(t sheet.Text, tokens []csstoken.Token) (int, sheet.Text) {
	_, rest := cutNamespace(tokens)
	if opener := rest[0].Text; opener != "unquote(" && opener != "inspect(" && opener != "if(" {
		return 0, sheet.Text{}
	}
	c, _ := f.parseCall(tokens)
	switch {
	case c.builtIn == "unquote" && len(c.arguments) == 1:
		return len(c.tokens), f.Unquote(f.rewrite(t, c.arguments[0]), "")
	case c.builtIn == "inspect" && len(c.arguments) == 1:
		return len(c.tokens), f.rewrite(t, c.arguments[0])
	case c.builtIn == "if" && branchesOf(c) != nil:
		return len(c.tokens), f.ifFunction(t, c)
	}
	return 0, sheet.Text{}
}

// A branch is one of if(). That of else has no condition.
type branch struct{ condition, value []csstoken.Token }

// branchesOf reads if($condition, a, b) or if(sass($condition): a; else: b). It returns nil for
// any other form, as where the browser is to decide.
func branchesOf(c call) (branches []branch) {
	inside, _ := csstoken.Inside(c.tokens)
	if !hasKeys(inside) && len(c.arguments) == 3 {
		return []branch{{condition: c.arguments[0], value: c.arguments[1]}, {value: c.arguments[2]}}
	}
	for _, clause := range slices.DeleteFunc(csstoken.SplitAt(inside, ";"), isEmpty) {
		switch colon := firstColon(clause); {
		case colon == 1 && clause[0].Text == "else":
			branches = append(branches, branch{value: clause[colon+1:]})
		case colon > 0 && slices.ContainsFunc(clause[:colon], isSassCondition):
			branches = append(branches, branch{condition: clause[:colon], value: clause[colon+1:]})
		default:
			return nil
		}
	}
	return branches
}

func isSassCondition(t csstoken.Token) bool { return t.Text == "sass(" }

func isEmpty(tokens []csstoken.Token) bool { return len(tokens) == 0 }

// ifFunction carries out if(). It gives null if no branch is taken.
func (f frame) ifFunction(t sheet.Text, c call) sheet.Text {
	origin := sheet.Origin{At: offsetOf(t, c.tokens)}
	branches := branchesOf(c)
	for i, b := range branches {
		holds, known := true, true
		if b.condition != nil {
			holds, known = f.condition(t, b.condition)
		}
		if !known {
			mayBeEasing := func(b branch) bool { return f.MayBeEasing(f.rewrite(t, b.value).S) }
			u := sheet.Unknown{Text: csstoken.Join(c.tokens), Easing: slices.ContainsFunc(branches[i:], mayBeEasing)}
			return sheet.Substituted(f.Placeholder(u), origin)
		}
		if holds {
			return f.rewrite(t, b.value)
		}
	}
	return sheet.Substituted("null", origin)
}

// callValue carries out map.get() and meta.get-mixin(). The value of any other call is unknown,
// and is a likely easing if the function or one of its arguments suggests so.
func (f frame) callValue(t sheet.Text, c call) *value {
	u := sheet.Unknown{Text: csstoken.Join(c.tokens), Detail: c.name} // one warning for each function
	if c.builtIn == "map-get" && len(c.arguments) > 1 {
		return f.mapGet(t, c, u)
	}
	if c.builtIn == "get-mixin" {
		f.Ties++ // the value refers to the scope of this entry
		arguments := bindNames(signature.Arguments[*value](c.tokens), "$name", "$module")
		name, namespace := f.unquotedText(t, arguments[0]), f.unquotedText(t, arguments[1])
		return &value{text: f.Placeholder(u), mixin: f.findMixin(namespace, name)}
	}
	u.Easing = c.mayReturnEasing()
	for _, argument := range c.arguments {
		text := f.rewrite(t, argument).S
		if inner, _ := f.Unknown(text); inner.Reason == sheet.Parameter {
			u.Reason = sheet.Parameter
		}
		u.Easing = u.Easing || c.builtIn != "map-keys" && f.mayHoldEasing(&value{text: text})
	}
	return &value{text: f.Placeholder(u)}
}

// bindNames returns the expressions that the parameters of a built-in are given. That of one without any is nil.
func bindNames(arguments []item, names ...string) [][]csstoken.Token {
	parameters := make([]item, len(names))
	for i, name := range names {
		parameters[i].Name = name
	}
	expressions := make([][]csstoken.Token, len(names))
	taken, _ := signature.Bind(parameters, arguments, sameName)
	for i, given := range taken {
		if given != nil {
			expressions[i] = given[0].Tokens
		}
	}
	return expressions
}
