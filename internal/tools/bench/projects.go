package main

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

// search is the yardstick of a listing.
var search = []string{"rg", "-n", "-i", "-g", "!*.map", "-e", "cubic-bezier", "-e", "ease", "-e", "spring"}

func (b *bench) list(folders ...string) []string {
	return append([]string{b.program("static"), "list", "--all"}, folders...)
}

// applications times the listing of each folder against a plain search of it.
func (b *bench) applications(folders []string) {
	for _, folder := range folders {
		_, state := b.run(b.list(folder))
		ms := b.race(11, slices.Concat(search, []string{folder}), b.list(folder))
		b.printf("listing %s: ripgrep %.0f ms, shadowplot %.0f ms (%.1f times) in %s",
			filepath.Base(folder), ms[0], ms[1], ms[1]/ms[0], peakMemory(state))
	}
}

// projects times the listing of real folders against a plain search of them, and
// then of ten copies against one.
func (b *bench) projects(folders []string) {
	if folders == nil {
		return
	}
	var copies []string
	for i := range 10 {
		copies = append(copies, filepath.Join(b.dir, "copies", strconv.Itoa(i)))
		for j, folder := range folders {
			b.fail(os.CopyFS(filepath.Join(copies[i], strconv.Itoa(j)), os.DirFS(folder)))
		}
	}
	list := b.list()
	_, state := b.run(slices.Concat(list, folders))
	ms := b.race(11, slices.Concat(search, folders), slices.Concat(list, folders), slices.Concat(list, copies[:1]), slices.Concat(list, copies))
	b.printf("listing %d folders: ripgrep %.0f ms, shadowplot %.0f ms (%.1f times) in %s", len(folders), ms[0], ms[1], ms[1]/ms[0], peakMemory(state))
	b.printf("one copy and ten: %.0f ms and %.0f ms, %.1f times", ms[2], ms[3], ms[3]/ms[2])
}
