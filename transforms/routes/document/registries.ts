import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'
import { isFromHelper, Rewrite } from '../../helpers/rewrite.js'
import type { Helper } from '../../helpers/templates.js'
import { reachedByMoves, type Pass } from '../pass.js'
import { findSpecialFile } from '../paths.js'
import { tagOf } from './jsx.js'

interface Registry {
  helper: Helper
  component: string
  isUsedIn: (project: Project, path: string) => boolean
}

const REGISTRIES: Registry[] = [
  {
    helper: 'app-router/styled-jsx-registry',
    component: 'StyledJsxRegistry',
    isUsedIn: (project, path) => /<style\s[^>]*\bjsx\b|styled-jsx\/css/.test(project.text(path) ?? ''),
  },
  {
    helper: 'app-router/styled-components-registry',
    component: 'StyledComponentsRegistry',
    isUsedIn: (project, path) =>
      project.importsOf(path).some((item) => item.specifier === 'styled-components' && !item.isTypeOnly),
  },
]

/** `{children}` with the components around it, up to the nearest HTML element. */
function appOf(file: SourceFile): t.Node | undefined {
  let node: t.Node | undefined = file
    .nodes('JSXExpressionContainer')
    .find(({ expression }) => /^(props\.)?children$/.test(file.textOf(expression)))
  for (
    let outer = node && parentOf(node);
    outer?.type === 'JSXElement' && /^[A-Z]/.test(tagOf(file, outer));
    outer = parentOf(outer)
  )
    node = outer
  return node
}

/** Under `app/`, the rules of these libraries reach the served HTML only through a registry. */
export const addStyleRegistries: Pass = (stage) => {
  const { project, root } = stage
  const file = project.source(findSpecialFile(project, root, 'layout')!)!
  const reached = [...reachedByMoves(stage)].filter((path) => /\.[cm]?[jt]sx?$/.test(path))
  const isMounted = ({ helper, component }: Registry): boolean =>
    file.nodes('JSXOpeningElement').some(({ name }) => isFromHelper(project, file, name, helper, component))
  const missing = REGISTRIES.filter(
    (registry) => !isMounted(registry) && reached.some((path) => registry.isUsedIn(project, path)),
  )
  if (missing.length === 0) return {}
  const app = appOf(file)
  if (!app) throw new Error(`${file.path} does not render {children} itself, so a style registry has no place`)
  const rewrite = new Rewrite(project, file)
  for (const { helper, component } of missing) {
    const tag = rewrite.helper(helper, component)
    rewrite.edits.wrap(app, `<${tag}>`, `</${tag}>`)
  }
  return { changes: [{ path: file.path, text: rewrite.finish() }] }
}
