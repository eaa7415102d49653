/** Leaves a cookie for each run, so that a test can tell which link caused it. */
export function noteRun(res, from) {
  res?.setHeader('Set-Cookie', `ran-${from}-${Math.random()}=1; Path=/`)
}
