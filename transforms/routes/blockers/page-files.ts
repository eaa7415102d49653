import type { Finding } from '../../../lib/findings/catalogue.js'
import { isMarkdownPath, isScriptPath } from '../../../lib/project/paths.js'
import { appFolderOf, findSpecialFile, pageExtensionOf } from '../../shared/next/app-paths.js'
import { mayExport } from '../../shared/next/settings.js'
import { hold, type Move, type Pass, type Stage } from '../pass.js'
import { whyMdxStays } from './mdx-pages.js'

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

function whyUnmovable({ project, original }: Stage, page: string): string | undefined {
  if (isMarkdownPath(page)) return whyMdxStays(original, page)
  if (!isScriptPath(page)) return 'It is not JavaScript or TypeScript.'
  return project.source(page) ? undefined : 'It cannot be read.'
}

function checkPage(stage: Stage, move: Move): Finding[] {
  const { project } = stage
  const { route, page } = move
  const held = (code: Finding['code'], message: string): Finding[] => [
    hold(stage, [move], code, { file: page, line: 1 }, message),
  ]
  const unmovable = whyUnmovable(stage, page)
  if (unmovable) return held('unmovable-page', unmovable)
  const taken = whyTaken(stage, move)
  // Where the export is only an option, such a page shows that nobody takes it.
  const isExported = route.data === 'getServerSideProps' ? project.config.output === 'export' : mayExport(project)
  const cause = route.data ? `It has \`${route.data}\`.` : 'It has a param and no `getStaticPaths`.'
  return [
    ...(taken ? held('target-taken', taken) : []),
    ...(move.isPerRequest && isExported ? held('static-export', cause) : []),
  ]
}

/** Holds back a page that cannot be read, has no place under `app/`, or could not be built there. */
export const checkPageFiles: Pass = (stage) => {
  const own = stage.moves.filter(({ page }) => !stage.project.exclusionOf(page))
  return { findings: own.flatMap((move) => checkPage(stage, move)) }
}
