import type { Sample } from '../sample-visit.js'
import { fetching } from './recipes-fetching.js'
import { navigating } from './recipes-navigating.js'
import { serving } from './recipes-serving.js'

export const recipes: Sample = {
  name: 'recipes',
  basePath: '',
  log: 'dataLayer',
  journeys: [...serving, ...navigating, ...fetching],
}
