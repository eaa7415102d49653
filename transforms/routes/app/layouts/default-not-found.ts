import type { Project } from '../../../../lib/project/model.js'
import { bindingsFrom } from '../../../../lib/source/imported.js'
import { hostTagOf } from '../../../../lib/source/jsx.js'
import { appFolderOf, findSpecialFile, specialFile } from '../../../shared/next/app-paths.js'
import { NOT_FOUND_NOTE } from '../../../shared/next/default-not-found.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { sourcesMatching } from '../../pass.js'
import { readApp } from '../model/model.js'
import { holdingAll } from '../../obstacle.js'
import { layerFinder } from './index.js'
import { Names } from './names.js'

const PAGE = `import NextError from 'next/error'
import Head from 'next/head'

${NOT_FOUND_NOTE}
export default function NotFound() {
  return (
    <>
      <NextError statusCode={404} />
      <Head>
        <title>404: This page could not be found</title>
      </Head>
    </>
  )
}
`

/** Whether `_app`, or a file that it loads, has a `<title>` for `next/head`, or next-seo's. */
const setsTitle = (project: Project, app: string): boolean =>
  [...project.reachedFrom([app])].some((path) =>
    project
      .importsOf(path)
      .some(({ specifier, names }) => specifier === 'next-seo' && names.some((name) => name.endsWith('Seo'))),
  ) ||
  sourcesMatching(project, project.reachedFrom([app]), /<title\b/).some(
    (file) =>
      bindingsFrom(file, 'next/head').length > 0 &&
      file.nodes('JSXOpeningElement').some((tag) => hostTagOf(tag) === 'title'),
  )

/**
 * Under `app/`, the 404 page that Next.js supplies has no default layout, and loses its title to the app's.
 * An app with either gets a `pages/404` for the length of the run, which becomes `not-found` as its own would.
 */
export const addDefaultNotFound = holdingAll(({ project, root }) => {
  const hasOwn = project.routes.some(({ router, id }) => router === 'pages' && /^\/(404|_error)$/.test(id))
  const isFirstRun = ['layout', 'not-found'].every((name) => !findSpecialFile(project, root, name))
  if (!project.appFile || hasOwn || !isFirstRun || root !== appFolderOf(project)) return {}
  const changes = [{ path: specialFile(project, `${project.sourceRoot}pages`, '404'), text: PAGE, format: true }]
  const extended = project.with(changes)
  const route = extended.routes.find(({ id }) => id === '/404')
  const layers = route && layerFinder(new Names(extended), readApp(extended))(route)
  if (!layers || layers instanceof Obstacle) return {}
  return layers.length > 0 || setsTitle(project, project.appFile) ? { changes } : {}
})
