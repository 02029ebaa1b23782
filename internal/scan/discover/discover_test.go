package discover_test

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func walk(folder string, exclude ...string) string {
	var paths []string
	for _, file := range discover.Walk(folder, discover.Filter{Wants: func(e string) bool { return e != ".gitignore" }, Exclude: exclude}).Files {
		if paths = append(paths, filepath.ToSlash(file.Path)); file.Err != nil {
			paths = append(paths, "(broken)")
		}
	}
	return strings.Join(paths, " ")
}

// touch makes empty files in a new working folder.
func touch(t *testing.T, names string) {
	t.Helper()
	var files []string
	for name := range strings.FieldsSeq(names) {
		files = append(files, name, "")
	}
	scantest.Write(t, files...)
}

func TestWhatIsLeftOut(t *testing.T) {
	touch(t, `z.css b/a.css .own.json clock.json node_modules/p/a.css b/node_modules/a.css .cache/a.css a.MIN.css a.d.ts a.d.mts
		package-lock.json pnpm-lock.yaml npm-shrinkwrap.json ._z.css`)
	scantest.Want(t, walk("."), ".own.json b/a.css clock.json z.css")
	scantest.Want(t, walk("node_modules")+" "+walk(".cache"), "node_modules/p/a.css .cache/a.css")
}

func TestExclude(t *testing.T) {
	touch(t, "src/a.css src/old/a.css src/old/b.js")
	here, _ := os.Getwd()
	for globs, want := range map[string]string{
		"old,old/,src/old,./src/old/,src/old/**,old/*,**/old/**," + here + "/src/old": "src/a.css",
		"*.js,src/**/*.js,b.*": "src/a.css src/old/a.css",
		"src/a.css,./a.css":    "src/old/a.css src/old/b.js",
		"src,other/old":        "src/a.css src/old/a.css src/old/b.js",
	} {
		for glob := range strings.SplitSeq(globs, ",") {
			if got := walk("src", glob); got != want {
				t.Errorf("%s leaves %s", glob, got)
			}
		}
	}
	scantest.Want(t, walk("src", "*.{css,js}"), "")
}

func TestANamedFolderIsReadThoughIgnored(t *testing.T) {
	scantest.Write(t, ".git/HEAD", "", ".gitignore", "a/\nb/*\n*.js", "a/deep/x.js", "", "b/x.css", "", "c/x.js", "",
		"own/.git", "", "own/x.js", "")
	scantest.Want(t, walk(".")+"|"+walk("a/deep")+"|"+walk("b")+"|"+walk("c"), "own/.git own/x.js|a/deep/x.js|b/x.css|")
}

func TestLinks(t *testing.T) {
	touch(t, "root/z/a.css outside/b.css other.css")
	for link, target := range map[string]string{
		"root/again": "z", "root/again.css": "z/a.css", "root/z/self": ".", "root/up": "..", "root/out": "../outside",
		"outside/back": "../root", "outside/round": "../outside", "root/gone.css": "nothing", "root/null.css": os.DevNull,
	} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip(err)
		}
	}
	scantest.Want(t, walk("root"), "root/z/a.css root/gone.css (broken)")
	var links []string
	for _, link := range discover.Walk("root", discover.Filter{Wants: func(string) bool { return true }}).LinksOut {
		links = append(links, filepath.ToSlash(link.Path))
	}
	scantest.Want(t, strings.Join(links, " "), "root/null.css root/out")
}

func TestIgnoreRulesAreThoseOfGit(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		testkit.Missing(t, "install git to compare with it")
	}
	folders := []string{"", "a/", "a/a/", "a/b/", "a/b/c/", "b/"}
	var files []string
	for _, folder := range folders {
		files = append(files, folder+"x.css", folder+"y.js", folder+"d", folder+"{x,y}", folder+"#1")
	}
	touch(t, strings.Join(files, " "))
	git := func(args ...string) string {
		out, err := exec.Command("git", args...).Output()
		if err != nil {
			t.Fatal(err)
		}
		return string(out)
	}
	git("init", "-q")
	part := rapid.SampledFrom(strings.Fields(`a b c d * ** ? *.css x.* y.js [a-b] [!a] {x,y} #1 \#1 ?[[:digit:]] [`))
	line := rapid.Custom(func(r *rapid.T) string {
		return rapid.SampledFrom([]string{"", "", "!", "/", "!/"}).Draw(r, "start") +
			strings.Join(rapid.SliceOfN(part, 1, 3).Draw(r, "parts"), "/") + rapid.SampledFrom([]string{"", "", "/", " ", "\r"}).Draw(r, "end")
	})
	testkit.Check(t, func(r *rapid.T) {
		for _, folder := range []string{"", "a/", "a/b/"} {
			if err := os.WriteFile(folder+".gitignore", []byte(strings.Join(rapid.SliceOfN(line, 0, 4).Draw(r, folder), "\n")), 0o666); err != nil {
				r.Fatal(err)
			}
		}
		all := strings.Fields(git("ls-files", "--others", "--exclude-per-directory=.gitignore"))
		for _, folder := range []string{".", "a", "a/b"} {
			want := slices.DeleteFunc(slices.Clone(all), func(name string) bool {
				return path.Base(name) == ".gitignore" || folder != "." && !strings.HasPrefix(name, folder+"/")
			})
			// A named folder of which Git ignores everything is read all the same.
			if got := walk(folder); got != strings.Join(want, " ") && (folder == "." || len(want) > 0) {
				r.Fatalf("in %s:\n got %s\nwant %s", folder, got, want)
			}
		}
	})
}
