// Props went to the browser as JSON, which takes an object with no prototype. React refuses to pass one to a client.
import { closureOf } from '../../../lib/analysis/closure.js'
import { packageExportOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { findAll, keyName, memberOn } from '../../../lib/source/tree.js'
import { packagesIn } from '../../shared/fetches/uses.js'
import { isOfAnyHelper } from '../../shared/next/app-values.js'
import { findOwnComponent } from './component.js'
import type { PageEdit } from './page-edit.js'
import { leavesOfProps } from './prop-values.js'

/** Packages that give primitives, parsed JSON or ordinary objects. What any other gives may have no prototype. */
const PLAIN_PACKAGES = new Set([
  ...['fs', 'path', 'crypto', 'os', 'next', 'next-auth', 'react', 'react-dom', 'axios', 'ky', 'superjson'],
  ...['node-fetch', 'cross-fetch', 'isomorphic-unfetch', 'graphql-request', '@prisma/client', '@supabase/supabase-js'],
  ...['@sanity/client', 'next-sanity', 'contentful', '@notionhq/client', '@prismicio/client', 'next-i18next'],
  ...['gray-matter', 'js-yaml', 'mdx-bundler', 'next-mdx-remote', 'remark', 'marked', 'reading-time'],
  ...['date-fns', 'dayjs', 'moment', 'glob', 'globby', 'nookies', 'cookies-next', 'next-absolute-url'],
])

/** Packages that are known to make such objects. They count even where the way to the props cannot be followed. */
const BARE_PACKAGES = /^(querystring|query-string|url|cookie|ini|(smol-)?toml|sqlite|graphql|@graphql-tools\/.*)$/

const nameOf = (source: string): string => packageNameOf(source.replace(/^node:/, ''))

/** `Object.create(…)`, `Object.groupBy(…)`, `{ __proto__: null }`, or the `groups` of a match. */
function makesBareObject({ file, node: root }: Located): boolean {
  const isMaker = (name: Located['node']): boolean =>
    file.isGlobal(name, 'Object') && /^(create|groupBy|setPrototypeOf)$/.test(keyName(memberOn(name) ?? name) ?? '')
  return (
    file.referencesIn(root).some(isMaker) ||
    findAll(root, 'ObjectProperty').some((property) => keyName(property) === '__proto__') ||
    findAll(root, 'RegExpLiteral').some(({ pattern }) => /\(\?<\w/.test(pattern))
  )
}

/** Whether the page renders any component but those of Next.js, and so may pass its props to a client. */
function rendersComponents(page: PageEdit): boolean {
  const own = findOwnComponent(page)
  if (!own) return true
  const { units } = closureOf(page.project, [{ file: page.file, node: own.fn }])
  const code = [...units].flatMap(([file, nodes]) => [...nodes].map((node) => ({ file, node })))
  return [{ file: page.file, node: own.fn }, ...code].some(({ file, node }) =>
    findAll(node, 'JSXOpeningElement').some(
      (tag) => !hostTagOf(tag) && !packageExportOf(page.project, { file, node: tag.name })?.source.startsWith('next/'),
    ),
  )
}

/** Whether the props of a function that is inlined must still go through JSON. */
export function mayPassBareObject(page: PageEdit, values: Values, results: Value[]): boolean {
  const { project, fetching } = page
  const computed = leavesOfProps(values, results).filter((leaf) => !isWrittenOut(leaf))
  const isOfUnknownPackage = (leaf: Value): boolean =>
    !!leaf.library && !isOfAnyHelper(leaf) && !PLAIN_PACKAGES.has(nameOf(leaf.library.source))
  const mayBeMade = (): boolean =>
    packagesIn(project, fetching.code).some((source) => BARE_PACKAGES.test(nameOf(source))) ||
    fetching.code.some(makesBareObject)
  const isParsedJson = ({ global }: Value): boolean => /^(JSON\.parse|fetch|structuredClone)\(/.test(global ?? '')
  const open = computed.filter((leaf) => !isParsedJson(leaf))
  return open.length > 0 && (open.some(isOfUnknownPackage) || mayBeMade()) && rendersComponents(page)
}
