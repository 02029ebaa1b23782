package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// linked prints the name, top folder and own folder of each package that is not ours.
const linked = `{{if .Standard}}Go	{{.Root}}	{{.Dir}}{{else if not .Module.Main}}{{.Module.Path}} {{.Module.Version}}	{{.Module.Dir}}	{{.Dir}}{{end}}`

// notices gathers the licences of Go and of each module that the program links
// on this platform.
func (p platform) notices() (file, error) {
	packages, err := p.runGo("list", "-deps", "-f", linked, ".")
	if err != nil {
		return file{}, err
	}
	text, err := gatherNotices(string(packages))
	return file{"THIRD_PARTY_NOTICES.txt", text, 0o644}, err
}

// gatherNotices looks in the folder of each package and in those above it, since
// code that a library has taken in keeps its own licence.
func gatherNotices(packages string) ([]byte, error) {
	isNotice := regexp.MustCompile(`(?i)^((un)?licen[cs]e|copying|copyright|notice|patents)([-_][\w.-]+)?(\.(md|txt|rst|mit|bsd))?$`)
	libraries := map[string]map[string]string{} // the paths of notices, by library and by name in it
	for line := range strings.Lines(packages) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		library, top := fields[0], filepath.Clean(fields[1])
		if libraries[library] == nil {
			libraries[library] = map[string]string{}
		}
		for dir := fields[2]; strings.HasPrefix(dir, top); dir = filepath.Dir(dir) {
			entries, err := os.ReadDir(dir)
			if err != nil {
				return nil, err
			}
			for _, entry := range entries {
				if path := filepath.Join(dir, entry.Name()); isNotice.MatchString(entry.Name()) && !entry.IsDir() && filepath.Ext(path) != ".go" {
					libraries[library][filepath.ToSlash(path[len(top)+1:])] = path
				}
			}
		}
	}

	text := bytes.NewBufferString("shadowplot links the following software, under these terms.\n")
	for _, library := range slices.Sorted(maps.Keys(libraries)) {
		paths := libraries[library]
		if len(paths) == 0 {
			return nil, fmt.Errorf("%s has no licence file, so it cannot be shipped", library)
		}
		for _, name := range slices.Sorted(maps.Keys(paths)) {
			notice, err := os.ReadFile(paths[name])
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(text, "\n\n======== %s: %s\n\n%s\n", library, name, bytes.TrimRight(notice, " \r\n"))
		}
	}
	return text.Bytes(), nil
}
