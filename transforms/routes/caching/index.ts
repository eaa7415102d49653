import type { Pass } from '../pass.js'
import { checkInheritedSettings } from './inherited-settings.js'
import { disarmStaleTimes } from './stale-times.js'

export const REQUEST_CHECKS: readonly Pass[] = [disarmStaleTimes]

export const REQUEST_EDITS: readonly Pass[] = [checkInheritedSettings]
