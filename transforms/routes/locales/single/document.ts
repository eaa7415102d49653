import type { FileChange, Project } from '../../../../lib/project/model.js'
import { isPackageExport } from '../../../../lib/analysis/definitions.js'
import { attributeOf } from '../../../../lib/source/attributes.js'
import { Edits } from '../../../../lib/source/edits.js'
import { specialFile } from '../../../shared/next/app-paths.js'

const documentWith = (locale: string): string => `import { Head, Html, Main, NextScript } from 'next/document'

export default function Document() {
  return (
    <Html lang="${locale}">
      <Head />
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}
`

/** `i18n` gave `<Html>` its `lang`. The root layout is made from `_document`, and the pages that stay keep using that. */
export function setDocumentLang(project: Project, locale: string): FileChange[] {
  if (!project.documentFile)
    return [
      {
        path: specialFile(project, `${project.sourceRoot}pages`, '_document'),
        text: documentWith(locale),
        format: true,
      },
    ]
  const file = project.source(project.documentFile)
  if (!file) return []
  const edits = new Edits(file)
  for (const tag of file.nodes('JSXOpeningElement'))
    if (isPackageExport(project, { file, node: tag.name }, 'next/document', 'Html') && !attributeOf(tag, 'lang'))
      edits.insert(tag.name.end!, ` lang="${locale}"`)
  return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
}
