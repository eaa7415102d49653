import type * as t from '@babel/types'
import type { Read } from '../../lib/analysis/read.js'
import { Flow } from '../../lib/analysis/reads.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import { defaultComponent, findExport } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { FILE_VALUES } from '../../lib/analysis/file-values.js'
import { appEntries, findingAt, type Repair } from './scope.js'

const DATA_FUNCTIONS = ['getServerSideProps', 'getStaticProps', 'getStaticPaths']

function dataFunctions(file: SourceFile): Finding[] {
  return DATA_FUNCTIONS.flatMap((name) => {
    const item = findExport(file, name)
    return item ? findingAt('data-function-in-app', file, item.statement, `It exports \`${name}\`.`) : []
  })
}

/** Where the component takes a prop that is a promise, if it goes on to read it as an object. */
function unawaitedRead(file: SourceFile, component: t.Node, key: string): t.Node | undefined {
  let taking: t.Node | undefined
  const flow = new Flow(FILE_VALUES, {
    enters: () => false,
    stopsAt({ node, taken, within }) {
      if (within.length === 0) taking ??= node
      return taken.length > 0 || (node.type === 'AwaitExpression' && within.length === 0)
    },
  })
  flow.enter({ file, node: component }, { taken: [], within: ['0', key] })
  const isOfObject = ({ taken: [member] }: Read): boolean => !!member && !/^(then|catch|finally)$/.test(member)
  return flow.reads.some(isOfObject) ? taking : undefined
}

function unawaitedProps(file: SourceFile): Finding[] {
  const component = defaultComponent(file)
  return ['params', 'searchParams'].flatMap((key) => {
    const read = component && unawaitedRead(file, component, key)
    return read ? findingAt('params-not-awaited', file, read, `\`${key}\` is read as an object.`) : []
  })
}

const MAY_HAVE_HABIT = /get(ServerSideProps|StaticProps|StaticPaths)|\b(params|searchParams)\b/

/** Reports a page or layout that gets its data as under `pages/`. */
export const notePageHabits: Repair = ({ project }) => {
  const candidates = new Set(project.sourceFilesMatching(MAY_HAVE_HABIT))
  const files = appEntries(project).flatMap((path) => (candidates.has(path) && project.source(path)) || [])
  return { changes: [], findings: files.flatMap((file) => [...dataFunctions(file), ...unawaitedProps(file)]) }
}
