// Finds the elements that make up a document, in `_document` or in a root layout.
import type * as t from '@babel/types'
import { packageExportOf } from '../../../lib/analysis/definitions.js'
import type { Project } from '../../../lib/project/model.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** The tag of an HTML element, or which of `Html`, `Head`, `Main` and `NextScript` it is under any local name. */
export function documentTagOf(
  project: Project,
  file: SourceFile,
  { openingElement }: t.JSXElement,
): string | undefined {
  const hostTag = hostTagOf(openingElement)
  const origin = hostTag ? undefined : packageExportOf(project, { file, node: openingElement.name })
  // Apps take it from there by mistake, and mean the document's head.
  if (origin?.source === 'next/head') return 'Head'
  return /^next\/(dist\/pages\/_)?document$/.test(origin?.source ?? '') ? origin!.name : hostTag
}

/** The first element whose `documentTagOf` is one of these. */
export const findElement = (project: Project, file: SourceFile, ...tags: string[]): t.JSXElement | undefined =>
  file.nodes('JSXElement').find((element) => tags.includes(documentTagOf(project, file, element) ?? ''))
