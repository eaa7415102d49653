import type { Step } from '../lib/run/step.js'
import { abortStep } from './abort/index.js'
import { wiringStep } from './events/index.js'
import { tidyStep } from './helpers/tidy.js'
import { linksStep } from './links/index.js'
import { navigationStep } from './navigation/index.js'
import { routesStep } from './routes/index.js'

/** The steps of a run, in order. Each sees the project as the one before left it. */
export const STEPS: readonly Step[] = [
  navigationStep,
  wiringStep,
  abortStep,
  linksStep,
  routesStep,
  // Again, for the layouts and the imports that the move wrote.
  { ...wiringStep, transforms: ['routes'] },
  tidyStep,
]
