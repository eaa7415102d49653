// The files that a `[locale]` folder needs beside its pages.
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { LOCALE_SEGMENT } from '../../../../lib/project/paths.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import { findSpecialFile, specialFile } from '../../../shared/next/app-paths.js'
import type { Stage } from '../../pass.js'

function layoutIn(project: Project, folder: string): FileChange {
  const path = specialFile(project, folder, 'layout')
  const typed = (text: string): string => (project.isTypeScript ? text : '')
  const text = `${typed("import type { ReactNode } from 'react'\n")}import { locales } from '${project.specifierFor(path, helperPath(project, 'app-router/locales'))}'

export const generateStaticParams = () => locales.map((locale) => ({ locale }))

export default function LocaleLayout({ children }${typed(': { children: ReactNode }')}) {
  return children
}
`
  return { path, text, format: true }
}

function missingPageIn(project: Project, folder: string, reason: string): FileChange {
  const text = `import { notFound } from 'next/navigation'

// ${reason}
export default function Missing() {
  notFound()
}
`
  return { path: specialFile(project, `${folder}/[...missing]`, 'page'), text, format: true }
}

/** A layout that must outlive a switch of locale is above the segment, so each route group has a folder of its own. */
export function localeFilesOf({ project, moves, root }: Stage): FileChange[] {
  const folders = moves
    .filter(({ folder, page }) => folder.includes(LOCALE_SEGMENT) && page === findSpecialFile(project, folder, 'page'))
    .map(({ folder }) => folder.slice(0, folder.indexOf(LOCALE_SEGMENT)) + LOCALE_SEGMENT)
  const catchesAll = (start: string): boolean =>
    project.routes.some(({ pattern }) => pattern.startsWith(`${start}/[...`) || pattern.startsWith(`${start}/[[...`))
  return [
    ...[...new Set(folders)]
      .filter((folder) => !findSpecialFile(project, folder, 'layout'))
      .map((folder) => layoutIn(project, folder)),
    ...(catchesAll('')
      ? []
      : [
          missingPageIn(
            project,
            `${root}/${LOCALE_SEGMENT}`,
            'Without this, an unknown URL would get a 404 page that knows no locale.',
          ),
        ]),
    ...(catchesAll('/api')
      ? []
      : [
          missingPageIn(
            project,
            `${root}/api`,
            "Without this, /api/about would be a page in a locale named 'api', which middleware does not guard.",
          ),
        ]),
  ]
}
