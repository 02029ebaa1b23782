package emit

import (
	"runtime"
	"slices"
	"strconv"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
)

// Running a template and laying out its rules costs far more than sampling a
// curve, and most frames differ only in their values. So that work is done once
// for each shape of frame, with holes for the values. The result is a stencil.

// holes collects the values of one frame, and a key for its shape.
type holes struct {
	fields []*string // where the values stand
	values []string
	shape  []byte
}

// take makes texts values. An empty one is a part of the shape, to be tested for.
func (h *holes) take(texts ...*string) {
	for _, text := range texts {
		if *text == "" {
			h.shape = append(h.shape, '-')
			continue
		}
		h.shape, h.fields, h.values = append(h.shape, '+'), append(h.fields, text), append(h.values, *text)
	}
}

// punch leaves a hole in the place of each value.
func (h *holes) punch() {
	for i, field := range h.fields {
		*field = cssfmt.Hole(i)
	}
}

// keep makes texts a part of the shape.
func (h *holes) keep(texts ...string) {
	for _, text := range texts {
		h.shape = append(append(h.shape, text...), ';')
	}
}

func (h *holes) keepSwitches(switches ...bool) {
	for _, on := range switches {
		h.shape = strconv.AppendBool(h.shape, on)
	}
}

// stencils are those made so far, by their shapes.
type stencils struct {
	sync.Mutex // also lets only one goroutine at a time run a template
	made       map[string]*cssfmt.Stencil
}

// mostStencils bounds the memory of a run in which no two frames are alike.
const mostStencils = 64

func (r *renderer) stencil(o *own, h *holes) (*cssfmt.Stencil, error) {
	r.stencils.Lock()
	defer r.stencils.Unlock()
	if stencil := r.stencils.made[string(h.shape)]; stencil != nil {
		return stencil, nil
	}
	if len(r.stencils.made)%mostStencils == 0 {
		r.stencils.made = map[string]*cssfmt.Stencil{}
	}
	h.punch()
	text, err := r.include("own", o)
	if err != nil {
		return nil, err
	}
	stencil, err := cssfmt.NewStencil(text, r.s.ruleStyle())
	r.stencils.made[string(h.shape)] = stencil
	return stencil, err
}

// fill puts the rules of some frames on the workbench.
func (r *renderer) fill(w *workbench, frames []*frame) error {
	w.rules = slices.Grow(w.rules[:0], 32*batchWeight) // growing step by step would copy it often
	for _, f := range frames {
		o := w.describe(f)
		w.holes = holes{w.holes.fields[:0], w.holes.values[:0], w.holes.shape[:0]}
		o.divide(&w.holes)
		stencil, err := r.stencil(o, &w.holes)
		if err != nil {
			return err
		}
		w.rules = stencil.Append(w.rules, w.holes.values)
	}
	return nil
}

// printFrames prints what {{range .Frames}}{{rules "own" .Own}}{{end}} would.
// Each core fills a batch of frames, and the batches are written in order.
func (r *renderer) printFrames(frames []*frame) (string, error) {
	out, benches := r.out, make([]workbench, runtime.GOMAXPROCS(0))
	errs := make([]error, len(benches))
	for round := range slices.Chunk(batches(frames), len(benches)) {
		parallel.Each(len(round), func(i int) { errs[i] = r.fill(&benches[i], round[i]) })
		for i := range round {
			if errs[i] == nil {
				_, errs[i] = out.Write(benches[i].rules)
			}
			if errs[i] != nil {
				return "", errs[i]
			}
		}
	}
	return "", nil
}

// batchWeight is about how many dots one core prints at a time.
const batchWeight = 4000

// batches cuts frames into runs of that weight.
func batches(frames []*frame) (all [][]*frame) {
	const frameWeight = 16
	start, weight := 0, 0
	for i, f := range frames {
		if weight += frameWeight + f.Plots[0].scene.Weight; weight >= batchWeight || i == len(frames)-1 {
			all, start, weight = append(all, frames[start:i+1]), i+1, 0
		}
	}
	return all
}
