import type { Pass } from '../pass.js'
import { LATE_BLOCKERS } from './index.js'

export const checkReach: Pass = (stage) => ({ findings: LATE_BLOCKERS.flatMap((pass) => pass(stage).findings ?? []) })
