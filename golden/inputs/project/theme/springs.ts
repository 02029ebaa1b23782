import type { Transition } from "motion";

export const springs = {
  /** For a card that follows the pointer. */
  snappy: { type: "spring", stiffness: 400, damping: 28 },
  /** For a celebration. */
  bouncy: { type: "spring", stiffness: 300, damping: 10 },
  /** For a large panel. */
  gentle: { type: "spring", stiffness: 120, damping: 20 },
} satisfies Record<string, Transition>;
