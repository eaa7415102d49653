import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { Edits } from '../../../../lib/source/edits.js'
import { exportsOf } from '../../../../lib/source/module-exports.js'
import { replaceStatement } from '../../../../lib/source/statements.js'
import { pruneWithSetup } from '../../../shared/edits/prune.js'
import { hold, type Pass } from '../../pass.js'
import { takenExports } from './importers.js'

const CACHING =
  /^(revalidate|dynamic|dynamicParams|fetchCache|experimental_ppr|ensureStatic|(unstable_)?(dynamicStaleTime|instant|prefetch))$/
const TAGS = /^(metadata|viewport)$/
const GENERATORS = /^generate(Metadata|Viewport|StaticParams)$/

/** Exports that mean nothing to Next.js under `pages/`, and would change the route under `app/`. */
export const disarmIdleExports: Pass = (stage) => {
  const { project } = stage
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const move of stage.moves) {
    const file = project.source(move.page)
    if (!file) continue
    const all = exportsOf(file).filter(({ isType }) => !isType)
    const edits = new Edits(file)
    for (const { name, statement, value } of all) {
      if (![CACHING, TAGS, GENERATORS].some((names) => names.test(name))) continue
      const place = placeOf(file, statement)
      const taken = takenExports(project, file.path)
      const { declaration } = statement
      const isAlone = declaration && all.filter((other) => other.statement === statement).length === 1
      if (!isAlone || taken.has(name) || taken.has('*') || GENERATORS.test(name))
        findings.push(hold(stage, [move], 'unmovable-page', place, `Under app/, Next.js would act on its \`${name}\`.`))
      else if (file.bindingOf(value)?.references.some((reference) => reference !== value))
        edits.remove({ start: statement.start, end: declaration.start })
      else if (CACHING.test(name)) replaceStatement(edits, statement, [])
      else findings.push({ code: 'export-applies', ...place, message: `It exports \`${name}\`.` })
    }
    if (!edits.isEmpty) changes.push({ path: file.path, text: pruneWithSetup(file, edits.toString()) })
  }
  return { changes, findings }
}
