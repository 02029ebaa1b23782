package packages_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
)

// files maps each path to its text. Several empty files may share a key.
type files map[string]string

func (fs files) write(t *testing.T) (root string) {
	t.Helper()
	root = t.TempDir()
	for names, text := range fs {
		for name := range strings.FieldsSeq(names) {
			path := filepath.Join(root, name)
			if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
				t.Fatal(err)
			}
			if target, isLink := strings.CutPrefix(text, "-> "); isLink {
				if err := os.Symlink(target, path); err != nil {
					t.Skip(err)
				}
			} else if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	return root
}

// resolves checks what each specifier means: a file, "" or "error".
func (fs files) resolves(t *testing.T, importer string, want map[string]string) {
	t.Helper()
	root, finder := fs.write(t), packages.NewFinder()
	var group sync.WaitGroup
	for specifier, file := range want {
		group.Go(func() {
			path, err := finder.Resolve(filepath.Join(root, importer), specifier)
			got := strings.TrimPrefix(filepath.ToSlash(strings.TrimPrefix(path, root)), "/")
			if err != nil {
				got = "error"
			}
			if got != file {
				t.Errorf("%s in %s is %q, want %q", specifier, importer, got, file)
			}
		})
	}
	group.Wait()
}

func TestRelative(t *testing.T) {
	files{
		"index.js s.ts s/index.ts s/a.ts s/a.js s/b.tsx s/c.mts s/d/index.jsx s/e.json s/f.config.ts":     "",
		"s/state.svelte.ts s/Both.svelte s/Both.svelte.ts s/theme.css.ts s/types.d.ts s/data.toml":        "",
		"s/n.native.ts s/n.ios.ts s/i.ios.tsx s/i.android.tsx s/p.js s/p.native.ts node_modules/dep/a.js": "",
		"s/own/package.json": `{"main": "entry.js"}`,
		"s/own/entry.js":     "",
	}.resolves(t, "s/main.ts", map[string]string{
		"./a": "s/a.ts", "./a.js": "s/a.js", "./b.js": "s/b.tsx", "./c.mjs": "s/c.mts",
		"./d": "s/d/index.jsx", "./d/": "s/d/index.jsx", ".": "s/index.ts", "..": "index.js", "../s": "s.ts",
		"./e": "s/e.json", "./e.json": "s/e.json", "./f.config": "s/f.config.ts", "./own": "s/own/entry.js",
		"./state.svelte": "s/state.svelte.ts", "./Both.svelte": "", "./theme.css": "s/theme.css.ts",
		"./n": "s/n.native.ts", "./i": "s/i.ios.tsx", "./p": "s/p.js",
		"./types": "", "./data.toml": "", "./gone.png": "", "./a.ts?raw": "",
		"../node_modules/dep/a.js": "", "../node_modules/gone": "", "dep/a.js": "", "node:fs": "", "": "",
		"./gone": "error", "./gone.js": "error", "./gone.service": "error",
	})
}

func TestWithinDependency(t *testing.T) {
	files{"node_modules/dep/b.js node_modules/other/index.js": "", "node_modules/other/package.json": "{}"}.
		resolves(t, "node_modules/dep/a.js", map[string]string{"./b": "node_modules/dep/b.js", "other": ""})
}

func TestConfig(t *testing.T) {
	files{
		"app/tsconfig.json": `{"extends": ["../first", "../config/base.json"], /* a comment */}`,
		"first.json":        `{"compilerOptions": {"baseUrl": "lib", "paths": {"@/*": ["wrong/*"]}}}`,
		"config/base.json": `{"extends": "../app/tsconfig.json", "compilerOptions": {"paths": {
			"@/*": ["gone/*", "one/*"], "@/ui/*": ["two/*"], "exact": ["one/a.ts"],
			"own/*": ["${configDir}/*"], "dep": ["../node_modules/dep"]}}}`,
		"lib/one/a.ts lib/one/ui/a.ts lib/two/a.ts lib/wrong/a.ts app/b.ts node_modules/dep/index.js": "",
	}.resolves(t, "app/src/main.ts", map[string]string{
		"@/a": "lib/one/a.ts", "@/ui/a": "lib/two/a.ts", "exact": "lib/one/a.ts", "own/b": "app/b.ts",
		"two/a": "lib/two/a.ts", "dep": "", "@/gone": "",
	})
	files{"jsconfig.json": `{"compilerOptions": {"paths": {"~/*": ["./src/*"]}}}`, "src/a.js": ""}.
		resolves(t, "src/main.js", map[string]string{"~/a": "src/a.js", "src/a": ""})
	files{"tsconfig.json package.json": `{"broken`, "a.ts": ""}.
		resolves(t, "main.ts", map[string]string{"./a": "a.ts", "a": ""})
}

func TestReferences(t *testing.T) {
	project := files{
		"tsconfig.json":        `{"files": [], "references": [{"path": "./node"}, {"path": "./tsconfig.app.json"}]}`,
		"node/tsconfig.json":   `{"include": ["../vite.config.ts"], "compilerOptions": {"paths": {"@/*": ["./*"]}}}`,
		"tsconfig.app.json":    `{"include": ["src/**/*"], "compilerOptions": {"paths": {"@/*": ["./src/*"]}}}`,
		"src/a.ts node/a.ts a": "",
	}
	project.resolves(t, "src/main.ts", map[string]string{"@/a": "src/a.ts"})
	project.resolves(t, "vite.config.ts", map[string]string{"@/a": "node/a.ts"})
}

func TestImportsAndFrameworks(t *testing.T) {
	files{
		"package.json": `{"name": "me", "exports": {"./a": "./src/a.js"},
			"imports": {"#a": {"node": "./src/node.js", "default": "./src/a.js"}, "#src/*": "./src/*.js"}}`,
		"tsconfig.json":                         `{"extends": "./.svelte-kit/tsconfig.json"}`,
		"src/a.ts src/node.js src/lib/index.ts": "",
	}.resolves(t, "src/main.ts", map[string]string{
		"#a": "src/a.ts", "#src/a": "src/a.ts", "me/a": "src/a.ts", "$lib": "src/lib/index.ts", "~/src/a": "",
	})
	files{"package.json": "{}", "nuxt.config.ts app/a.ts a.ts b.ts": ""}.resolves(t, "app/app.vue", map[string]string{
		"~/a": "app/a.ts", "@/b": "b.ts", "~~/a": "a.ts", "#imports": "",
	})
}

func TestWorkspaces(t *testing.T) {
	for name, text := range map[string]string{
		"pnpm-workspace.yaml": "packages:\n  - app\n  - 'p/**'\n  - '!**/test/**'\n",
		"package.json":        `{"workspaces": ["app", "./p/*", "p/deep/*/"]}`,
		"./package.json":      `{"workspaces": {"packages": ["p/*", "p/deep/ui"]}}`,
	} {
		files{
			name:                    text,
			"app/package.json":      `{"dependencies": {"near": "file:../near", "aliased": "npm:other@1"}}`,
			"app/tsconfig.json":     `{"extends": "config/base.json"}`,
			"p/config/package.json": `{"name": "config"}`,
			"p/config/base.json":    `{"compilerOptions": {"paths": {"@/*": ["${configDir}/*"]}}}`,
			"p/deep/ui/package.json": `{"name": "@x/ui", "exports": {
				".": {"types": "./dist/index.d.ts", "import": "./dist/index.mjs"}, "./*": "./dist/esm/*/index.js"}}`,
			"p/built/package.json":                                   `{"name": "built", "main": "lib/index.js"}`,
			"p/plain/package.json":                                   `{"name": "plain"}`,
			"p/aliased/package.json":                                 `{"name": "aliased"}`,
			"p/plain/test/x/package.json":                            `{"name": "fixture"}`,
			"p/twin/package.json app/node_modules/twin/package.json": `{"name": "twin"}`,
			"p/deep/ui/src/index.tsx p/deep/ui/src/icons/index.ts p/built/lib/index.js p/built/src/index.ts": "",
			"p/plain/index.js p/plain/src/b.ts p/plain/test/x/index.js p/twin/index.js p/aliased/index.js":   "",
			"app/a.ts near/index.js": "",
		}.resolves(t, "app/main.ts", map[string]string{
			"@x/ui": "p/deep/ui/src/index.tsx", "@x/ui/icons": "p/deep/ui/src/icons/index.ts",
			"built": "p/built/src/index.ts", "plain": "p/plain/index.js", "plain/b": "p/plain/src/b.ts",
			"@/a": "app/a.ts", "near": "near/index.js", "twin": "", "aliased": "", "fixture": "",
		})
	}
}

func TestLinks(t *testing.T) {
	files{
		"node_modules/@x/own": "-> ../../own",
		"node_modules/dep":    "-> .pnpm/dep/node_modules/dep",
		"own/package.json node_modules/.pnpm/dep/node_modules/dep/package.json": "{}",
		"own/index.js node_modules/.pnpm/dep/node_modules/dep/index.js":         "",
	}.resolves(t, "main.js", map[string]string{"@x/own": "own/index.js", "dep": ""})
}

func TestRanges(t *testing.T) {
	const latest = "9999.9999.9999 9999.9999.9999"
	for wanted, want := range map[string]string{
		"6.5.1": "6.5.1 6.5.1", "^6.5.1": "6.5.1 6.9999.9999", "~0.72.3": "0.72.3 0.72.9999", "^0.72.3": "0.72.3 0.72.9999",
		"3": "3.0.0 3.9999.9999", "3.x": "3.0.0 3.9999.9999", "v4.1.0-beta.2": "4.1.0 4.1.0",
		"^10 || ^11.2 || ^9": "9.0.0 11.9999.9999", ">=3.2 <4": "3.2.0 3.9999.9999", ">=3": "3.0.0 9999.9999.9999",
		"<0.70": "0.0.1 0.69.9999", "1 - 3.1": "1.0.0 3.1.9999",
		"npm:@x/y@2.1.0": "2.1.0 2.1.0", "workspace:1.2.0": "1.2.0 1.2.0",
		"catalog:": "7.1.0 7.9999.9999", "catalog:old": "5.0.0 5.9999.9999",
		"latest": latest, "*": latest, "": latest, "github:a/b#v1": latest, "npm:other": latest, "catalog:gone": latest,
	} {
		root := files{
			"pnpm-workspace.yaml": "catalog:\n  a: ^7.1.0\ncatalogs:\n  old:\n    a: 5\n",
			"app/package.json":    `{"devDependencies": {"a": "` + wanted + `"}}`,
		}.write(t)
		if got := printRange(packages.NewFinder().Range(filepath.Join(root, "app/src"), "a")); got != want {
			t.Errorf("%q is %s, want %s", wanted, got, want)
		}
	}
}

func printRange(r packages.Range) string {
	a, b := r.Oldest, r.Newest
	return fmt.Sprintf("%d.%d.%d %d.%d.%d", a.Major, a.Minor, a.Patch, b.Major, b.Minor, b.Patch)
}

func TestALockFileClosesARange(t *testing.T) {
	for name, text := range map[string]string{
		"package-lock.json": `{"packages": {"node_modules/x-a": {"version": "1.9.0"}, "node_modules/a": {
			"version": "1.4.2"}, "node_modules/b/node_modules/a": {"version": "2.0.0"}}}`,
		"yarn.lock":      "a@^1.0.0, a@^1.1.0:\r\n  version \"1.4.2\"\r\n",
		"./yarn.lock":    "\"a@npm:^1.0.0\":\n  version: 1.4.2\n",
		"pnpm-lock.yaml": "packages:\n  a@1.4.2:\n    resolution: {}\n  a@0.3.0(b@1.0.0): {}\n",
		"bun.lock":       `{"packages": {"a": ["a@1.4.2", ""]}}`,
	} {
		root := files{name: text, "package.json": "{}", "app/package.json": `{"dependencies": {"a": "^1.0.0"}}`}.write(t)
		if got := printRange(packages.NewFinder().Range(filepath.Join(root, "app"), "a")); got != "1.4.2 1.4.2" {
			t.Errorf("with %s it is %s", name, got)
		}
	}
}

func TestStylesheetsFollowExports(t *testing.T) {
	root := files{
		"node_modules/@x/ui/package.json": `{"main": "a.js", "less": "all.less",
			"exports": {"./scss/*": "./lib/scss/*", "./theme": {"import": "./t.js", "sass": "./t.scss"}}}`,
		"tsconfig.json": `{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}`,
	}.write(t)
	for _, c := range []struct{ specifier, condition, want string }{
		{"@x/ui/scss/motion", "sass", "node_modules/@x/ui/lib/scss/motion"},
		{"@x/ui/theme", "sass", "node_modules/@x/ui/t.scss"},
		{"@x/ui", "less", "node_modules/@x/ui/all.less"},
		{"@/motion", "style", "src/motion"},
	} {
		got := packages.NewFinder().StylesheetPaths(filepath.Join(root, "a.scss"), c.specifier, c.condition)
		if len(got) == 0 || !strings.HasSuffix(filepath.ToSlash(got[0]), c.want) {
			t.Errorf("%s is %q, want %s first", c.specifier, got, c.want)
		}
	}
}

func TestWhereVersionsComeFrom(t *testing.T) {
	root := files{
		"package.json": `{"dependencies": {"near": "1", "far": "2"},
			"workspaces": {"packages": ["*"], "catalog": {"bun": "8"}}}`,
		"app/package.json": `{"dependencies": {"near": "3", "installed": "4",
			"own": "workspace:*", "bun": "catalog:"}}`,
		"own/package.json": `{"name": "own", "version": "6.0.0"}`,

		"node_modules/installed/package.json": `{"version": "5.0.0"}`,
	}.write(t)
	finder := packages.NewFinder()
	for name, major := range map[string]int{"near": 3, "far": 2, "installed": 5, "own": 6, "bun": 8, "none": 0} {
		if got := finder.Range(filepath.Join(root, "app"), name).Newest; got.Major != major {
			t.Errorf("%s is %v; want %d", name, got, major)
		}
	}
}

func TestConsultedAndRoot(t *testing.T) {
	root := files{"package.json": "{}", "tsconfig.json": `{"extends": "./gone"}`, "s/a.js": ""}.write(t)
	finder, importer := packages.NewFinder(), filepath.Join(root, "s/main.js")
	for _, specifier := range []string{"./a", "dep"} {
		if _, err := finder.Resolve(importer, specifier); err != nil {
			t.Fatal(err)
		}
	}
	consulted := finder.TakeConsulted()
	for name := range strings.FieldsSeq("s/a.ts s/a.js s/tsconfig.json gone.json node_modules/dep/package.json") {
		if !slices.Contains(consulted, filepath.Join(root, name)) {
			t.Errorf("%s is not in %q", name, consulted)
		}
	}
	if again := finder.TakeConsulted(); !slices.IsSorted(consulted) || len(again) > 0 {
		t.Errorf("got %q, and then %q", consulted, again)
	}
	if got := finder.Root(importer); got != root {
		t.Errorf("the root is %q, want %q", got, root)
	}

	var none *packages.Finder
	path, err := none.Resolve(importer, "./a")
	hasVersion := none.Has(importer, "dep")
	if path != "" || err != nil || hasVersion || none.Root(importer) != "" || none.TakeConsulted() != nil {
		t.Error("a nil Finder has found something")
	}
}

func TestOwnerPassesOverAManifestThatOnlyGuidesTools(t *testing.T) {
	root := files{
		"package.json":     "{}",
		"app/package.json": `{"sideEffects": false}`,
		"lib/package.json": `{"sideEffects": false, "version": "1.0.0"}`,
	}.write(t)
	finder := packages.NewFinder()
	for file, owner := range map[string]string{"a.js": ".", "app/a.js": ".", "lib/src/a.js": "lib"} {
		if got, want := finder.Owner(filepath.Join(root, file)), filepath.Join(root, owner); got != want {
			t.Errorf("%s belongs to %q, want %q", file, got, want)
		}
	}
}

func TestModule(t *testing.T) {
	for specifier, want := range map[string]string{
		"motion/react": "motion/react", "@a/b/c": "@a/b/c", "./a@2": "./a@2", "@/a": "@/a",
		"npm:@a/b@^9/c": "@a/b/c", "gsap@3": "gsap",
		"https://cdn.example/npm/gsap@3/CustomEase":         "gsap/CustomEase",
		"https://cdn.example/npm/motion@latest/+esm":        "motion",
		"https://cdn.example/v135/@a/b@9.7?bundle":          "@a/b",
		"//cdn.example/animejs":                             "animejs",
		"https://cdn.example/npm:gsap@3.12.5/index.js":      "gsap/index.js",
		"https://cdn.example/ajax/libs/gsap/3.12.5/gsap.js": "gsap/gsap.js",
	} {
		if got := packages.Module(specifier); got != want {
			t.Errorf("%s is %q, want %q", specifier, got, want)
		}
	}
	for module, want := range map[string]string{"a": "a", "a/b": "a", "@a/b": "@a/b", "@a/b/c": "@a/b"} {
		if got := packages.Name(module); got != want {
			t.Errorf("the package of %s is %q, want %q", module, got, want)
		}
	}
}
