package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/markdown"
	"github.com/shadowplot/shadowplot/internal/app/output"
)

// A product is what a command has to write, and what it was made from.
type product struct {
	content  output.Content
	inputs   []string // files and folders
	warnings []error
	images   []markdown.Image // that the content links to

	// mayReplace is set if the output file lies in an input folder. It reports
	// whether the file is one that the command has written before.
	mayReplace func() bool
}

// A recipe reads the inputs afresh and fills in a product, as far as it gets.
type recipe func(*product) error

// A target is where a command's result goes, and when.
type target struct {
	console
	path         string
	check, watch bool
	mayBePicture bool        // a template prints the file, in any format at all
	delivered    os.FileInfo // the file, as the last build left it
}

func declareTarget(c console, set *flags.Set) *target {
	t := &target{console: c}
	set.Group("Output")
	set.StringVarP(&t.path, "output", "o", "", "write to `FILE`, atomically, unless it is already current")
	return t
}

func (t *target) declareRebuilding(set *flags.Set) {
	set.BoolVar(&t.check, "check", false, "write nothing, and exit 1 if the file of -o is stale")
	set.BoolVar(&t.watch, "watch", false, "write again whenever an input changes")
}

func (t *target) isStdout() bool { return t.path == "" || t.path == "-" || t.path == "/dev/stdout" }

// isPicture reports whether a file is named as a picture or a film, other than SVG.
func isPicture(path string) bool {
	const extensions = ".png .apng .jpg .jpeg .jpe .jfif .jp2 .jxl .gif .webp .avif .heic .heif .bmp .tif .tiff .tga" +
		" .ico .icns .pbm .pgm .ppm .psd .ai .pdf .eps .ps .emf .wmf .svgz .mp4 .mov .webm"
	return slices.Contains(strings.Fields(extensions), strings.ToLower(filepath.Ext(path)))
}

// build makes the product of the given inputs once, or with --watch until stopped.
func (t *target) build(args []string, prepare recipe) error {
	switch {
	case isPicture(t.path) && !t.mayBePicture:
		extension := filepath.Ext(t.path)
		return flags.Usagef("cannot write a %s picture; a plot can be SVG, as in shadowplot ease -o %s.svg",
			extension, strings.TrimSuffix(t.path, extension))
	case t.check && t.watch:
		return flags.Usagef("--check and --watch do not go together")
	case t.check && t.isStdout():
		return flags.Usagef("--check needs -o FILE, the file to check")
	case t.watch && t.isStdout():
		return flags.Usagef("--watch needs -o FILE, the file to keep current")
	case t.watch && slices.Contains(args, "-"):
		return flags.Usagef("--watch cannot read standard input again; name the file")
	case t.watch:
		return t.keepCurrent(prepare)
	}
	var p product
	_, err := t.deliver(&p, prepare, slices.Contains(args, "-"))
	t.warn(p.warnings)
	return err
}

// deliver makes the product and writes or checks it.
func (t *target) deliver(p *product, prepare recipe, readsStdin bool) (changed bool, err error) {
	if err := prepare(p); err != nil {
		if t.isForeign(p) { // which was left out of its folder, and that may be the cause
			return false, t.errForeign()
		}
		return false, err
	}
	if err := t.checkOverwrite(p, readsStdin); err != nil {
		return false, err
	}
	if err := t.deliverImages(p.images, p.inputs); err != nil {
		return false, err
	}
	switch {
	case t.isStdout():
		return true, stdoutError(p.content(t.stdout))
	case !t.check:
		changed, err = output.Write(t.path, p.content)
		if err == nil {
			t.delivered, _ = os.Stat(t.path)
		}
		return changed, err
	}
	current, err := output.IsCurrent(t.path, p.content)
	if err == nil && !current {
		err = fmt.Errorf("%s is stale or missing; run the same command without --check", t.path)
	}
	return false, err
}
