// Where the app sends a Content Security Policy, and for which routes.
import { constantOf } from '../../../lib/analysis/constants.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { valueAt, type Value } from '../../../lib/analysis/value.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { settingsIn } from '../../shared/next/config.js'
import { customServersOf } from '../../shared/next/custom-server.js'
import { isTestFile } from '../../shared/next/test-files.js'
import { scriptDirectivesIn, type Directive } from './policy-directives.js'

export interface Policy {
  directives: Directive[]
  /** The file that sends it, where only the routes that run this file have it. */
  sender?: string
}

const HEADER = /content-security-policy(?!-report)/i
const MAY_SEND = /content-?security-?policy|['"](koa-)?helmet['"]|['"]@fastify\/helmet|next-safe|nosecone/i
const HOST_FILE =
  /(^|\/)((vercel|now|firebase|serve|staticwebapp\.config)\.json|netlify\.toml|customHttp\.ya?ml|_headers|\.htaccess|Caddyfile|web\.config|[^/]*\.conf(\.template)?)$/

/** Packages that send a policy of their own making, with the `script-src` that it has unless the app gives one. */
const DEFAULT_SOURCES: [packages: RegExp, call: RegExp, sources: string][] = [
  [/^(koa-)?helmet$/, /^(default|\*|(default\.)?contentSecurityPolicy)$/, "'self'"],
  [/^next-safe$/, /^(default|\*)$/, "'self'"],
  [/^@next-safe\/middleware$/, /^(csp|strictDynamic)$/, "'self' 'nonce-'"],
  [/^@nosecone\/next$/, /^(createMiddleware|default)$/, "'self' 'nonce-'"],
]

/** The options that name a policy, as next-secure-headers and helmet take. That of `images` is for SVGs. */
function optionsIn(project: Project, file: SourceFile): { isOn: boolean }[] {
  const values = valuesOf(project)
  const isOff = (candidates: Value[]): boolean =>
    constantOf(values, ...candidates) === false ||
    constantOf(values, ...values.members(candidates, 'reportOnly')) === true
  return settingsIn(values, file, 'contentSecurityPolicy')
    .filter(({ node }) => !closest(node, (outer) => keyName(outer) === 'images'))
    .map(({ candidates }) => ({ isOn: !isOff(candidates) }))
}

function defaultDirectivesIn(project: Project, file: SourceFile): Directive[] {
  const isImported = project
    .importsOf(file.path)
    .some(({ specifier }) => DEFAULT_SOURCES.some(([packages]) => packages.test(specifier)))
  if (!isImported || optionsIn(project, file).some(({ isOn }) => !isOn)) return []
  return file.nodes('CallExpression').flatMap((call) => {
    const [{ library } = {}] = FILE_VALUES.of(valueAt(file, call.callee))
    const row =
      library && DEFAULT_SOURCES.find(([packages, name]) => packages.test(library.source) && name.test(library.name))
    return row ? { ...placeOf(file, call), parts: [[row[2]]] } : []
  })
}

function sendsPolicy(project: Project, file: SourceFile, header: RegExp): boolean {
  return (
    writtenStringsIn(file).some(({ written }) => header.test(written)) ||
    optionsIn(project, file).some(({ isOn }) => isOn) ||
    defaultDirectivesIn(project, file).length > 0
  )
}

function findPolicies(project: Project): Policy[] {
  const { config, middlewareFile, documentFile } = project
  const senders = project
    .sourceFilesMatching(MAY_SEND)
    .flatMap((path) => (isTestFile(path) ? [] : (project.source(path) ?? [])))
  const roots = [config.file, middlewareFile, documentFile].filter((path) => path !== undefined)
  const everywhere = new Set([
    ...project.reachedFrom([...roots, ...(senders.length > 0 ? customServersOf(project) : [])]),
    ...project.files.filter((path) => HOST_FILE.test(path)),
  ])
  const forAll = senders.filter((file) => everywhere.has(file.path) && sendsPolicy(project, file, HEADER))
  const isSentByHost = [...everywhere].some(
    // eslint-disable-next-line local/no-meaning-from-text -- JSON, TOML and the like
    (path) => !project.isSourceFile(path) && HEADER.test(project.text(path) ?? ''),
  )
  const written = forAll.length > 0 || isSentByHost ? scriptDirectivesIn(project, everywhere) : []

  // In a page, a text that only speaks of the header does not count.
  const forSome = senders
    .filter((file) => !everywhere.has(file.path) && sendsPolicy(project, file, /^content-security-policy$/i))
    .map(({ path }): Policy => {
      const own = scriptDirectivesIn(project, project.reachedFrom([path]))
      // A component may be given the policy as a prop.
      const entries = own.length > 0 ? [] : project.routesReaching(path).flatMap((route) => route.entries)
      return { sender: path, directives: [...own, ...scriptDirectivesIn(project, project.reachedFrom(entries))] }
    })
  return [
    { directives: written.length > 0 ? written : forAll.flatMap((file) => defaultDirectivesIn(project, file)) },
    ...forSome,
  ]
}

/** Each attempt at a move asks again. */
const known = new WeakMap<Project, Policy[]>()

export function policiesOf(project: Project): Policy[] {
  if (!known.has(project)) known.set(project, findPolicies(project))
  return known.get(project)!
}
