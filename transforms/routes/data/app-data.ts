import type { FileChange, Project } from '../../../lib/project/model.js'
import { attributeValue } from '../../../lib/source/attributes.js'
import { originOf } from '../../../lib/source/imported.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { codeRunBy } from '../../shared/fetches/code.js'
import { bindFetchLate } from '../../shared/fetches/late-binding.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'
import { needsFreshFetch } from './fetching.js'

const LOADERS = ['loadAppProps', 'loadAppPropsWithoutRequest']

/** Gives `withFreshFetch` to the `getInitialProps` of `_app`, which the root layout calls, if it needs that. */
export function keepAppDataFresh(project: Project, root: string): FileChange[] {
  const layout = project.source(findSpecialFile(project, root, 'layout') ?? '')
  const [call] =
    layout
      ?.nodes('CallExpression')
      .filter(({ callee }) => isFromHelper(project, layout, callee, 'app-router/app-props', ...LOADERS)) ?? []
  const [tag] =
    layout
      ?.nodes('JSXOpeningElement')
      .filter(({ name }) => isFromHelper(project, layout, name, 'app-router/app-props-per-page', 'AppPropsRoot')) ?? []
  const given = tag ? attributeValue(tag, 'getInitialProps') : call?.arguments[0]
  const origin = layout && given && originOf(layout, given)
  const path = origin && project.resolve(layout.path, origin.source)
  if (!path) return []
  const code = codeRunBy(project, path, origin.name)
  if (!needsFreshFetch(project, path, origin.name, code)) return []
  const rewrite = new Rewrite(project, layout)
  rewrite.edits.wrap(given, `${rewrite.helper('app-router/fresh-fetch', 'withFreshFetch')}(`, ')')
  return [{ path: layout.path, text: rewrite.finish() }, ...bindFetchLate(project, code)]
}
