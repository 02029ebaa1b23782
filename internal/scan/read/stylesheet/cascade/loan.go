package cascade

import "github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"

// A loan stands for the declarations of a file that many entries import. They
// are filed once, in an entry of their own, and each borrower ranks them as its own.
type loan struct {
	from  *sheet.Entry
	order int // of the @import among the run's declarations
}

// walkLenders walks each file that is borrowed, once.
func (c *Cascade) walkLenders() {
	for _, d := range c.Run.Properties {
		if d.Borrowed == nil || c.lenders[d.Borrowed] != nil {
			continue
		}
		if c.lenders == nil {
			c.lenders = map[*sheet.Sheet]*sheet.Entry{}
		}
		c.lenders[d.Borrowed] = c.Run.Lend(d.Borrowed)
	}
}

// ownWinner returns the winner at a place among the declarations of its entry, borrowed or not.
func (c *Cascade) ownWinner(p *property, at place) candidate {
	winner := p.winners[at]
	for _, l := range c.loans[at.entry] {
		if d := p.winners[place{at.selector, at.conditions, l.from}]; d.Property != nil {
			d.entry, d.loanOrder, d.order = at.entry, d.order, l.order
			winner = c.better(winner, d)
		}
	}
	return winner
}
