import type { Pass } from '../pass.js'
import { BLOCKERS } from './index.js'
import { checkScriptPolicy } from './script-policy.js'

export const checkPages: Pass = (stage) => ({
  findings: BLOCKERS.filter((pass) => pass !== checkScriptPolicy).flatMap((pass) => pass(stage).findings ?? []),
})
