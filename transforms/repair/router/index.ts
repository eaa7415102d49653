import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { eachFile, type FileResult } from '../../../lib/run/each-file.js'
import { isTypeReference } from '../../../lib/source/outline.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction, keyName } from '../../../lib/source/tree.js'
import { Conversion } from '../../navigation/core/conversion.js'
import { Declarations } from '../../navigation/core/declarations.js'
import { findMentions } from '../../navigation/core/mentions.js'
import { traceRouter } from '../../navigation/core/trace.js'
import { removeSpentDirectives } from '../../events/directives.js'
import { convertHook } from '../../navigation/hook.js'
import { navigationStep } from '../../navigation/index.js'
import { rewriteNavigation } from '../../router/calls.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { swapImports } from '../../shared/edits/swap.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { filesMatching, findingAt, type Repair } from '../scope.js'
import { placementOfAppCode } from './placement.js'
import { findPagesPushes } from './pushes.js'
import { isDead, isPlainRouter, routerCalls } from './reads.js'
import { deadPartsOfRouter, withoutSilencers } from './silencers.js'

const EVERY_PART: ReadonlySet<string> = new Set(navigationStep.transforms)

/** A file that takes only types from it works as it is. */
const runsPagesRouter = (file: SourceFile | undefined): boolean =>
  !!file &&
  (findMentions(file).some(({ node }) => !isTypeReference(node)) ||
    file
      .nodes('ExportNamedDeclaration')
      .some(({ source, exportKind }) => source?.value === 'next/router' && exportKind !== 'type'))

/** `next/router` throws under `app/`, so it goes from there even if the transforms for it are not selected. */
export const replacePagesRouter: Repair = (context) => {
  const { project, selected } = context
  const isDone = [...EVERY_PART].every((name) => selected.has(name))
  const paths = new Set(
    isDone
      ? []
      : filesMatching(project, /next\/router/).filter(
          (path) => !context.frozen.has(path) && runsPagesRouter(project.source(path)),
        ),
  )
  if (paths.size === 0) return { changes: [], findings: [] }
  const frozen = new Set(project.sourceFiles.filter((path) => !paths.has(path)))
  return navigationStep.run({ ...context, selected: EVERY_PART, frozen })
}

/** Returns the text, whether it needs the helper's router, and the shallow pushes that stay. */
function convert(project: Project, file: SourceFile): { text: string; needsHelper: boolean; deep: t.Node[] } {
  const calls = routerCalls(project, file).filter(enclosingFunction)
  const placement = placementOfAppCode(project, file, traceRouter(file, calls).reads)
  const conversion = new Conversion(project, file, { selected: EVERY_PART, placement })
  const hooks = calls.map((call) => {
    const trace = traceRouter(file, [call])
    return { call, trace, ...findPagesPushes(conversion, trace.reads, isPlainRouter(file, call)) }
  })
  const needsHelper = hooks.some(({ converted }) => converted.some((push) => push.needsHelper))
  const declarations = new Declarations(conversion)
  const taken = new Map(calls.map((call) => [enclosingFunction(call)!, new Set<string>()]))
  for (const { call, trace, converted } of hooks) {
    for (const push of converted) rewriteNavigation(conversion, push)
    if (!trace.reads.some(({ path }) => isDead(path[0]))) continue
    const owner = enclosingFunction(call)!
    const host = { conversion, call, owner, taken: taken.get(owner)! }
    convertHook({ host, trace, declarations, converts: isDead, wasStable: true })
  }
  declarations.apply()
  return { text: conversion.finish(), needsHelper, deep: hooks.flatMap(({ deep }) => deep) }
}

function repairFile(project: Project, original: SourceFile): FileResult {
  const bare = withoutSilencers(project, original)
  const { text, needsHelper, deep } = convert(
    project,
    bare === original.text ? original : new SourceFile(original.path, bare),
  )
  const findings: Finding[] = deep.map((call) =>
    findingAt(
      'dead-router-member',
      original,
      call,
      '`shallow` is ignored here, and the page reads the search on the server.',
    ),
  )
  let file = original
  if (text !== bare || needsHelper) {
    const rewrite = new Rewrite(project, new SourceFile(original.path, pruneWithSetup(original, text)))
    if (needsHelper) swapImports(rewrite, 'next/navigation', 'navigation/router', ['useRouter'])
    if (text.includes('navigationEvents')) removeSpentDirectives(rewrite)
    file = new SourceFile(original.path, rewrite.finish())
  }
  const partsIn = (source: SourceFile): t.Node[] =>
    routerCalls(project, source).flatMap((call) => deadPartsOfRouter(source, call))
  for (const key of new Set(partsIn(file).map(keyName))) {
    const part = partsIn(original).findLast((item) => keyName(item) === key) ?? original.program
    findings.push(findingAt('dead-router-member', original, part, `\`${key}\` is undefined on this router.`))
  }
  return { text: file.text, findings }
}

/** `router.pathname`, `router.query` and the like are undefined on next/navigation's router. */
export const replaceDeadMembers: Repair = (context) =>
  eachFile(context, filesMatching(context.project, /\buseRouter\b/), (file) => repairFile(context.project, file))
