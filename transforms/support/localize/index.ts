import type { Project } from '../../../lib/project/model.js'
import { LOCALE_SEGMENT } from '../../../lib/project/paths.js'
import { eachFile } from '../../../lib/run/each-file.js'
import type { Step } from '../../../lib/run/step.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { linkExportsOf } from '../../shared/edits/swap.js'
import { withLocalizedImports } from '../../shared/helpers/localized-imports.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'

const MAY_NEED_LOCALE = /next\/(navigation|link)['"]|<html\b/

function localize(project: Project, file: SourceFile): string {
  const rewrite = new Rewrite(project, file)
  const { edits } = rewrite
  const documents = file.nodes('JSXElement').filter(({ openingElement }) => hostTagOf(openingElement) === 'html')
  for (const { openingElement, closingElement } of documents) {
    if (attributeOf(openingElement, 'lang')) continue
    for (const tag of [openingElement, closingElement])
      if (tag) edits.replace(tag.name, rewrite.helper('app-router/locale-html', 'LocaleHtml'))
  }
  for (const { source } of linkExportsOf(file))
    writeSpecifier(edits, source!, rewrite.specifierOf('navigation/localized-link'))
  return withLocalizedImports(new SourceFile(file.path, rewrite.finish()), (twin) => rewrite.specifierOf(twin))
}

/** The steps before this one write their code as for an app with no locale. This puts the locale beneath all of it. */
export const localizeStep: Step = {
  transforms: ['routes'],
  run(context) {
    const { project, original } = context
    // Afterwards, an import from Next.js itself is the user's choice.
    if (!project.config.hasLocaleSegment || original.config.hasLocaleSegment) return { changes: [], findings: [] }
    const routes = project.routes.filter(({ segments, kind }) => segments[0] === LOCALE_SEGMENT && kind === 'page')
    const entries = routes.flatMap((route) => route.entries)
    const reached = project.reachedFrom([...new Set(entries)])
    const paths = project
      .sourceFilesMatching(MAY_NEED_LOCALE)
      .filter((path) => reached.has(path) && !isHelperFile(project, path))
    return eachFile(context, paths, (file) => ({ text: localize(project, file) }))
  },
}
