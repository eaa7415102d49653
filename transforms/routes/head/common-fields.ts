import { specialNameOf } from '../../shared/boundaries/server-code.js'
import type { Stage } from '../pass.js'
import { groupOf, type Field } from './fields.js'
import type { Level } from './levels.js'
import { areRelated, type Chain } from './precedence.js'

const isConstant = ({ code }: Field): boolean => code.every((part) => typeof part === 'string')

/** What a wrapper gives most pages, such as its default title, goes to the root layout once. */
export function liftCommonFields(stage: Stage, chains: Chain[], fields: Map<Level, Field[]>): void {
  const root = chains[0]?.[0]
  const pages = chains.map((chain) => chain.at(-1)!)
  const hasOtherPages =
    stage.staying.length > 0 || stage.before.routes.some(({ router, kind }) => router === 'app' && kind === 'page')
  // The 404 page that Next.js supplies would lose its title to the layout's.
  const hasNotFound = pages.some(({ file }) => specialNameOf(file.path) === 'not-found')
  if (!root || root.hasMetadata || stage.before.has(root.file.path) || hasOtherPages || !hasNotFound) return

  const layoutTags = chains.flatMap((chain) => chain.slice(0, -1)).flatMap(({ tags }) => tags)
  const shared = pages.flatMap(({ tags }) => tags.filter(({ piece }) => piece?.sharedSite && piece.isConverted))
  for (const tag of new Map(shared.map((item) => [item.identity, item])).values()) {
    // A page's object replaces the layout's whole, and Next.js merges viewports.
    const isSimple = !groupOf(tag.identity) && tag.fields!.length === 1 && tag.fields![0]!.path.length === 2
    if (!isSimple || tag.identity === 'name:viewport' || layoutTags.some((other) => areRelated(tag, other))) continue
    const path = String(tag.fields![0]!.path)
    const own = pages.map((page) => fields.get(page)!.filter((field) => String(field.path) === path))
    if (own.some((found) => found.length !== 1)) continue
    const sameAs = (field: Field): Field[] =>
      own.flat().filter((other) => isConstant(other) && other.code.join('') === field.code.join(''))
    const [commonest = []] = own
      .flat()
      .map(sameAs)
      .sort((a, b) => b.length - a.length)
    if (commonest.length < 2) continue
    fields.get(root)!.push(commonest[0]!)
    for (const page of pages)
      fields.set(
        page,
        fields.get(page)!.filter((field) => !commonest.includes(field)),
      )
  }
}
