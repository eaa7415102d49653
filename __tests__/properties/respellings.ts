// Other ways to say the same thing. None may change what a run decides.
import { posix } from 'node:path'
import type { Node } from '@babel/types'
import { projectFromFiles } from '../../lib/project/load.js'
import { isScriptPath } from '../../lib/project/paths.js'
import { Edits } from '../../lib/source/edits.js'
import { originOf } from '../../lib/source/imported.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { closest, contains, isCall, isFunction, isWritten, keyName, parentOf } from '../../lib/source/tree.js'
import type { Files } from '../support/migrate.js'
import { withRenamedVariables, type Restyle } from './restylings.js'

/** Gives the new text of a file, and may add other files. */
type Respell = (file: SourceFile, added: Files) => string

function edited(file: SourceFile, edit: (edits: Edits) => void) {
  const edits = new Edits(file)
  edit(edits)
  return edits.toString()
}

/** What the checks look for in code, and so must not find in a comment. */
const TELLING_WORDS =
  `router.push(url, as) router.query useRouter() next/router next/head next/link shallow asPath isReady
  window.location.search document.cookie localStorage Math.random() new Date() process.env.SECRET_KEY 'unsafe-inline' nonce
  Content-Security-Policy script-src res.revalidate() res.setHeader() getInitialProps getServerSideProps notFound redirect
  children Component pageProps fetch( signal AbortController interceptors <Head> <title> <style jsx> <Link as= href="/api/x"
  ssr: false i18n locale rewrites x-middleware-cache __NEXT_DATA__ _next/data documentElement useEffect( useParams() trpcState
  enhanceApp defaultProps 'use client' await async return throw`.replace(/\s+/g, ' ')

const withTellingComments: Restyle = (file) =>
  edited(file, (edits) => {
    const blocks = file.nodes('BlockStatement').filter(({ directives }) => directives.length === 0)
    for (const { start } of [...blocks, ...file.nodes('ObjectExpression')])
      edits.insert(start! + 1, `/* ${TELLING_WORDS} */`)
    edits.insert(file.text.length, `\n// ${TELLING_WORDS}\n`)
  })

/** The outermost of nodes that may lie inside each other. */
const outermost = <Found extends Node>(nodes: Found[]) =>
  nodes.filter((node) => !nodes.some((outer) => outer !== node && contains(outer, node)))

const withReversedAttributes: Restyle = (file) =>
  edited(file, (edits) => {
    const tags = file
      .nodes('JSXOpeningElement')
      .filter(({ attributes }) => attributes.length > 1 && attributes.every(({ type }) => type === 'JSXAttribute'))
    for (const { attributes } of outermost(tags))
      attributes.forEach((attribute, index) => edits.replace(attribute, file.textOf(attributes.at(-1 - index)!)))
  })

const separatorAt = (file: SourceFile, statement: Node) => `;\n${file.indentOf(statement)}`

/** `const { a } = b` becomes `const a = b.a`. */
const withoutDestructuring: Restyle = (file) =>
  edited(file, (edits) => {
    const declarations = file.nodes('VariableDeclaration').filter((node) => parentOf(node)!.type === 'BlockStatement')
    outermost(
      declarations.filter(({ declarations: [first, second] }) => !second && first.id.type === 'ObjectPattern'),
    ).forEach((statement, index) => {
      const { id, init } = statement.declarations[0]
      if (id.type !== 'ObjectPattern' || id.typeAnnotation || !init) return
      const pairs = id.properties.map((item) => [keyName(item), item.type === 'ObjectProperty' && item.value] as const)
      if (!pairs.every(([key, target]) => /^\w+$/.test(key ?? '') && target && target.type === 'Identifier')) return
      const isPlain = init.type === 'Identifier' || init.type === 'MemberExpression'
      const owner = isPlain ? file.textOf(init) : `whole${index}`
      const lines = pairs.map(([key, target]) => `${statement.kind} ${file.textOf(target as Node)} = ${owner}.${key}`)
      edits.replace(
        statement,
        `${[...(isPlain ? [] : [`const ${owner} = ${file.textOf(init)}`]), ...lines].join(separatorAt(file, statement))};`,
      )
    })
  })

/** `f('a')` becomes `const text = 'a'; f(text)`, inside the same function. */
const withConstants: Restyle = (file) =>
  edited(file, (edits) => {
    file.nodes('StringLiteral').forEach((literal, index) => {
      const parent = parentOf(literal)!
      const statement = closest(literal, (node) => isFunction(node) || parentOf(node)?.type === 'BlockStatement')
      // A bundler reads the name of a module only where it is written out.
      const isArgument = isCall(parent) && parent.callee.type !== 'Import' && !file.isGlobal(parent.callee, 'require')
      const isValue = parent.type === 'ObjectProperty' && parent.value === literal
      if (!statement || isFunction(statement) || !(isArgument || isValue)) return
      edits.insert(statement.start!, `const text${index} = ${file.textOf(literal)}${separatorAt(file, statement)}`)
      edits.replace(literal, `text${index}`)
    })
  })

/** Moves each plain function that needs nothing of its file to a file of its own. */
const withMovedFunctions: Respell = (file, added) =>
  edited(file, (edits) => {
    if (file.program.sourceType !== 'module' || /\.config\.\w+$/.test(file.path)) return
    for (const { name, kind, declaration, scope, identifier, references } of file.bindings) {
      const statement = kind === 'function' ? declaration : parentOf(declaration)!
      const isPlain = scope === file.program && parentOf(statement) === file.program && /^(?!use)[a-z]/.test(name)
      if (!isPlain || !isFunction(file.resolve(identifier)) || !contains(statement, file.resolve(identifier))) continue
      const needsNothing = file.referencesIn(statement).every((reference) => {
        const binding = file.bindingOf(reference)
        // `abort` follows a request only inside one file.
        return binding
          ? contains(statement, binding.identifier) && !originOf(file, reference)
          : !file.isGlobal(reference, 'fetch')
      })
      const isCalled = references.length > 0 && references.every((node) => isCall(parentOf(node)) && !isWritten(node))
      if (!needsNothing || !isCalled) continue
      const stem = `elsewhere/part${Object.keys(added).length}`
      added[stem + posix.extname(file.path)] = `export ${file.textOf(statement)}\n`
      const specifier = posix.relative(posix.dirname(file.path), stem).replace(/^(?!\.)/, './')
      edits.replace(statement, `import { ${name} } from '${specifier}';`)
    }
  })

export const RESPELLINGS: Record<string, Respell> = {
  'every variable renamed': withRenamedVariables(() => 1, []),
  'functions moved to other files': withMovedFunctions,
  'no destructuring': withoutDestructuring,
  'values through constants': withConstants,
  'attributes reversed': withReversedAttributes,
  'telling words in comments': withTellingComments,
}

/** The app with its own scripts respelt. Helpers that an earlier run wrote are left, and so is a file that does not parse. */
export function respelt(files: Files, respell: Respell): Files {
  const added: Files = {}
  const parses = (path: string) => !!projectFromFiles({ [path]: files[path] }).source(path)
  const entries = Object.entries(files).map(([path, text]) => {
    const isOwn = isScriptPath(path) && !/Written by pages-to-app/.test(text) && !/(^|\/)node_modules\//.test(path)
    return [path, isOwn && parses(path) ? respell(new SourceFile(path, text), added) : text]
  })
  return { ...Object.fromEntries(entries), ...added }
}
