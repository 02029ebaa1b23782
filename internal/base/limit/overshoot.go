package limit

// Overshoot is the greatest y of a curve that is plotted unasked. Past it, a plot
// would be hundreds of frames high.
const Overshoot = 100
