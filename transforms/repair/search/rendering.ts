import type { Project, Route } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { defaultComponent, findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isFunction } from '../../../lib/source/tree.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { usesOf } from '../../shared/boundaries/uses.js'
import { runOnServer } from '../client/index.js'

/** With the libraries that read a cookie or a header for their caller. */
const READS_REQUEST =
  /^next\/(headers#(headers|cookies)|server#connection|cache#unstable_noStore)$|^next-auth(\/next)?#(default|getServerSession)$|^@(clerk|auth0|kinde-oss|workos-inc)\/[^#]*#(auth|currentUser|withAuth|get\w*Session\w*|Auth0Client)$/
const UNCACHED_FETCH = /\bcache:\s*['"]no-(store|cache)['"]|\brevalidate:\s*0\b/

export function settingOf(file: SourceFile, name: string): string | undefined {
  const found = findExport(file, name)
  return found && file.textOf(file.resolve(found.value)).replace(/['"`]/g, '')
}

function takesSearchProp(file: SourceFile): boolean {
  const metadata = findExport(file, 'generateMetadata')
  return [defaultComponent(file), metadata && file.resolve(metadata.value)].some((fn) => {
    const [props] = isFunction(fn) ? fn.params : []
    if (!props) return false
    if (props.type === 'Identifier')
      return new RegExp(`\\b${props.name}\\.searchParams\\b|searchParams[^=;]*\\}\\s*=\\s*${props.name}\\b`).test(
        file.textOf(fn!),
      )
    return (
      props.type === 'ObjectPattern' && props.properties.some((item) => file.textOf(item).startsWith('searchParams'))
    )
  })
}

export function readsSearchOnServer(project: Project, route: Route): boolean {
  const file = route.router === 'app' ? project.source(route.file) : undefined
  return !!file && takesSearchProp(file)
}

/** Whether Next.js prerenders these entries, so that `useSearchParams` needs a boundary in them. */
export function isPrerendered(project: Project, entries: readonly string[], hasParams: boolean): boolean {
  const rendered = entries.filter((path) => /^(page|layout|template)$/.test(specialNameOf(path)))
  const files = rendered.flatMap((path) => project.source(path) ?? [])
  if (hasParams && !files.some((file) => findExport(file, 'generateStaticParams'))) return false
  // With `force-static` the hook gives an empty search, and needs no boundary either.
  const optsOut = (file: SourceFile): boolean =>
    (!hasDirective(file) &&
      (/^force-/.test(settingOf(file, 'dynamic') ?? '') || settingOf(file, 'revalidate') === '0')) ||
    settingOf(file, 'runtime') === 'edge' ||
    (specialNameOf(file.path) === 'page' && takesSearchProp(file))
  if (files.some(optsOut)) return false
  return ![...runOnServer(project, rendered)].some(([file, units]) =>
    [...units].some(
      (unit) =>
        UNCACHED_FETCH.test(file.codeOf(unit)) ||
        usesOf(project, file, unit).some(({ real }) => READS_REQUEST.test(`${real.specifier}#${real.name}`)),
    ),
  )
}
