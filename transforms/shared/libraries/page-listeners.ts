import semver from 'semver'
import type { Project } from '../../../lib/project/model.js'
import { ANALYTICS, PROGRESS_BAR } from '../next/listening-packages.js'
import type { Library } from './library.js'
import { versionOf } from './version.js'

/** The functions of nextjs-google-analytics only call `window.gtag`. */
const NEEDS_NO_ROUTER = /^nextjs-toploader(\/app)?#|^nextjs-google-analytics[^#]*#(event|pageView|consent)$/

/** From these versions on they only listen to `Router.events`. Older ones call `useRouter`, or have `defaultProps`. */
const ONLY_LISTENS: Record<string, string> = { [PROGRESS_BAR]: '0.0.16', [ANALYTICS]: '2.2.1' }

function onlyListens(project: Project, specifier: string): boolean {
  const since = ONLY_LISTENS[specifier]
  return since !== undefined && semver.gte(versionOf(project, specifier) ?? since, since)
}

/** These listen to the events of `next/router`, which `<PackageEvents />` emits under `app/`. */
export const pageListeners: Library = {
  packages: [PROGRESS_BAR, ANALYTICS, 'nextjs-toploader'],
  pagesOnlyImport: (project, specifier, name) =>
    NEEDS_NO_ROUTER.test(`${specifier}#${name}`) || onlyListens(project, specifier) ? undefined : 'next/router',
}
