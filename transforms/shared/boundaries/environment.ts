// The environment variables that a server has and a browser lacks.
import type * as t from '@babel/types'
import { readsOf } from '../../../lib/analysis/reads.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, memberOn } from '../../../lib/source/tree.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'

const PUBLIC_VARIABLE = /^(NEXT_PUBLIC_|NODE_ENV$)/

/**
 * Whether it is a `process` that may give what was undefined in the browser. A Server Component would send it there.
 * Next.js fills in a public variable only where the code has `process.env.NAME` in full.
 */
export function isPrivateEnvironment(file: SourceFile, reference: t.Node): boolean {
  if (!file.isGlobal(reference, 'process')) return false
  const member = memberOn(reference)
  const variable = member && memberOn(member)
  return !variable || !PUBLIC_VARIABLE.test(keyName(variable) ?? '')
}

/** The private variables that some code names: `TOKEN` for `process.env.TOKEN` and for `const { TOKEN } = process.env`. */
export function privateVariablesIn(file: SourceFile, root: t.Node): string[] {
  const references = file.mayMention(/\bprocess\b/) ? file.referencesIn(root) : []
  return references
    .filter((node) => file.isGlobal(node, 'process'))
    .flatMap((node) => readsOf(FILE_VALUES, { file, node }, { stopsAt: ({ taken }) => taken.length > 1 }))
    .flatMap(({ taken: [owner, name] }) => (owner === 'env' && name && !PUBLIC_VARIABLE.test(name) ? name : []))
}
