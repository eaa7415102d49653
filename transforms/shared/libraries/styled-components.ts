import type { Library } from './library.js'

export const styledComponents: Library = {
  packages: ['styled-components'],
  styleCollectors: /^styled-components#/,
  styleProp: 'css',
  styleRegistry: {
    helper: 'app-router/styled-components-registry',
    component: 'StyledComponentsRegistry',
    isUsedIn: (project, path) =>
      project.importsOf(path).some((item) => /^styled-components(\/macro)?$/.test(item.specifier) && !item.isTypeOnly),
  },
}
