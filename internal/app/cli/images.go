package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/markdown"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/scan/generated"
)

// deliverImages writes or checks the images of a page. It writes none if one
// would replace a file of the user's, or if the page has no folder to go to.
func (t *target) deliverImages(images []markdown.Image, inputs []string) error {
	if len(images) > 0 && !t.check && !t.isStdout() && lacksFolder(t.path, images[0].Path) {
		return fmt.Errorf("cannot write %s: its folder does not exist", t.path)
	}
	for _, image := range images {
		_, err := os.Stat(image.Path)
		if err == nil && (!generated.IsFile(image.Path) || (&target{path: image.Path}).isAmong(inputs, false)) {
			const fix = "move it, or give --images another folder"
			return fmt.Errorf("%s is not shadowplot's to overwrite; %s", image.Path, fix)
		}
	}
	for _, image := range images {
		if err := t.deliverImage(image); err != nil {
			return err
		}
	}
	return nil
}

// lacksFolder reports whether a page's folder is missing, and is not made on the way to an image.
func lacksFolder(page, image string) bool {
	if info, err := os.Stat(filepath.Dir(page)); err == nil {
		return !info.IsDir()
	}
	folder, errA := filepath.Abs(filepath.Dir(page))
	image, errB := filepath.Abs(image)
	return errA == nil && errB == nil && !strings.HasPrefix(image, folder+string(filepath.Separator))
}

func (t *target) deliverImage(image markdown.Image) error {
	if t.check {
		current, err := output.IsCurrent(image.Path, output.Bytes(image.SVG))
		if err == nil && !current {
			return fmt.Errorf("%s is stale or missing; run the same command without --check", image.Path)
		}
		return err
	}
	if err := os.MkdirAll(filepath.Dir(image.Path), 0o777); err != nil {
		return fmt.Errorf("cannot make the folder for --images: %w", err)
	}
	changed, err := output.Write(image.Path, output.Bytes(image.SVG))
	if changed && err == nil && t.watch {
		fmt.Fprintf(t.stderr, "shadowplot: wrote %s\n", image.Path)
	}
	return err
}
