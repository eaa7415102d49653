import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { APP, featureFiles, layout, widget } from './app-components.js'
import { HELD_PAGES, MOVABLE_PAGES } from './app-pages.js'

export interface AppShape {
  routes: number
  /** How many of the routes cannot move. */
  held: number
  /** How many components every route renders. */
  shared: number
}

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`

/** An app of five files for each route, all of which use `next/router`. */
export function generateApp({ routes, held, shared }: AppShape): Record<string, string> {
  const widgets = Array.from({ length: shared }, (_, number) => number)
  const files: Record<string, string> = {
    'package.json': json({
      dependencies: { next: '^16.0.0', react: '^19.0.0', 'react-dom': '^19.0.0' },
      devDependencies: { prettier: '^3.0.0', typescript: '^5.0.0' },
    }),
    'tsconfig.json': json({ compilerOptions: { strict: true, jsx: 'preserve', paths: { '@/*': ['./*'] } } }),
    '.prettierrc': json({ semi: false, singleQuote: true, printWidth: 120 }),
    'pages/_app.tsx': APP,
    'shared/layout.tsx': layout(widgets),
  }
  for (const number of widgets) files[`shared/widget-${number}.tsx`] = widget(number)
  for (let number = 0; number < routes; number++) {
    const section = { name: `records${number}`, widget: number % shared }
    const pages = number < held ? HELD_PAGES : MOVABLE_PAGES
    files[`pages/${section.name}/[id].tsx`] = pages[number % pages.length]!(section)
    Object.assign(files, featureFiles(section))
  }
  return files
}

export function writeApp(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}
