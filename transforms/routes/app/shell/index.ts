import type * as t from '@babel/types'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { parentOf } from '../../../../lib/source/tree.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import type { Helper } from '../../../shared/helpers/templates.js'
import { PER_PAGE } from '../../../shared/next/shell-file.js'
import { childrenUse } from '../model/children.js'
import { wrapperReadsOf } from '../model/library-wrappers.js'
import { readApp, type AppModel } from '../model/model.js'
import { findRegion, isInRegion, type Region } from '../model/region.js'
import { findLayoutCopyingApp, withoutMirrored } from '../layouts/copied-layout.js'
import { liftNotice } from '../../data/shared-loader.js'
import { holdingAll } from '../../obstacle.js'
import { hold, type Stage } from '../../pass.js'
import { appDataFile } from './app-data-file.js'
import { appDataFindings, isAppDataNeeded } from './app-data-findings.js'
import { mountShell } from './mount.js'
import { newShellPath } from './name.js'
import { holdReceivers, shellReads } from './page-props.js'
import { PageSettings } from './settings.js'
import { holdSharers, keepsLastProps, loaderForLayout, sharesProps, suppliedReads } from './shared-props.js'
import { shellText } from './shell-text.js'

/** The object properties in a layout and in the files that it imports, of which the shell is one. */
const propertiesBeside = (project: Project, layout: string): t.ObjectProperty[] =>
  [layout, ...project.importsOf(layout).flatMap(({ target }) => target ?? [])].flatMap(
    (path) => project.source(path)?.nodes('ObjectProperty') ?? [],
  )

/** Under `app/`, `children` is not the page's element. */
function holdInspected(stage: Stage, { file, uses }: AppModel, region: Region | undefined): Finding[] {
  return uses.pages.flatMap((page) => {
    const parent = parentOf(page)!
    if (parent.type !== 'JSXElement' || isInRegion(region, page)) return []
    const tag = parent.openingElement.name
    const message = `\`${file.textOf(tag)}\` reads or clones the element of the page.`
    return childrenUse(stage.project, { file, node: tag }) === 'inspects'
      ? hold(stage, stage.moves, 'app-shape', placeOf(file, tag), message)
      : []
  })
}

/** An `_app` that exports the one from `next/app` leaves no shell, so whatever else it runs or loads would go with it. */
function holdCodeBesideNextApp(stage: Stage): Finding[] {
  const file = stage.project.source(stage.project.appFile ?? '')
  if (!file) return []
  const main = findExport(file, 'default')?.statement
  const isInert = (statement: t.Statement): boolean =>
    statement === main || (statement.type === 'ImportDeclaration' && statement.specifiers.length > 0)
  const code = file.program.body.find((statement) => !isInert(statement))
  const message = '`_app` has this beside the component of `next/app`, and no component of its own to keep it in.'
  return code ? [hold(stage, stage.moves, 'app-shape', placeOf(file, code), message)] : []
}

/** Turns `_app` into a client component that the root layout renders around `children`. */
export const writeShell = holdingAll((stage) => {
  const { project, before, root } = stage
  const app = readApp(project)
  if (!app) return { findings: holdCodeBesideNextApp(stage) }
  const region = findRegion(app)
  const reads = shellReads(app, (node) => isInRegion(region, node))
  // Then all of them come from `_app.getInitialProps`.
  const isMade = !!app.data?.makesPageProps
  const ofWrappers = isMade ? [] : suppliedReads(stage, app, wrapperReadsOf(project, app.file))
  const own = isMade ? reads : suppliedReads(stage, app, reads)
  const shared = isMade ? [] : [...own, ...ofWrappers]
  const data = isAppDataNeeded(app) ? app.data : undefined
  const settings = new PageSettings(stage, app, region)
  // An earlier run wrote the layout and the shell, which are the user's now.
  const earlier = findSpecialFile(before, root, 'layout')
  const lifted = earlier || ofWrappers.length > 0 ? undefined : loaderForLayout(stage, app, shared)
  const layoutUses = (helper: Helper): boolean => !earlier || before.imports(earlier, helperPath(before, helper))
  const dataFindings = appDataFindings(
    stage,
    app,
    !data || layoutUses(data.isPerPage ? PER_PAGE : 'app-router/app-props'),
  )
  const holds = [
    ...dataFindings.filter(({ code }) => code === 'app-initial-props'),
    ...holdSharers(stage, app, lifted ? [] : shared, layoutUses('app-router/share-props')),
    ...holdReceivers(stage, app),
    ...holdInspected(stage, app, region),
    ...settings.holds(earlier === undefined ? undefined : propertiesBeside(before, earlier)),
  ]
  if (holds.length > 0) return { findings: holds }

  const findings = [...dataFindings, ...(lifted ? [liftNotice(stage, lifted)] : [])]
  const moves = stage.moves.map((move) => ({
    ...move,
    sharesProps: !lifted && sharesProps(stage, app, shared, move),
    loadsInLayout: !!lifted && move.route.kind === 'page',
    isPerRequest: move.isPerRequest || (!!data && move.route.data !== 'getStaticProps'),
  }))
  if (earlier) return { findings, moves }
  const path = newShellPath(project, root, app.file)
  const whole = shellText(project, app, path, {
    region,
    reads,
    shared: own,
    ofWrappers,
    settings,
    takesPageProps: !!lifted || isMade,
  })
  const mirror = findLayoutCopyingApp(before)
  const text = mirror ? withoutMirrored(project, mirror, new SourceFile(path, whole)) : whole
  if (text === undefined) {
    const message = 'It renders what `_app` makes depend on the page.'
    return { findings: [hold(stage, moves, 'existing-layout', { file: mirror!.path, line: 1 }, message)] }
  }
  const layout = findSpecialFile(project, root, 'layout')!
  const loader = data && { ...data, module: appDataFile(project, app, data, root) }
  const changes = mountShell(project, app.file, new SourceFile(path, text), layout, {
    sharesProps: shared.length > 0 && !lifted,
    lifted,
    keepsLastProps: shared.length > 0 && keepsLastProps(stage, app, shared),
    loader,
  })
  return { findings: [...findings, ...settings.notices], moves, changes }
})
