import type * as t from '@babel/types'
import { endOfHeader } from '../../../../lib/source/import-edits.js'
import { hasJsx } from '../../../../lib/source/outline.js'
import { findBabelJsx } from '../../../shared/next/settings.js'
import type { ProjectEditor } from '../modules/project-editor.js'
import { loadedOnServer } from './server-graph.js'

/** Where the app has all JSX made by a library such as Emotion, which needs context, server files go back to React's. */
export function keepReactJsx(editor: ProjectEditor): void {
  const { project } = editor
  const config = project.text('tsconfig.json') ?? project.text('jsconfig.json') ?? ''
  // eslint-disable-next-line local/no-meaning-from-text -- tsconfig.json is not JavaScript
  if (!/^[^/\n]*"jsxImportSource"\s*:\s*"(?!react")/m.test(config) && !findBabelJsx(project)) return
  // eslint-disable-next-line local/no-meaning-from-text -- the compiler reads this comment
  const isPragma = ({ value }: t.Comment): boolean => value.includes('@jsxImportSource')
  const files = loadedOnServer(editor).filter((file) => hasJsx(file, [file.program]) && !file.comments.some(isPragma))
  editor.write(
    files.map(({ path, text, program, comments, style }) => {
      const offset = endOfHeader(text, program, comments)
      return [path, `${text.slice(0, offset)}/** @jsxImportSource react */${style.eol}${text.slice(offset)}`]
    }),
  )
}
