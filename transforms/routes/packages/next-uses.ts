// What outside code takes from Next.js, and from the libraries that are known to be built on it.
import { hasMarker } from '../../../lib/project/helper-marks.js'
import { installedPackageAt, packageNameOf } from '../../../lib/project/installed.js'
import { searchWith, type Found, type Sighting } from '../../../lib/project/outside-search.js'
import type { Origin } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Library } from '../../shared/libraries/library.js'
import { MAY_READ_INTERNALS, readsOfInternals } from '../blockers/internals.js'
import { takenIn } from './imports.js'

/** The `source` of what the Pages Router keeps on `window`. */
export const WINDOW = 'window'

export const libraryOf = (specifier: string): Library | undefined =>
  LIBRARIES.find(({ packages }) => packages.includes(packageNameOf(specifier)))

export const isInWorkspace = ({ file }: Found<unknown>): boolean => !installedPackageAt(file)

function usesIn(file: SourceFile): Sighting<Origin>[] {
  const imports = takenIn(file)
    .filter(({ source, name }) => source.startsWith('next/') || libraryOf(source) || /(^|\.)Suspense$/.test(name))
    .map(({ node, line, source, name }) => ({ file, node, line, what: { source: source.replace(/\.js$/, ''), name } }))
  const internals = installedPackageAt(file.path) ? [] : readsOfInternals(file)
  return [...imports, ...internals.map(({ node, api }) => ({ file, node, what: { source: WINDOW, name: api } }))]
}

const NAMED = LIBRARIES.flatMap((library) =>
  library.pagesOnlyImport || library.entries || library.searchReaders ? library.packages : [],
)

const MAY_IMPORT = new RegExp(
  `['"](next/(router|link|head|config|document|app|amp|navigation|compat|dist)|${NAMED.join('|')})|Suspense`,
)

export const nextUsesOf = searchWith<Origin>(() => ({
  // Only a package that names Next.js, in its own name or its dependencies, is likely to import it.
  enters: (name, { dependencies }) => !libraryOf(name) && (/next/i.test(name) || dependencies.has('next')),
  // A helper that a run wrote into a workspace package serves both routers.
  mayHave: (path, text) =>
    !hasMarker(text) && (MAY_IMPORT.test(text) || (!installedPackageAt(path) && MAY_READ_INTERNALS.test(text))),
  findIn: usesIn,
}))
