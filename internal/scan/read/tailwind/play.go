package tailwind

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// mostClasses bounds those of motion in one list, since each is held against all others.
const mostClasses = 64

// Collect adds what a list plays, in the third pass. A class that stands in several
// lists, as one beside a condition does, gives each of its curves once.
func (run *Run) Collect(found *finding.List, list List) {
	for _, t := range run.themesOf(list.Path) {
		p := player{run: run, theme: t, found: found, list: list, classes: run.classesOf(t, list)}
		if len(p.classes) > mostClasses {
			p.warn(&p.classes[0], themeTopic, errTooManyClasses)
			continue
		}
		for i := range p.classes {
			p.play(&p.classes[i])
		}
	}
}

// A player tells what one list plays under one theme.
type player struct {
	run     *Run
	theme   *theme
	found   *finding.List
	list    List
	classes []class
}

// play adds what one class contributes to a transition and to an animation.
func (p *player) play(c *class) {
	p.warnOfMissing(c)
	if !c.isUnread {
		p.playInTransition(c)
	} else if !p.playUnderOtherThemes(c) {
		p.warn(c, UnreadTopic, UnreadClass(c.name))
	}
	p.playInAnimation(c)
}

// playUnderOtherThemes plays a class under the other themes that may build it, and reports
// whether any has it. A library's own config is often only there for the editor.
func (p *player) playUnderOtherThemes(c *class) (isKnown bool) {
	root := p.run.scripts.Finder().Root(p.list.Path)
	for _, t := range slices.Concat(p.run.themesOf(p.list.Path), p.run.themesOfDependents(root)) {
		other := player{run: p.run, theme: t, found: p.found, list: p.list, classes: p.run.classesOf(t, p.list)}
		for i, same := range other.classes {
			if same.at == c.at && same.name == c.name && !same.isUnread {
				other.play(&other.classes[i])
				isKnown = true
			}
		}
	}
	return isKnown
}
