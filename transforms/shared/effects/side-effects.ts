// What a call or an assignment in an effect does to the world outside its component.
import type * as t from '@babel/types'
import { textsOf } from '../../../lib/analysis/constants.js'
import { beside, isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, isFunction, keyName } from '../../../lib/source/tree.js'
import { actionWordIn, soundsLikeNavigation } from '../name-guesses.js'
import { callsIn, type Effect } from './effect.js'
import { globalPathOf, importPathsOf, namesOf } from './names.js'
import type { Caller } from './requests.js'

const INERT_GLOBALS =
  /^(console|JSON|Math|Promise|URL|alert|(set|clear)(Timeout|Interval)|(request|cancel)AnimationFrame)(\.\w+)?$/

/** Packages that do nothing but show or log a message. */
const MESSAGE_PACKAGES =
  /^(sonner|notistack|react-(hot-toast|toastify|toast-notifications)|@mantine\/notifications|loglevel|pino|consola|debug)$/
/** Kits of components, and those of their exports that do the same: Ant Design's `message.error`, Chakra's `useToast()`. */
const COMPONENT_KITS = /^(antd|@(chakra-ui|heroui|nextui-org)\/)/
const MESSAGE_EXPORTS = /\b(message|notification|toast|addToast|useToast)\b/
const WRITING_NODES = ['AssignmentExpression', 'UpdateExpression', 'NewExpression'] as const

/** Whether calling a global leaves nothing behind that other code could read. */
export const isInertGlobal = (file: SourceFile, callee: t.Node): boolean =>
  INERT_GLOBALS.test(globalPathOf(file, callee))

function isMessage(values: Values, callee: Value, open: t.Node[]): boolean {
  const { file, node, library, global } = callee
  if (library)
    return (
      MESSAGE_PACKAGES.test(library.source) ||
      (COMPONENT_KITS.test(library.source) && MESSAGE_EXPORTS.test(library.name))
    )
  if (global !== undefined) return /^(alert|(console|JSON)\.\w+)$/.test(global)
  if (!isWrittenOut(callee) || !isFunction(node) || open.includes(node)) return false
  // The app's own `toast`, as shadcn/ui writes it, keeps its messages in a store. It is known by its key.
  if (callee.site && keyName(callee.site.node) === 'toast') return true
  return (
    !WRITING_NODES.some((type) => file.nodes(type).some((write) => contains(node, write))) &&
    callsIn(file, node).every((call) =>
      values.of(callee, call.callee).every((inner) => isMessage(values, inner, [...open, node])),
    )
  )
}

/** Whether a call only shows a toast or writes to a log, itself or through a function of the app. */
export const showsMessage = ({ file, values }: Effect, callee: t.Node): boolean =>
  values.of(valueAt(file, callee)).every((value) => isMessage(values, value, []))

/** The `logout` of `'/api/logout'` or of `urlFor(ENDPOINTS.logout)`: a sign that a GET changes something. */
export function actionWordOf(caller: Caller, url: t.Node): string | undefined {
  const { file, values } = caller
  const isInside = (node: t.Node): boolean => contains(file.resolve(url), node)
  const parts = [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')].filter(isInside)
  const texts = [url, ...parts].flatMap((part) => textsOf(values, beside(caller, part)))
  const keys = file.nodes('MemberExpression').filter(isInside).map(keyName)
  return actionWordIn([...texts, ...keys].join(' '))
}

/** Whether a call of `target`, or an assignment to it, changes the URL. */
export function navigates(
  file: SourceFile,
  { target, isAssignment }: { target: t.Node; isAssignment: boolean },
): boolean {
  const global = globalPathOf(file, target)
  if (isAssignment) return /^location\b/.test(global)
  const imports = importPathsOf(file, target)
  // `pathname.replace(…)` is a method of a string.
  if (imports.some(({ name }) => /^use(SearchParams|Pathname)\(/.test(name))) return false
  const isRouterMethod = imports.some(
    ({ source, name }) =>
      (source === 'next/router' || name.startsWith('useRouter(')) && /\.(push|replace|reload|back|forward)$/.test(name),
  )
  return isRouterMethod || [global, ...namesOf(file, target)].some(soundsLikeNavigation)
}
