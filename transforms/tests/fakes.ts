// How a test, or a setup file, fakes a module of Next.js.
import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isCall, methodName, parentOf } from '../../lib/source/tree.js'

const ROUTER_FAKES =
  /^(next\/(dist\/client\/)?router|next-router-mock(\/.*)?|next\/dist\/.*\/router-context(\.shared-runtime)?(\.js)?)$/

export const MAY_FAKE_ROUTER = /next\/(dist\/client\/)?router|next-router-mock|\/router-context/

/** The first place that names the Pages Router or a fake of it, as a mock or an import does. */
export const fakeOfRouterIn = (file: SourceFile | undefined): t.Node | undefined =>
  file?.nodes('StringLiteral').find(({ value }) => ROUTER_FAKES.test(value))

/** The `module` of `jest.mock(module)` or `vi.mock(module)`. */
export function mockIn(file: SourceFile, module: string): t.Node | undefined {
  return file.nodes('StringLiteral').find((node) => {
    const call = parentOf(node)
    return node.value === module && isCall(call) && /^(mock|doMock)$/.test(methodName(call) ?? '')
  })
}

/** Jest and Vitest also take a fake from a `__mocks__` folder. */
export const hasManualMock = (project: Project): boolean =>
  project.files.some((path) => /(^|\/)__mocks__\/next\/router\.\w+$/.test(path))
