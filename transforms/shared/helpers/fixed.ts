import semver from 'semver'
import type { Project } from '../../../lib/project/model.js'
import { templateExports } from './code.js'
import { importsOfHelper, namesOf } from './imports.js'
import { isReplaceable, retiredSets } from './retired.js'
import { hasTemplate, ownVersion, type Helper } from './templates.js'
import type { WrittenHelper } from './written.js'

/** A colleague may have run a later version, whose helpers this one must not put back. */
export const isFromLaterVersion = ({ stamp }: WrittenHelper): boolean =>
  !!stamp && semver.valid(stamp.version) !== null && semver.gt(stamp.version, ownVersion())

/** The written helpers that are not written again, since that would lose an edit or break an import. */
export function fixedHelpers(project: Project, written: WrittenHelper[], frozen?: ReadonlySet<string>): Set<Helper> {
  const fixed = new Set(written.filter((item) => item.isEdited || isFromLaterVersion(item) || frozen?.has(item.path)))
  const sets = retiredSets(project, written)
  const staying = sets.filter((set) => set.some((item) => fixed.has(item)) || !isReplaceable(project, set))
  for (const item of staying.flat()) fixed.add(item)

  const staysAsItIs = (path: string): boolean => !written.some((item) => item.path === path && !fixed.has(item))
  const wouldLoseExport = ({ helper, path: home }: WrittenHelper): boolean => {
    const offered = templateExports(helper)
    const lost = [...project.exportNames(home)].filter((name) => !offered.includes(name))
    const takings = lost.length > 0 ? importsOfHelper(project, helper).filter(({ path }) => staysAsItIs(path)) : []
    return takings.some((taking) => namesOf(project, taking).some((name) => lost.includes(name)))
  }
  for (;;) {
    const next = written.find((item) => !fixed.has(item) && hasTemplate(item.helper) && wouldLoseExport(item))
    if (!next) return new Set([...fixed].map(({ helper }) => helper))
    fixed.add(next)
  }
}
