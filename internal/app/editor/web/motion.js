// The motion preview: each ball runs along its track, rests, and starts again.

const rest = 500; // ms

/**
 * @param {HTMLElement[]} balls
 * @param {{easing: string | undefined, duration: number}[]} runs has one for each ball, in ms
 * @param {boolean} playing
 */
export function play(balls, runs, playing) {
  const round = Math.max(...runs.map((run) => run.duration)) + rest;
  // All keep one clock, which goes on from the same place in a round of another length.
  const [clock] = balls.flatMap((ball) => ball.getAnimations());
  const time = (clock?.effect?.getComputedTiming().progress ?? 0) * round;
  balls.forEach((ball, i) => {
    const { easing, duration } = runs[i];
    ball.getAnimations()[0]?.cancel();
    ball.hidden = !easing;
    if (!easing) return;
    const frames = [{ left: "0%", easing }, { left: "100%", offset: duration / round }, { left: "100%" }];
    const animation = ball.animate(frames, { duration: round, iterations: Infinity });
    animation.currentTime = time;
    if (!playing) animation.pause();
  });
}
