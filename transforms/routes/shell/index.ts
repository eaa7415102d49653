import type { Finding } from '../../../lib/findings/catalogue.js'
import { originOf } from '../../../lib/source/imported.js'
import { freeName } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { closest } from '../../../lib/source/tree.js'
import { findRegion, isInRegion } from '../layouts/region.js'
import type { Stage } from '../pass.js'
import { findSpecialFile } from '../paths.js'
import { readApp, type AppModel } from './app-model.js'
import { mountShell } from './mount.js'
import { holdingAll, Obstacle, placeOf } from './obstacle.js'
import { holdReceivers, holdSuppliers, shellReads } from './page-props.js'
import { shellText } from './shell-text.js'

function shellPath({ project, root }: Stage, { file }: AppModel): string {
  const extension = /\.\w+$/.exec(file.path)![0].replace(/^\.ts$/, '.tsx')
  const isTaken = (stem: string): boolean => project.files.some((path) => path.startsWith(`${stem}.`))
  return freeName([`${root}/app`, `${root}/app-shell`], isTaken) + extension
}

function transitionNotices({ moves }: Stage, { file, uses }: AppModel): Finding[] {
  const animates = /^(AnimatePresence|SwitchTransition|TransitionGroup|PageTransition)$/
  const presence = uses.pages
    .map((page) =>
      closest(
        page,
        (node) => node.type === 'JSXElement' && animates.test(originOf(file, node.openingElement.name)?.name ?? ''),
      ),
    )
    .find(Boolean)
  if (!presence) return []
  const routes = moves.filter(({ route }) => route.kind === 'page').map(({ route }) => route.pattern)
  return [
    { code: 'page-transition', ...placeOf(file, presence), message: '`_app` animates the page that leaves.', routes },
  ]
}

/** Turns `_app` into a client component that the root layout renders around `children`. */
export const writeShell = holdingAll((stage) => {
  const { project, before, root } = stage
  const app = readApp(project)
  if (!app) return {}
  if (app.uses.statics[0])
    throw new Obstacle('page-static', placeOf(app.file, app.uses.statics[0].node), '`_app` reads a static prop.')
  const region = findRegion(app)
  const reads = shellReads(app, (node) => isInRegion(region, node))
  const holds = [...holdSuppliers(stage, app, reads), ...holdReceivers(stage, app)]
  if (holds.length > 0) return { findings: holds }

  const findings = transitionNotices(stage, app)
  // An earlier run wrote the layout and the shell, which are the user's now.
  if (findSpecialFile(before, root, 'layout')) return { findings }
  const path = shellPath(stage, app)
  const text = shellText(project, app, path, { region, reads, lookUpStatics: () => [] })
  return {
    findings,
    changes: mountShell(project, app.file, new SourceFile(path, text), findSpecialFile(project, root, 'layout')!),
  }
})
