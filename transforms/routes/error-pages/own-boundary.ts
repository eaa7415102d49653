import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { hasSpread } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import { isChildrenSlot } from '../document/children.js'

const CATCHING_METHOD = /^(componentDidCatch|getDerivedStateFromError)$/
const PACKAGE_BOUNDARY = /error-?boundary/i
const WORTH_PARSING = /componentDidCatch|getDerivedStateFromError|error-?boundary/i

function isPackageBoundary(project: Project, file: SourceFile, { openingElement }: t.JSXElement): boolean {
  return valuesOf(project)
    .of({ file, node: openingElement.name })
    .some(({ library }) => library && PACKAGE_BOUNDARY.test(library.name === 'default' ? library.source : library.name))
}

const wrapsChildren = (file: SourceFile, element: t.JSXElement): boolean =>
  hasSpread(element.openingElement) ||
  file.nodes('JSXExpressionContainer').some((slot) => contains(element, slot) && isChildrenSlot(file, slot))

/** Whether `_app` has an error boundary around the page. An `error` file is below it, and would catch first. */
export function hasOwnBoundary(project: Project): boolean {
  const { appFile } = project
  if (!appFile) return false
  const reached = project.reachedFrom([appFile])
  return [appFile, ...project.sourceFilesMatching(WORTH_PARSING).filter((path) => reached.has(path))]
    .flatMap((path) => project.source(path) ?? [])
    .some(
      (file) =>
        nodesWithKey(file, CATCHING_METHOD).length > 0 ||
        file
          .nodes('JSXElement')
          .filter((element) => file.path === appFile || wrapsChildren(file, element))
          .some((element) => isPackageBoundary(project, file, element)),
    )
}

/** The parameter and first lines of an `error` file that handles only errors from the server. */
export function rethrow(path: string): { params: string; lines: string } {
  return {
    params: /\.tsx?$/.test(path) ? '{ error }: { error: Error & { digest?: string } }' : '{ error }',
    lines:
      "// An error with no digest came from the browser, and is for the app's own boundary.\nif (!error.digest) throw error\n",
  }
}
