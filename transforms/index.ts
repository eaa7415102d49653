import type { Step } from '../lib/run/step.js'
import { wiringStep } from './events/index.js'
import { navigationStep } from './navigation/index.js'
import { abortStep } from './abort/index.js'
import { routesStep } from './routes/index.js'

/** The steps of a run, in order. Each sees the project as the one before left it. */
export const STEPS: readonly Step[] = [navigationStep, wiringStep, abortStep, routesStep, wiringStep]
