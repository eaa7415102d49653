import { withoutBridge } from '../../support/wiring/bridge.js'
import type { Pass } from '../pass.js'

/** `_app` is read and copied without its bridge to the helpers. If it stays, the wiring step gives that back. */
export const removeBridgeFromApp: Pass = ({ project }) => {
  const file = project.source(project.appFile ?? '')
  return file ? { changes: [{ path: file.path, text: withoutBridge(project, file) }] } : {}
}
