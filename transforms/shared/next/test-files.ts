export const isTestFile = (path: string): boolean =>
  /(^|\/)(__(tests|mocks)__|\.storybook|cypress)\/|[.-](\w*test|spec|stories|story|cy)\.[cm]?[jt]sx?$|(^|\/)(jest|vitest)[.-]setup\./.test(
    path,
  ) && !/^(src\/)?pages\/(?!.*\.(\w*test|spec|stories)\.)/.test(path)
