/** What a learner reaches from an assignment, by the path's first part. Only these stay in a frame. */
export const LEARNING_PAGES = [
  ...["assignments", "attempts", "practice", "progress"],
  ...["topics", "misconceptions", "playground", "p"],
];
