import { expect, test } from 'vitest'
import { SourceFile } from '../lib/source/source-file.js'
import { prune } from '../transforms/shared/edits/prune.js'

test.each([
  ['rows.length', false],
  ['gql`{ books }`', false],
  ['await sql`delete from books`', true],
  ['count++', true],
  ['(last = rows)', true],
  ['save(rows)', true],
])('an unused variable whose value is %s stays: %s', (value, stays) => {
  const code = (result: string) => `export async function run() {\n  const kept = ${value}\n  return ${result}\n}\n`
  expect(prune(new SourceFile('run.js', code('kept')), code('null')).includes('kept')).toBe(stays)
})
