import { hasDirective, withDirective } from '../../../../lib/source/directive.js'
import { mustBeServer, specialNameOf } from '../../../shared/boundaries/server-code.js'
import { Workspace } from '../modules/workspace.js'
import type { Pass } from '../../pass.js'
import { holdServerCode, shedServerCode } from './client-graph.js'
import { dropIdleImports } from './idle-imports.js'
import { keepReactJsx } from './jsx-source.js'
import { bypassBarrels, freeHelpers, holdClientCode, holdLoadFaults, markLoaded, markRunning } from './server-graph.js'

function markEntries(workspace: Workspace): void {
  const { project, boundaries, entries, loading } = workspace
  const files = entries.filter((path) => !loading.includes(path)).map((path) => project.source(path)!)
  const clients = files.filter(
    (file) =>
      specialNameOf(file.path).endsWith('error') || (!mustBeServer(project, file) && boundaries.needOfEntry(file)),
  )
  workspace.write(clients.map((file) => [file.path, withDirective(file, project.style)]))
}

/** Each returns whether it changed or held anything. That can give the ones before it more to do. */
const REPAIRS = [markRunning, holdClientCode, bypassBarrels, freeHelpers, markLoaded, shedServerCode]
const MAX_ROUNDS = 200

/** Puts 'use client' where the client starts, and keeps the code of each side out of the other. */
export const markClientFiles: Pass = (stage) => {
  const loading = stage.moves.filter(({ route }) => route.data).map(({ page }) => page)
  const workspace = new Workspace(
    stage,
    loading.filter((page) => !hasDirective(stage.project.source(page))),
  )
  markEntries(workspace)
  for (let round = 0; !workspace.isHeld && REPAIRS.some((repair) => repair(workspace)); round++)
    if (round === MAX_ROUNDS) throw new Error('its server and client code could not be parted')
  if (workspace.isHeld) return workspace.result
  holdLoadFaults(workspace)
  holdServerCode(workspace)
  dropIdleImports(workspace)
  keepReactJsx(workspace)
  return workspace.result
}
