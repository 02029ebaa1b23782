package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An unreadSource is a well-known package that plays motion of its own, which we do not read.
type unreadSource struct {
	name     string
	packages string // with spaces between
	global   string // that it has without an import, or ""
	hasEases bool   // it names eases, and may mean other curves than the libraries that we read
}

var unreadSources = []unreadSource{
	// Libraries of animation.
	{name: "Phaser", packages: "phaser", global: "Phaser", hasEases: true},
	{name: "tween.js", packages: "@tweenjs/tween.js", global: "TWEEN", hasEases: true},
	{name: "TweenJS", packages: "tweenjs @createjs/tweenjs", global: "createjs", hasEases: true},
	{name: "Velocity", packages: "velocity-animate", global: "Velocity", hasEases: true},
	{name: "mo.js", packages: "@mojs/core", global: "mojs", hasEases: true},
	{name: "Popmotion", packages: "popmotion"},
	{name: "VueUse Motion", packages: "@vueuse/motion"},
	{name: "AutoAnimate", packages: "@formkit/auto-animate"},
	{name: "AOS", packages: "aos", global: "AOS"},
	{name: "React Motion", packages: "react-motion"},
	{name: "Remotion", packages: "remotion"},
	{name: "Theatre.js", packages: "@theatre/core"},
	{name: "Lottie", packages: "lottie-web lottie-react lottie-react-native @lottiefiles/dotlottie-react"},
	{name: "Lenis", packages: "lenis @studio-freight/lenis"},
	{name: "jQuery UI", packages: "jquery-ui jquery.easing"},

	// Charts and maps.
	{name: "D3", packages: "d3 d3-transition d3-ease", global: "d3"},
	{name: "ECharts", packages: "echarts", global: "echarts"},
	{name: "Chart.js", packages: "chart.js"},
	{name: "Recharts", packages: "recharts"},
	{name: "Highcharts", packages: "highcharts", global: "Highcharts"},
	{name: "ApexCharts", packages: "apexcharts"},
	{name: "Mapbox GL", packages: "mapbox-gl maplibre-gl"},

	// Dragging, sliding and toasts.
	{name: "SortableJS", packages: "sortablejs vuedraggable", global: "Sortable"},
	{name: "dnd kit", packages: "@dnd-kit/core @dnd-kit/sortable"},
	{name: "Swiper", packages: "swiper", global: "Swiper"},
	{name: "Embla", packages: "embla-carousel embla-carousel-react embla-carousel-vue"},
	{name: "Vaul", packages: "vaul"},
	{name: "Sonner", packages: "sonner"},

	// Components and stylesheets.
	{name: "MUI's components", packages: "@mui/material @material-ui/core"},
	{name: "Chakra UI", packages: "@chakra-ui/react"},
	{name: "Mantine", packages: "@mantine/core"},
	{name: "Ant Design", packages: "antd ant-design-vue"},
	{name: "Angular Material", packages: "@angular/material"},
	{name: "Vuetify", packages: "vuetify"},
	{name: "Quasar", packages: "quasar"},
	{name: "Element Plus", packages: "element-plus element-ui"},
	{name: "Ionic", packages: "@ionic/core @ionic/angular @ionic/react @ionic/vue"},
	{name: "Bootstrap", packages: "bootstrap"},
	{name: "daisyUI", packages: "daisyui"},
	{name: "Animate.css", packages: "animate.css"},
}

var unreadByPackage = sync.OnceValue(func() map[string][]unreadSource {
	sources := map[string][]unreadSource{}
	for _, s := range unreadSources {
		for name := range strings.FieldsSeq(s.packages) {
			sources[name] = append(sources[name], s)
		}
	}
	return sources
})

// unreadIn returns the sources that a program imports, or whose globals it uses.
func unreadIn(program *js.Program) []unreadSource {
	var used []unreadSource
	for _, module := range program.Modules {
		used = append(used, unreadByPackage()[packages.Name(packages.Module(module))]...)
	}
	for _, s := range unreadSources {
		if program.UsesGlobal(s.global) {
			used = append(used, s)
		}
	}
	return used
}

// unreadListed returns the sources that the package in a folder depends on.
func (run *Run) unreadListed(root string) []unreadSource {
	return slices.DeleteFunc(slices.Clone(unreadSources), func(s unreadSource) bool {
		return root == "" || !run.finder().Lists(root, strings.Fields(s.packages)...)
	})
}

// usesUnreadEases reports whether the name of an ease may be meant for an unread source.
func (w *walker) usesUnreadEases() bool {
	sources := slices.Concat(unreadIn(w.program), w.run.unreadListed(w.run.finder().Root(w.program.Path)))
	return slices.ContainsFunc(sources, func(s unreadSource) bool { return s.hasEases })
}

// warnOfUnread adds one warning that names all the sources in use. It stands in the first
// package.json that lists one for a folder, or else in the first file that uses one.
func (run *Run) warnOfUnread(found *finding.List) {
	var used []unreadSource
	var first string
	note := func(file string, sources []unreadSource) {
		if used = append(used, sources...); len(sources) > 0 {
			first = cmp.Or(first, filepath.ToSlash(file))
		}
	}
	var folders, roots once.Set[string]
	for _, in := range run.unmerged {
		folder := filepath.Dir(in.id.path)
		if !in.inFolder || in.id.excerpt != nil || !folders.IsFirst(folder) {
			continue
		}
		if root := run.finder().Root(in.id.path); roots.IsFirst(root) {
			up, _ := filepath.Rel(folder, root)
			note(filepath.Join(filepath.Dir(in.name), up, "package.json"), run.unreadListed(root))
		}
	}
	for _, in := range run.unmerged {
		note(in.name, in.found.unread)
	}
	var names []string
	for _, s := range unreadSources {
		if slices.Contains(used, s) {
			names = append(names, s.name)
		}
	}
	if names == nil {
		return
	}
	file, err := source.OpenRegular(first)
	if err != nil {
		file = source.NewFile(first, nil)
	}
	at := file.At(0)
	for name := range strings.FieldsSeq(used[0].global + " " + used[0].packages) {
		if offset := strings.Index(file.Text, name); offset >= 0 {
			at = file.At(offset)
		}
	}
	err = fmt.Errorf("the project uses %s, whose own motion is not read", strings.Join(names, ", "))
	found.Warn(at, "", finding.Possible, "unread source", err)
}
