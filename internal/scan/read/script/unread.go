package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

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
	{name: "NativeWind", packages: "nativewind"},
	{name: "Uniwind", packages: "uniwind"},
	{name: "twrnc", packages: "twrnc"},
	{name: "Windi CSS", packages: "windicss"},
	{name: "Animate.css", packages: "animate.css"},
}

// has reports whether a package is one of the source's.
func (s unreadSource) has(name string) bool {
	return name != "" && strings.Contains(s.packages, name) && slices.Contains(strings.Fields(s.packages), name)
}

func packageOf(module string) string { return packages.Name(packages.Module(module)) }

// An unreadUse is the unread sources that a file imports, or whose globals it uses.
type unreadUse struct {
	sources []unreadSource
	first   source.Place // where its code first uses one
}

func unreadIn(program *js.Program) (use unreadUse) {
	imported := make([]string, len(program.Modules))
	for i, module := range program.Modules {
		imported[i] = packageOf(module)
	}
	slices.Sort(imported)
	imported = slices.Compact(imported)
	for _, s := range unreadSources {
		if program.UsesGlobal(s.global) || slices.ContainsFunc(imported, s.has) {
			use.sources = append(use.sources, s)
		}
	}
	if use.sources == nil {
		return use
	}
	use.first = program.File.At(0)
	for node := range program.Root.All() {
		isNamed := func(s unreadSource) bool { return s.has(packageOf(node.Binding.Module())) || node.Text == s.global }
		if node.Kind == js.Name && slices.ContainsFunc(use.sources, isNamed) {
			use.first = program.File.At(node.At)
			break
		}
	}
	return use
}

// unreadListed returns the sources that the package in a folder depends on.
func (run *Run) unreadListed(root string) []unreadSource {
	return slices.DeleteFunc(slices.Clone(unreadSources), func(s unreadSource) bool { return !run.lists(root, s) })
}

// lists reports whether the package in a folder depends on a source.
func (run *Run) lists(root string, s unreadSource) bool {
	return root != "" && run.project.Finder.Lists(root, strings.Fields(s.packages)...)
}

// usesUnreadEases reports whether the name of an ease may be meant for an unread source.
func (w *walker) usesUnreadEases() bool {
	root := w.run.project.Finder.Root(w.program.Path)
	return slices.ContainsFunc(unreadSources, func(s unreadSource) bool {
		return s.hasEases && (slices.Contains(w.found.unread.sources, s) || w.run.lists(root, s))
	})
}

// warnOfUnread adds one warning that names all the sources that the inputs use, or that
// the packages of a folder list.
func (run *Run) warnOfUnread(found *finding.List) {
	var used []unreadSource
	var listedIn string // the first package.json that has one
	var folders, roots once.Set[string]
	for _, in := range run.inOrder {
		used = append(used, in.found.unread.sources...)
		folder := filepath.Dir(in.id.path)
		if !in.inFolder || in.id.excerpt != nil || !folders.IsFirst(folder) {
			continue
		}
		root := run.project.Finder.Root(in.id.path)
		if !roots.IsFirst(root) {
			continue
		}
		if listed := run.unreadListed(root); len(listed) > 0 {
			used = append(used, listed...)
			up, _ := filepath.Rel(folder, root)
			listedIn = cmp.Or(listedIn, filepath.Join(filepath.Dir(in.name), up, "package.json"))
		}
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
	at := cmp.Or(run.firstUnreadUse(), source.NewFile(filepath.ToSlash(listedIn), nil).At(0))
	err := fmt.Errorf("the project uses libraries whose own motion is not read: %s", strings.Join(names, ", "))
	found.Warn(at, "", finding.Possible, "unread source", err)
}

// firstUnreadUse returns where a file uses an unread source, or no place. If no file that
// was parsed does, it tries the first few of the others.
func (run *Run) firstUnreadUse() source.Place {
	const mostTried = 20
	for _, in := range run.inOrder {
		if first := in.found.unread.first; first.File != nil {
			return in.at(first.File, first.Offset)
		}
	}
	for _, in := range run.inOrder[:min(len(run.inOrder), mostTried)] {
		if !slices.Contains([]string{".js", ".jsx", ".ts", ".tsx"}, filepath.Ext(in.id.path)) {
			continue
		}
		program, err := run.imported(in.id.path)
		if err != nil {
			continue
		}
		if use := unreadIn(program); use.sources != nil {
			return in.at(program.File, use.first.Offset)
		}
	}
	return source.Place{}
}
