// An edited helper was folded for the facts of its day. When one of them comes true, the declarations that test it lack
// a branch. Those that the user did not touch can be told by their code, and written again.
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { declarationOf, namesDeclaredBy } from '../../../lib/source/outline.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { factsTestedIn, inLanguage, needsOfCode, templateCode } from './code.js'
import { FACTS } from './facts.js'
import { fingerprintOf } from './fingerprint.js'
import { foldFacts } from './fold.js'
import { hasTemplate, type Helper } from './templates.js'
import type { WrittenHelper } from './written.js'

/** A declaration of an edited file that tests facts in its template. */
export interface Foldable {
  /** Its template: that of the file, or of a helper that was merged into it. */
  helper: Helper
  name: string
  /** Without its `export`. */
  node: t.Node
  facts: string[]
  /** The sets of true facts for which a run would have written it so. None if the user edited it. */
  writtenFor: string[][]
}

const fingerprintOfText = (path: string, text: string): string =>
  fingerprintOf(new SourceFile(path, text), () => undefined)

const subsetsOf = (items: string[]): string[][] =>
  items.reduce<string[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]])

const variants = new Map<string, [truths: string[], fingerprint: string][]>()

/** Every way in which one declaration of a template can be written. */
function variantsOf(template: SourceFile, node: t.Node, facts: string[], hasTypes: boolean): [string[], string][] {
  const key = [template.path, node.start, hasTypes].join()
  if (!variants.has(key)) {
    const imports = template.nodes('ImportDeclaration').map((item) => template.textOf(item))
    const alone = new SourceFile(template.path, [template.textOf(node), ...imports, ''].join('\n'))
    const variantFor = (truths: string[]): [string[], string] => {
      const text = inLanguage(
        foldFacts(alone, (fact) => truths.includes(fact)),
        hasTypes,
      )
      const file = new SourceFile(template.path, text)
      const declaration = file.program.body.find(({ type }) => type !== 'ImportDeclaration')
      return [truths, fingerprintOfText(template.path, declaration ? file.textOf(declaration) : '')]
    }
    variants.set(key, subsetsOf(facts).map(variantFor))
  }
  return variants.get(key)!
}

/** The helper, and those that may have been merged into it. */
function templatesIn(helper: Helper): Set<Helper> {
  const found = new Set([helper])
  for (const item of found)
    for (const other of needsOfCode(templateCode(item)).keys()) if (hasTemplate(other)) found.add(other)
  return found
}

export function foldablesOf(written: WrittenHelper): Foldable[] {
  // A helper with no stamp is from before there were facts.
  if (!written.isEdited || !written.stamp || !hasTemplate(written.helper)) return []
  const { helper: own, file } = written
  const declared = new Map(
    file.program.body.map((statement) => [namesDeclaredBy(statement)[0], declarationOf(statement)]),
  )
  return [...templatesIn(own)].flatMap((helper) => {
    const template = templateCode(helper)
    return template.program.body.flatMap((statement): Foldable[] => {
      const [name] = namesDeclaredBy(statement)
      const node = declared.get(name)
      if (name === undefined || !node) return []
      declared.delete(name)
      const facts = factsTestedIn(template.textOf(statement))
      if (facts.length === 0) return []
      const fingerprint = fingerprintOfText(template.path, file.textOf(node))
      const matching = variantsOf(template, declarationOf(statement), facts, file.isTypeScript).filter(
        ([, candidate]) => candidate === fingerprint,
      )
      return [{ helper, name, node, facts, writtenFor: matching.map(([truths]) => truths) }]
    })
  })
}

/** Whether it is as a run wrote it, for fewer facts than are true now. */
export function isOutgrown(project: Project, { facts, writtenFor }: Foldable): boolean {
  const truths = writtenFor.length > 0 ? facts.filter((fact) => FACTS[fact]!(project)) : []
  return writtenFor.length > 0 && !writtenFor.some((covered) => truths.every((fact) => covered.includes(fact)))
}
