/** A wrong call, or a reason not to start. Nothing was written, and the message says what to do. */
export class Refusal extends Error {}
