package packages

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A config is a tsconfig.json or jsconfig.json, with what it extends.
type config struct {
	folder      string
	baseURL     string
	paths       *tree.Node
	pathsFolder string   // of the file that has the paths
	include     []string // files and folders; nil if there is no such key
	files       []string // likewise
}

// byConfig returns the paths that a specifier may mean by paths and baseUrl.
func (f *Finder) byConfig(importer, specifier string) (paths []string) {
	configs := f.configsOf(filepath.Dir(importer))
	for i, c := range configs {
		isNearest := i == len(configs)-1 // bundlers use it for the files that it leaves out, too
		if !isNearest && !c.covers(importer) {
			continue
		}
		targets, star := f.match(c.paths, specifier)
		for _, target := range targets.Texts() {
			target = c.expand(strings.Replace(target, "*", star, 1))
			paths = append(paths, join(cmp.Or(c.baseURL, c.pathsFolder), target))
		}
		if c.baseURL != "" && !filepath.IsAbs(specifier) {
			paths = append(paths, filepath.Join(c.baseURL, specifier))
		}
	}
	return paths
}

// configsOf returns the references of the config nearest to a folder, and then that config.
func (f *Finder) configsOf(folder string) []*config {
	return f.configs.Get(folder, func() []*config {
		path := f.firstFile(folder+string(filepath.Separator), "tsconfig.json", "jsconfig.json")
		if path == "" {
			if parent := filepath.Dir(folder); parent != folder && filepath.Base(folder) != "node_modules" {
				return f.configsOf(parent)
			}
			return nil
		}
		var configs []*config
		for reference := range f.document(path).Get("references").All {
			if other := f.configAt(join(folder, reference.Get("path").Scalar())); other != "" {
				configs = append(configs, f.readConfig(other))
			}
		}
		return append(configs, f.readConfig(filepath.Clean(path)))
	})
}

func (f *Finder) readConfig(path string) *config {
	c := &config{folder: filepath.Dir(path)}
	f.fillConfig(c, path, map[string]bool{})
	return c
}

// fillConfig sets what a config still lacks, from a file and then from those that it extends.
func (f *Finder) fillConfig(c *config, path string, seen map[string]bool) {
	if path == "" || seen[path] {
		return
	}
	seen[path] = true
	folder, document := filepath.Dir(path), f.document(path)
	options := document.Get("compilerOptions")
	if base := options.Get("baseUrl"); c.baseURL == "" && base.Is(tree.String) {
		c.baseURL = join(folder, c.expand(base.Text))
	}
	if c.paths == nil {
		c.paths, c.pathsFolder = options.Get("paths"), folder
	}
	if c.include == nil {
		c.include = c.places(folder, document.Get("include"))
	}
	if c.files == nil {
		c.files = c.places(folder, document.Get("files"))
	}
	bases := document.Get("extends").Texts()
	if base := document.Get("extends"); base.Is(tree.String) {
		bases = []string{base.Text}
	}
	for _, base := range slices.Backward(bases) {
		f.fillConfig(c, f.extended(folder, base), seen)
	}
}

// extended returns the file that "extends" names, or "".
func (f *Finder) extended(from, specifier string) string {
	if isRelative(specifier) || filepath.IsAbs(specifier) {
		return f.configAt(join(from, specifier))
	}
	folder := f.packageFolder(from, Name(specifier))
	for _, path := range append(f.inPackage(folder, specifier, language{}), folder) {
		if config := f.configAt(path); folder != "" && config != "" {
			return config
		}
	}
	return ""
}

func (f *Finder) configAt(path string) string {
	return f.firstFile(path, "", ".json", string(filepath.Separator)+"tsconfig.json")
}

func (c *config) expand(path string) string {
	return strings.Replace(path, "${configDir}", c.folder, 1)
}

// places returns, for each pattern of a list, the file or folder that all its matches are in.
func (c *config) places(folder string, patterns *tree.Node) []string {
	if patterns == nil {
		return nil
	}
	places := []string{}
	for _, pattern := range patterns.Texts() {
		if wild := strings.IndexAny(pattern, "*?"); wild >= 0 {
			pattern = pattern[:strings.LastIndexByte(pattern[:wild], '/')+1]
		}
		places = append(places, join(folder, c.expand(pattern)))
	}
	return places
}

func (c *config) covers(file string) bool {
	places := slices.Concat(c.include, c.files)
	if c.include == nil && c.files == nil {
		places = []string{c.folder}
	}
	return slices.ContainsFunc(places, func(place string) bool {
		return file == place || strings.HasPrefix(file, place+string(filepath.Separator))
	})
}
