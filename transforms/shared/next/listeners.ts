import type { Project } from '../../../lib/project/model.js'
import { calleeName, keyName, stringValue } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'
import { isTestFile } from './test-files.js'

const MAY_LISTEN = /Change(Start|Complete|Error)|HistoryChange|beforePopState|useNavigationEvents/
const EVENT = /^((route|hash)Change(Start|Complete|Error)|beforeHistoryChange)$/

/** Whether the app's own code listens to navigations, in the old way or through the helpers. */
export function hasListeners(project: Project): boolean {
  return project.sourceFilesMatching(MAY_LISTEN).some((path) => {
    const file = !isHelperFile(project, path) && !isTestFile(path) ? project.source(path) : undefined
    return (
      !!file &&
      ([...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')].some((text) =>
        EVENT.test(stringValue(text) ?? ''),
      ) ||
        file
          .nodes('CallExpression')
          .some((call) => /^(beforePopState|useNavigationEvents)$/.test(calleeName(call) ?? '')) ||
        file
          .nodes('MemberExpression')
          .some((member) => /^onRouteChange(Start|Complete|Error)$/.test(keyName(member) ?? '')))
    )
  })
}
