import type * as t from '@babel/types'
import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { attributeOf, removeAttribute } from '../../lib/source/attributes.js'
import { flagOf, isLink } from '../shared/next/links.js'
import { hasTypedRoutes } from '../shared/next/settings.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { mergeAnchor } from './anchor.js'
import { convertHref } from './href.js'

/** Rewrites the `<Link>` props that the App Router ignores or misreads. The result works under both routers. */
export const linksStep: Step = {
  transforms: ['links'],
  run(context) {
    const { project } = context
    const mayChange = (text = ''): boolean =>
      /\/link['"]/.test(text) && /\s(as=|prefetch|legacyBehavior|href=\{)|pathname/.test(text)
    const paths = project.sourceFiles.filter((path) => mayChange(project.text(path)) && !isHelperFile(project, path))
    return eachFile(context, paths, (file) => {
      const rewrite = new Rewrite(project, file)
      const routes = project.routesReaching(file.path)
      // In code that was written for app/, `prefetch` means what its author wanted.
      const isForApp = routes.some(({ router }) => router === 'app')
      // Before Next.js 13 only a run writes `legacyBehavior`, and a second run leaves what the first one wrote.
      const isMarkedByEarlierRun =
        parseInt(project.nextVersion ?? '15') < 13 &&
        !!context.original
          .source(file.path)
          ?.nodes('JSXOpeningElement')
          .some((tag) => attributeOf(tag, 'legacyBehavior'))
      for (const link of file.nodes('JSXElement').filter((element) => isLink(project, file, element))) {
        const element = link.openingElement
        const spent = new Set<t.Node>()
        // A URL as a plain string would not compile. The helper's Link fills it in once its route moves.
        if (!hasTypedRoutes(project)) convertHref(rewrite, link, spent)
        // It was the default. Under app/ it would also keep a per-request page's data.
        if (!isForApp && flagOf(element, 'prefetch')) spent.add(attributeOf(element, 'prefetch')!)
        if (!isMarkedByEarlierRun) mergeAnchor(rewrite.edits, link, spent)
        for (const attribute of spent) removeAttribute(rewrite.edits, attribute)
      }
      return { text: rewrite.finish() }
    })
  },
}
