// From what the app imports to the code of each helper.
import type { FileChange, Project } from '../../../lib/project/model.js'
import { isTypeScriptPath } from '../../../lib/source/language.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { addNeed, needsOfCode, trimmedCode, type Needs } from './code.js'
import { extendHelper } from './extend.js'
import { helperPath } from './locate.js'
import type { Foldable } from './outgrown.js'
import { hasTemplate, type Helper } from './templates.js'
import type { WrittenHelper } from './written.js'

export interface Plan {
  /** Every helper that is needed, with the names that are taken from it. */
  needs: Needs
  /** For those that are written from their templates. */
  code: Map<Helper, SourceFile>
  /** For those that stay as they are, and gain declarations. */
  extensions: Map<Helper, { change: FileChange; needs: Needs }>
}

interface Policy {
  writtenOf(helper: Helper): WrittenHelper | undefined
  /** Whether the file stays as it is, apart from what must be appended for these names. */
  stays(written: WrittenHelper, names: Set<string>): boolean
  /** What a file that stays takes from other helpers. */
  needsOfStaying(written: WrittenHelper): Needs
  /** The declarations of a file that stays which are to be written again. */
  outgrownIn(written: WrittenHelper): Foldable[]
  /** The exports that a file keeps when it is written again, whether or not they are needed. */
  keptExports(written: WrittenHelper): Iterable<string>
}

export function planHelpers(project: Project, roots: Needs, policy: Policy): Plan {
  const plan: Plan = { needs: new Map(), code: new Map(), extensions: new Map() }
  const queue = new Set<Helper>()

  function want(needs: Needs): void {
    for (const [helper, names] of needs) {
      const known = plan.needs.get(helper)
      if (known && [...names].every((name) => known.has(name))) continue
      addNeed(plan.needs, helper, names)
      queue.add(helper)
    }
  }

  function keep(written: WrittenHelper, names: Set<string>): void {
    want(policy.needsOfStaying(written))
    const lacking = [...names].filter((name) => !project.exportNames(written.path).has(name))
    const outgrown = policy.outgrownIn(written)
    const isShort = hasTemplate(written.helper) && lacking.length + outgrown.length > 0
    const extension = isShort && extendHelper(project, written, lacking, outgrown)
    if (!extension) return
    plan.extensions.set(written.helper, extension)
    want(extension.needs)
  }

  want(roots)
  for (const helper of queue) {
    queue.delete(helper)
    const names = plan.needs.get(helper)!
    const written = policy.writtenOf(helper)
    if (written && policy.stays(written, names)) keep(written, names)
    // A file that does not parse is left alone.
    else if (hasTemplate(helper) && (written || !project.has(helperPath(project, helper)))) {
      // The app may have taken up TypeScript since, and still hold this helper as JavaScript.
      const hasTypes = written ? isTypeScriptPath(written.path) : project.isTypeScript
      const code = trimmedCode(
        project,
        helper,
        hasTypes,
        new Set([...names, ...(written ? policy.keptExports(written) : [])]),
      )
      plan.code.set(helper, code)
      want(needsOfCode(code))
    }
  }
  return plan
}
