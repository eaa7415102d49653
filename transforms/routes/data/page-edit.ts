import type { Project } from '../../../lib/project/model.js'
import { LOCALE_SEGMENT } from '../../../lib/project/paths.js'
import { freeName, propertyKey } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { withNamesFree } from '../../shared/edits/free-up.js'
import { prune } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import type { Move } from '../pass.js'
import { ExportEdits } from './declaration.js'
import type { Fetching } from './fetching.js'

export const LOCALE_PARAM = { name: 'locale', kind: 'single' } as const

export type RouteProp = 'params' | 'searchParams'

/** The edits to one page, and the pieces of code that all ways of converting it need. */
export class PageEdit extends Rewrite {
  readonly exports = new ExportEdits(this)
  /** Segment config, by name. */
  readonly config = new Map<string, string>()
  /** The comments that explained `revalidate`. */
  readonly revalidateComments: string[] = []
  /** Set if each result of `getStaticProps` sets its own lifetime, while the page renders. */
  computesRevalidate = false
  /** Set if the data function redirects through `res`. */
  redirectsByResponse = false
  #routeProps = new Set<RouteProp>()
  #routePropsType: string
  #appended: string[] = []

  constructor(
    project: Project,
    file: SourceFile,
    readonly move: Move,
    readonly fetching: Fetching,
  ) {
    super(project, file)
    this.#routePropsType = this.freeName('RouteProps', 'PageRouteProps')
  }

  /** The route as a string literal, with the slash that its URLs end in. */
  get route(): string {
    const { pattern } = this.move.route
    const hasSlash = this.project.config.trailingSlash && !/(\/|\.\w+)$/.test(pattern)
    return this.quote(hasSlash ? `${pattern}/` : pattern)
  }

  /** Adds a statement at the end of the file. */
  append(code: string): void {
    this.#appended.push(code)
  }

  /** The code of a function, inside `withFreshFetch` if it needs that. */
  fresh(fn: string, isNeeded = this.fetching.wrapsProps): string {
    return isNeeded ? `${this.helper('app-router/fresh-fetch', 'withFreshFetch')}(${fn})` : fn
  }

  /** The code of a function that is called for each request, inside the helpers that it needs. */
  perRequest(fn: string): string {
    const fresh = this.fresh(fn)
    return this.redirectsByResponse ? `${this.helper('app-router/with-redirects', 'withRedirects')}(${fresh})` : fresh
  }

  quote(text: string): string {
    return quoted(text, this.file.style)
  }

  freeName(...candidates: string[]): string {
    return freeName(candidates, (name) => this.file.isNameTaken(name))
  }

  statement(code: string): string {
    return code + this.file.style.semicolon
  }

  /** `: type`, in TypeScript. */
  typed(type: string | undefined): string {
    return this.file.isTypeScript && type ? `: ${type}` : ''
  }

  /** Each paragraph is indented on its first line only: the rest is quoted from a function's body. */
  block(...paragraphs: string[][]): string {
    const { indent } = this.file.style
    const written = paragraphs.map((lines) =>
      lines
        .filter(Boolean)
        .map((line) => indent + line)
        .join('\n'),
    )
    return `{\n${written.filter(Boolean).join('\n\n')}\n}`
  }

  /** A parameter that takes these props of the route: under `name`, or else destructured. */
  parameter(props: RouteProp[], name?: string): string {
    if (props.length === 0) return ''
    for (const prop of props) this.#routeProps.add(prop)
    return (name ?? `{ ${props.join(', ')} }`) + this.typed(this.#routePropsType)
  }

  /** Whether the route's `params` have the locale, which is none of `route.params`. */
  get hasLocale(): boolean {
    return this.move.route.segments[0] === LOCALE_SEGMENT
  }

  get paramsType(): string {
    const locale = this.hasLocale ? [LOCALE_PARAM] : []
    const fields = [...locale, ...this.move.route.params].map(({ name, kind }) => {
      const key = propertyKey(name, this.file.style)
      return kind === 'single' ? `${key}: string` : `${key}${kind === 'catch-all' ? '' : '?'}: string[]`
    })
    return `{ ${fields.join('; ')} }`
  }

  override finish(): string {
    this.exports.apply()
    const { eol } = this.file.style
    const parts = [super.finish().trimEnd(), ...this.#appended.map((code) => code.replace(/\r?\n/g, eol))]
    const text = prune(this.file, parts.join(eol + eol) + eol)
    const lines = [...this.config].flatMap(([name, value]) => [
      ...(name === 'revalidate' ? this.revalidateComments : []),
      this.statement(`export const ${name} = ${value}`),
    ])
    const header = [this.#declareRouteProps(), lines.join('\n')].filter(Boolean)
    if (header.length === 0) return text
    // Placed in the finished text, since the imports that it follows may be new ones.
    const free = withNamesFree(new SourceFile(this.path, text), [...this.config.keys()])
    const { edits, file } = new Rewrite(this.project, new SourceFile(this.path, free))
    const first = file.program.body.find(({ type }) => type !== 'ImportDeclaration')!
    edits.insert(commentsAbove(file, first).start!, `${header.join('\n\n')}\n\n`)
    return edits.toString()
  }

  #declareRouteProps(): string {
    if (!this.file.isTypeScript || this.#routeProps.size === 0) return ''
    const types = { params: this.paramsType, searchParams: 'Record<string, string | string[] | undefined>' }
    const fields = [...this.#routeProps].sort().map((prop) => this.statement(`${prop}: Promise<${types[prop]}>`))
    return `interface ${this.#routePropsType} ${this.block(fields)}`
  }
}
