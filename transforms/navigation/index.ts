import type * as t from '@babel/types'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { eachFile, type FileResult } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { sourceOf } from '../../lib/source/cache.js'
import { originOfBinding } from '../../lib/source/imported.js'
import { isTypeReference } from '../../lib/source/outline.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'
import { isTestFile } from '../shared/next/test-files.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { Placement } from '../shared/hook-choice/placement.js'
import { Conversion, type Options } from './core/conversion.js'
import { findMentions } from './core/mentions.js'
import { removeSpentDirectives } from '../events/directives.js'
import { convertFile } from './file.js'
import { propToHook } from '../router/app-prop.js'
import { followRouterProps } from '../router/router-props.js'
import { findStaleMocks } from './stale-mocks.js'

const MAY_USE_ROUTER = /next\/router/

function convert(
  project: Project,
  file: SourceFile,
  options: Options,
  wasStable = false,
): { text: string; lacking: string[] } {
  const conversion = new Conversion(project, file, options)
  const lacking = convertFile(conversion, wasStable)
  const text = conversion.finish()
  if (text === file.text || !text.includes('navigationEvents')) return { text, lacking }
  const second = new Rewrite(project, sourceOf(file.path, text))
  removeSpentDirectives(second)
  return { text: second.finish(), lacking }
}

/** `_app` with its `router` prop converted too, if the single hooks can stand for all of it. */
function convertAppProp(project: Project, file: SourceFile, options: Options): string | undefined {
  const rewrite = new Rewrite(project, file)
  if (!options.selected.has('router') || !propToHook(rewrite)) return undefined
  const { text, lacking } = convert(project, sourceOf(file.path, rewrite.finish()), options, true)
  const converted = sourceOf(file.path, text)
  const isWhole = converted.bindings.some((binding) => originOfBinding(converted, binding)?.name === 'useCompatRouter')
  return lacking.length === 0 && !isWhole ? text : undefined
}

/** A type such as `RouterEvent` runs nothing, and may stay. */
function takesOnlyTypes(file: SourceFile): boolean {
  const mentions = findMentions(file)
  const sources = file.nodes('StringLiteral').filter(({ value }) => value === 'next/router')
  const isImport = (source: t.Node): boolean => parentOf(source)!.type === 'ImportDeclaration'
  return mentions.length > 0 && mentions.every(({ node }) => isTypeReference(node)) && sources.every(isImport)
}

function convertPath(project: Project, file: SourceFile, options: Options): FileResult {
  const first = convert(project, file, options)
  const converted = sourceOf(file.path, first.text)
  const text = (file.path === project.appFile && convertAppProp(project, converted, options)) || first.text
  const isLeft = (literal: { value: string }): boolean => /^next\/router(\.js)?$/.test(literal.value)
  if (!options.selected.has('router') || !converted.nodes('StringLiteral').some(isLeft)) return { text }
  if (first.lacking.length === 0 && takesOnlyTypes(converted)) return { text }
  const place = { file: file.path, line: lineOf(file.nodes('StringLiteral').find(isLeft)!) }
  const finding: Finding =
    first.lacking.length > 0
      ? {
          ...place,
          code: 'needs-transform',
          message: `It can leave next/router only with ${first.lacking.join(' and ')}.`,
        }
      : { ...place, code: 'router-left', message: 'It takes something from next/router that nothing stands for.' }
  return { text, findings: [finding] }
}

function routerFilesOf(project: Project): string[] {
  const mayUseRouter = new Set([project.appFile, ...project.sourceFilesMatching(MAY_USE_ROUTER)])
  return project.sourceFiles.filter(
    (path) => mayUseRouter.has(path) && !isHelperFile(project, path) && !isTestFile(path),
  )
}

/** `router`, `query` and `events` are one step: all three start from the same trace of each router. */
export const navigationStep: Step = {
  transforms: ['router', 'query', 'events'],
  run(context) {
    const { selected, frozen } = context
    const followed = selected.has('router')
      ? followRouterProps(context.project, routerFilesOf(context.project), (path) => !frozen.has(path))
      : []
    const project = followed.length > 0 ? context.project.with(followed) : context.project
    const result = eachFile({ ...context, project }, routerFilesOf(project), (file) =>
      convertPath(project, file, { selected, placement: new Placement(project, file.path) }),
    )
    const changes = new Map([...followed, ...result.changes].map((change) => [change.path, change]))
    return {
      changes: [...changes.values()],
      findings: [
        ...result.findings,
        ...(selected.has('tests') ? [] : findStaleMocks(project, new Set(changes.keys()))),
      ],
    }
  },
}
