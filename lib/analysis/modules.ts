import type * as t from '@babel/types'
import type { SourceFile } from '../source/source-file.js'

/** The files that an analysis can read. A `Project` is one, and so is the little that is known while its config is read. */
export interface Modules {
  /** Undefined if the file is missing or does not parse. */
  source(path: string): SourceFile | undefined
  /** The file that `specifier` means in `importer`. Undefined for a package, whose code is then not followed. */
  resolve(importer: string, specifier: string): string | undefined
  /** The text of a file, which can show that it is not worth parsing. */
  text?(path: string): string | undefined
  /** The files that import a file. Without it, what becomes of an export is unknown. */
  importersOf?(path: string): readonly string[] | undefined
}

/** A node, with the file that it is in. */
export interface Located {
  file: SourceFile
  node: t.Node
}

/** For code that is analysed alone: every import is taken for a package. */
export const NO_OTHER_FILES: Modules = { source: () => undefined, resolve: () => undefined }
