package markdown

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"html"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/inline"
	"github.com/shadowplot/shadowplot/internal/app/output"
)

// image keeps a plot among the images, and returns the Markdown that shows it.
func (r *rewriter) image(plot inline.Plot) (string, error) {
	path := filepath.Join(r.Images, r.imageName(plot))
	r.result.Images = append(r.result.Images, output.File{Path: path, Content: output.Bytes([]byte(plot.Text))})

	link, err := relative(filepath.Dir(cmp.Or(r.Output, r.name)), path)
	if !strings.HasPrefix(link, "../") {
		link = "./" + link // a bundler takes any other start for the name of a package
	}
	link = strings.NewReplacer("(", "%28", ")", "%29", "&", "%26").Replace((&url.URL{Path: link}).EscapedPath())
	_, title, _ := strings.Cut(plot.Text, "<title>")
	title, _, _ = strings.Cut(title, "</title>")
	return "![" + asReferences(html.UnescapeString(title), active+"&_~|\"\r\n") + "](" + link + ")", err
}

// imageName goes by the fence's words and the page's folder. So it stays when a
// curve's value or another fence changes, and pages can share a folder of images.
func (r *rewriter) imageName(plot inline.Plot) string {
	folder, _ := relative(r.Images, filepath.Dir(r.name))
	hash := sha256.Sum256(fmt.Appendf(nil, "%q %q", folder, plot.Words))
	words := strings.FieldsFunc(strings.ToLower(plot.Curves[0].Name), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	name := strings.Join(words, "-")
	if len(plot.Curves) > 1 || name == "" {
		name = "plot"
	}
	return fmt.Sprintf("%.40s-%x.svg", name, hash[:4])
}

// relative returns the path from a folder to a target, with slashes.
func relative(folder, target string) (string, error) {
	folder, _ = filepath.Abs(folder)
	target, _ = filepath.Abs(target)
	path, err := filepath.Rel(folder, target)
	return filepath.ToSlash(path), err
}
