import type * as t from '@babel/types'
import { importUsesIn } from '../../../lib/analysis/closure.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../lib/analysis/exports.js'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOfParameter, type ReadOptions } from '../../../lib/analysis/reads.js'
import { isWrittenOut, present } from '../../../lib/analysis/value.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { componentBehind, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { loadsOnlyTranslations } from './static-props.js'

/** How an error page gets its props under `app/`: none, a constant `statusCode`, or from its data function. */
export type PropSource = 'none' | 'status' | 'getInitialProps' | 'getStaticProps'

/** `super(props)` and `this.retry.bind(this)` read no prop. */
const isClassSetup = ({ node, site }: Read): boolean =>
  node.type === 'ThisExpression' || (isCall(site?.node) && site.node.callee.type === 'Super')

/** Where an error page reads its props. Undefined if its component is a package's. */
function propReadsOf(project: Project, page: SourceFile, options?: ReadOptions): Read[] | undefined {
  const exported = exportedValue(project, page.path, 'default')
  const { file, node } = exported ? definitionOf(project, exported) : { file: page, node: page.program }
  const component = componentBehind(file, node)
  if (!component) return undefined
  const members: t.Node[] = isClass(component) ? component.body.body : []
  return [component, ...members.filter((member) => keyName(member) === 'constructor')]
    .flatMap((receiver) => readsOfParameter(valuesOf(project), { file, node: receiver }, 0, options))
    .filter((read) => !isClassSetup(read))
}

/** In the browser there is no `req`, and the `res` that the helper gives has only a status. */
const needsServer = ({ taken: [member, key] }: Read): boolean =>
  member === 'res' && key !== undefined && key !== 'statusCode'

/** Throws an `Obstacle` if the page needs something that it cannot get. */
export function propSourceOf(
  project: Project,
  route: Route,
  page: SourceFile,
  { showsErrors, servesNotFound }: { showsErrors: boolean; servesNotFound: boolean },
): PropSource {
  const obstacle = ({ file, node }: Read, message: string): Obstacle =>
    new Obstacle('error-page', placeOf(file, node), message)
  const values = valuesOf(project)
  const reads = propReadsOf(project, page, { stopsAt: ({ taken }) => taken.length > 0, enters: () => false })
  const fromApp =
    project
      .source(project.appFile ?? '')
      ?.nodes('JSXAttribute')
      .map(attributeName) ?? []
  const others = reads?.filter(({ taken }) => taken[0] !== 'statusCode' || route.id === '/500')
  const given = others?.find(({ taken: [key] }) => key !== undefined && key !== 'err' && fromApp.includes(key))
  if (given) throw obstacle(given, `It reads the prop \`${given.taken[0]}\`, which \`_app\` may give it.`)
  if (route.data === 'getStaticProps')
    return reads?.length === 0 && loadsOnlyTranslations(project, page) ? 'none' : route.data

  const loaders = present(values.members(values.ofExport(page.path, 'default'), 'getInitialProps')).filter(isWrittenOut)
  const contextReads = loaders.flatMap((loader) => readsOfParameter(values, loader, 0))
  const readsStatus = contextReads.some(({ taken }) => taken[0] === 'res')
  // Code that finds a `res` counts on a `req` too.
  const onServer = contextReads.find(
    (read) => needsServer(read) || (readsStatus && read.taken[0] === 'req' && read.taken.length > 1),
  )
  const readsOnlyStatus = others?.length === 0
  const reports = loaders.some(
    (loader) =>
      loader.file !== page || importUsesIn(project, loader).some(({ target }) => target.source !== 'next/error'),
  )
  if (reads && readsOnlyStatus && (!reports || !showsErrors || onServer)) return reads.length > 0 ? 'status' : 'none'
  if (onServer) throw obstacle(onServer, `Its \`getInitialProps\` reads \`${onServer.taken.slice(0, 2).join('.')}\`.`)
  // The served 404 page is rendered with its status alone.
  const isNeeded = ({ taken }: Read): boolean => taken.length > 1 && !/^(statusCode|err)$/.test(taken[0]!)
  const needed = servesNotFound ? propReadsOf(project, page)?.find(isNeeded) : undefined
  if (needed) throw obstacle(needed, `It cannot be served for a 404 without the prop \`${needed.taken[0]}\`.`)
  return 'getInitialProps'
}
