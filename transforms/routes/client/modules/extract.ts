import { posix } from 'node:path'
import { exportsOf } from '../../../../lib/source/module-exports.js'
import { hasJsx, isTypeUnit, outlineOf, type Unit } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import type { Need } from '../../../shared/boundaries/own-needs.js'
import { crossingWrite, Partition, settleRest } from './partition.js'
import type { ProjectEditor } from './project-editor.js'

/**
 * Moves units of a module to a file beside it. The module re-exports them, so its importers keep working, and those
 * that must not load it can be pointed past it. Returns the new file, or why it cannot be done.
 */
export function extractUnits(editor: ProjectEditor, file: SourceFile, units: ReadonlySet<Unit>): string | Need {
  const stem = posix.basename(file.path).replace(/\.\w+$/, '')
  const name = stem === 'index' ? 'shared' : `${stem}${/[A-Z]/.test(stem) ? 'Shared' : '-shared'}`
  const path = editor.freePath(file.path, [name], hasJsx(file, units))
  const values = outlineOf(file).units.filter((unit) => !isTypeUnit(unit))
  const homes = new Map(values.map((unit) => [unit, units.has(unit) ? path : file.path]))
  settleRest(file, homes, [path, file.path])
  const write = crossingWrite(file, homes)
  if (write) return write

  const partition = new Partition(editor.project, file, homes)
  const moved = exportsOf(file).filter((item) => partition.homeOfExport(item.name) === path)
  const statements = [false, true].flatMap((isType) => {
    const names = new Set(moved.filter((item) => item.isType === isType).map((item) => item.name))
    return names.size > 0
      ? [`export ${isType ? 'type ' : ''}{ ${[...names].join(', ')} } ${partition.from(file.path, path)}`]
      : []
  })
  const rest = partition.textOf(file.path, {
    keepsLeftovers: true,
    statements: [statements.join('\n')].filter(Boolean),
  })
  editor.write(
    [
      [path, partition.textOf(path)],
      [file.path, rest],
    ],
    file.path,
  )
  return path
}
