package emit

import (
	"cmp"
	"runtime"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
)

// frameTemplate prints the rules of one frame, with its box-shadow.
const frameTemplate = "frame rules"

// frameRules prints what this would, but on every core and through the cache of stencils:
//
//	{{range .}}{{rules "frame rules" .Rules}}{{end}}
//
// It writes as it goes, so that memory does not grow with the output, and returns "".
func (r *renderer) frameRules(frames []*grid.Frame) (string, error) {
	var texts [mostInBatch][]byte
	var errs [mostInBatch]error
	for len(frames) > 0 {
		batch := firstBatch(frames)
		frames = frames[len(batch):]
		parallel.Each(len(batch), func(i int) {
			texts[i], errs[i] = r.stencils.Append(texts[i][:0], batch[i].Rules())
		})
		if err := cmp.Or(errs[:]...); err != nil {
			return "", err
		}
		for _, text := range texts[:len(batch)] {
			if _, err := r.out.Write(text); err != nil {
				return "", err
			}
		}
	}
	return "", nil
}

// A batch ends at so many frames, or at so many dots for each core.
const mostInBatch, dotsForEachCore = 128, 20_000

func firstBatch(frames []*grid.Frame) []*grid.Frame {
	room := dotsForEachCore * runtime.GOMAXPROCS(0)
	for i, f := range frames {
		if i == mostInBatch || room <= 0 {
			return frames[:i]
		}
		room -= f.Plots[0].Scene().Weight
	}
	return frames
}
