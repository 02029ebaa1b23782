package scene

// Labels are the texts below a frame, or the line of a legend.
type Labels struct {
	Name, Values string
	Whole        bool // the values are a few numbers, which must not be cut
}

// Labels returns the texts of the plot.
func (p *Plot) Labels() Labels {
	if p.Easing == nil {
		return Labels{Name: p.Name, Values: p.String()}
	}
	return Labels{p.Name, p.Easing.Label(), p.IsOneBezier()}
}
