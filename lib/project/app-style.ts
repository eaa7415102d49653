import { DEFAULT_STYLE, type Style } from '../source/style.js'
import type { Project } from './model.js'

// Each one costs a parse, and a handful shows the habit.
const SAMPLE_SIZE = 15
const MAX_SAMPLE_LENGTH = 12_000

function commonest<Value>(values: Value[]): Value | undefined {
  const count = (value: Value): number => values.filter((other) => other === value).length
  return values.toSorted((a, b) => count(b) - count(a))[0]
}

/** The style of most files in an even sample of the app's code. */
export function findAppStyle(project: Project): Style {
  const { sourceFiles } = project
  // Files at the top are mostly configs, which come from templates in another style.
  const own = sourceFiles.filter((path) => path.includes('/') && !path.startsWith('.') && !path.endsWith('.d.ts'))
  const small = own.filter((path) => project.text(path)!.length < MAX_SAMPLE_LENGTH)
  const paths = [small, own].find(({ length }) => length > 0) ?? sourceFiles
  const step = Math.ceil(paths.length / SAMPLE_SIZE)
  const habits = paths.filter((_, index) => index % step === 0).flatMap((path) => project.source(path)?.habits ?? [])
  const vote = <Key extends keyof Style>(key: Key): Style[Key] =>
    commonest(habits.map((habit) => habit[key]).filter((value) => value !== undefined)) ?? DEFAULT_STYLE[key]
  return { quote: vote('quote'), semicolon: vote('semicolon'), indent: vote('indent'), eol: vote('eol') }
}
