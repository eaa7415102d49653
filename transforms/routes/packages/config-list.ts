import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { propertyValue, stringValue } from '../../../lib/source/tree.js'
import { settingsObjectOf } from '../../shared/next/settings-object.js'

/** Adds names to a list in `next.config`. Undefined if the config has no place for them. */
export function listInConfig(project: Project, key: string, names: string[]): FileChange[] | undefined {
  const listOf = (items: string[]): string => items.map((name) => quoted(name, file?.style ?? project.style)).join(', ')
  const file = project.source(project.config.file ?? '')
  if (!project.config.file)
    return [
      {
        path: 'next.config.mjs',
        text: `const nextConfig = {\n${key}: [${listOf(names)}] }\n\nexport default nextConfig\n`,
      },
    ]
  const object = file && settingsObjectOf(project, file)
  const list = object && propertyValue(object, key)
  if (!file || !object || (project.config.settings.has(key) && list?.type !== 'ArrayExpression')) return undefined

  const edits = new Edits(file)
  const items = list?.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : []
  const missing = names.filter((name) => !items.some((item) => stringValue(item) === name))
  const [first] = object.properties
  const setting = `${key}: [${listOf(missing)}]`
  if (missing.length === 0) return []
  if (list) edits.insert(items.at(-1)?.end ?? list.start! + 1, (items.length > 0 ? ', ' : '') + listOf(missing))
  else if (first) rewriteList(edits, object.properties, new Map([[first, [[first], setting]]]))
  else edits.replace(object, `{ ${setting} }`)
  return [{ path: file.path, text: edits.toString() }]
}
