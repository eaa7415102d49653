import type * as t from '@babel/types'
import { neededInFile } from '../../lib/analysis/closure.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { placeOf } from '../../lib/project/place.js'
import { Edits } from '../../lib/source/edits.js'
import { originOf } from '../../lib/source/imported.js'
import { lineOf, SourceFile } from '../../lib/source/source-file.js'
import { removeStatement, wholeLines } from '../../lib/source/statements.js'
import { keyName, returnsOf } from '../../lib/source/tree.js'
import { pruneWithSetup } from '../shared/edits/prune.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { valuesOf } from '../shared/next/app-values.js'
import { Obstacle } from '../shared/next/obstacle.js'
import { convertExports, readConfig, type ApiConfig } from './exports.js'
import { exits } from './control-flow.js'
import { findHandler } from './handler.js'
import { normalise } from './normalise.js'
import { convertRequest, findRequestReads } from './request.js'
import { findResponseUses } from './response-uses.js'
import { convertResponse } from './response.js'
import { HandlerScope } from './scope.js'
import { METHODS } from './specialise.js'
import { splitByMethod, writeBranches, type Branch } from './split.js'

export interface Conversion {
  /** The route file, with its imports as they are from the old place. */
  text: string
  readsUrl: boolean
  /** The response headers that it names. */
  headers: string[]
  isEdge: boolean
  /** Whether some request got no answer. */
  mayHang: boolean
}

const functionOf = (file: SourceFile, { name }: Branch): t.FunctionDeclaration =>
  file.topLevelBinding(name)!.declaration as t.FunctionDeclaration

/** `req: NextApiRequest`, also through a type of the file's own. */
const isTypedAsNodeRequest = (file: SourceFile, request: t.Node): boolean =>
  [request, ...neededInFile(file, [request], { withTypes: true })]
    .flatMap((node) => file.referencesIn(node))
    .some((name) => originOf(file, name)?.name === 'NextApiRequest')

/** An edge handler already takes a `Request` and returns a `Response`. */
function checkEdgeHandler(project: Project, file: SourceFile, fn: t.Function, route: Route): void {
  const [request, event] = fn.params
  const refuse = (message: string): never => {
    throw new Obstacle('api-node-feature', placeOf(file, fn), message)
  }
  if (event) refuse('It takes a second parameter, which is the params in a route handler.')
  if (request && route.params.length > 0) refuse('An edge API route gets its params in the search of its URL.')
  if (request && isTypedAsNodeRequest(file, request)) refuse('Its request is typed as that of Node.js.')
  if (project.config.settings.has('cacheComponents')) refuse('`cacheComponents` allows no edge route under app/.')
}

function withBranches(file: SourceFile, config: ApiConfig, mayBeCached: boolean): [string, Branch[]] {
  const handler = findHandler(file)
  const branches = splitByMethod(file, handler, mayBeCached)
  const edits = new Edits(file)
  convertExports(edits, config)
  edits.replace(handler.statement, writeBranches(file, handler, branches))
  if (handler.exportStatement) removeStatement(edits, handler.exportStatement)
  for (const comment of file.comments) {
    // eslint-disable-next-line local/no-meaning-from-text -- a directive for the linter, about code that is now gone
    if (/^\s*eslint-disable-next-line import\/no-anonymous-default-export\s*$/.test(comment.value))
      edits.remove(wholeLines(file, comment))
  }
  return [edits.toString(), branches]
}

function convertBranch(rewrite: Rewrite, branch: Branch, route: Route, { sizeLimit }: ApiConfig): void {
  const { file, edits } = rewrite
  const fn = functionOf(file, branch)
  const scope = new HandlerScope(rewrite, fn)
  const uses = findResponseUses(valuesOf(rewrite.project), file, fn)
  const other = returnsOf(fn).find((item) => item.argument && !uses.some(({ statement }) => statement === item))
  if (other)
    throw new Obstacle('api-control-flow', placeOf(file, other), 'It returns something other than its response.')
  const checksBody = branch.methods.some((method) => method !== 'GET' && method !== 'HEAD')
  const { params, awaits } = convertRequest(scope, findRequestReads(file, fn), { route, checksBody, sizeLimit })
  convertResponse(scope, uses)
  const signature = `${fn.async || awaits ? 'async ' : ''}function ${branch.name}(${params}) {`
  edits.replace({ start: fn.start, end: fn.body.start! + 1 }, [signature, ...scope.opening].join('\n'))
}

/** The text of the route file, or the finding that keeps the route where it is. */
export function convertRoute(project: Project, route: Route): Conversion | Finding {
  const original = project.source(route.file)!
  let file = original
  const advance = (text: string): SourceFile => (file = new SourceFile(route.file, text))
  try {
    const { fn } = findHandler(file)
    const config = readConfig(file)
    if (config.isEdge) checkEdgeHandler(project, file, fn, route)
    advance(normalise(file, fn, config.isEdge))
    const reads = config.isEdge ? undefined : findRequestReads(file, findHandler(file).fn)
    const uses = config.isEdge ? [] : findResponseUses(valuesOf(project), file, findHandler(file).fn)
    // With `cacheComponents`, and before Next.js 15, a route file that has only GET can be run at build time.
    const mayBeCached = project.config.settings.has('cacheComponents') || parseInt(project.nextVersion ?? '15') < 15
    const [text, branches] = withBranches(file, config, mayBeCached)
    advance(text)
    if (!config.isEdge) {
      const rewrite = new Rewrite(project, file)
      for (const branch of branches) convertBranch(rewrite, branch, route, config)
      advance(rewrite.finish())
    }
    const functions = branches.map((branch) => functionOf(file, branch))
    return {
      text: pruneWithSetup(original, file.text),
      headers: uses.flatMap(({ headers }) => headers.flatMap(({ key }) => key ?? [])),
      isEdge: config.isEdge,
      readsUrl: reads?.some((read) => /^(query|url)$/.test(keyName(read)!)) ?? true,
      mayHang:
        branches.flatMap(({ methods }) => methods).length < METHODS.length ||
        functions.some((item) => !exits(item.body) || returnsOf(item).some(({ argument }) => !argument)),
    }
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error
    return {
      code: error.code,
      file: route.file,
      line: lineIn(original, file, error.place.line),
      message: error.message,
    }
  }
}

/** The line of the original that matches a line of a partly converted file: the nearest one with the same text. */
function lineIn(original: SourceFile, stage: SourceFile, line: number): number {
  const wanted = stage.text.split('\n')[line - 1]!.trim()
  const matches = original.text.split('\n').flatMap((text, index) => (text.includes(wanted) ? index + 1 : []))
  return matches.sort((a, b) => Math.abs(a - line) - Math.abs(b - line))[0] ?? lineOf(findHandler(original).fn)
}
