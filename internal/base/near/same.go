package near

// Originals returns for each easing the index of the first that is the same
// motion, however the two are spelt. That may be its own index.
func Originals(easings []Easing) []int {
	originals := make([]int, len(easings))
	for i, twin := range Twins(easings, Same, true) {
		originals[i] = i
		if twin.Index >= 0 {
			originals[i] = originals[twin.Index]
		}
	}
	return originals
}
