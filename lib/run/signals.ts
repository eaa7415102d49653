import { setImmediate } from 'node:timers/promises'

/** Lets the handler of a Ctrl-C that came during synchronous work run. Only two turns are sure to poll for it. */
export async function yieldToSignals(): Promise<void> {
  await setImmediate()
  await setImmediate()
}
