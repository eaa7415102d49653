import { posix } from 'node:path'
import { getNodeValue } from 'jsonc-parser'
import semver from 'semver'
import { constantOf } from '../../../lib/analysis/constants.js'
import type { Project } from '../../../lib/project/model.js'
import type { Step } from '../../../lib/run/step.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { settingsOf } from '../../shared/next/config.js'
import { append, nodeAt } from './json-edits.js'
import { findRejectedFiles } from './validator.js'

const TSCONFIG = 'tsconfig.json'

const valueAt = (text: string, ...path: string[]): unknown => {
  const node = nodeAt(text, path)
  return node && (getNodeValue(node) as unknown)
}

/** The texts of the config and of those that it extends, nearest first. Undefined stands for one that is not the app's. */
function chainOf(project: Project, path = TSCONFIG, seen: string[] = []): (string | undefined)[] {
  const text = seen.includes(path) ? '{}' : (project.text(path) ?? project.text(`${path}.json`))
  const bases = [valueAt(text ?? '', 'extends') ?? []].flat().reverse()
  return [
    text,
    ...bases.flatMap((base) => chainOf(project, posix.join(posix.dirname(path), String(base)), [...seen, path])),
  ]
}

const inherited = (project: Project, ...path: string[]): unknown =>
  chainOf(project)
    .map((text) => valueAt(text ?? '', ...path))
    .find((value) => value !== undefined)

function distDirOf(project: Project): string | undefined {
  const [setting] = settingsOf(project, 'distDir')
  const value = setting ? constantOf(valuesOf(project), ...setting.candidates) : '.next'
  return typeof value === 'string' ? value : undefined
}

function withItems(text: string, key: string, wanted: string[]): string {
  const listed = [valueAt(text, key)].flat()
  return append(
    text,
    [key],
    wanted.filter((item) => !listed.includes(item)).map((item) => JSON.stringify(item)),
  )
}

/** What the first build would write. Next.js leaves a config that extends another alone. */
function withNextTypes(project: Project, text: string, distDir: string | undefined): string {
  if (['extends', 'references'].some((key) => nodeAt(text, [key]))) return text
  const isNext15 = semver.satisfies(semver.coerce(project.nextVersion) ?? '16.0.0', '^15.3')
  const folders = distDir === undefined ? [] : [distDir, ...(isNext15 ? [] : [`${distDir}/dev`])]
  const included = withItems(
    text,
    'include',
    folders.map((folder) => `${folder}/types/**/*.ts`),
  )
  const plugins = valueAt(text, 'compilerOptions', 'plugins') as { name?: string }[] | undefined
  if (!Array.isArray(plugins)) return append(included, ['compilerOptions'], ['"plugins": [{ "name": "next" }]'])
  const hasPlugin = plugins.some(({ name }) => name === 'next')
  return hasPlugin ? included : append(included, ['compilerOptions', 'plugins'], ['{ "name": "next" }'])
}

/** While both folders exist, Next.js turns `strictNullChecks` on unless it is set, and the app's own code then fails. */
function withNullChecksAsBefore(project: Project, text: string): string {
  const isDecided =
    chainOf(project).includes(undefined) ||
    inherited(project, 'compilerOptions', 'strict') === true ||
    inherited(project, 'compilerOptions', 'strictNullChecks') !== undefined
  const hasPagesFolder = project.filesStartingWith(`${project.sourceRoot}pages/`).length > 0
  return isDecided || !hasPagesFolder ? text : append(text, ['compilerOptions'], ['"strictNullChecks": false'])
}

function withoutValidator(project: Project, text: string, distDir: string | undefined): string {
  const validator = `${distDir ?? '*'}/**/types/validator.ts`
  if (nodeAt(text, ['exclude'])) return withItems(text, 'exclude', [validator])
  const items = [...[inherited(project, 'exclude') ?? 'node_modules'].flat(), validator]
  return append(text, [], [`"exclude": [${items.map((item) => JSON.stringify(item)).join(', ')}]`])
}

const appRouteCount = ({ routes }: Project): number => routes.filter(({ router }) => router === 'app').length

/** Makes the changes to the tsconfig that `app/` brings, so that the first build neither dirties the tree nor fails. */
export const tsconfigStep: Step = {
  transforms: ['routes', 'api-routes'],
  run({ project, original, frozen }) {
    const old = project.text(TSCONFIG) ?? ''
    const isFirstRoute = appRouteCount(original) === 0 && appRouteCount(project) > 0
    if (!isFirstRoute || frozen.has(TSCONFIG) || !nodeAt(old, ['compilerOptions'])) return { changes: [], findings: [] }
    const distDir = distDirOf(project)
    const findings = findRejectedFiles(project)
    const adapted = withNullChecksAsBefore(project, withNextTypes(project, old, distDir))
    const text = findings.length > 0 ? withoutValidator(project, adapted, distDir) : adapted
    return { changes: text === old ? [] : [{ path: TSCONFIG, text }], findings }
  },
}
