import type { Project } from '../../../lib/project/model.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, stringValue } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'
import { isTestFile } from './test-files.js'

const MAY_LISTEN = /Change(Start|Complete|Error)|HistoryChange|beforePopState|useNavigationEvents/
const EVENT = /^((route|hash)Change(Start|Complete|Error)|beforeHistoryChange)$/
const LISTENING_MEMBER = /^(beforePopState|onRouteChange(Start|Complete|Error))$/
const LISTENING_HELPER = /^(beforePopState|useNavigationEvents)$/

function listens(file: SourceFile): boolean {
  const texts = [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')]
  const members = [
    ...file.nodes('MemberExpression'),
    ...file.nodes('OptionalMemberExpression'),
    ...file.nodes('ObjectPattern').flatMap(({ properties }) => properties),
  ]
  return (
    texts.some((text) => EVENT.test(stringValue(text) ?? '')) ||
    members.some((member) => LISTENING_MEMBER.test(keyName(member) ?? '')) ||
    file.bindings.some((binding) => LISTENING_HELPER.test(originOfBinding(file, binding)?.name ?? ''))
  )
}

/** Whether the app's own code listens to navigations, in the old way or through the helpers. */
export function hasListeners(project: Project): boolean {
  return project.sourceFilesMatching(MAY_LISTEN).some((path) => {
    const file = !isHelperFile(project, path) && !isTestFile(path) ? project.source(path) : undefined
    return !!file && listens(file)
  })
}
