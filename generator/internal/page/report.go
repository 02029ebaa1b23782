package page

import "slices"

// A Remark is a place that could not be read or has a mistake, with the reason.
type Remark struct{ Place, Reason string }

// A report lists remarks by their reasons, the commonest first.
type report struct {
	Count   int
	Reasons []*reason
}

// A reason is what some places have in common.
type reason struct {
	Text   string
	Places []string // the first few
	More   int      // how many others there are
}

// newReport returns nil if there are no remarks.
func newReport(remarks []Remark) *report {
	if len(remarks) == 0 {
		return nil
	}
	all, byText := &report{Count: len(remarks)}, map[string]*reason{}
	for _, remark := range remarks {
		r := byText[remark.Reason]
		if r == nil {
			r = &reason{Text: remark.Reason}
			byText[r.Text], all.Reasons = r, append(all.Reasons, r)
		}
		if len(r.Places) < mostPlaces {
			r.Places = append(r.Places, remark.Place)
		} else {
			r.More++
		}
	}
	slices.SortStableFunc(all.Reasons, func(a, b *reason) int { return len(b.Places) + b.More - len(a.Places) - a.More })
	return all
}
