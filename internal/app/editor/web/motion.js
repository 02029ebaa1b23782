// The motion preview: each ball runs along its track, rests, and starts again.

const rest = 500; // ms
const samples = 400;

/**
 * Returns the browser's own values of an easing, at even times from 0 to 1.
 * @param {string | undefined} easing
 * @returns {number[]}
 */
export function sample(easing) {
  if (!easing) return [];
  const animation = new Animation(new KeyframeEffect(null, null, { duration: samples, easing, fill: "both" }));
  return Array.from({ length: samples + 1 }, (_, i) => {
    animation.currentTime = i;
    return animation.effect?.getComputedTiming().progress ?? 0;
  });
}

/**
 * Shortens the tracks, so that a ball that overshoots stays in their box.
 * @param {HTMLElement} box
 * @param {number[]} values
 */
function makeRoom(box, values) {
  const low = Math.min(-0.15, ...values);
  const high = Math.max(1.15, ...values);
  box.style.setProperty("--before", `${(-low / (high - low)) * 100}%`);
  box.style.setProperty("--after", `${((high - 1) / (high - low)) * 100}%`);
}

/**
 * @param {HTMLElement} box has the tracks
 * @param {{easing: string | undefined, duration: number}[]} runs has one for each ball, in ms
 * @param {boolean} playing
 */
export function play(box, runs, playing) {
  const values = runs.flatMap((run) => sample(run.easing));
  makeRoom(box, values);
  const balls = [...box.querySelectorAll("span")];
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
