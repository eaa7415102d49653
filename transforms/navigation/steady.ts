import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { isHookCall } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import { unwrap } from '../../lib/source/tree.js'
import { isFromHelper, type Rewrite } from '../helpers/rewrite.js'

/** A setter, a ref or a router: the same on each render. */
export function isSteady({ file, project }: Rewrite, { declaration, identifier }: Binding): boolean {
  const init = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
  if (!init || !isHookCall(init)) return false
  const { id } = declaration as t.VariableDeclarator
  if (id.type === 'ArrayPattern')
    return id.elements[1] === identifier && isImported(file, init.callee, 'react', 'useState', 'useReducer')
  return (
    isImported(file, init.callee, 'react', 'useRef') ||
    isImported(file, init.callee, 'next/navigation', 'useRouter') ||
    isFromHelper(project, file, init.callee, 'navigation/router', 'useRouter')
  )
}
