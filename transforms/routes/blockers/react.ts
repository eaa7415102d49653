import type * as t from '@babel/types'
import { originOf } from '../../../lib/source/imported.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, keyName } from '../../../lib/source/tree.js'

export const MAY_USE_REMOVED_API = /defaultProps|findDOMNode|[cC]ontextTypes|react-dom['"]/

const REMOVED_FROM_DOM = /^(findDOMNode|render|hydrate|unmountComponentAtNode)$/

/** The uses of what React 18 has and React 19 does not. */
export function findRemovedApis(file: SourceFile): { node: t.Node; name: string }[] {
  const statics = file.nodes('AssignmentExpression').flatMap(({ left }) => {
    const name = isMember(left) ? (keyName(left) ?? '') : ''
    const owner = isMember(left) ? file.resolve(left.object) : undefined
    // Classes keep their defaults, and styled-components applies its own.
    const keepsDefaults =
      isClass(owner) ||
      owner?.type === 'TaggedTemplateExpression' ||
      (isCall(owner) && /^styled/.test(file.codeOf(owner)))
    return /^(childC|c)ontextTypes$/.test(name) || (name === 'defaultProps' && !keepsDefaults)
      ? [{ node: left, name }]
      : []
  })
  const fields = file.nodes('ClassProperty').filter((field) => /^(childC|c)ontextTypes$/.test(keyName(field) ?? ''))
  const calls = file.nodes('CallExpression').flatMap(({ callee }) => {
    const origin = originOf(file, isMember(callee) ? callee.object : callee)
    const name = (isMember(callee) ? keyName(callee) : origin?.name) ?? ''
    return origin?.source === 'react-dom' && REMOVED_FROM_DOM.test(name) ? [{ node: callee, name }] : []
  })
  return [...statics, ...fields.map((node) => ({ node, name: keyName(node)! })), ...calls]
}
