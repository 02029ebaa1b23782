package packages

import (
	"math"
	"path/filepath"
	"strconv"
	"strings"
)

// A Version is that of a package.
type Version struct{ Major, Minor, Patch int }

// Latest is later than any real version.
var Latest = Version{Major: math.MaxInt}

// Before reports whether v is earlier than another version.
func (v Version) Before(major, minor int) bool {
	return v.Major < major || v.Major == major && v.Minor < minor
}

// Version returns the version of a package that a file gets, if its project has it.
// That is the one in node_modules, or else the one in the nearest package.json
// that lists the package.
func (f *Finder) Version(file, name string) (Version, bool) {
	if f == nil {
		return Version{}, false
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	from := filepath.Dir(file)
	found := f.versions.get(from+"\x00"+name, func() (found foundVersion) {
		found.version, found.ok = f.findVersion(from, name)
		return found
	})
	return found.version, found.ok
}

type foundVersion struct {
	version Version
	ok      bool
}

func (f *Finder) findVersion(from, name string) (Version, bool) {
	if folder := f.installed(from, name); folder != "" {
		return f.versionIn(folder), true
	}
	wanted, lister := f.listed(from, name)
	if lister == "" {
		return Version{}, false
	}
	if folder := f.ownPackage(from, name); folder != "" {
		return f.versionIn(folder), true
	}
	if catalog, ok := strings.CutPrefix(wanted, "catalog:"); ok {
		wanted = f.workspaceOf(lister).catalogued(catalog, name)
	}
	return versionOfRange(wanted), true
}

func (f *Finder) versionIn(folder string) Version {
	return versionOfRange(f.manifest(folder).Get("version").Scalar())
}

// installed returns the folder of a package in the nearest node_modules that has it, or "".
func (f *Finder) installed(from, name string) string {
	for folder := range upFrom(from) {
		modules := filepath.Join(folder, "node_modules")
		mayGetModules := f.manifest(folder) != nil || f.isFolder(modules)
		if mayGetModules && f.isFile(filepath.Join(modules, name, "package.json")) {
			return filepath.Join(modules, name)
		}
	}
	return ""
}

// listed returns what the nearest package.json that lists a package asks for, and its folder.
func (f *Finder) listed(from, name string) (wanted, lister string) {
	for folder := range upFrom(from) {
		manifest := f.manifest(folder)
		for _, list := range []string{"dependencies", "devDependencies", "optionalDependencies", "peerDependencies"} {
			if entry := manifest.Get(list).Get(name); entry != nil {
				return entry.Scalar(), folder
			}
		}
	}
	return "", ""
}

// versionOfRange returns the major version that npm would install for a range, with
// the least minor that the range names. A tag or an address gives Latest.
func versionOfRange(wanted string) Version {
	if alias, ok := strings.CutPrefix(wanted, "npm:"); ok && strings.LastIndexByte(alias, '@') > 0 {
		wanted = alias[strings.LastIndexByte(alias, '@')+1:]
	}
	wanted = strings.TrimPrefix(strings.TrimPrefix(wanted, "npm:"), "workspace:")
	var highest Version
	for choice := range strings.SplitSeq(wanted, "||") {
		if v := versionOfChoice(strings.TrimSpace(choice)); highest.Before(v.Major, v.Minor) {
			highest = v
		}
	}
	return highest
}

func versionOfChoice(choice string) Version {
	if _, last, ok := strings.Cut(choice, " - "); ok {
		return parseVersion(last)
	}
	lower, upper, hasUpper := strings.Cut(choice, "<")
	switch {
	case !hasUpper && strings.HasPrefix(choice, ">"):
		return Latest
	case !hasUpper:
		return parseVersion(choice)
	}
	v := parseVersion(upper)
	switch {
	case v == Latest, strings.HasPrefix(upper, "="):
		return v
	case v.Minor > 0:
		return Version{Major: v.Major, Minor: v.Minor - 1}
	}
	if least := parseVersion(lower); least.Major >= v.Major-1 && least != Latest {
		return least
	}
	return Version{Major: max(v.Major-1, 0)}
}

func parseVersion(text string) Version {
	first, rest, _ := strings.Cut(strings.Trim(text, "^~>=v "), ".")
	second, third, _ := strings.Cut(rest, ".")
	major, err := strconv.Atoi(first)
	if err != nil {
		return Latest
	}
	minor, err := strconv.Atoi(second)
	if err != nil && major == 0 {
		return Latest // of all the 0.x
	}
	patch, _ := strconv.Atoi(third)
	return Version{Major: major, Minor: minor, Patch: patch}
}
