import { projectFromFiles } from '../../lib/project/load.js'
import type { Snapshot } from '../../lib/project/snapshot.js'
import { unreadableAmong } from '../../lib/project/unreadable.js'
import { acceptedCodes } from '../../lib/run/accepted.js'
import { migrate } from '../../lib/run/migrate.js'
import { oldNextFinding } from '../../lib/run/preconditions.js'
import { selectTransforms } from '../../lib/run/selection.js'
import { STEPS } from '../../transforms/index.js'
import { TRANSFORMS } from '../../transforms/list.js'
import { addHelpers } from '../../transforms/shared/helpers/install.js'

export type Files = Record<string, string>

export interface Options {
  /** The default set, if left out. */
  transforms?: string[]
  routes?: string[]
  /** As `--only`, for those routes. */
  editsOnlyChosen?: boolean
  accept?: string[]
  isPackage?: boolean
  /** Also report what the command finds as it reads the app. */
  reportsReading?: boolean
}

/** Migrates an app that exists only in memory. `output` is the whole app afterwards. */
export async function migrateFiles(
  files: Files,
  { transforms, routes, editsOnlyChosen, accept, isPackage, reportsReading }: Options = {},
) {
  const project = projectFromFiles(files)
  const read = () => [
    ...(project as Snapshot).settings.findings,
    ...unreadableAmong(project, project.files),
    oldNextFinding(project) ?? [],
  ]
  const migration = await migrate(project, {
    findings: reportsReading ? read().flat() : [],
    steps: STEPS,
    addHelpers,
    selected: selectTransforms(TRANSFORMS, { only: transforms }),
    routeFilters: routes,
    editsOnlyChosen,
    accepted: acceptedCodes(accept),
    isPackage,
  })
  const { after } = migration
  const output: Files = Object.fromEntries(after.files.map((path) => [path, after.text(path) ?? files[path]]))
  return { ...migration, output }
}
