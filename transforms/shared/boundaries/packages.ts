import { installedPackageAt, packageNameOf } from '../../../lib/project/installed.js'
import { isRecord } from '../../../lib/project/manifest.js'
import type { Project } from '../../../lib/project/model.js'
import type { OutsideCode } from '../../../lib/project/outside-code.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { originOf } from '../../../lib/source/imported.js'
import { isTypeReference } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { memberOn } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../libraries/index.js'
import type { Library } from '../libraries/library.js'

/**
 * `pure`: gives the same on a server as in a browser. `boundary`: a component that a Server Component may render.
 * `loadable`: server code may import it, but what a page renders with it may depend on the browser.
 * `server`: cannot be bundled for a browser. `client`: may fail as soon as server code imports it.
 */
export type PackageKind = 'pure' | 'boundary' | 'loadable' | 'server' | 'client'

/** The first row that matches `specifier#export` counts. */
const KNOWN: [RegExp, PackageKind][] = [
  [/^react#(Fragment|Suspense|StrictMode|memo|cache|createElement)$/, 'pure'],
  [/^react#(Children|cloneElement|isValidElement|forwardRef|lazy|use|useId|useMemo|useCallback|default)$/, 'loadable'],
  [/^next\/(link|image|legacy\/image|script|form)#default$|^@next\/third-parties\//, 'boundary'],
  [/^@?next\/font\/|^next\/navigation#(notFound|redirect|permanentRedirect)$/, 'pure'],
  [/^next\/(navigation#use|(compat\/)?router#|head#|document#|error#)/, 'client'],
  [/^(next\/headers|server-only)#/, 'server'],
  [/^next[/#]/, 'loadable'],
  [/^(node:|(fs|child_process|net|tls|dns|cluster|worker_threads|readline)[/#])/, 'server'],
  [
    /^(mongoose|mongodb|pg|mysql2?|sqlite3|better-sqlite3|ioredis|redis|nodemailer|bcrypt|sharp|firebase-admin)[/#]/,
    'server',
  ],
  [
    /^lodash.*\b(random|shuffle|sample|sampleSize|now|uniqueId|debounce|throttle)\b|^lodash(-es)?#(default|\*)$/,
    'loadable',
  ],
  [
    /^(clsx|classnames|tailwind-merge|class-variance-authority|prop-types|slugify|github-slugger|lodash(-es|\.\w+)?)[/#]/,
    'pure',
  ],
  [/^(@heroicons\/react|lucide-react)[/#]/, 'boundary'],
  [/^react-dom#pre/, 'pure'],
  [/^(react-dom\/server|client-only)[.#]/, 'client'],
  [
    /\/(server|serialize|serverSideTranslations|rsc|core|vanilla|api)[/#]|^@apollo\/client\/(link|cache|utilities|errors)[/#]/,
    'loadable',
  ],
  [
    /^next-auth(\/(next|jwt|providers\/.*))?#|^next-auth\/react#get|^mdx-bundler#|^(@sentry\/nextjs|react-icons)[/#]/,
    'loadable',
  ],
  [/^@tanstack\/react-query#(QueryClient|dehydrate)$|^@reduxjs\/toolkit#|^@react-email\//, 'loadable'],
  [/^[^#]*react|^(@mui|@material-ui|@chakra-ui|@emotion|@mantine|@apollo\/client|@trpc\/next)\b/, 'client'],
  [
    /^(styled-|next-redux|next-i18next|next-themes|next-mdx-remote|(swr|antd|formik|recoil|jotai|zustand|urql|framer-motion)[/#])/,
    'client',
  ],
]

export const isAsset = (specifier: string): boolean =>
  /\.(css|s[ac]ss|less|styl|json|png|jpe?g|gif|webp|avif|ico|bmp|svg|woff2?)$|^@fontsource|\/css(\/|$)/.test(specifier)

function dependsOnReact(project: Project, name: string): boolean {
  const { peerDependencies, peerDependenciesMeta, exports } = project.packages.manifestOf(name)?.json ?? {}
  const names = (table: unknown): boolean => isRecord(table) && !!table.react
  return (
    names(peerDependencies) && !names(peerDependenciesMeta) && !JSON.stringify(exports ?? {}).includes('"react-server"')
  )
}

/** A package with a `react-server` entry says itself what server code may import. */
function kindByServerEntry({ outside }: Project, specifier: string, name: string): PackageKind | undefined {
  const { exports = {} } = outside.packages.manifestOf(packageNameOf(specifier))?.json ?? {}
  if (name === '*' || !JSON.stringify(exports).includes('"react-server"')) return undefined
  const entry = outside.resolve('', specifier, 'server')
  const record = entry === undefined || entry === outside.resolve('', specifier) ? undefined : outside.record(entry)
  // The exports of CommonJS, and those behind `export *`, are not listed.
  if (!record?.exports.size || (record.stars.length > 0 && !record.exports.has(name))) return undefined
  return record.exports.has(name) && !/^use[A-Z]/.test(name) ? 'loadable' : 'client'
}

const MAY_BE_FOR_CLIENT = /['"](react|use client)['"]/
const CLIENT_REACT = /^(createContext|(Pure)?Component|use(?!(Id|Memo|Callback|DebugValue)$)[A-Z]\w*)$/

const usesClientReact = (file: SourceFile): boolean =>
  file.referencesIn().some((reference) => {
    const origin = isTypeReference(reference)
      ? undefined
      : (originOf(file, memberOn(reference) ?? reference) ?? originOf(file, reference))
    return origin?.source === 'react' && CLIENT_REACT.test(origin.name)
  })

const workspaceVerdicts = new WeakMap<OutsideCode, Map<string, boolean>>()

/** Whether server code would load, with a file of the workspace, one that only a client can. Barrels load all they name. */
function loadsClientCode(project: Project, entry: string): boolean {
  const { outside } = project
  const verdicts = workspaceVerdicts.get(outside) ?? new Map<string, boolean>()
  workspaceVerdicts.set(outside, verdicts)
  function search(): boolean {
    const files = new Set([entry])
    for (const path of files) {
      // eslint-disable-next-line local/no-meaning-from-text -- it only picks the files to parse
      const file = MAY_BE_FOR_CLIENT.test(outside.text(path) ?? '') ? outside.source(path, Infinity) : undefined
      if (file && hasDirective(file)) continue
      if (file && usesClientReact(file)) return true
      for (const { specifier, names, isTypeOnly } of outside.record(path)?.imports ?? []) {
        const target = isTypeOnly ? undefined : outside.resolve(path, specifier)
        if (target && !installedPackageAt(target)) files.add(target)
        else if (specifier !== 'react' && names.some((name) => publishedKind(project, specifier, name) === 'client'))
          return true
      }
    }
    return false
  }
  if (!verdicts.has(entry)) verdicts.set(entry, search())
  return verdicts.get(entry)!
}

function publishedKind(project: Project, specifier: string, name: string): PackageKind {
  const isClientOnly = ({ packages, clientOnly, pagesOnlyImport }: Library): boolean =>
    packages.includes(packageNameOf(specifier)) &&
    !!(clientOnly?.(project).includes(specifier) || pagesOnlyImport?.(project, specifier, '*'))
  if (LIBRARIES.some(isClientOnly)) return 'client'
  if (LIBRARIES.some(({ packages, servesServer }) => packages.includes(specifier) && servesServer?.(project, name))) {
    return 'loadable'
  }
  if (isAsset(specifier)) return 'pure'
  const known = KNOWN.find(([pattern]) => pattern.test(`${specifier.replace(/\.js$/, '')}#${name}`))?.[1]
  if (known && known !== 'client') return known
  const isClient = known || /^use[A-Z]/.test(name) || dependsOnReact(project, packageNameOf(specifier))
  return kindByServerEntry(project, specifier, name) ?? (isClient ? 'client' : 'loadable')
}

/** Workspace code is judged by what it loads, so the result does not depend on an install. */
export function packageKind(project: Project, specifier: string, name: string): PackageKind {
  const entry = specifier.startsWith('.') ? undefined : project.outside.resolve('', specifier)
  if (entry === undefined || installedPackageAt(entry)) return publishedKind(project, specifier, name)
  return /^use[A-Z]/.test(name) || loadsClientCode(project, entry) ? 'client' : 'loadable'
}
