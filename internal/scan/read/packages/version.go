package packages

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/Masterminds/semver/v3"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Version is that of a package.
type Version struct{ Major, Minor, Patch int }

// far is greater than any number of a real version.
const far = 9999

// Latest is later than any real version.
var Latest = Version{Major: far, Minor: far, Patch: far}

// Before reports whether v is earlier than another version.
func (v Version) Before(major, minor int) bool { return v.BeforePatch(major, minor, 0) }

// BeforePatch is Before, for a change that came with a patch.
func (v Version) BeforePatch(major, minor, patch int) bool {
	return cmp.Or(v.Major-major, v.Minor-minor, v.Patch-patch) < 0
}

// A Range is the versions that a project may have of a package.
type Range struct{ Oldest, Newest Version }

// A listing is a package, as the files of a folder see it.
type listing struct{ folder, name string }

// Has reports whether the project of a file lists a package, or has it installed.
func (f *Finder) Has(file, name string) bool {
	return f.Range(filepath.Dir(file), name) != Range{}
}

// Range returns the versions of a package that the files of a folder may get: the one in
// node_modules, or else those that the nearest package.json and its lock file allow.
// It is zero if the project lacks the package.
func (f *Finder) Range(folder, name string) Range {
	if f == nil {
		return Range{}
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	root := cmp.Or(f.root(folder), folder)
	return f.ranges.Get(listing{folder: root, name: name}, func() Range {
		wanted, listedIn := f.listed(root, name)
		present := f.installed(root, name)
		if present == "" && listedIn != "" {
			present = f.ownPackage(root, name)
		}
		switch catalog, isCatalogued := strings.CutPrefix(wanted, "catalog:"); {
		case present != "":
			return rangeOf(f.manifest(present).Get("version").Scalar(), nil)
		case listedIn == "":
			return Range{}
		case isCatalogued:
			wanted = f.workspaceOf(listedIn).catalogued(catalog, name)
		}
		return rangeOf(wanted, f.locked(listedIn, name))
	})
}

// locked returns the versions of a package that the nearest lock file names.
func (f *Finder) locked(from, name string) []*semver.Version {
	for _, folder := range f.roots(from) {
		path := f.firstFile(folder+string(filepath.Separator), "package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock")
		if path != "" {
			search := func() []*semver.Version { return versionsIn(path, name) }
			return slices.Clone(f.locks.Get(listing{folder: folder, name: name}, search))
		}
	}
	return nil
}

// versionsIn searches a lock file, which is too large to parse.
func versionsIn(path, name string) (versions []*semver.Version) {
	const npm, yarn, pnpmAndBun = `": ?\{\s*"version": ?"`, `@.*:\n\s+version:? "?`, `[@/]`
	lock, err := source.OpenRegular(path)
	if err != nil {
		return nil
	}
	entry := regexp.MustCompile(regexp.QuoteMeta(name) + `(?:` + npm + `|` + yarn + `|` + pnpmAndBun + `)(\d[-.\w]*)`)
	for _, at := range entry.FindAllStringSubmatchIndex(lock.Text, -1) {
		isWholeName := !strings.HasSuffix(lock.Text[:at[0]], "-") // motion is not framer-motion
		if v, err := semver.NewVersion(lock.Text[at[2]:at[3]]); err == nil && isWholeName {
			versions = append(versions, v)
		}
	}
	return versions
}

// rangeOf returns the ends of a range such as "^1.2 || 3", or of the locked versions within
// it. A tag, an address or a range with no number gives the locked ones, or else Latest.
func rangeOf(wanted string, locked []*semver.Version) Range {
	wanted = strings.TrimPrefix(wanted[strings.LastIndexByte(wanted, '@')+1:], "workspace:") // as in npm:motion@^12
	allowed := locked
	if constraints, err := semver.NewConstraint(wanted); err == nil {
		isRefused := func(v *semver.Version) bool { return !constraints.Check(v) }
		if allowed = slices.DeleteFunc(locked, isRefused); len(allowed) == 0 {
			allowed = slices.DeleteFunc(possibleEnds(wanted), isRefused)
		}
	}
	if len(allowed) == 0 {
		return Range{Oldest: Latest, Newest: Latest}
	}
	slices.SortFunc(allowed, (*semver.Version).Compare)
	return Range{Oldest: plain(allowed[0]), Newest: plain(allowed[len(allowed)-1])}
}

var versionInRange = lazy.Regexp(`\d+(\.\d+)*(-[.\w]+)?`)

// possibleEnds returns the versions at which a range may start or end: those that it
// names, their neighbours, and the first and last of all.
func possibleEnds(wanted string) (ends []*semver.Version) {
	add := func(major, minor, patch uint64) { ends = append(ends, semver.New(major, minor, patch, "", "")) }
	for _, text := range versionInRange().FindAllString(wanted, -1) {
		if v, err := semver.NewVersion(text); err == nil {
			ends = append(ends, v)
			add(v.Major(), v.Minor(), far)
			add(v.Major(), far, far)
			add(v.Major(), max(v.Minor(), 1)-1, far)
			add(max(v.Major(), 1)-1, far, far)
			add(0, 0, 1)
			add(far, far, far)
		}
	}
	return ends
}

func plain(v *semver.Version) Version {
	return Version{Major: int(v.Major()), Minor: int(v.Minor()), Patch: int(v.Patch())}
}
