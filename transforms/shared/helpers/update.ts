import type { FileChange, Project } from '../../../lib/project/model.js'
import { isScriptPath, stemOf } from '../../../lib/project/paths.js'
import { addNeed, type Needs } from './code.js'
import { fixedHelpers, isFromLaterVersion } from './fixed.js'
import { importsOfHelper, namesOf } from './imports.js'
import { mergeHelpers } from './merge.js'
import { foldablesOf, isOutgrown, type Foldable } from './outgrown.js'
import { planHelpers } from './plan.js'
import { renderHelper, writeHelper } from './render.js'
import { settingsOf } from './settings.js'
import { allHelpers, type Helper } from './templates.js'
import { writtenHelper, writtenHelpers, type WrittenHelper } from './written.js'

/** A file that does not parse has no list of imports, so it may take anything from a helper that it names. */
function namedByUnreadFiles(project: Project, written: WrittenHelper[]): WrittenHelper[] {
  if (written.length === 0) return []
  const unread = project.files.filter((path) => isScriptPath(path) && !project.isSourceFile(path))
  const texts = unread.filter((path) => !project.exclusionOf(path)).map((path) => project.text(path) ?? '')
  return written.filter(({ path }) => texts.some((text) => new RegExp(`/${stemOf(path)}['".]`).test(text)))
}

/**
 * Writes each unedited helper for what the app needs of it now, and removes those that nothing needs.
 * One that comes out as it was in `original` gets that text back.
 */
export function updateHelpers(project: Project, original: Project, frozen: ReadonlySet<string>): FileChange[] {
  const written = writtenHelpers(project)
  const byPath = new Map(written.map((item) => [item.path, item]))
  const helpers = new Set([...allHelpers(), ...written.map(({ helper }) => helper)])
  const takings = [...helpers].flatMap((helper) => importsOfHelper(project, helper))
  const needsOf = (isImporter: (path: string) => boolean): Needs => {
    const needs: Needs = new Map()
    for (const taking of takings) if (isImporter(taking.path)) addNeed(needs, taking.helper, namesOf(project, taking))
    return needs
  }

  const roots = needsOf((path) => !byPath.has(path))
  for (const item of written)
    if (item.isEdited || isFromLaterVersion(item) || frozen.has(item.path)) addNeed(roots, item.helper, [])
  for (const { helper, path } of namedByUnreadFiles(project, written)) addNeed(roots, helper, project.exportNames(path))

  const fixed = fixedHelpers(project, written, frozen)
  const writtenOf = (helper: Helper): WrittenHelper | undefined => written.find((item) => item.helper === helper)
  const needsOfStaying = (item: WrittenHelper): Needs => needsOf((path) => path === item.path)
  const stays = ({ helper }: WrittenHelper): boolean => fixed.has(helper)
  const outgrownIn = (item: WrittenHelper): Foldable[] =>
    isFromLaterVersion(item) ? [] : foldablesOf(item).filter((foldable) => isOutgrown(project, foldable))
  const plan = planHelpers(project, roots, { writtenOf, stays, needsOfStaying, outgrownIn, keptExports: () => [] })

  const staying = written.filter((item) => stays(item) && plan.needs.has(item.helper))
  const outer = [roots, ...staying.map(needsOfStaying), ...[...plan.extensions.values()].map(({ needs }) => needs)]
  const code = mergeHelpers(plan.code, new Set(outer.flatMap((needs) => [...needs.keys()])))

  const rewritten = [...code].flatMap(([helper, fresh]): FileChange[] => {
    const old = writtenOf(helper)
    const changes = writeHelper(project, helper, fresh, old)
    const first = changes.length > 0 ? writtenHelper(original, helper) : undefined
    const isAsAtFirst = first?.fingerprint === renderHelper(project, helper, fresh).fingerprint
    return isAsAtFirst && settingsOf(fresh).size === 0 ? [{ path: first.path, text: first.file.text }] : changes
  })
  const extended = [...plan.extensions.values()].map(({ change }) => change).filter(({ path }) => !frozen.has(path))
  const unneeded = written.filter((item) => !code.has(item.helper) && !staying.includes(item))
  return [...rewritten, ...extended, ...unneeded.map(({ path }) => ({ path }))]
}
