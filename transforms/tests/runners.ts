// Writes the setup file, and lists it in the config of Jest or Vitest.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import { applyEdits, findNodeAtLocation, modify, parseTree } from 'jsonc-parser'
import { isWrittenOut, present, type Value } from '../../lib/analysis/value.js'
import type { Values } from '../../lib/analysis/values.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../lib/project/model.js'
import type { StepResult } from '../../lib/run/step.js'
import { Edits } from '../../lib/source/edits.js'
import { rewriteList, type Code } from '../../lib/source/statements.js'
import { quoted } from '../../lib/source/style.js'
import { isFunction, keyName, unwrap, type Call } from '../../lib/source/tree.js'
import { addProperties } from '../shared/edits/properties.js'
import { readTemplate } from '../shared/helpers/templates.js'
import { valuesOf } from '../shared/next/app-values.js'

interface Runner {
  name: 'jest' | 'vitest'
  /** The names of its config file, the one that it prefers first. */
  configs: RegExp[]
  /** The keys that lead to the list of setup files. */
  keys: string[]
  /** How that list names the config's folder. */
  root: string
  imports: string
  mock: string
}

const RUNNERS: Runner[] = [
  {
    name: 'vitest',
    configs: [/^vitest\.config\.[cm]?[jt]s$/, /^vite\.config\.[cm]?[jt]s$/],
    keys: ['test', 'setupFiles'],
    root: './',
    imports: "import { vi } from 'vitest'\n\n",
    mock: "vi.mock('next/navigation', async (importOriginal) => mockNavigation(await importOriginal(), await import('next/router')))",
  },
  {
    name: 'jest',
    configs: [/^jest\.config\.([cm]?[jt]s|json)$/, /^package\.json$/],
    keys: ['setupFilesAfterEnv'],
    root: '<rootDir>/',
    imports: '/* global jest, module */\n',
    // An import would run before the test has put its fake in place.
    mock: "jest.mock('next/navigation', () => mockNavigation(jest.requireActual('next/navigation'), module.require('next/router')))",
  },
]

const isObject = (value: Value): boolean => isWrittenOut(value) && value.node.type === 'ObjectExpression'

/** `defineConfig(config)`, `mergeConfig(base, config)` and `nextJest(options)(config)` keep their last argument. */
function throughWrappers(values: Values, at: Value, call: Call): Value[] | undefined {
  const last = call.arguments.at(-1)
  const isWrapper =
    !!last &&
    last.type !== 'StringLiteral' &&
    valuesOf(values.modules as Project)
      .of(at, call.callee)
      .every(({ library }) => library)
  return isWrapper ? values.of(at, last) : undefined
}

/** Ours comes first, so that a mock of `next/navigation` in a setup file of the app's own still wins. */
function listedInScript(project: Project, path: string, keys: string[], entry: string): string | undefined {
  const values = valuesOf(project, { resultOfCall: throughWrappers })
  const called = (value: Value): Value[] =>
    isWrittenOut(value) && isFunction(value.node) ? values.results(value) : [value]
  let [object, ...others] = values.ofExport(path, 'default').flatMap(called)
  const file = project.source(path)
  if (!file || others.length > 0) return undefined
  const edits = new Edits(file)
  const item = quoted(entry, file.style)
  for (const [position, key] of keys.entries()) {
    if (!object || !isObject(object) || object.file !== file) return undefined
    // Each project has setup files of its own, and another root would change what the entry means.
    if (
      ['projects', 'workspace', 'root', 'rootDir'].some((other) =>
        values.member(object!, other).some(({ site }) => site),
      )
    )
      return undefined
    const found: Value[] = present(values.member(object, key))
    if (found.length === 0) {
      const nested = keys.slice(position + 1).reduceRight((inner, outer) => `{ ${outer}: ${inner} }`, `[${item}]`)
      addProperties(edits, object.node as t.ObjectExpression, [`${key}: ${nested}`])
      return edits.toString()
    }
    ;[object, ...others] = found
    if (others.length > 0) return undefined
  }
  const site = object?.site?.file === file ? object.site.node : undefined
  if (site?.type !== 'ObjectProperty' || keyName(site) !== keys.at(-1) || site.shorthand) return undefined
  const list = unwrap(site.value)
  const first = list.type === 'ArrayExpression' ? list.elements[0] : undefined
  if (list.type !== 'ArrayExpression')
    edits.replace(list, `[${item}, `, object!.node.type === 'ArrayExpression' ? '...' : '', list, ']')
  else if (first) rewriteList(edits, list.elements as t.Node[], new Map([[first, [item, [first]] as Code[]]]))
  else edits.insert(list.start! + 1, item)
  return edits.toString()
}

function listedInJson(text: string, keys: string[], entry: string): string | undefined {
  const tree = parseTree(text)
  const at = (path: string[]): ReturnType<typeof findNodeAtLocation> => tree && findNodeAtLocation(tree, path)
  const owner = keys.slice(0, -1)
  if (!at(owner) || ['projects', 'rootDir'].some((key) => at([...owner, key]))) return undefined
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  '
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length }
  const first = at(keys)?.children?.[0]
  if (!first) return applyEdits(text, modify(text, keys, [entry], { formattingOptions }))
  const gap = /\r?\n[ \t]*$/.exec(text.slice(0, first.offset))?.[0] ?? ' '
  return `${text.slice(0, first.offset)}${JSON.stringify(entry)},${gap}${text.slice(first.offset)}`
}

function setUp(project: Project, runner: Runner): StepResult {
  const isModule =
    runner.name === 'jest' &&
    findNodeAtLocation(parseTree(project.text('package.json') ?? '{}')!, ['type'])?.value === 'module'
  const path = `${runner.name}.navigation.${isModule ? 'cjs' : 'js'}`
  if (project.files.some((other) => posix.basename(other) === path)) return { changes: [], findings: [] }
  const text = `${runner.imports}${readTemplate('tests/mock-navigation.js')}\n${runner.mock}\n`
  const changes: FileChange[] = [{ path, text: text.replaceAll('\n', project.style.eol), format: true }]

  const entry = runner.root + path
  const config = runner.configs.flatMap((name) => project.files.filter((file) => name.test(file)))[0]
  const keys = config === 'package.json' ? ['jest', ...runner.keys] : runner.keys
  const listed = config?.endsWith('.json')
    ? listedInJson(project.text(config) ?? '', keys, entry)
    : config && listedInScript(project, config, keys, entry)
  if (config && listed) return { changes: [...changes, { path: config, text: listed }], findings: [] }
  const message = `Put '${entry}' first in \`${runner.keys.join('.')}\`, in the config of ${runner.name}.`
  const finding: Finding = { code: 'test-setup', file: config ?? 'package.json', line: 1, message }
  return { changes, findings: [finding] }
}

/** Undefined if the app has neither runner. */
export function setUpRunners(project: Project): StepResult | undefined {
  const isUsed = ({ name, configs }: Runner): boolean =>
    project.dependencies.has(name) || project.files.some((path) => configs[0]!.test(path))
  const results = RUNNERS.filter(isUsed).map((runner) => setUp(project, runner))
  return results.length > 0
    ? { changes: results.flatMap(({ changes }) => changes), findings: results.flatMap(({ findings }) => findings) }
    : undefined
}
