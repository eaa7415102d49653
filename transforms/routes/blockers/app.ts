import type { Finding } from '../../../lib/findings/catalogue.js'
import { appFolderOf, findSpecialFile, pageExtensionOf } from '../../shared/next/app-paths.js'
import { noteUnknownWrappers } from '../../shared/next/i18n.js'
import { mayExport } from '../../shared/next/settings.js'
import { hold, type Move, type Pass, type Stage } from '../pass.js'
import { checkExcludedFiles } from './excluded-files.js'
import { refusalOfSettings } from './settings.js'

function whyTaken({ project }: Stage, { route, folder, page }: Move): string | undefined {
  const twin = project.routes.find(({ router, pattern }) => router === 'app' && pattern === route.pattern)
  const taken = twin?.file ?? findSpecialFile(project, folder, 'page') ?? findSpecialFile(project, folder, 'route')
  const target = `${folder}/page.${pageExtensionOf(project, page)}`
  if (taken) return `${taken} serves this URL already.`
  if (/\/(@|\()/.test(route.pattern)) return 'A folder that starts with `@` or `(` is no part of the URL under app/.'
  if (project.sourceRoot && project.files.some((path) => path.startsWith('app/'))) {
    return `Next.js would look in the top-level app/ and not in ${appFolderOf(project)}/.`
  }
  return project.isOffLimits(target) ? `${target} would be ignored by git, or something is in its way.` : undefined
}

function checkPage(stage: Stage, move: Move): Finding[] {
  const { project } = stage
  const { route, page } = move
  const held = (code: Finding['code'], message: string): Finding[] => [
    hold(stage, [move], code, { file: page, line: 1 }, message),
  ]
  if (!/\.[cm]?[jt]sx?$/.test(page)) return held('unmovable-page', 'It is not JavaScript or TypeScript.')
  if (!project.source(page)) return held('unmovable-page', 'It cannot be read.')
  const taken = whyTaken(stage, move)
  if (taken) return held('target-taken', taken)
  // Where the export is only an option, such a page shows that nobody takes it.
  const isExported = route.data === 'getServerSideProps' ? project.config.output === 'export' : mayExport(project)
  if (!move.isPerRequest || !isExported) return []
  return held('static-export', route.data ? `It has \`${route.data}\`.` : 'It has a param and no `getStaticPaths`.')
}

/** Holds back what can be told before anything changes. */
export const checkPages: Pass = (stage) => {
  const { project, moves } = stage
  const refusal = refusalOfSettings(project)
  if (refusal) return { findings: [hold(stage, moves, ...refusal)] }
  const own = moves.filter(({ page }) => !project.exclusionOf(page))
  return {
    findings: [
      ...noteUnknownWrappers(project),
      ...checkExcludedFiles(stage),
      ...own.flatMap((move) => checkPage(stage, move)),
    ],
  }
}
