import { withoutBridge } from '../../support/wiring/bridge.js'
import type { Pass } from '../pass.js'

/**
 * The bridge is the `relayPagesRouter` call by which `_app` connects the helpers to the Pages Router. `_app` is read and
 * copied without it. If `_app` stays, the wiring step gives it back.
 */
export const removeBridgeFromApp: Pass = ({ project }) => {
  const file = project.source(project.appFile ?? '')
  return file ? { changes: [{ path: file.path, text: withoutBridge(project, file) }] } : {}
}
