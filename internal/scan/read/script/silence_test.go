package script_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func dependsOn(name, version string) string {
	return `{"dependencies": {"` + name + `": "` + version + `"}}`
}

// wantProject lists a script beside a package.json, and maybe more files.
func wantProject(t *testing.T, want, manifest, script string, more ...string) {
	t.Helper()
	scantest.Write(t, append(more, "package.json", manifest, "a.jsx", code(script))...)
	got := scantest.Describe(scan.Load([]string{"."}, scan.Options{All: true}))
	scantest.Want(t, strings.TrimSpace(strings.TrimSuffix(got, `error no curve in "."`)), want)
}

func TestAnUnknownValueThatIsPlayedIsAWarning(t *testing.T) {
	for script, isPlayed := range map[string]bool{
		`<p style={{ transition: theme.move("top") }} />`:                           true,
		`<p style={{ animation: await load() }} />`:                                 true,
		`<p style={{ transition: on ? pick() : "none" }} />`:                        true,
		`<Box sx={{ "&:hover": { transition: props.move } }} />`:                    true,
		`styled("p")(({ theme }) => ({ transition: theme.move() }))`:                true,
		`const look = { transitionTimingFunction: tokens.get("a") }`:                true,
		`el.style.transition = make()`:                                              true,
		`import { motion } from "motion/react"; (p) => <motion.p animate={p.to} />`: true,

		`const dialog = { transition: props.transition }`:    false,
		`present({ animation: createAnimation() })`:          false,
		`<Fade transition={pick()} style={{ top: at() }} />`: false,
	} {
		if got := scantest.Findings(t, "a.jsx", script); strings.Contains(got, "is not known") != isPlayed {
			t.Errorf("%s gives %q", script, got)
		}
	}
}

func TestTheResultOfACallIsListedOnce(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.jsx", code(`const move = (how) => ´top 1s ${how}´
const A = <p style={{ transition: move("steps(2)") }} />`)), "a.jsx:2:41 use A.style.transition = steps(2) literal 1s")
}

func TestAVersionThatIsLeftOpen(t *testing.T) {
	const script = `import gsap from "gsap"
gsap.to(a, { ease: "sine.in" })
gsap.to(a, { ease: "expo.in" })`
	wantProject(t, `
		gsap.to.ease = gsap(sine.in)
		warning a.jsx:3:21: gsap.to.ease: this curve depends on the version of gsap, which package.json leaves open; `+
		`install it, or add the lock file`, dependsOn("gsap", "^3.11.0"), script)
	wantProject(t, `
		gsap.to.ease = gsap(sine.in)
		gsap.to.ease = gsap(expo.in, classic)`,
		dependsOn("gsap", "^3.11.0"), script, "yarn.lock", "gsap@^3.11.0:\n  version \"3.11.5\"\n")
}

func TestAVersionThatIsTooNew(t *testing.T) {
	wantProject(t, `
		gsap.to.ease = gsap(sine.in)
		warning a.jsx:1:46: gsap.to.ease: gsap 4 is newer than shadowplot knows, so its defaults are not listed, `+
		`and its other curves are those of version 3`,
		dependsOn("gsap", "^4.0.0"), `import gsap from "gsap"; gsap.to(a, { ease: "sine.in" })`)
}

func TestAnimeInSeconds(t *testing.T) {
	wantProject(t, "animate.ease = spring(response 0.4s, bounce 0.3)", dependsOn("animejs", "5.0.1"),
		`import { animate, spring } from "animejs"; animate(a, { x: 1, ease: spring({ bounce: 0.3, duration: 0.4 }) })`,
		"setup.js", `import { engine } from "animejs"; engine.timeUnit = "s"`)
}

func TestAThemeMayReplaceTheEasingsOfMUI(t *testing.T) {
	const script = `const styles = (theme) => ({ transition: theme.transitions.create("top") })`
	wantProject(t, "styles.transition = (0.4, 0, 0.2, 1)", dependsOn("@mui/system", "7.0.0"), script)
	wantProject(t, `
		createTheme.transitions.easing.easeInOut = steps(2)
		warning a.jsx:1:42: styles.transition: this easing is not known: theme.js may give MUI's theme other easings`,
		dependsOn("@mui/system", "7.0.0"), script,
		"theme.js", `createTheme({ transitions: { easing: { easeInOut: "steps(2)" } } })`)
	wantProject(t, "warning a.jsx:1:42: styles.transition: this easing is not known: only running the code would tell it",
		"{}", script)
}

func TestUnreadSourcesGetOneWarning(t *testing.T) {
	wantProject(t, "warning a.jsx:1:27: the project uses libraries whose own motion is not read: D3, Recharts",
		dependsOn("recharts", "2"), `import * as d3 from "d3"; d3.select("a").transition()`)
	wantProject(t, "warning package.json:1:1: the project uses libraries whose own motion is not read: Phaser",
		dependsOn("phaser", "3"), `this.tweens.add({ ease: "Power2" }); this.tweens.add({ ease: "Sine.easeIn" })`)
	wantProject(t, "warning a.jsx:1:43: the project uses libraries whose own motion is not read: Mantine",
		dependsOn("@mantine/core", "7"), `import { Drawer } from "@mantine/core"; f(Drawer)`)
	if got := scantest.Findings(t, "a.js", `tweens.add({ ease: "Power2" })`); strings.Contains(got, "GSAP") || got == "" {
		t.Errorf("a project without GSAP gets %q", got)
	}
}

func TestChakraHasItsOwnKeywords(t *testing.T) {
	const script = `import { Box } from "@chakra-ui/react"; <Box transitionTimingFunction="ease-in" />`
	for version, isListed := range map[string]bool{"^2.10.0": false, "^3.0.0": true} {
		got := scantest.Folder(t, "package.json", dependsOn("@chakra-ui/react", version), "a.jsx", script)
		if strings.Contains(got, "(0.42, 0, 1, 1)") != isListed {
			t.Errorf("%s gives %q", version, got)
		}
	}
}

func TestThePrefilterKeepsWhatMayPlay(t *testing.T) {
	for _, script := range []string{
		"const curve = [0, 0, 1, 1]",
		"const curves: Record<string, number[]> = { a: [0.2, 0, 0, 1] }",
		"css´\n* { transition: top 1s }´",
		"a = 1\n/* note */ el.style.WebkitTransition = 'top 1s'",
		"import { FadeIn } from 'react-native-reanimated'; import A from 'react-native-reanimated'; <A.View entering={FadeIn} />",
	} {
		if got := scantest.Findings(t, "a.tsx", code(script)); got == "" {
			t.Errorf("nothing is found in %s", script)
		}
	}
}

func TestANameIsFoundBehindIndexFiles(t *testing.T) {
	scantest.Want(t, scantest.Folder(t,
		"a.js", `import { b, hidden } from "./kit"; f({ easing: b }, { easing: hidden })`,
		"kit.js", `export * from "./decoy"; export * from "./inner"`,
		"decoy.js", `// export b`,
		"inner.js", `export * from "./kit"; export * from "./values"`,
		"values.js", `export const b = "linear", hidden = "step-end"`), `
		b = linear
		hidden = steps(1)`)
}

func TestATimeAloneIsATransitionInStyles(t *testing.T) {
	for script, isPlayed := range map[string]bool{
		`<Box sx={{ transition: "0.3s" }} />`:  true,
		`styled("p")({ transition: "300ms" })`: true,
		`const durations = { fade: "0.3s" }`:   false,
	} {
		if got := scantest.Findings(t, "a.jsx", script); strings.Contains(got, "default") != isPlayed {
			t.Errorf("%s gives %q", script, got)
		}
	}
}

func TestAWholeTransitionInAThemeIsHeld(t *testing.T) {
	scantest.Write(t, "a.jsx", `export const theme = { transitions: { fast: "all 100ms ease-in" } };
		<p style={{ transition: theme.transitions.fast }} />`)
	result, err := scan.Read([]string{"a.jsx"}, scan.Options{})
	if found := result.Findings; err != nil || len(found) != 2 || !found[0].Held || found[1].Held {
		t.Errorf("got %+v, %v", found, err)
	}
}

func TestAnimesEngineSetsTheDefaultOfEveryFile(t *testing.T) {
	const script, setup = `import { animate } from "animejs"; animate(a, { x: 1 })`, `import { engine } from "animejs"; `
	wantProject(t, `
		animate (default) = anime(inQuad)
		engine.defaults.ease = anime(inQuad)`,
		dependsOn("animejs", "4.5.0"), script, "setup.js", setup+`engine.defaults.ease = "inQuad"`)
	got := scantest.Folder(t, "a.js", script, "setup.js", setup+`engine.defaults.ease = pick()`)
	if strings.Contains(got, "out(2)") || !strings.Contains(got, "the default ease is not known") {
		t.Errorf("an unknown default gives %q", got)
	}
}

func TestASpringOfAnotherLibraryIsNotTakenForMotions(t *testing.T) {
	for _, keys := range []string{"mass: 25", "stiffness: 0.9, damping: 0.8, mass: 1"} {
		got := scantest.Findings(t, "a.js", `f({ opacity: { type: "spring", `+keys+` } })`)
		if !strings.Contains(got, "libraries make different springs") {
			t.Errorf("%s gives %q", keys, got)
		}
	}
}
