export { formatMinutes } from './format'
export { readRecipes } from './store'
