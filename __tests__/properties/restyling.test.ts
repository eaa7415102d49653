// Restyling the input changes the output only in that way.
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isScriptPath } from '../../lib/project/paths.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { migrateFiles, type Files } from '../support/migrate.js'
import { ADDED_COMMENT, HABITS, withByteOrderMark, withComments, withRenamedVariables } from './restylings.js'
import type { Pick, Restyle } from './restylings.js'
import { fixtureName, runs, sampleOf } from './samples.js'
import { shapeOf } from './shape.js'

/** The names that new code likes to declare. */
const WANTED_NAMES = 'params searchParams query pathname controller signal error props children metadata id'.split(' ')

const mapScripts = <Result>(files: Files, map: (file: SourceFile) => Result) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, isScriptPath(path) ? map(new SourceFile(path, text)) : text]),
  )

const shapesOf = (files: Files) => mapScripts(files, ({ path, text }) => shapeOf(path, text).join('\n'))

const usualRuns = new Map<string, ReturnType<typeof migrateFiles>>()

/** Migrates a fixture as it is and restyled, and expects the same files, routes and findings. */
async function migrateBothWays(name: string, restyle: Restyle) {
  const { input, options } = sampleOf(name)
  if (!usualRuns.has(name)) usualRuns.set(name, migrateFiles(input, options))
  const restyledInput = mapScripts(input, restyle)
  const [usual, restyled] = [await usualRuns.get(name)!, await migrateFiles(restyledInput, options)]
  const verdictOf = ({ output, routes, findings }: typeof usual) => ({
    paths: Object.keys(output).sort(),
    routes,
    findings: findings.map(({ code, file }) => `${code} ${file}`),
  })
  expect(verdictOf(restyled)).toEqual(verdictOf(usual))
  const movesRoutes = usual.routes.some(({ status }) => status === 'moved')
  return { input: restyledInput, usual: usual.output, output: restyled.output, movesRoutes }
}

const forFixtures = (count: number, check: (name: string, pick: Pick) => Promise<void>) =>
  fc.assert(
    fc.asyncProperty(fixtureName, fc.gen(), (name, gen) => check(name, (bound) => gen(fc.nat, bound - 1))),
    runs(count),
  )

test.each(Object.keys(HABITS))('%s: new code follows', (habit) =>
  forFixtures(7, async (name) => {
    const { input, usual, output } = await migrateBothWays(name, HABITS[habit])
    expect(shapesOf(output)).toEqual(shapesOf(usual))
    // A formatter's config outranks a habit, and an app with no string shows no quote.
    const isShown = !isDeepStrictEqual(input, sampleOf(name).input)
    if (isShown && !Object.keys(usual).some((path) => /prettier|eslint/.test(path)))
      expect(output).toEqual(mapScripts(output, HABITS[habit]))
  }),
)

test('a byte order mark stays first, and changes nothing else', () =>
  forFixtures(10, async (name) => {
    const { input, usual, output } = await migrateBothWays(name, withByteOrderMark)
    const unmarked = (files: Files) => mapScripts(files, ({ text }) => text.replace(/^\uFEFF/, ''))
    expect(unmarked(output)).toEqual(unmarked(usual))
    for (const path in output) if (input[path]?.startsWith('\uFEFF')) expect(output[path][0], path).toBe('\uFEFF')
  }))

test('renamed variables clash with nothing', () =>
  forFixtures(12, async (name, pick) => {
    const { usual, output, movesRoutes } = await migrateBothWays(name, withRenamedVariables(pick, WANTED_NAMES))
    // A data function is not merged into a page that has the same names.
    if (!movesRoutes) expect(shapesOf(output)).toEqual(shapesOf(usual))
  }))

test('added comments are kept', () =>
  forFixtures(12, async (name, pick) => {
    const { input, usual, output, movesRoutes } = await migrateBothWays(name, withComments(pick))
    // A move takes out whole functions, with what describes them.
    if (movesRoutes) return
    expect(shapesOf(output)).toEqual(shapesOf(usual))
    const commentsIn = (files: Files) => new Set(Object.values(files).join('\n').match(ADDED_COMMENT))
    expect(commentsIn(output)).toEqual(commentsIn(input))
  }))
