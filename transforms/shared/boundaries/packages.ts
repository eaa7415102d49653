import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Project } from '../../../lib/project/model.js'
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

const reactUsers = new Map<string, boolean>()

function dependsOnReact(folder: string, name: string): boolean {
  try {
    const text = readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')
    const manifest = JSON.parse(text) as Record<string, Record<string, unknown> | undefined>
    return (
      !!manifest.peerDependencies?.react && !manifest.peerDependenciesMeta?.react && !text.includes('"react-server"')
    )
  } catch {
    return dirname(folder) !== folder && dependsOnReact(dirname(folder), name)
  }
}

export function packageKind(project: Project, specifier: string, name: string): PackageKind {
  const isClientOnly = ({ packages, clientOnly }: Library): boolean =>
    packages.includes(packageNameOf(specifier)) && !!clientOnly?.(project).includes(specifier)
  if (LIBRARIES.some(isClientOnly)) return 'client'
  if (LIBRARIES.some(({ packages, servesServer }) => packages.includes(specifier) && servesServer?.(project, name))) {
    return 'loadable'
  }
  const known = KNOWN.find(([pattern]) => pattern.test(`${specifier.replace(/\.js$/, '')}#${name}`))
  if (isAsset(specifier) || known) return isAsset(specifier) ? 'pure' : known![1]
  if (/^use[A-Z]/.test(name)) return 'client'
  const packageName = packageNameOf(specifier)
  const key = join(project.root, packageName)
  if (!reactUsers.has(key)) reactUsers.set(key, dependsOnReact(project.root, packageName))
  return reactUsers.get(key) ? 'client' : 'loadable'
}
