import { hasDirective, withDirective } from '../../../../lib/source/directive.js'
import { mustBeServer, specialNameOf } from '../../../shared/boundaries/server-code.js'
import { pagesLoadAppProps } from '../../../shared/next/shell-file.js'
import { ProjectEditor } from '../modules/project-editor.js'
import type { Pass } from '../../pass.js'
import { holdServerCode, shedServerCode } from './client-graph.js'
import { dropIdleImports } from './idle-imports.js'
import { keepReactJsx } from './jsx-source.js'
import { bypassBarrels, freeHelpers, holdClientCode, holdLoadFaults, markLoaded, markRunning } from './server-graph.js'

function markEntries(editor: ProjectEditor): void {
  const { project, boundaries, entries, loading } = editor
  const files = entries.filter((path) => !loading.includes(path)).map((path) => project.source(path)!)
  const clients = files.filter(
    (file) =>
      specialNameOf(file.path).endsWith('error') || (!mustBeServer(project, file) && boundaries.needOfEntry(file)),
  )
  editor.write(clients.map((file) => [file.path, withDirective(file, project.style)]))
}

/** Each returns whether it changed or held anything. That can give the ones before it more to do. */
const REPAIRS = [markRunning, holdClientCode, bypassBarrels, freeHelpers, markLoaded, shedServerCode]
const MAX_ROUNDS = 200

/** Puts 'use client' where the client starts, and keeps the code of each side out of the other. */
export const markClientFiles: Pass = (stage) => {
  const loadsAppProps = pagesLoadAppProps(stage.project, stage.root)
  const loading = stage.moves
    .filter(({ route, loadsInLayout }) => (route.data ? !loadsInLayout : loadsAppProps && route.kind === 'page'))
    .map(({ page }) => page)
  const editor = new ProjectEditor(
    stage,
    loading.filter((page) => !hasDirective(stage.project.source(page))),
  )
  markEntries(editor)
  for (let round = 0; !editor.isHeld && REPAIRS.some((repair) => repair(editor)); round++)
    if (round === MAX_ROUNDS) throw new Error('its server and client code could not be parted')
  if (editor.isHeld) return editor.result
  holdLoadFaults(editor)
  holdServerCode(editor)
  dropIdleImports(editor)
  keepReactJsx(editor)
  return editor.result
}
