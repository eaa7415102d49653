import { Obstacle } from '../../shared/next/obstacle.js'
import { demoteComponent } from './component.js'
import type { PageEdit } from './page-edit.js'
import { asyncFor, freePageName, pageFunction, type Loading } from './render.js'

/** For next-redux-wrapper: adds a page that gives the loaded state to the store, and the other props to the component. */
export function writeHydratingPage(page: PageEdit, { call, routeProps, isWhole, type }: Loading, fits: boolean): void {
  if (page.path.endsWith('.ts'))
    throw new Obstacle('redux-wrapper', { file: page.path, line: 1 }, 'The page is a .ts file, which cannot hold JSX.')
  const { indent } = page.file.style
  const { sharesProps, sharesState } = page.move
  const around = (name: string, attribute: string, inner: string[]): string[] => [
    `<${name} ${attribute}>`,
    ...inner.map((line) => indent + line),
    `</${name}>`,
  ]
  const component = demoteComponent(page)
  const content = fits
    ? `<${component} {...pageProps} />`
    : `{${page.helper('app-router/render-page', 'renderPage')}(${component}, pageProps)}`
  const hydrated = around(page.helper('app-router/redux-store', 'HydrateStore'), 'state={state}', [content])
  const element = sharesProps
    ? around(page.helper('app-router/page-props', 'SharedProps'), 'value={loaded}', hydrated)
    : hydrated

  const promise = call('props').replace(/^await /, '')
  const share = (): string =>
    `${page.helper('app-router/share-props', 'shareProps')}(${asyncFor(page, `{ ${promise} }`)}() => ${promise})`
  const lines = [
    `const loaded = await ${sharesProps || sharesState ? share() : promise}`,
    `const { state, pageProps } = ${page.helper('app-router/redux-wrapper', 'takeState')}(loaded)`,
    `return (\n${element.map((line) => indent.repeat(2) + line).join('\n')}\n${indent})`,
  ].map((line) => page.statement(line))
  const parameter = type ? `props${page.typed(type)}` : page.parameter(routeProps, isWhole ? 'props' : undefined)
  page.append(pageFunction(page, freePageName(page, component), parameter, page.block(lines)))
}
