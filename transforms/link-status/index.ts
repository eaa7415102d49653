import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { isLink } from '../shared/next/links.js'
import { appPagesOf, isPerRequest } from '../shared/next/per-request.js'
import { appendChild } from '../shared/edits/append-child.js'
import { swapImports } from '../shared/edits/swap.js'
import { helperPath, isHelperFile } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { destinationsOf } from './destinations.js'
import { canTakeHint, HINT } from './hint-placement.js'

const MAY_IMPORT_LINK = /\/link(\.[jt]sx?)?['"]/

/** Puts a pending hint in each link to a per-request route. */
export const linkStatusStep: Step = {
  transforms: ['link-status'],
  run(context) {
    const { project } = context
    const perRequest = new Set(appPagesOf(project).filter((route) => isPerRequest(project, route)))
    // Under pages/ a link is never pending.
    const isForApp = (path: string): boolean => project.routesReaching(path).some(({ router }) => router === 'app')
    const paths = project
      .sourceFilesMatching(MAY_IMPORT_LINK)
      .filter((path) => !isHelperFile(project, path) && isForApp(path))
    return eachFile(context, paths, (file) => {
      const rewrite = new Rewrite(project, file)
      for (const link of file.nodes('JSXElement')) {
        if (!isLink(project, file, link) || !canTakeHint(project, file, link)) continue
        if (destinationsOf(project, file, link.openingElement).some((route) => perRequest.has(route)))
          appendChild(rewrite, link, `<${rewrite.helper(HINT, 'LinkHint')} />`)
      }
      return { text: rewrite.finish() }
    })
  },
}

/**
 * The `useLinkStatus` of next/link is never pending in the helper's Link, whose own hook serves both kinds.
 * Any run may be the one that writes that Link, so this step is part of them all.
 */
export const hintSourceStep: Step = {
  transforms: [],
  run(context) {
    const { project } = context
    const hint = helperPath(project, HINT)
    const hasBoth = project.has(hint) && project.has(helperPath(project, 'navigation/link'))
    return eachFile(context, hasBoth ? [hint] : [], (file) => {
      const rewrite = new Rewrite(project, file)
      swapImports(rewrite, 'next/link', 'navigation/link', ['useLinkStatus'])
      return { text: rewrite.finish() }
    })
  },
}
