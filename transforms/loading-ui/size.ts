import type { Project, Route } from '../../lib/project/model.js'
import { lineOf } from '../../lib/source/source-file.js'
import { methodName, closest, findAll, isCall } from '../../lib/source/tree.js'
import { reachOf } from '../shared/next/rendered-code.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import type { Cost } from './costs.js'

// React sends a Suspense boundary hidden, for a script to reveal, once the HTML passes 12,800 bytes, even if it is ready.
// Source is only a rough measure of HTML, so this leaves a margin.
const MOST_MARKUP = 6000

const COST = 'and past about 12 kB the content below a `loading` file shows only with JavaScript.'

/** Why the page may be too long to stay in place in the HTML. `inside` are the files below the boundary. */
export function costOfSize(project: Project, route: Route, inside: readonly string[]): Cost | undefined {
  for (const { file, node } of reachOf(project, inside).code) {
    const list = findAll(node, 'JSXOpeningElement')
      .flatMap((element) => closest(element, isCall) ?? [])
      .find((call) => /^(map|flatMap|from)$/.test(methodName(call) ?? ''))
    const html = findAll(node, 'JSXAttribute').find(({ name }) => name.name === 'dangerouslySetInnerHTML')
    const open = list ?? html
    if (open) return { file: file.path, line: lineOf(open), message: `This markup can be of any length, ${COST}` }
  }
  const markup = reachOf(project, route.entries)
    .code.filter(({ file }) => !isHelperFile(project, file.path))
    .flatMap(({ node }) => findAll(node, 'JSXElement'))
    .filter((element) => !closest(element, ({ type }) => type === 'JSXElement'))
    .reduce((sum, { start, end }) => sum + end! - start!, 0)
  return markup > MOST_MARKUP ? { file: route.file, line: 1, message: `The page is long, ${COST}` } : undefined
}
