import type { Sample } from '../sample-visit.js'
import { fetching } from './trails-fetching.js'
import { guarding } from './trails-guarding.js'
import { navigating } from './trails-navigating.js'
import { serving } from './trails-serving.js'

export const trails: Sample = {
  name: 'trails',
  basePath: '/outdoors',
  log: 'telemetry',
  journeys: [...serving, ...navigating, ...guarding, ...fetching],
}
