import { posix } from 'node:path'
import type { FileChange, Project, Route } from '../../../lib/project/model.js'
import { quoted } from '../../../lib/source/style.js'
import { helperPath } from '../helpers/locate.js'
import type { Helper } from '../helpers/templates.js'

type Name = 'loading' | 'template' | 'layout'

export const isNamed = (path: string, name: Name): boolean => posix.basename(path).startsWith(`${name}.`)

/** The file of that name beside the route's page. */
export const fileBeside = (route: Route, name: Name): string | undefined =>
  route.entries.find((path) => isNamed(path, name) && posix.dirname(path) === posix.dirname(route.file))

/** A new file beside the route's page, whose default export is a component of a helper. */
export function createBeside(
  project: Project,
  route: Route,
  name: Name,
  helper: Helper,
  component: string,
): FileChange {
  const own = posix.basename(route.file).slice('page.'.length)
  const wanted = project.isTypeScript ? /tsx$/ : /jsx?$/
  const extension = /[jt]sx?$/.test(own)
    ? own
    : (project.config.pageExtensions.find((item) => wanted.test(item)) ?? own)
  const path = `${posix.dirname(route.file)}/${name}.${extension}`
  const { style } = project
  const source = quoted(project.specifierFor(path, helperPath(project, helper)), style)
  return { path, text: `export { ${component} as default } from ${source}${style.semicolon}${style.eol}` }
}
