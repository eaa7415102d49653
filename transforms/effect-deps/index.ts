import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { eachFile, type FileResult } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { isTestFile } from '../shared/next/test-files.js'
import { pruneWithSetup } from '../shared/edits/prune.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { findHooks, planHook, type Plan } from './plan.js'
import { ListWriter } from './rewrite.js'
import { suggestServerComponent } from './server-data.js'
import { RouteValues } from './route-values.js'

const MENTIONS_HOOK = /use(Effect|LayoutEffect|Memo|Callback)/
const MENTIONS_ROUTE_VALUE = /params|pathname|query|asPath/i

function isCandidate(project: Project, path: string): boolean {
  const routes = project.routesReaching(path)
  const isUnderPages = routes.length > 0 && routes.every(({ router }) => router === 'pages')
  return !isUnderPages && !isTestFile(path) && !isHelperFile(project, path)
}

function findingOf(file: SourceFile, { dependencies, replaced, added, obstacle }: Plan): Finding {
  const quote = (names: string[]): string => [...new Set(names)].map((name) => `\`${name}\``).join(', ')
  const fault =
    added.length > 0
      ? `lacks ${quote(added.map(({ value, node }) => value.key ?? file.textOf(node)))}`
      : `has ${quote([...replaced.keys()].map((item) => file.textOf(item)))}, which is more than it needs`
  const message = `The array ${fault}. It is left because ${obstacle}.`
  return { code: 'deps-left', file: file.path, line: lineOf(dependencies.list), message }
}

function repairArrays(project: Project, file: SourceFile): FileResult {
  const values = new RouteValues(project, file)
  const plans = findHooks(file).flatMap((hook) => planHook(values, hook) ?? [])
  const writer = new ListWriter(values)
  const safe = plans.filter(({ obstacle }) => !obstacle)
  for (const plan of safe) writer.write(plan)
  writer.removeUnused(safe)
  const text = safe.length > 0 ? pruneWithSetup(file, writer.edits.toString()) : undefined
  const left = plans.filter(({ obstacle }) => obstacle).map((plan) => findingOf(file, plan))
  return { text, findings: [...left, ...suggestServerComponent(values)] }
}

/** Makes each dependency array under `app/` list the route values that its callback reads. */
export const effectDepsStep: Step = {
  transforms: ['effect-deps'],
  run(context) {
    const { project } = context
    const withHooks = new Set(project.sourceFilesMatching(MENTIONS_HOOK))
    const paths = project
      .sourceFilesMatching(MENTIONS_ROUTE_VALUE)
      .filter((path) => withHooks.has(path) && isCandidate(project, path))
    return eachFile(context, paths, (file) => repairArrays(project, file))
  },
}
