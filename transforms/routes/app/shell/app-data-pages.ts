// What the pages must do for the `getInitialProps` of `_app`.
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { insertAfter } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { withNamesFree } from '../../../shared/edits/free-up.js'
import { codeRunBy } from '../../../shared/fetches/code.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { appLoaderUsedBy, PER_PAGE } from '../../../shared/next/shell-file.js'
import { specialNameOf } from '../../../shared/boundaries/server-code.js'
import { needsFreshFetch } from '../../data/fetching.js'
import { holdingAll } from '../../obstacle.js'
import { hold, type Move } from '../../pass.js'
import { wrapPage } from '../layouts/page-edit.js'

const NAME = 'getInitialProps'

function callingLoader(project: Project, { page, route }: Move, loader: string, isFresh: boolean): FileChange {
  const rewrite = new Rewrite(project, project.source(page)!)
  const local = rewrite.imports.add(project.specifierFor(page, loader), NAME, {
    isPackage: false,
    local: rewrite.file.isNameTaken(NAME) ? 'getAppProps' : NAME,
  })
  const load = isFresh ? `${rewrite.helper('app-router/fresh-fetch', 'withFreshFetch')}(${local})` : local
  const hasSlash = project.config.trailingSlash && !/(\/|\.\w+)$/.test(route.pattern)
  const pattern = quoted(route.pattern + (hasSlash ? '/' : ''), rewrite.file.style)
  return { path: page, text: wrapPage(rewrite, rewrite.helper(PER_PAGE, 'withAppProps'), [load, pattern]) }
}

/** The root layout waits for a request, so that the function runs for each. A page with `getStaticProps` did not. */
function keptStatic(project: Project, { page }: Move): FileChange[] {
  const written = project.source(page)!
  if (findExport(written, 'dynamic')) return []
  const { file, edits } = new Rewrite(project, new SourceFile(page, withNamesFree(written, ['dynamic'])))
  const setting = `export const dynamic = ${quoted('force-static', file.style)}${file.style.semicolon}`
  const last = file.nodes('ImportDeclaration').at(-1)
  if (last) insertAfter(edits, last, ['', setting])
  else edits.insert(file.program.body[0]!.start!, setting + file.style.eol.repeat(2))
  return [{ path: page, text: edits.toString() }]
}

export const serveAppData = holdingAll((stage) => {
  const { project, root } = stage
  const moves = stage.moves.filter(({ route }) => route.kind === 'page')
  if (appLoaderUsedBy(project, root, 'app-router/app-props')) {
    const statics = moves.filter(({ route }) => route.data === 'getStaticProps')
    return { changes: statics.flatMap((move) => keptStatic(project, move)) }
  }
  const loader = appLoaderUsedBy(project, root, PER_PAGE)
  if (!loader) return {}
  const handlers = moves.filter(({ page }) => specialNameOf(page) === 'route')
  if (handlers.length > 0) {
    const message = 'The `getInitialProps` of `_app` would not run before this page, which becomes a route handler.'
    return {
      findings: handlers.map((move) => hold(stage, [move], 'app-initial-props', { file: move.page, line: 1 }, message)),
    }
  }
  const isFresh = needsFreshFetch(project, loader, NAME, codeRunBy(project, loader, NAME))
  return { changes: moves.map((move) => callingLoader(project, move, loader, isFresh)) }
})
