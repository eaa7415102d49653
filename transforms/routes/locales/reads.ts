// Where the app reads the `locale`, `locales` and `defaultLocale` that Next.js hands out.
import type * as t from '@babel/types'
import { keyReadsIn, pathOf } from '../../../lib/analysis/key-reads.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import { contains, isCall, isFunction, keyName } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { isOfAnyHelper, valuesOf } from '../../shared/next/app-values.js'

export const LOCALE_FIELDS = ['locale', 'locales', 'defaultLocale'] as const
export type LocaleField = (typeof LOCALE_FIELDS)[number]

/** `node` is a member, as in `router.locale`, or the property of a pattern. */
export interface FieldRead extends Located {
  field: LocaleField
  /** False in a function that the app may also call with objects of its own. */
  isOnlyFromNext: boolean
}

const MAY_NAME_FIELD = /\b(locales?|defaultLocale)\b/
const MAY_HAVE_ROUTER = /[rR]outer\b/
const DATA_FUNCTIONS = ['getServerSideProps', 'getStaticProps', 'getStaticPaths']

const isOfRouter = (value: Value): boolean =>
  /^next\/(compat\/)?router$/.test(value.library?.source ?? '') || isOfAnyHelper(value)

/** `useRouter().locale`, `request.nextUrl.locale` and `__NEXT_DATA__.locale` can be nothing else. */
const isFromNext = (value: Value): boolean =>
  (isOfRouter(value) && /^[\w$]+(\(\))?\.\w+$/.test(pathOf(value))) ||
  /(^|\.)(nextUrl(\.clone\(\))?|__NEXT_DATA__)\.\w+$/.test(pathOf(value))

/** The functions and classes that a value stands for, also inside `withSession(fn)` or `wrapper.wrap((store) => fn)`. */
function codeOf(values: Values, value: Value, depth = 0): Value[] {
  const { node } = value
  if (isWrittenOut(value) && (isFunction(node) || isClass(node))) return [value]
  if (!isCall(node) || depth > 4) return []
  const given = node.arguments
    .flatMap((item) => values.of(value, item))
    .flatMap((item) => codeOf(values, item, depth + 1))
  const made = given
    .flatMap((fn) => (isFunction(fn.node) ? values.results(fn) : []))
    .filter((fn) => isFunction(fn.node))
  return [...given, ...made]
}

/** The functions that Next.js calls, each with where the fields are in its argument. */
function receiversOf(project: Project, values: Values): [Value, within: string[]][] {
  const exported = (path: string | undefined, name: string): Value[] =>
    path !== undefined && project.exportNames(path).has(name) ? values.ofExport(path, name) : []
  const at = (found: Value[], ...places: string[][]): [Value, string[]][] =>
    found
      .flatMap((value) => codeOf(values, value))
      .flatMap((fn) => places.map((place): [Value, string[]] => [fn, place]))
  const initialProps = (path: string | undefined): Value[] => {
    const components = exported(path, 'default').flatMap((value) => codeOf(values, value))
    return values.members(components, 'getInitialProps')
  }
  const pages = project.routes.filter(({ router, kind }) => router === 'pages' && kind !== 'handler')
  return [
    ...pages.flatMap(({ file }) =>
      at(
        DATA_FUNCTIONS.flatMap((name) => exported(file, name)),
        [],
      ),
    ),
    ...pages.flatMap(({ file, data, kind }) =>
      data === 'getInitialProps' || kind === 'error' ? at(initialProps(file), []) : [],
    ),
    ...at(exported(project.appFile, 'default'), ['router']),
    ...at(initialProps(project.appFile), ['ctx'], ['router']),
    ...at([...exported(project.documentFile, 'default'), ...initialProps(project.documentFile)], []),
    ...at(
      ['default', 'middleware', 'proxy'].flatMap((name) => exported(project.middlewareFile, name)),
      ['nextUrl'],
    ),
  ]
}

/** Follows each router into the functions and components that it is given to. */
function followRouters(project: Project, flow: Flow): void {
  const { values } = flow
  const paths = project.sourceFilesMatching(MAY_HAVE_ROUTER).filter((path) => !isHelperFile(project, path))
  for (const file of paths.flatMap((path) => project.source(path) ?? [])) {
    const singletons = bindingsFrom(file, 'next/router').flatMap(({ binding, name }) =>
      name === 'default' ? binding.references : [],
    )
    for (const node of singletons) flow.from({ file, node, taken: [], within: [] })
    for (const call of file.nodes('CallExpression').filter(({ callee }) => file.bindingOf(callee)?.kind === 'import')) {
      const [callee] = values.of(valueAt(file, call.callee))
      if (!isOfRouter(callee!)) continue
      const wrapped = pathOf(callee!) === 'withRouter' ? call.arguments[0] : undefined
      if (!wrapped) flow.from({ file, node: call, taken: [], within: [] })
      else
        for (const component of values.of(valueAt(file, wrapped)))
          flow.enter(component, { taken: [], within: ['0', 'router'] })
    }
  }
}

export function findFieldReads(project: Project): FieldRead[] {
  const values = valuesOf(project)
  const reads = project
    .sourceFilesMatching(MAY_NAME_FIELD)
    .flatMap((path) => (isHelperFile(project, path) ? [] : (project.source(path) ?? [])))
    .flatMap((file) => keyReadsIn(values, file, [...LOCALE_FIELDS]).map((read) => ({ file, ...read })))
  // `{ locale = 'en' } = router` has its default among its candidates.
  const sure = reads.filter(
    ({ candidates }) =>
      candidates.some(isFromNext) && !candidates.some((value) => value.isUnknown && !isFromNext(value)),
  )
  const open = reads.filter((read) => !sure.includes(read) && read.candidates.some(({ isUnknown }) => isUnknown))

  const reached = new Set<t.Node>()
  const flow = new Flow(values, {
    stopsAt({ node, taken }) {
      if (taken.length > 0) reached.add(node)
      return taken.length > 0
    },
  })
  const receivers = open.length > 0 ? receiversOf(project, values) : []
  for (const [fn, within] of receivers) flow.enter(fn, { taken: [], within: ['0', ...within] })
  if (open.some(({ node }) => !reached.has(node))) followRouters(project, flow)

  return [...sure, ...open.filter(({ node }) => reached.has(node))].map((read) => {
    const { file, node, candidates } = read
    const isInReceiver =
      receivers.some(([fn]) => fn.file === file && contains(fn.node, node)) ||
      DATA_FUNCTIONS.flatMap((name) => findExport(file, name) ?? []).some(({ statement }) => contains(statement, node))
    const hasDefault = node.type === 'ObjectProperty' && node.value.type === 'AssignmentPattern'
    const isMixed = candidates.some(
      (value) => !value.isUnknown && !isFromNext(value) && !(hasDefault && contains(node, value.node)),
    )
    return {
      file,
      node,
      field: keyName(node) as LocaleField,
      isOnlyFromNext: !isMixed && (sure.includes(read) || isInReceiver),
    }
  })
}

/** Where the data functions of these files, or the `getInitialProps` of `_app`, read `locale`. */
export function findLocaleReadIn(project: Project, paths: (string | undefined)[]): Located | undefined {
  const values = valuesOf(project)
  const flow = new Flow(values, { stopsAt: ({ taken }) => taken.length > 0 })
  for (const path of paths.filter((item) => item !== undefined)) {
    const exported = (name: string): Value[] =>
      project.exportNames(path).has(name) ? values.ofExport(path, name).flatMap((value) => codeOf(values, value)) : []
    const initial = values.members(exported('default'), 'getInitialProps').flatMap((value) => codeOf(values, value))
    const places = path === project.appFile ? [['ctx'], ['router']] : [[]]
    for (const fn of [...DATA_FUNCTIONS.flatMap(exported), ...initial])
      for (const place of places) flow.enter(fn, { taken: [], within: ['0', ...place] })
  }
  return flow.reads.find(({ taken }) => taken[0] === 'locale')
}
