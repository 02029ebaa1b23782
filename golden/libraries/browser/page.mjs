// Runs in the browser. A program moves the left of #box from 0 to 1000px, or exports
// an animation of Angular's that does.

import "@angular/compiler";
import { ɵAnimation as Steps, ɵWebAnimationsDriver as WebAnimationsDriver } from "@angular/animations/browser";

function playWithAngular(box, steps) {
  const driver = new WebAnimationsDriver();
  const timelines = new Steps(driver, steps).buildTimelines(box, new Map(), new Map(), {});
  for (const { keyframes, duration, delay, easing } of timelines) {
    if (duration > 0) driver.animate(box, keyframes, duration, delay, easing).play();
  }
}

function sample(box) {
  const animation = box.getAnimations().at(-1);
  if (!animation) return { error: "nothing moves" };
  animation.pause();
  const { delay, duration: whole } = animation.effect.getComputedTiming();
  // Angular turns a delay into a keyframe.
  const resting = animation.effect.getKeyframes().findLast((frame) => frame.left === "0px");
  const wait = whole * (resting?.computedOffset ?? 0);
  const duration = whole - wait;
  const samples = [];
  for (let share = 0.013; share < 1; share += 0.047) {
    animation.currentTime = delay + wait + share * duration;
    samples.push([share * duration, Number.parseFloat(getComputedStyle(box).left) / 1000]);
  }
  return { samples, duration };
}

export async function playAll(programs) {
  const motions = {};
  for (const [name, load] of Object.entries(programs)) {
    document.body.innerHTML = '<div id="box" style="position: absolute; left: 0"></div>';
    const box = document.querySelector("#box");
    getComputedStyle(box).left; // so that a transition has a start
    try {
      const program = await load();
      if (program.default) playWithAngular(box, program.default);
      motions[name] = sample(box);
    } catch (error) {
      motions[name] = { error: String(error) };
    }
  }
  document.body.textContent = encodeURIComponent(JSON.stringify(motions));
}
