package page

import "slices"

// Unread is a place that could not be read.
type Unread struct{ Place, Reason string }

// A reason is why some places could not be read.
type reason struct {
	Text   string
	Places []string // the first few
	More   int      // how many others there are
}

// A page lists at most so many places that could not be read, and so many reasons.
const mostUnread, mostReasons = 120, 60

// reasonsOf sorts places by reason, the commonest first. The reasons take turns
// at the room for places. It also counts the places whose reason is left out.
func reasonsOf(unread []Unread) (reasons []*reason, leftOut int) {
	byText := map[string]*reason{}
	for _, u := range unread {
		if byText[u.Reason] == nil {
			byText[u.Reason] = &reason{Text: u.Reason}
			reasons = append(reasons, byText[u.Reason])
		}
		byText[u.Reason].Places = append(byText[u.Reason].Places, u.Place)
	}
	slices.SortStableFunc(reasons, func(a, b *reason) int { return len(b.Places) - len(a.Places) })
	reasons = reasons[:min(mostReasons, len(reasons))]

	each := mostUnread
	for placesShown(reasons, each) > mostUnread {
		each--
	}
	leftOut = len(unread)
	for _, r := range reasons {
		leftOut -= len(r.Places)
		r.More = max(0, len(r.Places)-each)
		r.Places = r.Places[:len(r.Places)-r.More]
	}
	return reasons, leftOut
}

func placesShown(reasons []*reason, each int) (count int) {
	for _, r := range reasons {
		count += min(each, len(r.Places))
	}
	return count
}
