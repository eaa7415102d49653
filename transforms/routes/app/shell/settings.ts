import type * as t from '@babel/types'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Route } from '../../../../lib/project/model.js'
import { readsRouteTables } from '../../../shared/helpers/route-facts.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import { freeName, propertyKey } from '../../../../lib/source/names.js'
import { contains, isCall, keyName, parametersOf, parentOf, withWrappers } from '../../../../lib/source/tree.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { withComments } from '../../../shared/edits/prune.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import type { AppModel } from '../model/model.js'
import { isInRegion, type Region } from '../model/region.js'
import { staticOf } from '../model/statics.js'
import type { StaticUse } from '../model/uses.js'
import { evaluatorFor, isPortable, needsElement, parseCode } from '../layouts/layers.js'
import { Names } from '../layouts/names.js'
import { CodeWriter } from '../layouts/code-writer.js'
import { holdFor } from '../../obstacle.js'
import { hold, type Stage } from '../../pass.js'

/** The statics of one page, as the table has them. */
type Entry = [name: string, code: string][]

/** The type in `const Page = Component as Type`, where `Page` is what the static is read from. */
function castOf({ file }: AppModel, object: t.Node): string | undefined {
  const declaration = file.bindingOf(object)?.declaration
  const isAlias = declaration?.type === 'VariableDeclarator' && declaration.id.type === 'Identifier'
  if (!isAlias) return undefined
  const { id, init } = declaration
  if (id.type === 'Identifier' && id.typeAnnotation?.type === 'TSTypeAnnotation')
    return file.textOf(id.typeAnnotation.typeAnnotation)
  return init?.type === 'TSAsExpression' ? file.textOf(init.typeAnnotation) : undefined
}

/** In TypeScript, the type that `pickLayout(Component)` asks of its argument. */
function parameterTypeOf({ file }: AppModel, object: t.Node): string | undefined {
  const call = parentOf(object)
  if (!file.isTypeScript || !isCall(call)) return undefined
  return `Parameters<typeof ${file.textOf(call.callee)}>[${(call.arguments as t.Node[]).indexOf(object)}]`
}

/** The type that `_app` gave to `Component`, of which the statics are part. */
function settingsType(app: AppModel, uses: StaticUse[]): string {
  const { file, component } = app
  const isNarrowed = ({ object, name }: StaticUse): boolean =>
    withWrappers(object) !== object ||
    (castOf(app, object) ?? parameterTypeOf(app, object)) !== undefined ||
    uses.some((other) => other.name === name && other.node.type === 'BinaryExpression')
  if (uses.every(isNarrowed)) return 'object'
  const [param] = isClass(component) ? [] : parametersOf(component)
  const annotation = param && 'typeAnnotation' in param ? param.typeAnnotation : undefined
  if (annotation?.type === 'TSTypeAnnotation')
    return `Partial<(${file.textOf(annotation.typeAnnotation)})['Component']>`
  const message = `The type of \`${uses[0]!.name}\` is not on the props of \`_app\`.`
  throw new Obstacle('page-static', placeOf(file, uses[0]!.node), message)
}

/**
 * The statics that are no wrapper of the page, such as a theme for a provider, or that meet the state of `_app`.
 * The shell has them in a table by route, so the code that reads them stays as it is.
 */
export class PageSettings {
  readonly #uses: StaticUse[]
  readonly #names: Names
  readonly #entries = new Map<Route, Entry | Obstacle>()

  constructor(
    private readonly stage: Stage,
    private readonly app: AppModel,
    region: Region | undefined,
  ) {
    this.#uses = app.uses.statics.filter(({ node }) => !isInRegion(region, node))
    // The moved pages have lost their statics by now.
    this.#names = new Names(stage.before)
    const pages = stage.before.routes.filter(
      ({ router, kind, id }) => router === 'pages' && (kind === 'page' || id === '/404'),
    )
    for (const route of this.#uses.length > 0 ? pages : [])
      this.#entries.set(
        route,
        attempt(() => this.#entryOf(route)),
      )
  }

  /** `shell` is the object properties of a shell that an earlier run wrote. A page that its table lacks is held too. */
  holds(shell: readonly t.ObjectProperty[] | undefined): Finding[] {
    return this.stage.moves.flatMap((move) => {
      const entry = [...this.#entries].find(([{ id }]) => id === move.route.id)?.[1] ?? []
      if (entry instanceof Obstacle) return holdFor(this.stage, [move], entry)
      const listed = shell?.find((property) => keyName(property) === move.route.pattern)?.value
      const keys = listed?.type === 'ObjectExpression' ? listed.properties.map(keyName) : []
      const missing = shell && entry.find(([name]) => !keys.includes(name))
      const message = `The shell's table of pages has no \`${missing?.[0]}\` for this route. Add it there.`
      return missing ? hold(this.stage, [move], 'page-static', { file: move.page, line: 1 }, message) : []
    })
  }

  /** Tells the user of the table, since nothing reads the statics of a page that is added later. */
  get notices(): Finding[] {
    const names = [...new Set(this.#uses.map(({ name }) => `\`${name}\``))].join(', ')
    const message = `The shell looks ${names} up by route.`
    return this.#uses
      .slice(0, 1)
      .map(({ node }) => ({ code: 'page-settings', ...placeOf(this.app.file, node), message }))
  }

  /** Writes the table, points each read at it, and returns the statement that looks the route up. */
  write(rewrite: Rewrite): string[] {
    if (this.#uses.length === 0) return []
    const { file, edits } = rewrite
    const table = freeName(['PAGE_SETTINGS'], (name) => file.isNameTaken(name))
    const local = freeName(['settings', 'pageSettings'], (name) => file.isNameTaken(name))
    for (const object of new Set(this.#uses.map((use) => use.object))) {
      const cast = castOf(this.app, object) ?? parameterTypeOf(this.app, object)
      edits.replace(object, cast ? `(${local} as ${cast})` : local)
    }

    const writer = new CodeWriter(this.#names, rewrite, file.path)
    const rows = [...this.#entries].flatMap(([{ pattern }, entry]) => {
      if (entry instanceof Obstacle || entry.length === 0) return []
      const fields = entry.map(([name, code]) => `${propertyKey(name, file.style)}: ${writer.write(code)}`)
      return `${JSON.stringify(pattern)}: { ${fields.join(', ')} },`
    })
    const type = file.isTypeScript ? `: Record<string, ${settingsType(this.app, this.#uses)} | undefined>` : ''
    const lines = [
      '// What the pages set as static props, by route. A new page that needs one gets a row here.',
      `const ${table}${type} = {\n${rows.join('\n')}\n};`,
    ]
    const statement = file.program.body.find((item) => contains(item, this.app.component))!
    edits.insert(withComments(file, statement).start, `${[...writer.namespaces, '', ...lines].join('\n')}\n\n`)
    // Told of these routes, the hook cannot mistake one of them for another, and drop its guard.
    const known =
      rows.some((row) => /^"[^"]*\[/.test(row)) && !readsRouteTables(rewrite.project, 'navigation/route')
        ? `Object.keys(${table})`
        : ''
    const pattern = isClass(this.app.component)
      ? 'this.props.router.pathname'
      : `${rewrite.helper('navigation/route', 'useRoutePattern')}(${known})`
    return [`const ${local} = ${table}[${pattern}] ?? {};`]
  }

  #entryOf(route: Route): Entry {
    const { before } = this.stage
    const evaluator = evaluatorFor(this.#names, this.app, route, route.file)
    return [...new Set(this.#uses.map(({ name }) => name))].flatMap((name): Entry => {
      const value = staticOf(before, route.file, name)
      if (!value) return []
      const { text } = evaluator.ofValue(value)
      const local = this.#names.usedIn(text).find((used) => !isPortable(used) || used.call)
      const code = parseCode(text, before.isTypeScript)
      const readsProps =
        [...code.file.nodes('MemberExpression'), ...code.file.nodes('OptionalMemberExpression')].some((member) =>
          /^(props|cloneElement)$/.test(keyName(member) ?? ''),
        ) || this.#names.usedIn(text).some((used) => needsElement(this.#names, used))
      if (!local && !readsProps) return [[name, text]]
      const needs = local ? `\`${local.local}\`, which only the page has` : "the page's props"
      throw new Obstacle(
        'page-static',
        placeOf(value.file, value.node),
        `\`${name}\` is needed in the shell, and uses ${needs}.`,
      )
    })
  }
}
