import type * as t from '@babel/types'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Route } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  annotationOf,
  contains,
  declaratorOf,
  isMember,
  keyName,
  parametersOf,
  parentOf,
} from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import { guardMayNeed, isBehindGuard, isForTranslations } from '../model/guarded-props.js'
import type { WrapperRead } from '../model/library-wrappers.js'
import { fileMentionsKey, importedTypeName } from '../model/mentions.js'
import type { AppModel } from '../model/model.js'
import { overlap, suppliedKeys } from '../model/supplied-keys.js'
import type { PropRead } from '../model/uses.js'
import { typeArgumentOf } from '../../data/component.js'
import { findSharedLoader, type SharedLoader } from '../../data/shared-loader.js'
import { hold, sourcesMatching, type Move, type Stage } from '../../pass.js'
import { replaceValue } from './absent.js'
import type { OuterCode } from './outer-component.js'
import { keysOfRead, keysReceivedBy } from './page-props.js'

const HELPER = 'app-router/page-props'

function supplies(stage: Stage, app: AppModel, route: Route, read: PropRead | WrapperRead): boolean {
  const { before, project } = stage
  const keys = suppliedKeys(before, route)
  if (!('library' in read) || keys.includes(read.key)) return overlap(keys, keysOfRead(project, app, read))
  // Only the wrapper's own key is wanted, which props of an unknown shape have only if some code names it or the package.
  const isNamedIn = (file: SourceFile): boolean =>
    fileMentionsKey(file, read.key) ||
    (isForTranslations(project, app, read) &&
      before
        .importsOf(file.path)
        .some(({ specifier }) => read.library.packages.some((name) => specifier.startsWith(`${name}/`))))
  const words = new RegExp([read.key, ...read.library.packages].join('|'))
  return keys.includes('*') && sourcesMatching(before, before.reachedFrom([route.file]), words).some(isNamedIn)
}

/**
 * Whether the shell keeps the props of one page until it has those of the next. It must where the page can be withheld
 * from a shell that shows translations, or where `_app` never saw empty props. It can only if every page supplies some.
 */
export function keepsLastProps(stage: Stage, app: AppModel, reads: PropRead[]): boolean {
  const routes = [...stage.moves.map(({ route }) => route), ...stage.staying]
  const isSupplier = (route: Route): boolean => reads.some((read) => supplies(stage, app, route, read))
  return (
    routes.every((route) => route.kind === 'error' || isSupplier(route)) &&
    (routes.some((route) => route.kind === 'error' && isSupplier(route)) ||
      reads.some((read) => isForTranslations(stage.project, app, read)))
  )
}

/** The reads that some page may supply. A page that stays counts too, since a later run may move it. */
export function suppliedReads(stage: Stage, app: AppModel, reads: PropRead[]): PropRead[] {
  const routes = [...stage.moves.map(({ route }) => route), ...stage.staying]
  return reads.filter((read) => routes.some((route) => supplies(stage, app, route, read)))
}

export const sharesProps = (stage: Stage, app: AppModel, reads: PropRead[], { route }: Move): boolean =>
  reads.some((read) => supplies(stage, app, route, read))

/** `pageProps: { session, ...rest }` kept `session` from the page. */
function isKeptFromPage({ file, uses }: AppModel, { node }: PropRead): boolean {
  const pattern = parentOf(parentOf(node)!)
  const rest = pattern?.type === 'ObjectPattern' ? pattern.properties.at(-1) : undefined
  const references = rest?.type === 'RestElement' ? file.bindingOf(rest.argument)?.references : undefined
  return !!references?.some((reference) => uses.pages.some((page) => contains(page, reference)))
}

/** The routes whose props cannot reach the shell as they reached `_app`. */
export function holdSharers(stage: Stage, app: AppModel, reads: PropRead[], canShare: boolean): Finding[] {
  const keepsLast = keepsLastProps(stage, app, reads)
  return reads.flatMap((read) => {
    const isOnlyWords = keepsLast && isForTranslations(stage.project, app, read)
    const causeFor = (move: Move): string | undefined => {
      if (move.route.kind === 'error') return 'The 404 page may supply it, and cannot pass it to the shell.'
      if (!canShare) return 'The root layout of an earlier run does not pass it to the shell.'
      if (isKeptFromPage(app, read) && keysReceivedBy(stage, move).includes(read.key))
        return 'It keeps it from the page, which reads a prop of that name.'
      if (!isOnlyWords && isBehindGuard(stage, app, move) && guardMayNeed(stage.project, app, read))
        return 'A guard above the page may need it before it lets the page render.'
      return undefined
    }
    const suppliers = stage.moves.filter(({ route }) => supplies(stage, app, route, read))
    const causes = suppliers.map(causeFor)
    return [...new Set(causes)].flatMap((cause) => {
      const held = suppliers.filter((_, position) => causes[position] === cause)
      const message = `\`_app\` reads \`pageProps${read.key === '*' ? '' : `.${read.key}`}\`. ${cause}`
      return cause ? hold(stage, held, 'app-reads-page-props', placeOf(app.file, read.node), message) : []
    })
  })
}

/** The type that `_app` gave to `pageProps`, as a type argument. None where Next.js left it open. */
function typeArgument({ file, component }: AppModel): string {
  if (isClass(component)) return ''
  const own = annotationOf(parametersOf(component)[0])
  if (own)
    return importedTypeName(file, own) === 'AppProps' && !typeArgumentOf(own)
      ? ''
      : `<(${file.textOf(own)})['pageProps']>`
  const outer = annotationOf(declaratorOf(component)?.id)
  const isAppType = outer?.type === 'TSTypeReference' && importedTypeName(file, outer) === 'AppType'
  return isAppType && outer.typeParameters ? file.textOf(outer.typeParameters) : ''
}

/** The data function that the root layout can run once for the shell, since no page reads what it gives. */
export function loaderForLayout(stage: Stage, app: AppModel, reads: PropRead[]): SharedLoader | undefined {
  if (reads.length === 0 || app.data || isClass(app.component) || typeArgument(app) !== '') return undefined
  const loader = findSharedLoader(stage)
  const isRead = (move: Move): boolean => overlap(suppliedKeys(stage.before, move.route), keysReceivedBy(stage, move))
  return loader && !stage.moves.some((move) => (move.route.kind === 'error' ? move.route.data : isRead(move)))
    ? loader
    : undefined
}

/** A class can call no hook, so it takes the props as its context. */
function contextOfClass(rewrite: Rewrite, { render }: AppModel, component: t.Class, reads: PropRead[]): string {
  const { file, edits } = rewrite
  const obstacle =
    component.body.body.find((member) => keyName(member) === 'contextType') ??
    reads.find(({ node }) => !contains(render, node))?.node
  if (obstacle) {
    const message = '`_app` is a class that reads `pageProps` outside `render`, or beside a context of its own.'
    throw new Obstacle('app-shape', placeOf(file, obstacle), message)
  }
  edits.insert(component.body.start! + 1, `\nstatic contextType = ${rewrite.helper(HELPER, 'PagePropsContext')};\n`)
  return file.isTypeScript ? `this.context as ${rewrite.helper(HELPER, 'PageProps', { isType: true })}` : 'this.context'
}

/** Gives the wrappers of libraries the keys that they read. */
export function feedWrappers(rewrite: Rewrite, reads: PropRead[]): OuterCode {
  if (reads.length === 0) return { statements: [], attributes: [] }
  const keys = `{ ${reads.map(({ key }) => key).join(', ')} }`
  const type = rewrite.file.isTypeScript ? '<Record<string, unknown>>' : ''
  return {
    statements: [`const ${keys} = ${rewrite.helper(HELPER, 'usePageProps')}${type}();`],
    attributes: [`pageProps={${keys}}`],
  }
}

/** Points the reads at the page's props. Returns the statements that get them, and with `isProp` the shell's new prop. */
export function readSharedProps(
  rewrite: Rewrite,
  app: AppModel,
  reads: PropRead[],
  isGone: (node: t.Node) => boolean,
  isProp: boolean,
): { statements: string[]; prop?: string } {
  if (reads.length === 0) return { statements: [] }
  const { file, edits } = rewrite
  const { component, uses } = app
  const isOwn = (node: t.Node): boolean =>
    [...uses.declarators, ...app.render.params, ...app.pagesOnly].some((declaration) => contains(declaration, node))
  const name = freeName(['pageProps', 'sharedProps'], (candidate) =>
    file.bindings.some((binding) => binding.name === candidate && !isOwn(binding.identifier)),
  )
  const named = reads.filter(({ key, node }) => key === '*' || isMember(node))
  for (const { key, node } of named.filter((read) => !isGone(read.node))) {
    const object = key !== '*' && isMember(node) ? node.object : node
    if (file.textOf(object) !== name) replaceValue(edits, object, name)
  }
  const fields = new Set(reads.filter((read) => !named.includes(read)).map(({ node }) => file.textOf(parentOf(node)!)))
  const pattern = `{ ${[...fields].join(', ')} }`
  const target = named.length === 0 ? pattern : name
  const unpacking = named.length > 0 && fields.size > 0 ? [`const ${pattern} = ${name};`] : []
  if (isProp) return { statements: unpacking, prop: target === 'pageProps' ? target : `pageProps: ${target}` }
  const source = isClass(component)
    ? contextOfClass(rewrite, app, component, reads)
    : `${rewrite.helper(HELPER, 'usePageProps')}${typeArgument(app)}()`
  return { statements: [`const ${target} = ${source};`, ...unpacking] }
}
