// Under `pages/` a navigation asked for `/_next/data/…/page.json`, and some data functions test for that.
import type { Located } from '../../../lib/analysis/modules.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import { placeAt } from '../../../lib/project/place.js'
import { contains } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import type { ContextFlow } from './context-uses.js'

/** By the part of the context, the texts that only a request for data has in it. */
const MARKS = {
  'req.url': /_next\/data|^\^?\/?_next\/?$|^\.json[?$]?$/,
  'req.headers': /^x-nextjs-data$/i,
}

/** Its strings, and its regular expressions without their backslashes. */
const textsIn = ({ file, node: root }: Located): (Located & { written: string })[] =>
  [
    ...writtenStringsIn(file),
    ...file.nodes('RegExpLiteral').map((node) => ({ node, written: node.pattern.replaceAll('\\', '') })),
  ].flatMap(({ node, written }) => (contains(root, node) ? { file, node, written } : []))

/** A page under `app/` is not told whether it is loaded as a document. `code` is all that the function may run. */
export function checkDataRequestTests(code: Located[], { needs }: ContextFlow): void {
  const marks = Object.entries(MARKS).flatMap(([part, mark]) => (needs.has(part) ? mark : []))
  const found =
    marks.length > 0 && code.flatMap(textsIn).find(({ written }) => marks.some((mark) => mark.test(written)))
  if (found)
    throw new Obstacle('reads-raw-request', placeAt(found), 'It tests whether the request is for a navigation.')
}
