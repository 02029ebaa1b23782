// Package templates holds all the CSS and markup that shadowplot prints.
//
// The *.scss.tmpl files state each rule once, nested. The template function
// "rules" flattens them for CSS, and tidies their white space. formats.tmpl has
// one template for each format, and page/ the pages of the format html. The Sass
// module is put together from sass/ by internal/tools/sassmodule.
package templates

import "embed"

// FS holds the templates and the Sass module. Of its file names, only that of
// the module, _shadowplot.scss, will stay as it is.
//
//go:embed *.tmpl card page _shadowplot.scss
var FS embed.FS
