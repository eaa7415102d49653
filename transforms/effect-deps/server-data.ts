import { globalKind } from '../../lib/analysis/globals.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import { attributeName } from '../../lib/source/attributes.js'
import { functionName, isEffectCall, isHookCall, isMemoCall } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import { camelCase, propertyKey } from '../../lib/source/names.js'
import { lineOf } from '../../lib/source/source-file.js'
import { contains } from '../../lib/source/tree.js'
import { behaviourOf } from './behaviour.js'
import { findHooks } from './plan.js'
import { urlReadsOf } from './url-reads.js'
import type { RouteValues } from './route-values.js'

/** A notice for a client page that needs the browser only to load data from its params. */
export function suggestServerComponent(values: RouteValues): Finding[] {
  const { file, project, entry } = values
  if (!entry || !project.routes.some((route) => route.kind === 'page' && route.file === file.path)) return []
  const hooks = file.nodes('CallExpression').filter((call) => isHookCall(call) && contains(entry, call))
  const effects = findHooks(file).filter(({ hook }) => contains(entry, hook) && isEffectCall(file, hook))
  const isPlain = hooks.every(
    (hook) =>
      !!values.of(hook) ||
      isMemoCall(file, hook) ||
      isImported(file, hook.callee, 'react', 'useState') ||
      effects.some((effect) => effect.hook === hook),
  )
  const isInteractive = file.nodes('JSXAttribute').some((item) => /^(on|set)[A-Z]/.test(attributeName(item)!))
  const usesBrowser = file
    .referencesIn()
    .some((name) => globalKind(file, name) === 'browser' || file.isGlobal(name, 'setInterval'))
  const behaviours = effects.map((effect) => behaviourOf(values, effect))
  if (!isPlain || isInteractive || usesBrowser || !behaviours.every(({ onlyLoads }) => onlyLoads)) return []

  const loaded = effects.flatMap((effect, position) => urlReadsOf(values, behaviours[position]!.loads, effect).reads)
  const keysOf = (source: string): string[] => [
    ...new Set(loaded.flatMap(({ value }) => (value.source === source ? (value.key ?? []) : []))),
  ]
  const props = [
    { prop: 'params', keys: keysOf('params') },
    { prop: 'searchParams', keys: keysOf('search') },
  ].filter(({ keys }) => keys.length > 0)
  if (props[0]?.prop !== 'params') return []
  const field = (key: string): string =>
    camelCase(key) === key ? key : `${propertyKey(key, file.style)}: ${camelCase(key)}`
  const steps = props.map(({ prop, keys }) => `const { ${keys.map(field).join(', ')} } = await ${prop}; `).join('')
  const load = `load(${props.flatMap(({ keys }) => keys.map((key) => camelCase(key))).join(', ')})`
  const head = `async function ${functionName(entry) ?? 'Page'}({ ${props.map(({ prop }) => prop).join(', ')} })`
  const message = `It could be \`${head} { ${steps}const data = await ${load}; … }\`.`
  return [{ code: 'load-on-server', file: file.path, line: lineOf(effects[0]!.hook), message }]
}
