import { endOfHeader } from '../../../../lib/source/import-edits.js'
import { hasJsx } from '../../../../lib/source/outline.js'
import { findBabelJsx } from '../../../shared/next/settings.js'
import type { Workspace } from '../modules/workspace.js'
import { loadedOnServer } from './server-graph.js'

/** Where the app has all JSX made by a library such as Emotion, which needs context, server files go back to React's. */
export function keepReactJsx(workspace: Workspace): void {
  const { project } = workspace
  const config = project.text('tsconfig.json') ?? project.text('jsconfig.json') ?? ''
  if (!/^[^/\n]*"jsxImportSource"\s*:\s*"(?!react")/m.test(config) && !findBabelJsx(project)) return
  const files = loadedOnServer(workspace).filter(
    (file) => hasJsx(file, [file.program]) && !file.text.includes('@jsxImportSource'),
  )
  workspace.write(
    files.map(({ path, text, program, comments, style }) => {
      const offset = endOfHeader(text, program, comments)
      return [path, `${text.slice(0, offset)}/** @jsxImportSource react */${style.eol}${text.slice(offset)}`]
    }),
  )
}
