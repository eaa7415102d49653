import type * as t from '@babel/types'
import { parentOf } from '../../../lib/source/tree.js'
import { isFromHelper, type Rewrite } from '../../shared/helpers/rewrite.js'
import type { Helper } from '../../shared/helpers/templates.js'
import type { Placement } from '../../shared/hook-choice/placement.js'

/** Edits one file's calls of some helper. The imports that this leaves unused are removed afterwards. */
export type Choice = (rewrite: Rewrite, placement: Placement) => void

export const callsOfHelper = ({ project, file }: Rewrite, helper: Helper, ...names: string[]): t.CallExpression[] =>
  file.nodes('CallExpression').filter(({ callee }) => isFromHelper(project, file, callee, helper, ...names))

/** Whether `a ?? b` needs no brackets in this place. */
export const standsAlone = (node: t.Node): boolean =>
  /^(VariableDeclarator|ReturnStatement|ArrowFunctionExpression|JSXExpressionContainer)$/.test(parentOf(node)!.type)

/** Once both folders exist, Next.js types its three hooks `| null`. `pages/api` alone is enough for that. */
export const hasNullableHooks = ({ project, file }: Rewrite): boolean =>
  file.isTypeScript && project.routes.some(({ router }) => router === 'pages')
