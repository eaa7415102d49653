import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { lineOf } from '../../lib/source/source-file.js'
import { isTestFile } from '../shared/next/test-files.js'

const MAY_MOCK = /next\/(dist\/client\/)?router/
const ROUTER_MODULES = ['next/router', 'next/dist/client/router']

/** The first line that names the router's module, as `jest.mock('next/router')` or an import does. */
function lineOfMock(project: Project, path: string): number | undefined {
  const names = project.source(path)?.nodes('StringLiteral') ?? []
  const mock = names.find(({ value }) => ROUTER_MODULES.includes(value))
  return mock && lineOf(mock)
}

/** Tests whose mock of `next/router` no longer reaches the code that they test. */
export function findStaleMocks(project: Project, converted: ReadonlySet<string>): Finding[] {
  const tests = converted.size > 0 ? project.sourceFilesMatching(MAY_MOCK).filter(isTestFile) : []
  return tests.flatMap((path): Finding[] => {
    const line = lineOfMock(project, path)
    if (line === undefined) return []
    const reached = project.reachedFrom([path])
    // A setup file imports nothing, and mocks for every test.
    const target = [...converted].find((file) => reached.has(file) || reached.size === 1)
    const message = target
      ? `It uses next/router, which ${target} no longer imports.`
      : 'It uses next/router, and imports none of the converted files itself.'
    return [{ code: 'test-mock', file: path, line, message }]
  })
}
