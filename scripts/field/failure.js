/** Keeps the job from being done, with a message that says what to do. */
export class Failure extends Error {}
