import type { Project } from '../../../lib/project/model.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { Library } from './library.js'

const MAY_HAVE_STYLE_TAG = /<style\s/

/** Whether the file has a `<style jsx>`. */
export const hasStyledJsx = (file: SourceFile): boolean =>
  file.nodes('JSXOpeningElement').some((tag) => hostTagOf(tag) === 'style' && attributeOf(tag, 'jsx'))

function isUsedIn(project: Project, path: string): boolean {
  if (project.importsOf(path).some(({ specifier }) => specifier === 'styled-jsx/css')) return true
  const file = project.sourceFilesMatching(MAY_HAVE_STYLE_TAG).includes(path) ? project.source(path) : undefined
  return !!file && hasStyledJsx(file)
}

export const styledJsx: Library = {
  packages: ['styled-jsx'],
  styleCollectors: /^styled-jsx(\/server)?#/,
  styleRegistry: { helper: 'app-router/styled-jsx-registry', component: 'StyledJsxRegistry', isUsedIn },
}
