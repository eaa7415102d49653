import type * as t from '@babel/types'
import type { DataFunction } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import type { ContextFlow, ContextUse } from './context-flow.js'

const REQUEST_KEYS = ['headers', 'cookies', 'url', 'method']
const INITIAL_PROPS_KEYS = ['query', 'pathname', 'asPath', 'err', 'locale', 'locales', 'defaultLocale']
const HANDLER_KEYS = ['statusCode', 'setHeader', 'writeHead', 'write', 'end']

export const writesBody = ({ uses }: ContextFlow): boolean =>
  uses.some(({ part, key }) => part === 'res' && key === 'end')

/** Whether the code asks which method it is, as a page that takes a form's POST does. */
function testsMethod({ key, at: { file, node } }: ContextUse): boolean {
  if (key !== 'method') return false
  const reads = node.type === 'ObjectProperty' ? (file.bindingOf(node.value)?.references ?? []) : [node]
  return !reads.every((read) => isLoggedOrCopied(file, withWrappers(read)))
}

function isLoggedOrCopied(file: SourceFile, node: t.Node): boolean {
  const parent = parentOf(node)
  if (isCall(parent)) return isMember(parent.callee) && file.isGlobal(parent.callee.object, 'console')
  return parent?.type === 'TemplateLiteral' || parent?.type === 'ObjectProperty'
}

/** Throws at the first use of the context that a page, or a route handler, cannot serve. */
export function checkContext({ uses, escapes }: ContextFlow, kind: DataFunction, isHandler: boolean): void {
  // A wrapper may hang values of its own on the request: `req.user = user`.
  const isOwn = ({ part, key }: ContextUse): boolean =>
    uses.some((use) => use.isWrite && use.part === part && use.key === key)
  for (const use of uses) {
    const { part, key, isWrite } = use
    const place = placeAt(use.at)
    if (part === 'res') {
      const isServed = isHandler ? HANDLER_KEYS.includes(key) : key === 'statusCode' && !isWrite
      if (!isServed) throw new Obstacle('writes-response', place, `\`${kind}\` uses \`res.${key}\`.`)
    } else if (part === 'req') {
      if ((!REQUEST_KEYS.includes(key) && !isOwn(use)) || testsMethod(use))
        throw new Obstacle('reads-raw-request', place, `\`${kind}\` uses \`req.${key}\`.`)
    } else if (key === 'previewData') throw new Obstacle('preview-data', place, `\`${kind}\` reads \`previewData\`.`)
    else if (
      key === 'revalidateReason' ||
      (kind === 'getInitialProps' && !INITIAL_PROPS_KEYS.includes(key) && !isOwn(use))
    )
      throw new Obstacle('reads-raw-request', place, `\`${kind}\` reads \`${key}\` from its context.`)
  }
  // The context of getStaticProps is plain data.
  const [escape] = kind === 'getStaticProps' ? [] : escapes
  if (escape)
    throw new Obstacle('context-escapes', placeAt(escape.at), `The request of \`${kind}\` reaches ${escape.to}.`)
}
