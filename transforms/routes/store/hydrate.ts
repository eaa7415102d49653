import type { Project } from '../../../lib/project/model.js'
import { contains, keyName } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../helpers/locate.js'
import { outlineOf } from '../boundaries/outline.js'
import { specialNameOf, unitsRunBy } from '../boundaries/server-code.js'
import { usesOf, type Use } from '../boundaries/uses.js'
import { demoteComponent } from '../data/component.js'
import { Obstacle } from '../data/obstacle.js'
import type { PageEdit } from '../data/page-edit.js'
import { freePageName, pageFunction, type Loading } from '../data/render.js'
import type { Located } from '../shell/definitions.js'
import { placeOf } from '../shell/obstacle.js'

const usesStore = ({ real: { specifier, name } }: Use): boolean =>
  (specifier === 'react-redux' && name !== 'Provider') ||
  /^redux-persist\b|^@reduxjs\/toolkit\/query\/react/.test(specifier)

/** Where the layouts of a page, the shell among them, read the store or change it. */
function storeUseAbove(project: Project, page: string): Located | undefined {
  const entries = project.routes.find(({ file }) => file === page)?.entries ?? project.rootLayouts
  const layouts = entries.flatMap((path) =>
    /^(layout|template)$/.test(specialNameOf(path)) ? (project.source(path) ?? []) : [],
  )
  const running = unitsRunBy(
    project,
    layouts.map((file) => [file, outlineOf(file).units]),
    ({ real }) => !isHelperFile(project, real.path!),
  )
  return [...running].flatMap(([file, units]) => {
    const imported = [...units].flatMap((unit) => usesOf(project, file, unit).filter(usesStore))
    const direct = /\buseWrappedStore\b/.test(file.text)
      ? file.nodes('MemberExpression').filter((node) => /^(getState|dispatch|subscribe)$/.test(keyName(node) ?? ''))
      : []
    const run = direct.filter((node) => [...units].some((unit) => contains(unit, node)))
    return [...imported.map(({ node }) => node), ...run].map((node) => ({ file, node }))
  })[0]
}

/** Adds a page that gives the loaded state to the store, and the other props to the component. */
export function writeHydratingPage(page: PageEdit, { call, routeProps, isWhole, type }: Loading, fits: boolean): void {
  const above = storeUseAbove(page.project, page.path)
  if (above) {
    const message = `\`${above.file.textOf(above.node)}\` uses the store above the page, before the page's state is in it.`
    throw new Obstacle('redux-wrapper', placeOf(above.file, above.node), message)
  }
  const { indent } = page.file.style
  const component = demoteComponent(page)
  const hydrate = page.helper('app-router/redux-store', 'HydrateStore')
  const content = fits
    ? `<${component} {...pageProps} />`
    : `{${page.helper('app-router/render-page', 'renderPage')}(${component}, pageProps)}`
  if (page.path.endsWith('.ts'))
    throw new Obstacle('redux-wrapper', { file: page.path, line: 1 }, 'The page is a .ts file, which cannot hold JSX.')
  const around = (open: string, name: string, inner: string[]): string[] => [
    `<${name} ${open}>`,
    ...inner.map((line) => indent + line),
    `</${name}>`,
  ]
  const take = page.helper('app-router/redux-wrapper', 'takeState')
  let loading = [`const { state, pageProps } = ${take}(${call('props')})`]
  let element = around('state={state}', hydrate, [content])
  if (page.move.sharesProps) {
    const share = page.helper('app-router/share-props', 'shareProps')
    loading = [
      `const loaded = await ${share}(async () => ${call('props')})`,
      `const { state, pageProps } = ${take}(loaded)`,
    ]
    element = around('value={loaded}', page.helper('app-router/page-props', 'SharedProps'), element)
  }
  const rendering = `return (\n${element.map((line) => indent.repeat(2) + line).join('\n')}\n${indent})`
  const lines = [...loading, rendering].map((line) => page.statement(line))
  const parameter = type ? `props${page.typed(type)}` : page.parameter(routeProps, isWhole ? 'props' : undefined)
  page.append(pageFunction(freePageName(page, component), parameter, page.block(lines)))
}
