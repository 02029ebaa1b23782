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
	return f.VersionFrom(filepath.Dir(file), name)
}

// VersionFrom is Version for the files of a folder.
func (f *Finder) VersionFrom(from, name string) (Version, bool) {
	if f == nil {
		return Version{}, false
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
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
	wanted, listedIn := f.listed(from, name)
	if listedIn == "" {
		return Version{}, false
	}
	if folder := f.ownPackage(from, name); folder != "" {
		return f.versionIn(folder), true
	}
	if catalog, ok := strings.CutPrefix(wanted, "catalog:"); ok {
		wanted = f.workspaceOf(listedIn).catalogued(catalog, name)
	}
	return versionOfRange(wanted), true
}

func (f *Finder) versionIn(folder string) Version {
	return versionOfRange(f.manifest(folder).Get("version").Scalar())
}

// versionOfRange returns the major version that npm would install for a range, with
// the least minor that the range names. A tag or an address gives Latest.
func versionOfRange(wanted string) Version {
	wanted, isAlias := strings.CutPrefix(wanted, "npm:")
	if at := strings.LastIndexByte(wanted, '@'); isAlias && at > 0 { // as in npm:motion@^12
		wanted = wanted[at+1:]
	}
	wanted = strings.TrimPrefix(wanted, "workspace:")
	var highest Version
	for choice := range strings.SplitSeq(wanted, "||") {
		if v := versionOfChoice(strings.TrimSpace(choice)); highest.Before(v.Major, v.Minor) {
			highest = v
		}
	}
	return highest
}

// versionOfChoice is versionOfRange for a range without ||, such as "^1.2", "1 - 3" or ">=1 <3".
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
	case strings.HasPrefix(upper, "="):
		return parseVersion(upper)
	}
	return versionBelow(parseVersion(upper), parseVersion(lower))
}

// versionBelow returns the version of the range ">=least <limit".
func versionBelow(limit, least Version) Version {
	switch {
	case limit == Latest:
		return Latest
	case limit.Minor > 0:
		return Version{Major: limit.Major, Minor: limit.Minor - 1}
	case least != Latest && least.Major >= limit.Major-1:
		return least
	}
	return Version{Major: max(limit.Major-1, 0)}
}

// parseVersion reads such as "^1.2.3". What has no number gives Latest.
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
