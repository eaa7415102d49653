import { eachFile } from '../../../lib/run/each-file.js'
import type { Step } from '../../../lib/run/step.js'
import { Edits } from '../../../lib/source/edits.js'
import { isTestFile } from '../../shared/next/test-files.js'
import { isModulePath, writeSpecifier } from '../../shared/edits/relocate.js'

/** The files behind Next.js's public modules, in any version. Editors complete an import to these. */
const PUBLIC_MODULES: [internal: RegExp, name: string][] = [
  [/^client\/router$/, 'router'],
  [/^client\/link$/, 'link'],
  [/^client\/script$/, 'script'],
  [/^(shared|next-server)\/lib\/head$/, 'head'],
  [/^(shared|next-server)\/lib\/dynamic$/, 'dynamic'],
  [/^pages\/_app$/, 'app'],
  [/^pages\/_document$/, 'document'],
  [/^pages\/_error$/, 'error'],
]

const MAY_IMPORT_INTERNAL = /next\/dist\//

function publicNameOf(specifier: string): string | undefined {
  const internal = /^next\/dist\/(.*?)(\.js)?$/.exec(specifier)?.[1]
  const name = internal && PUBLIC_MODULES.find(([pattern]) => pattern.test(internal))?.[1]
  return name && `next/${name}`
}

/** `next/dist/client/router` becomes `next/router`, so that later steps, and Next.js itself, know it. */
export const publicImportsStep: Step = {
  transforms: ['router', 'query', 'events', 'links', 'routes', 'repair'],
  run(context) {
    const { project } = context
    const paths = project.sourceFilesMatching(MAY_IMPORT_INTERNAL).filter((path) => !isTestFile(path))
    return eachFile(context, paths, (file) => {
      const edits = new Edits(file)
      for (const node of file.nodes('StringLiteral')) {
        const name = publicNameOf(node.value)
        if (name && isModulePath(file, node)) writeSpecifier(edits, node, name)
      }
      return { text: edits.toString() }
    })
  },
}
