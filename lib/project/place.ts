import type * as t from '@babel/types'
import { lineOf, type SourceFile } from '../source/source-file.js'
import type { Place } from './model.js'

export const placeOf = (file: SourceFile, node: t.Node): Place => ({ file: file.path, line: lineOf(node) })

/** For a node that is kept with its file. */
export const placeAt = ({ file, node }: { file: SourceFile; node: t.Node }): Place => placeOf(file, node)
