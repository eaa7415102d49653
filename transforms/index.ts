import type { Step } from '../lib/run/step.js'
import { abortStep } from './abort/index.js'
import { apiRoutesStep, lateApiRoutesStep } from './api-routes/index.js'
import { effectDepsStep } from './effect-deps/index.js'
import { completionStep } from './events/completion.js'
import { hintSourceStep, linkStatusStep } from './link-status/index.js'
import { linksStep } from './links/index.js'
import { loadingUiStep } from './loading-ui/index.js'
import { navigationStep } from './navigation/index.js'
import { optimisticLinksStep } from './optimistic-links/index.js'
import { chooseHooksStep } from './support/choose-hooks/index.js'
import { servedHooksStep } from './support/choose-hooks/served.js'
import { localizeStep } from './support/localize/index.js'
import { publicImportsStep } from './support/public-imports/index.js'
import { remountStep } from './remount/index.js'
import { repairStep } from './repair/index.js'
import { earlierRunStep } from './routes/earlier-run/index.js'
import { routesStep } from './routes/index.js'
import { boundMethodsStep } from './support/bound-methods/index.js'
import { reportHelpersStep, updateHelpersStep } from './support/helpers/index.js'
import { testsStep } from './tests/index.js'
import { toolFilesStep } from './support/tool-files/index.js'
import { withoutWiringInPackage } from './support/in-package/index.js'
import { tsconfigStep } from './support/tsconfig/index.js'
import { wiringStep } from './support/wiring/index.js'

/** The steps of a run, in order. Each sees the project as the one before left it. */
export const STEPS: readonly Step[] = [
  updateHelpersStep,
  publicImportsStep,
  withoutWiringInPackage(navigationStep),
  completionStep,
  wiringStep,
  withoutWiringInPackage(linksStep),
  apiRoutesStep,
  earlierRunStep,
  routesStep,
  lateApiRoutesStep,
  repairStep,
  chooseHooksStep,
  effectDepsStep,
  abortStep,
  optimisticLinksStep,
  linkStatusStep,
  loadingUiStep,
  remountStep,
  // Again, for the listeners that `repair` brought back to life.
  { ...completionStep, transforms: ['repair'] },
  // Again, for the layouts and the imports that the move wrote.
  { ...wiringStep, transforms: ['routes', 'repair', 'optimistic-links', 'loading-ui'] },
  servedHooksStep,
  hintSourceStep,
  boundMethodsStep,
  tsconfigStep,
  localizeStep,
  // Again, for what the app needs in the end.
  updateHelpersStep,
  reportHelpersStep,
  testsStep,
  toolFilesStep,
]
