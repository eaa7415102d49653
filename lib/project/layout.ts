import type { AppSettings } from './app-settings.js'
import type { Contents } from './contents.js'
import { ImportIndex } from './import-index.js'
import { Requests } from './requests.js'
import { Resolver } from './resolver.js'
import type { RouteTree } from './routes.js'

/** What depends only on which paths exist and on the settings, so that an edit leaves it valid. */
export interface Layout {
  index: ImportIndex
  resolver: Resolver
  sourceRoot?: string
  tree?: RouteTree
}

export function layoutOf(contents: Contents, settings: AppSettings, earlier?: ImportIndex): Layout {
  const index = earlier ?? new ImportIndex(new Requests(settings.resolverOptions))
  return { index, resolver: new Resolver(index.requests, contents) }
}
