package main

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// npmName returns the platform as Node.js spells it, such as win32-x64.
func (p platform) npmName() string {
	return strings.NewReplacer("windows", "win32", "amd64", "x64", "386", "ia32").Replace(p.system + "-" + p.processor)
}

// npmVersion returns a version that npm takes. A name such as nightly becomes a
// prerelease of 0.0.0.
func npmVersion(version string) string {
	if match := regexp.MustCompile(`^v?(\d+\.\d+\.\d+(-[\da-zA-Z.-]+)?)(\+.*)?$`).FindStringSubmatch(version); match != nil {
		return match[1]
	}
	return "0.0.0-" + strings.NewReplacer("_", "-", "+", "-", ".", "-").Replace(version)
}

// manifest returns the package.json of the package that holds the program.
func (p platform) manifest(version string) (file, error) {
	system, processor, _ := strings.Cut(p.npmName(), "-")
	return manifestFile(map[string]any{
		"name": "@shadowplot/" + p.npmName(), "version": version,
		"description": "The shadowplot program for " + p.npmName(),
		"private":     true, "license": "UNLICENSED",
		"os": []string{system}, "cpu": []string{processor},
		"preferUnplugged": true, // Yarn cannot run a program from inside a zip file
	})
}

// mainPackage returns the files of the package shadowplot, from the folder npm.
func mainPackage(version string, platforms []platform) ([]file, error) {
	source := os.DirFS("npm")
	data, err := fs.ReadFile(source, "package.json")
	if err != nil {
		return nil, err
	}
	var fields map[string]json.RawMessage // which keeps the order of the conditions in exports
	if err := json.Unmarshal(data, &fields); err != nil {
		return nil, err
	}
	optional := map[string]string{}
	for _, p := range platforms {
		optional["@shadowplot/"+p.npmName()] = version
	}
	all := map[string]any{"optionalDependencies": optional}
	for key, value := range fields {
		all[key] = value
	}
	all["version"] = version
	manifest, err := manifestFile(all)
	if err != nil {
		return nil, err
	}
	readme, err := os.ReadFile(filepath.Join("docs", "npm.md"))
	if err != nil {
		return nil, err
	}

	files := []file{manifest, {"README.md", readme, 0o644}}
	scripts, _ := fs.Glob(source, "*/*.js") // the patterns are sound
	types, _ := fs.Glob(source, "types/*.d.ts")
	for _, name := range append(scripts, types...) {
		f := file{name: name, mode: 0o644}
		if f.data, err = fs.ReadFile(source, name); err != nil {
			return nil, err
		}
		if name == "types/options.d.ts" {
			f.data = optionTypes()
		} else if strings.HasPrefix(name, "bin/") {
			f.mode = 0o755
		}
		files = append(files, f)
	}
	return files, nil
}

func manifestFile(fields map[string]any) (file, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(fields)
	return file{"package.json", text.Bytes(), 0o644}, err
}
