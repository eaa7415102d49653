// `_app` went with the last page. A page from a branch that was merged afterwards was still written for it.
import { exportedValue } from '../../../lib/analysis/exports.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { commitThatAdded, lastDeleted, type Revision } from '../../../lib/run/history.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { writtenShellOf } from '../../shared/next/shell-file.js'
import { createApp } from '../../support/wiring/bridge.js'
import { childrenUse } from '../app/model/children.js'
import { readApp, type AppModel } from '../app/model/model.js'
import { overlap, suppliedKeys } from '../app/model/supplied-keys.js'
import { layerFinder } from '../app/layouts/index.js'
import { layersOfFile } from '../app/layouts/layers.js'
import { Names } from '../app/layouts/names.js'
import { receivedKeys } from '../app/shell/page-props.js'
import { codeOfLayers, layoutsAbove } from './layout-drift.js'
import { customStaticsOf } from './page-statics.js'
import { haveSpecialPagesChanged } from './past.js'
import { keysNamedIn, pagePropsReaders } from './shell-files.js'

/** Whether there is no `_app`, or only the one that a run supplies to connect the navigation helpers. */
export function lacksApp(project: Project): boolean {
  if (project.appFile === undefined) return true
  const { text } = createApp(project)
  return !haveSpecialPagesChanged(project.with([{ path: project.appFile, text }]), project)
}

/** `_app` as it was when it went, if git has it and it can be read. */
interface OldApp {
  names: Names
  model: AppModel
}

function readOldApp(project: Project, { path, text }: Revision): OldApp | undefined {
  const restored = project.with([...(project.appFile ? [{ path: project.appFile }] : []), { path, text }])
  const model = attempt(() => readApp(restored))
  return model && !(model instanceof Obstacle) ? { names: new Names(restored), model } : undefined
}

function whyStatics(project: Project, { file }: Route): string | undefined {
  const names = customStaticsOf(project, file).map((name) => `\`${name}\``)
  return names.length > 0 ? `It sets ${names.join(' and ')} for \`_app\` to read.` : undefined
}

/** The keys of `pageProps` that `_app` read, or else all that the shell may read. */
function keysReadAbove(project: Project, layout: string, old: OldApp | undefined): string[] {
  if (old) return old.model.uses.pageProps.map(({ key }) => key).filter((key) => key !== '*')
  return pagePropsReaders(project, layout).flatMap(keysNamedIn)
}

function whyProps(project: Project, route: Route, layout: string, old: OldApp | undefined): string | undefined {
  const supplied = suppliedKeys(project, route)
  const received = receivedKeys(project, exportedValue(project, route.file, 'default'))
  const read = keysReadAbove(project, layout, old)
  // A prop that the page ignores was for `_app`, if anything shows that there was one.
  const hadApp = !!old || !!writtenShellOf(project, layout)
  const ignored = hadApp ? supplied.find((key) => key !== '*' && !overlap(received, [key])) : undefined
  const forApp = read.find((key) => overlap(supplied, [key])) ?? ignored
  if (forApp !== undefined) return `Its data function may give \`pageProps.${forApp}\` for \`_app\` to read.`
  const given = old?.model.uses.pages
    .flatMap(({ openingElement }) => openingElement.attributes)
    .flatMap((item) => attributeName(item) ?? [])
  const isGiven = (key: string): boolean =>
    given
      ? given.includes(key)
      : project.has(helperPath(project, 'app-router/given-props')) && !overlap(supplied, [key])
  const fromApp = received.find((key) => key !== '*' && isGiven(key))
  return fromApp && `It reads \`${fromApp}\`, which \`_app\` gave it.`
}

/** A page with no statics may have had a layout or a guard too, as with `Component.isPublic ? page : <Auth>…</Auth>`. */
function whyLayers(project: Project, route: Route, layout: string, old: OldApp | undefined): string | undefined {
  if (old) {
    const layers = layerFinder(old.names, old.model)(route)
    if (layers instanceof Obstacle) return layers.message
    return layers.length > 0 ? `\`_app\` put \`${codeOfLayers(old.names, layers)}\` around it.` : undefined
  }
  const names = new Names(project)
  const isGuard = (path: string): boolean =>
    !!layersOfFile(names, path)?.length && childrenUse(project, exportedValue(project, path, 'default')!) === 'guards'
  const guard = [...new Set(project.routes.flatMap((other) => layoutsAbove(project, other, layout)))].find(isGuard)
  return guard && `${guard} guards some routes, and nothing tells whether \`_app\` put this one behind it too.`
}

/** The pages that count on an `_app` which is no longer there. `layout` is the root layout that they would go below. */
export function findLatePages(project: Project, layout: string): Finding[] {
  const pages = project.routes.filter(
    ({ router, kind, file }) => router === 'pages' && kind === 'page' && project.source(file),
  )
  if (pages.length === 0) return []
  const paths = project.config.pageExtensions.map((extension) => `${project.sourceRoot}pages/_app.${extension}`)
  const last = lastDeleted(project.root, paths)
  // The history goes back to before `app/`, and no `_app` was ever removed.
  if (!last && commitThatAdded(project.root, layout)?.parent) return []
  const old = last && readOldApp(project, last)
  const remedy = last ? ` To restore it: \`git checkout ${last.commit} -- ${last.path}\`.` : ''
  return pages.flatMap((route): Finding[] => {
    const why =
      whyStatics(project, route) ?? whyProps(project, route, layout, old) ?? whyLayers(project, route, layout, old)
    const message = `${why} \`_app\` is gone, so this page is being served without its guards, layouts and providers now.${remedy}`
    return why ? [{ code: 'page-needs-app', file: route.file, line: 1, message, routes: [route.id] }] : []
  })
}
