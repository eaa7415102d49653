// Required, because an `import` of a large CommonJS package first scans all of its text for exports.
import type * as parser from '@babel/parser'
import type * as types from '@babel/types'
import { onDemand } from './on-demand.js'

export const babelParser = onDemand<typeof parser>('@babel/parser')

export const babelTypes = onDemand<typeof types>('@babel/types')

export const { VISITOR_KEYS, isValidIdentifier } = babelTypes()
