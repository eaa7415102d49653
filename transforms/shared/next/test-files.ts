const TEST_FOLDER = /(^|\/)(__(tests?|mocks)__|\.storybook|cypress)\/|^(tests?|e2e)\/|^src\/testing\//
const TEST_NAME = /[.-](\w*test|spec|stories|story|cy)\.[cm]?[jt]sx?$/
const SETUP_NAME =
  /(^|\/)((jest|vitest)[.-](setup|navigation)|setup[-.]?(tests?|jest|vitest)|tests?[-/.]?(setup|utils))\.[^/]+$/i

/** Whether only a test runner or Storybook loads the file. Under `pages/` most such names still make a route. */
export const isTestFile = (path: string): boolean =>
  [TEST_FOLDER, TEST_NAME, SETUP_NAME].some((pattern) => pattern.test(path)) &&
  !/^(src\/)?pages\/(?!.*\.(\w*test|spec|stories)\.)/.test(path)
