package cli

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// A product is what a command has to write, and what it was made from.
type product struct {
	content  output.Content
	images   []output.File    // that the content links to
	inputs   []string         // files and folders; "-" is standard input
	broken   map[string]error // the files of those folders that could not be read
	warnings []error
}

// dependOn adds what a scan has read.
func (p *product) dependOn(loaded scan.Result) {
	p.inputs = slices.Concat(p.inputs, loaded.Files, loaded.Folders)
	maps.Copy(p.broken, loaded.Broken())
}

// A recipe reads the inputs afresh and fills in a product, as far as it gets.
type recipe func(*product) error

// A target is where a command's result goes, and when.
type target struct {
	console
	path                string
	force, check, watch bool
	mayBePicture        bool // a template prints the file, in any format at all
}

func declareTarget(c console, set *flags.Set) *target {
	t := &target{console: c}
	set.Group("Output")
	set.StringVarP(&t.path, "output", "o", "", "write to `FILE`, atomically, unless it is already current")
	set.BoolVar(&t.force, "force", false, "replace that file even if it is not shadowplot's unchanged output")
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
		return t.keepCurrent(args, prepare)
	}
	p := &product{broken: map[string]error{}}
	if slices.Contains(args, "-") {
		p.inputs = []string{"-"}
	}
	err := prepare(p)
	if err == nil {
		_, err = t.deliver(p)
	} else if errors.Is(err, scan.ErrNoCurve) && !t.isStdout() { // a folder does not give that file, which may be why
		err = cmp.Or(t.checkOverwrite(output.File{Path: t.path}, p.inputs), err)
	}
	t.warn(p.warnings)
	return err
}

// read scans the inputs of a product.
func (t *target) read(p *product, args []string, options scan.Options) (scan.Result, error) {
	options.Output = t.path
	loaded, err := t.scan(args, options)
	p.dependOn(loaded)
	p.warnings = loaded.Warnings
	return loaded, err
}

// files returns those that a product is written to.
func (t *target) files(p *product) []output.File {
	if t.isStdout() {
		return p.images
	}
	return append(slices.Clip(p.images), output.File{Path: t.path, Content: p.content})
}

// deliver writes or checks a product, and returns the files that it changed. It writes
// none if one may not be replaced.
func (t *target) deliver(p *product) (changed []string, err error) {
	files := t.files(p)
	for _, f := range files {
		if err := t.checkOverwrite(f, p.inputs); err != nil {
			return nil, err
		}
	}
	if t.check {
		for _, f := range files {
			if current, err := output.IsCurrent(f.Path, f.Content); !current {
				return nil, cmp.Or(err, fmt.Errorf("%s is stale or missing; run the same command without --check", f.Path))
			}
		}
		return nil, nil
	}
	if len(p.images) > 0 {
		if err := t.makeImageFolder(filepath.Dir(p.images[0].Path)); err != nil {
			return nil, err
		}
	}
	for _, f := range files {
		if wrote, err := output.Write(f.Path, f.Content); err != nil {
			return changed, err
		} else if wrote {
			changed = append(changed, f.Path)
		}
	}
	if t.isStdout() {
		return changed, stdoutError(p.content(t.stdout))
	}
	return changed, nil
}

// makeImageFolder makes none if the page would then still have no folder to go to.
func (t *target) makeImageFolder(folder string) error {
	pageFolder, _ := filepath.Abs(filepath.Dir(t.path))
	imageFolder, _ := filepath.Abs(folder)
	way, _ := filepath.Rel(pageFolder, imageFolder)
	if _, err := os.Stat(pageFolder); err != nil && !filepath.IsLocal(way) {
		return fmt.Errorf("cannot write %s: its folder does not exist", t.path)
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder for --images: %w", err)
	}
	return nil
}
