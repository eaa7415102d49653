// What passed before a run passes after it, or is named: the app's tests, and its stories.
import type * as t from '@babel/types'
import type { Finding } from '../../lib/findings/catalogue.js'
import { eachFile, type FileResult } from '../../lib/run/each-file.js'
import type { Step, StepContext, StepResult } from '../../lib/run/step.js'
import { Edits } from '../../lib/source/edits.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { isTestFile } from '../shared/next/test-files.js'
import { callAssertionsIn, expectSignal, expectString, isNavigation } from './assertions.js'
import { Conversions, importsModule } from './conversions.js'
import { fakeOfRouterIn, hasManualMock, MAY_FAKE_ROUTER } from './fakes.js'
import { limitsOf } from './limits.js'
import { setUpRunners } from './runners.js'
import { convertStories } from './stories.js'

const isStory = (path: string): boolean => /\.(stories|story)\.\w+$/.test(path)
const isPreview = (path: string): boolean => /^\.storybook\/preview\.\w+$/.test(path)
const isUnitTest = (path: string): boolean =>
  isTestFile(path) && !isStory(path) && !/^(\.storybook|cypress)\/|\.cy\.\w+$/.test(path)

function followTest(conversions: Conversions, test: SourceFile): FileResult {
  const code = conversions.codeRunBy(test.path)
  const edits = new Edits(test)
  const findings: Finding[] = []
  const report = (node: t.Node, message: string): void =>
    void findings.push({ code: 'test-cannot-follow', file: test.path, line: lineOf(node), message })
  const isConverted = conversions.onAppRouter(code).length > 0
  const isAllConverted = !code.some((path) => importsModule(conversions.project, path, 'next/router'))

  for (const assertion of callAssertionsIn(test)) {
    const { call, subject, expected } = assertion
    const [url, as] = expected
    if (!isNavigation(test, subject)) {
      if (expectSignal(conversions, edits, assertion, code))
        report(call, 'The request may now have a `signal`. If so, expect `expect.any(AbortSignal)` for it.')
    } else if (isConverted && url) {
      const isObject = test.resolve(url).type === 'ObjectExpression'
      const hasAs = !!as && !test.isGlobal(as, 'undefined')
      if (hasAs || (isObject && !(isAllConverted && expectString(edits, url))))
        report(call, 'Converted code navigates with one string. Expect the URL that the address bar shows.')
    }
  }
  for (const { node, message } of limitsOf(conversions, test, code)) report(node, message)
  return { text: edits.toString(), findings }
}

/** The setup file is needed once a test runs converted code, and some file fakes the router for it. */
function answerNavigation(conversions: Conversions, tests: string[]): StepResult {
  const { project } = conversions
  const [test] = tests.filter((path) => conversions.onAppRouter(conversions.codeRunBy(path)).length > 0)
  const served = project.reachedFrom(project.routes.flatMap(({ entries }) => entries))
  const others = test
    ? project
        .sourceFilesMatching(MAY_FAKE_ROUTER)
        .filter((path) => !served.has(path) && !isStory(path) && !isPreview(path))
    : []
  const hasFake = !!test && (hasManualMock(project) || others.some((path) => fakeOfRouterIn(project.source(path))))
  if (!hasFake) return { changes: [], findings: [] }
  const message = 'It runs converted code, and the app has neither Jest nor Vitest.'
  return setUpRunners(project) ?? { changes: [], findings: [{ code: 'test-mock', file: test, line: 1, message }] }
}

function followStories(context: StepContext, conversions: Conversions): StepResult {
  const paths = context.project.sourceFiles
  const stories = paths.filter(
    (path) => isStory(path) && conversions.onAppRouter(conversions.codeRunBy(path)).length > 0,
  )
  const allCode = [...new Set(stories.flatMap((path) => conversions.codeRunBy(path)))]
  const hasFramework = [...context.project.dependencies.keys()].some((name) =>
    /^@storybook\/(experimental-)?nextjs/.test(name),
  )
  return eachFile(context, stories.length > 0 ? [...stories, ...paths.filter(isPreview)] : [], (file) => {
    const isForAll = isPreview(file.path)
    if (hasFramework)
      return convertStories(conversions, file, isForAll ? allCode : conversions.codeRunBy(file.path), isForAll)
    const message = 'It runs converted code, and Storybook does not use the framework `@storybook/nextjs`.'
    return { findings: isForAll ? [] : [{ code: 'story-router', file: file.path, line: 1, message }] }
  })
}

export const testsStep: Step = {
  transforms: ['tests'],
  picksRoutes: true,
  run(context) {
    const conversions = new Conversions(context)
    const tests = context.project.sourceFiles.filter(isUnitTest)
    const isAffected = (path: string): boolean =>
      conversions.codeRunBy(path).some((file) => conversions.isChanged(file))
    const results = [
      eachFile(context, tests.filter(isAffected), (file) => followTest(conversions, file)),
      answerNavigation(conversions, tests),
      followStories(context, conversions),
    ]
    return { changes: results.flatMap(({ changes }) => changes), findings: results.flatMap(({ findings }) => findings) }
  },
}
