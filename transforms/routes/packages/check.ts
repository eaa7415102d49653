import type { Pass } from '../pass.js'
import { checkPagesOnly } from './pages-only.js'
import { checkReact19 } from './react-19.js'
import { checkWorkspaceLinks } from './workspace-links.js'

/** Holds back the routes whose packages, or whose workspace code, would not work under `app/` or on its React. */
export const checkPackages: Pass = (stage) => ({
  findings: [checkReact19, checkPagesOnly, checkWorkspaceLinks].flatMap((check) => check(stage).findings ?? []),
})
