package audit

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
)

// packageOf returns the folder of the package that a file belongs to, or "".
func (n *names) packageOf(file string) string {
	root := n.packages.Root(file)
	owner, isKnown := n.owners[root]
	if !isKnown {
		owner = root
		if outer := n.packages.Root(root); root != "" && outer != root && onlyGuidesTools(root) {
			owner = n.packageOf(root)
		}
		n.owners[root] = owner
	}
	return owner
}

// onlyGuidesTools reports whether a folder's package.json makes no package, as the
// one that Angular puts in src/app to say whether its code has side effects.
func onlyGuidesTools(folder string) bool {
	var manifest map[string]json.RawMessage
	text, err := os.ReadFile(filepath.Join(folder, "package.json"))
	if err != nil || json.Unmarshal(text, &manifest) != nil {
		return false
	}
	hasAny := func(keys ...string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return manifest[key] != nil })
	}
	return hasAny("sideEffects", "type") &&
		!hasAny("version", "main", "exports", "scripts", "dependencies", "devDependencies", "peerDependencies")
}
