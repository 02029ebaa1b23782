package sheet

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// askFinder asks about the project's packages, unless no file may be opened. The
// files that the answer depends on join those that --watch and --check follow.
func (r *Run) askFinder(ask func(*packages.Finder)) {
	if r.NoFiles {
		return
	}
	if r.finder == nil {
		r.finder = r.NewFinder()
	}
	ask(r.finder)
	for _, name := range r.finder.TakeConsulted() {
		r.Opened = append(r.Opened, r.relative(name))
	}
}

// DependsOn reports whether a package.json above a sheet lists a package.
func (r *Run) DependsOn(s *Sheet, name string) (isListed bool) {
	r.askFinder(func(finder *packages.Finder) {
		lists := func(folder string) bool { return finder.Lists(folder, name) }
		isListed = slices.ContainsFunc(finder.Roots(filepath.Dir(s.path)), lists)
	})
	return isListed
}

// inPackage looks for a URL such as @scope/name/motion in node_modules.
func (r *Run) inPackage(url string, request importRequest) loaded {
	name := packages.Name(url)
	var folder string
	var manifest *tree.Node
	r.askFinder(func(finder *packages.Finder) { folder, manifest = finder.Installed(request.folder, name) })
	if folder == "" {
		return loaded{}
	}
	subpath := path.Join(strings.TrimLeft(url[len(name):], "/"))
	for _, target := range packageTargets(manifest, subpath, request.syntax) {
		if target == "" {
			continue
		}
		if file := r.fileAt(filepath.Join(folder, target), request); file.exists() {
			return file
		}
	}
	return loaded{}
}

// packageTargets returns what to try, in order, for a subpath of a package or for
// the package itself. Some of them may be "". The manifest may be nil.
func packageTargets(manifest *tree.Node, subpath string, importer outline.Syntax) []string {
	conditions := []string{"style", "default"}
	switch {
	case importer.IsSass():
		conditions = []string{"sass", "style", "default"}
	case importer == outline.Less:
		conditions = []string{"less", "style", "default"}
	}
	exports := manifest.Get("exports")
	if subpath != "" {
		return []string{stylesheetUnder(exports.Get("./"+subpath), conditions), subpath}
	}
	return []string{
		stylesheetUnder(exports.Get("."), conditions),
		stylesheetUnder(exports, conditions),
		stylesheetUnder(manifest, conditions[:1]), // a field such as "sass"
		"index",
		stylesheetUnder(manifest, conditions),
	}
}

// stylesheetUnder returns the stylesheet that a part of a package.json gives under some conditions, or "".
func stylesheetUnder(node *tree.Node, conditions []string) string {
	if node.Is(tree.String) && isStylesheet(node.Text) {
		return node.Text
	}
	if !node.Is(tree.Object) {
		return ""
	}
	for _, condition := range conditions {
		if name := stylesheetUnder(node.Get(condition), conditions); name != "" {
			return name
		}
	}
	return ""
}
