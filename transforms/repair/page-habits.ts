import type * as t from '@babel/types'
import type { Finding } from '../../lib/findings/catalogue.js'
import { defaultComponent, findExport } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { declaratorOf, isFunction, keyName, memberOn } from '../../lib/source/tree.js'
import { appEntries, findingAt, type Repair } from './scope.js'

const DATA_FUNCTIONS = ['getServerSideProps', 'getStaticProps', 'getStaticPaths']

function dataFunctions(file: SourceFile): Finding[] {
  return DATA_FUNCTIONS.flatMap((name) => {
    const item = findExport(file, name)
    return item ? findingAt('data-function-in-app', file, item.statement, `It exports \`${name}\`.`) : []
  })
}

function isReadAsObject(file: SourceFile, target: t.Node): boolean {
  if (target.type === 'ObjectPattern') return true
  return !!file.bindingOf(target)?.references.some((reference) => {
    const member = memberOn(reference)
    if (member) return !/^(then|catch|finally)$/.test(keyName(member) ?? '')
    return declaratorOf(reference)?.id.type === 'ObjectPattern'
  })
}

function unawaitedProps(file: SourceFile): Finding[] {
  const component = defaultComponent(file)
  const props = isFunction(component) ? component.params[0] : undefined
  return (props?.type === 'ObjectPattern' ? props.properties : []).flatMap((item) => {
    const key = keyName(item) ?? ''
    const isUnawaited =
      item.type === 'ObjectProperty' && /^(params|searchParams)$/.test(key) && isReadAsObject(file, item.value)
    return isUnawaited ? findingAt('params-not-awaited', file, item, `\`${key}\` is read as an object.`) : []
  })
}

/** Reports a page or layout that gets its data as under `pages/`. */
export const notePageHabits: Repair = ({ project }) => {
  const mayHaveHabit = /get(ServerSideProps|StaticProps|StaticPaths)|\b(params|searchParams)\b/
  const files = appEntries(project).flatMap((path) =>
    mayHaveHabit.test(project.text(path) ?? '') ? (project.source(path) ?? []) : [],
  )
  return { changes: [], findings: files.flatMap((file) => [...dataFunctions(file), ...unawaitedProps(file)]) }
}
