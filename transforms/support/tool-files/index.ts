// The files of other tools name paths too: a host's settings, a Dockerfile, CODEOWNERS, a linter's globs.
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import type { Step, StepContext, StepResult } from '../../../lib/run/step.js'
import { updateDocker } from './docker.js'
import {
  isDockerfile,
  isRuleList,
  mentionsInJson,
  mentionsInLines,
  mentionsInScript,
  type Mention,
} from './mentions.js'
import { Moves } from './patterns.js'
import { noticeAt, updateMentions, withReplacements, type Outcome, type ToolFile } from './rewrite.js'
import { keepSitemapUrls } from './sitemap.js'

const SETTINGS =
  /(^|\/)(\.[\w-]+rc|Makefile|Caddyfile|_headers|_redirects)$|\.(jsonc?|ya?ml|toml|sh|conf|tf|properties|vcl)$/
const SCRIPT_CONFIG = /^(\.[^/]+rc|[^/]+\.config|\.dependency-cruiser|codegen|knip)\.[cm]?[jt]s$/
/** Lockfiles, the app's data, and the configs that the move itself keeps up. */
const LEFT_OUT =
  /(^|[/.-])(lock|shrinkwrap|baseline)\.|^(src|public|pages|app|locales|messages|content|data)\/|^([jt]sconfig\.json|\.gitignore|(tailwind|postcss|purgecss|windi|panda|uno)\.config\..*)$/

const isToolFile = (path: string): boolean =>
  !LEFT_OUT.test(path) && (SETTINGS.test(path) || SCRIPT_CONFIG.test(path) || isRuleList(path) || isDockerfile(path))

/** A larger file is generated, as the schema of an API is. */
const MAX_CHARACTERS = 200_000

const MAY_NAME_MOVED = /\bpages\b|_next\/data/

function mentionsIn(project: Project, { path, text }: ToolFile): Mention[] {
  const script = SCRIPT_CONFIG.test(path) ? project.source(path) : undefined
  if (script) return mentionsInScript(script)
  const isJson = /\.jsonc?$/.test(path) || (path.endsWith('rc') && text.trimStart().startsWith('{'))
  return isJson ? mentionsInJson(text, path.endsWith('package.json')) : mentionsInLines(path, text)
}

/** A rule for `/_next/data`, but for one that only leaves those URLs out: `(?!_next/static|_next/data)`. */
function findDataRules(project: Project, file: ToolFile): Finding[] {
  const script = SCRIPT_CONFIG.test(file.path) ? project.source(file.path) : undefined
  const texts = script
    ? writtenStringsIn(script).map(({ node, written }) => ({ start: node.start!, written }))
    : [...file.text.matchAll(/^[^#\n]+/gm)].map(({ index, 0: written }) => ({ start: index, written }))
  const message = 'It has a rule for `/_next/data`. A moved page gets its data from its own URL, with an `RSC` header.'
  return texts
    .filter(({ written }) => written.includes('_next/data') && !written.includes('(?!'))
    .map(({ start }) => noticeAt(file, start, message))
}

function outcomeFor(file: ToolFile, { project, original }: StepContext, moves: Moves): Outcome {
  const docker =
    isDockerfile(file.path) || file.path.endsWith('.dockerignore') ? updateDocker(file, original, project) : undefined
  if (docker && isDockerfile(file.path)) return docker
  const isDone = ({ start }: Mention): boolean =>
    !!docker?.replacements.some((line) => line.start <= start && start < line.end)
  const { replacements, findings } = updateMentions(
    file,
    mentionsIn(project, file).filter((mention) => !isDone(mention)),
    moves,
  )
  return { replacements: [...(docker?.replacements ?? []), ...replacements], findings }
}

export const toolFilesStep: Step = {
  transforms: [],
  run(context) {
    const { project, original, repository, soFar } = context
    const { origins, routes } = soFar()
    const result: StepResult = keepSitemapUrls(project, routes)
    if (project.files.every((path) => original.has(path))) return result

    const moves = new Moves(original, project, origins)
    const own = project.files.filter(
      (path) => isToolFile(path) && !project.exclusionOf(path) && (repository?.isTracked(path) ?? true),
    )
    const files: ToolFile[] = [
      ...own.map((path) => ({ path, text: project.text(path) ?? '', prefix: '' })),
      ...(repository?.filesAbove(isToolFile) ?? []),
    ]
    const hasMovedData = original.routes.some(({ data, file }) => data && !project.has(file))
    const changes = [...result.changes]
    const findings = [...result.findings]
    for (const file of files.filter(
      ({ path, text }) =>
        text.length < MAX_CHARACTERS && MAY_NAME_MOVED.test(text) && !changes.some((change) => change.path === path),
    )) {
      const outcome = outcomeFor(file, context, moves)
      findings.push(...outcome.findings, ...(hasMovedData ? findDataRules(project, file) : []))
      if (outcome.replacements.length === 0) continue
      // A run writes only inside the app's folder.
      if (file.prefix)
        findings.push(
          ...outcome.replacements.map(({ start, text }) =>
            noticeAt(file, start, `Write this there: \`${text.replace(/\s*\n\s*/g, '`, `').trim()}\`.`),
          ),
        )
      else changes.push({ path: file.path, text: withReplacements(file.text, outcome.replacements) })
    }
    return { changes, findings }
  },
}
