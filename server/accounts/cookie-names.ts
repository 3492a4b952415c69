export const SESSION_COOKIE = "namesake.session";

/** The session inside a learning system's frame, where the other is not sent. */
export const FRAME_COOKIE = "namesake.frame";
