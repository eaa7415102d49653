import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { FREE_MEMBERS, STATE_FIELDS } from '../../navigation/core/members.js'
import { isFromHelper } from '../../shared/helpers/rewrite.js'

/** Whether only the Pages Router has the member. */
export const isDead = (member: string | undefined): boolean =>
  member !== undefined && (STATE_FIELDS.has(member) || FREE_MEMBERS.has(member))

export const isPlainRouter = (file: SourceFile, { callee }: t.CallExpression): boolean =>
  isImported(file, callee, 'next/navigation', 'useRouter')

/** The `useRouter()` calls that give an App Router. `events` may have pointed them at the helper. */
export const routerCalls = (project: Project, file: SourceFile): t.CallExpression[] =>
  file
    .nodes('CallExpression')
    .filter(
      (call) => isPlainRouter(file, call) || isFromHelper(project, file, call.callee, 'navigation/router', 'useRouter'),
    )
