// Required, because an `import` of a large CommonJS package first scans all of its text for exports.
import type * as parser from '@babel/parser'
import type * as types from '@babel/types'
import { onDemand } from './on-demand.js'

export const babelParser = onDemand<typeof parser>('@babel/parser')

export const babelTypes = onDemand<typeof types>('@babel/types')

// Every run needs these two, which load in a third of the time of the whole package.
export const { VISITOR_KEYS } = onDemand<Pick<typeof types, 'VISITOR_KEYS'>>('@babel/types/lib/definitions/index.js')()
export const { default: isValidIdentifier } = onDemand<{ default: typeof types.isValidIdentifier }>(
  '@babel/types/lib/validators/isValidIdentifier.js',
)()
