import { hasMarker } from '../../project/helper-marks.js'
import type { Project } from '../../project/model.js'
import { SourceFile } from '../../source/source-file.js'
import { readBlocks, rewriteBlocks, type Entry } from './blocks.js'
import { placeByHabit, readLayout, type Habit } from './habit.js'
import { mergeOnePair, sortMembers } from './members.js'
import { keepsPinnedOrder, type Order } from './order.js'

/** A file before the run, or after it. */
export interface Version {
  project: Project
  path: string
}

const RELATIVE = 2

const withText = (file: SourceFile, text: string): SourceFile =>
  text === file.text ? file : new SourceFile(file.path, text)

const isAppModule = ({ project, path }: Version, source: string): boolean =>
  /^(?:[@~]\/|#)/.test(source) || project.resolve(path, source) !== undefined

const tierIn = (version: Version, { source }: Entry): number =>
  source.startsWith('.') ? RELATIVE : Number(isAppModule(version, source))

function readHabit(current: Version, origin: Version | undefined, original: SourceFile | undefined): Habit {
  const blocks = original ? readBlocks(original) : []
  const old = blocks.flatMap(({ entries }) => entries)
  const namesOf = ({ node }: Entry): string => node.specifiers.map(({ local }) => local.name).join()
  // `../a` that became `../../a` is still the same import.
  const isSame = (a: Entry, b: Entry): boolean =>
    a.source === b.source || (a.source.startsWith('.') && b.source.startsWith('.') && namesOf(a) === namesOf(b))
  return {
    ...readLayout(blocks, (entry) => tierIn(origin ?? current, entry)),
    tierOf: (entry) => tierIn(current, entry),
    isNew: (entry) => !old.some((other) => isSame(entry, other)),
    isAppCode({ source }) {
      const target = current.project.resolve(current.path, source)
      return target !== undefined && !hasMarker(current.project.text(target))
    },
  }
}

function withoutNewDuplicates(file: SourceFile, original: SourceFile | undefined, inlinesTypes: boolean): SourceFile {
  const countIn = (where: SourceFile | undefined, source: string): number =>
    where?.nodes('ImportDeclaration').filter((node) => node.source.value === source).length ?? 0
  const text = mergeOnePair(file, (source) => countIn(file, source) > countIn(original, source), inlinesTypes)
  return text === file.text ? file : withoutNewDuplicates(withText(file, text), original, inlinesTypes)
}

/** Where the order would swap two stylesheets, the imports stay as they are and the tool is told so. */
function sortStatements(file: SourceFile, order: Order, version: Version): string {
  return rewriteBlocks(file, ({ entries }) => {
    const sorted = order.sort?.(entries, (source) => isAppModule(version, source)) ?? entries
    if (keepsPinnedOrder(entries, sorted)) return sorted
    if (!order.optOut || [file.text, version.project.text(version.path)].some((text) => text?.includes(order.optOut!)))
      return entries
    return entries.with(0, { ...entries[0]!, text: `${order.optOut}\n${entries[0]!.text}` })
  })
}

/** Where the lines start that no order has a say in. Each change is parsed again, and they need not be. */
function startOfRest(file: SourceFile, orders: Order[]): number {
  const exports = orders.some(({ compareExported }) => compareExported) ? file.nodes('ExportSpecifier') : []
  const end = Math.max(0, ...[file.nodes('ImportDeclaration').at(-1), exports.at(-1)].map((node) => node?.end ?? 0))
  const next = file.program.body.find(({ start }) => start! > end && file.text[start! - 1] === '\n')
  return next?.start ?? file.text.length
}

/** The text of a file that the run wrote, with its imports where the app would have them. */
export function arrangeImports(
  current: Version,
  origin: Version | undefined,
  ordersFor: (path: string) => Order[],
): string {
  const whole = current.project.source(current.path)
  if (!whole) return current.project.text(current.path)!
  const original = origin?.project.source(origin.path)

  const orders = ordersFor(current.path)
  const cut = startOfRest(whole, orders)
  let file = withoutNewDuplicates(
    withText(whole, whole.text.slice(0, cut)),
    original,
    orders.some(({ inlinesTypes }) => inlinesTypes),
  )
  if (!hasMarker(file.text)) {
    const habit = readHabit(current, origin, original)
    file = withText(
      file,
      rewriteBlocks(file, (block) => placeByHabit(block, habit)),
    )
  }
  // A file that broke a rule before is not ours to tidy.
  for (const order of orders) {
    if (!origin || !original || sortStatements(original, order, origin) === original.text)
      file = withText(file, sortStatements(file, order, current))
    if (!original || sortMembers(original, order) === original.text) file = withText(file, sortMembers(file, order))
  }
  return file.text + whole.text.slice(cut)
}
