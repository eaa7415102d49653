import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { migrateFiles, type Options } from './migrate.js'
import { listFiles, PROJECT_ROOT, readTree } from './trees.js'

const FIXTURES = join(PROJECT_ROOT, '__testfixtures__')

export interface Fixture {
  /** `<transform>/<case>` */
  name: string
  dir: string
}

const foldersIn = (dir: string) =>
  readdirSync(dir, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []))

export const listFixtures = (): Fixture[] =>
  foldersIn(FIXTURES)
    .filter((group) => group !== 'apps')
    .flatMap((group) => foldersIn(join(FIXTURES, group)).map((name) => `${group}/${name}`))
    .sort()
    .map((name) => ({ name, dir: join(FIXTURES, name) }))

export const hasTypeScript = ({ dir }: Fixture) => listFiles(join(dir, 'input')).some((path) => /\.tsx?$/.test(path))

/** The transform that the fixture's group is named after, or the default set for `all`, unless options.json differs. */
export function optionsOf({ name, dir }: Fixture): Options {
  const [group] = name.split('/')
  const file = join(dir, 'options.json')
  return {
    transforms: group === 'all' ? undefined : [group],
    ...(existsSync(file) && JSON.parse(readFileSync(file, 'utf8'))),
  }
}

export async function migrateFixture(fixture: Fixture) {
  const input = readTree(join(fixture.dir, 'input'))
  if (Object.keys(input).length === 0) throw new Error(`${fixture.name} has no input`)
  return { input, ...(await migrateFiles(input, optionsOf(fixture))) }
}
