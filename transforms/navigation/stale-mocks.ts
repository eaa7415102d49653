import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { isTestFile } from '../shared/next/test-files.js'

/** Tests whose mock of `next/router` no longer reaches the code that they test. */
export function findStaleMocks(project: Project, converted: ReadonlySet<string>): Finding[] {
  return project.sourceFiles.flatMap((path): Finding[] => {
    const text = isTestFile(path) ? (project.text(path) ?? '') : ''
    const mock = /\b(mock|doMock|require|from)\s*\(?\s*['"]next\/(dist\/client\/)?router['"]/.exec(text)
    if (!mock) return []
    const reached = project.reachedFrom([path])
    // A setup file imports nothing, and mocks for every test.
    const target = [...converted].find((file) => reached.has(file) || reached.size === 1)
    const line = text.slice(0, mock.index).split('\n').length
    const message = target
      ? `It uses next/router, which ${target} no longer imports.`
      : 'It uses next/router, and imports none of the converted files itself.'
    return converted.size > 0 ? [{ code: 'test-mock', file: path, line, message }] : []
  })
}
