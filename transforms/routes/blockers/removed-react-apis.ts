import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isMember, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import type { ApiUse } from './internals.js'

export const MAY_USE_REMOVED_API = /defaultProps|findDOMNode|[cC]ontextTypes|react-dom['"]/

const LEGACY_CONTEXT = /^(childC|c)ontextTypes$/
const REMOVED_FROM_DOM = /^(?:default\.)?(findDOMNode|render|hydrate|unmountComponentAtNode)$/

/** Classes keep their defaults, and a styled component applies its own. */
function keepsDefaults(project: Project, file: SourceFile, component: t.Node): boolean {
  const definition = definitionOf(project, { file, node: component })
  if (isClass(definition.node) || definition.node.type === 'TaggedTemplateExpression') return true
  return valuesOf(project)
    .of(definition)
    .every(({ library }) => !!library && /\bstyled\b/.test(`${library.source} ${library.name}`))
}

/** The uses of what React 18 has and React 19 does not. */
export function findRemovedApis(project: Project, file: SourceFile): ApiUse[] {
  const statics = file
    .nodes('AssignmentExpression')
    .flatMap(({ left }) => (isMember(left) ? left : []))
    .filter((node) =>
      keyName(node) === 'defaultProps'
        ? !keepsDefaults(project, file, node.object)
        : LEGACY_CONTEXT.test(keyName(node) ?? ''),
    )
  const fields = file.nodes('ClassProperty').filter((field) => LEGACY_CONTEXT.test(keyName(field) ?? ''))
  const values = FILE_VALUES
  const calls = file.nodes('CallExpression').flatMap(({ callee }) =>
    values.of(valueAt(file, callee)).flatMap(({ library }) => {
      const api = library?.source === 'react-dom' && REMOVED_FROM_DOM.exec(library.name)?.[1]
      return api ? { file, node: callee, api } : []
    }),
  )
  return [...[...statics, ...fields].map((node) => ({ file, node, api: keyName(node)! })), ...calls]
}
