import { type Located } from '../../../lib/analysis/modules.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { keyReadsIn } from '../../../lib/analysis/key-reads.js'

/** A place that uses something which `app/` lacks, with the name that a message gives it. */
export interface ApiUse extends Located {
  api: string
}

export const MAY_READ_INTERNALS = /__NEXT_DATA__|\bhistory(\??\.state|\s*$|\s*[;,}])|\bnext\??\.router|\.next\b(?!\()/m

const OWNERS = ['window', 'globalThis', 'self', 'history', 'next']

/** What only the Pages Router fills. It no longer sets `history.state.idx`. Under `app/`, `next.router` has the methods of `useRouter` alone. */
const PAGES_ONLY = /^(history\.state\.(key|url|as|options)|next\.router\.(?!(push|replace|back|forward|prefetch)$)\w+)$/

/** The reads of what the Pages Router keeps on `window`. */
export function readsOfInternals(file: SourceFile): ApiUse[] {
  const values = FILE_VALUES
  const data = [
    ...keyReadsIn(values, file, ['__NEXT_DATA__']).map(({ node }) => node),
    ...file.referencesIn().filter((node) => file.isGlobal(node, '__NEXT_DATA__')),
  ]
  const state = file.referencesIn().flatMap((reference) => {
    const owner = file.globalName(reference) ?? ''
    if (!OWNERS.includes(owner)) return []
    const apiOf = (taken: readonly string[]): string =>
      [owner, ...taken].join('.').replace(/^(window|globalThis|self)\./, '')
    return readsOf(values, valueAt(file, reference), { stopsAt: ({ taken }) => PAGES_ONLY.test(apiOf(taken)) })
      .filter(({ end }) => end === 'stopped')
      .map(({ node, taken }) => ({ file, node, api: apiOf(taken) }))
  })
  return [...data.map((node) => ({ file, node, api: '__NEXT_DATA__' })), ...state]
}
