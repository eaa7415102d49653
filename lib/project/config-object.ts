// What `next.config` exports. `Values` follows the code, and this says what to make of the plugins on the way.
import type * as t from '@babel/types'
import { isWrittenOut, beside, missingAt, present, valueAt, type Value } from '../analysis/value.js'
import type { Modules } from '../analysis/modules.js'
import { Values } from '../analysis/values.js'
import { moduleExportsAt } from '../analysis/variables.js'
import { findExport } from '../source/module-exports.js'
import { requiredSource } from '../source/imported.js'
import type { SourceFile } from '../source/source-file.js'
import { calleeName, isCall, isFunction, isMember, isWritten, type Call } from '../source/tree.js'
import { isComposer, isMerger } from './config-packages.js'
import { isLocaleRoutes } from './paths.js'

const isOwnFunction = (value: Value): boolean => isWrittenOut(value) && isFunction(value.node)
const isList = (value: Value): boolean => isWrittenOut(value) && value.node.type === 'ArrayExpression'
const isObject = (value: Value): boolean => isWrittenOut(value) && value.node.type === 'ObjectExpression'
const isPlugin = ({ library, isUnknown, global }: Value): boolean =>
  !!library || !!isUnknown || (global !== undefined && !(global.split(/\W/, 1)[0]! in globalThis))

/** A plugin whose code cannot be read is taken to keep the config that it is given, and is listed in `wrappers`. */
export class ConfigReader {
  readonly wrappers: Value[] = []
  readonly values: Values
  /** Knows nothing of plugins, so that `withMdx(options)` is still the package's function, and not its options. */
  readonly plain: Values

  constructor(all: Modules) {
    const modules: Modules = {
      source: (path) => all.source(path),
      resolve: (importer, specifier) => (isLocaleRoutes(specifier) ? undefined : all.resolve(importer, specifier)),
    }
    this.plain = new Values(modules)
    this.values = new Values(modules, {
      ignoresCycles: true,
      resultOfCall: (_, at, call) => this.#resultOf(at, call),
      changersIn: (call) => this.#changersIn(call),
    })
  }

  /** Each object that the file may export. Empty if it exports nothing. */
  objectsOf(file: SourceFile): Value[] {
    const exported = findExport(file, 'default')
      ? this.values.ofExport(file.path, 'default')
      : moduleExportsAt(this.values, valueAt(file, file.program))
    return this.#called(exported).filter(({ isMissing, changes }) => !isMissing || changes)
  }

  /** What a setting can be. A call in its value is no plugin, so `createEnv({ … }).BASE` is not looked up in the braces. */
  settingOf(objects: Value[], key: string): Value[] {
    return this.values.members(objects, key).flatMap((value) => {
      const { site } = value
      const written = site?.node.type === 'ObjectProperty' ? site.node.value : site?.node
      return site ? this.plain.of(site, written).map((found) => ({ ...found, site })) : value
    })
  }

  /** Next.js calls a config that is a function, and gives it only its defaults. */
  #called(configs: Value[]): Value[] {
    return configs.flatMap((config) => (isOwnFunction(config) ? this.#called(this.#resultsFor(config, [])) : config))
  }

  #resultsFor(fn: Value, given: Value[][]): Value[] {
    return this.values.results(this.values.given(fn, given))
  }

  #wrapped(configs: Value[], wrapper: Value): Value[] {
    if (isOwnFunction(wrapper)) return this.#resultsFor(wrapper, [configs])
    if (isPlugin(wrapper)) this.wrappers.push(wrapper)
    return configs
  }

  #changersIn(at: Value): Value[] {
    const callees = this.plain.of(at, (at.node as Call).callee)
    this.wrappers.push(...callees.filter(({ library }) => library))
    return callees.filter(isOwnFunction)
  }

  /** The plugins in `withPlugins([withA, [withB, options]])` and `compose(withA, withB)`. */
  #pluginsAmong(candidates: Value[]): Value[] {
    return candidates.flatMap((value) => (isList(value) ? this.#pluginsAmong(this.plain.items([value])) : value))
  }

  /** `plugins.reduce((config, plugin) => plugin(config), start)` */
  #reduced(at: Value, list: t.Node, step: t.Node, start: t.Node | undefined): Value[] | undefined {
    const items = present(this.plain.items(this.plain.of(at, list)))
    const [fn] = this.values.of(at, step).filter(isOwnFunction)
    const first = start ? this.values.of(at, start) : items.splice(0, 1)
    return fn && items.reduce((sofar, item) => this.#resultsFor(fn, [sofar, [item]]), first)
  }

  /** A later argument is the plugin's own options: `withSentryConfig(config, { silent: true })`. */
  #resultOfPlugins(at: Value, call: Call, callees: Value[]): Value[] | undefined {
    const configs = call.arguments.map((node) => this.values.of(at, node)).find((found) => !found.some(isList))
    const argumentsOf = (caller: Value): Value[] =>
      isCall(caller.node) ? caller.node.arguments.flatMap((argument) => this.plain.of(caller, argument)) : []
    const composed = callees
      .filter(({ library }) => library && isComposer(library.source))
      .flatMap((composer) => this.#pluginsAmong([...argumentsOf(composer), ...argumentsOf(at).filter(isList)]))
    if (!configs && composed.length === 0) return undefined
    return [...callees, ...composed].reduce((sofar, plugin) => this.#wrapped(sofar, plugin), configs ?? [missingAt(at)])
  }

  /** Undefined for a call that `Values` can follow by itself. */
  #resultOf(at: Value, call: Call): Value[] | undefined {
    const { values } = this
    const [first, second] = call.arguments
    if (call.callee.type === 'Import' || requiredSource(at.file, call) !== undefined) return undefined
    if (first && isMember(call.callee) && /^reduce(Right)?$/.test(calleeName(call) ?? ''))
      return this.#reduced(at, call.callee.object, first, second)
    const callees = present(this.plain.of(at, call.callee))
    if (first && callees.some(({ library }) => library && isMerger(library))) return values.merged(at, first)
    // In `config = wrap(config)` the argument is read now, while a loop around it can still be seen as a cycle.
    if (first && callees.every(isOwnFunction) && at.file.bindingOf(first)?.references.some(isWritten)) {
      const given = [values.of(at, first), ...call.arguments.slice(1).map((node) => [beside(at, node)])]
      return callees.flatMap((callee) => this.#resultsFor(callee, given))
    }
    if (!callees.some(isPlugin) || this.plain.of(at).every(isList)) return undefined

    // `withPlugin(config)(phase, context)` calls a config, and a function that the app composed is the app's own.
    const isPhase = !first || (!!second && at.file.bindingOf(first)?.kind === 'param')
    const made = isPhase || callees.some(({ isUnknown }) => isUnknown) ? values.of(at, call.callee) : []
    if (isPhase && made.some((value) => isObject(value) || isOwnFunction(value))) return this.#called(made)
    return made.length > 0 && made.every(isOwnFunction) ? undefined : this.#resultOfPlugins(at, call, callees)
  }
}
