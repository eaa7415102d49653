import { inlineDefaultProps } from './adapt/default-props.js'
import { adaptDynamic } from './adapt/dynamic.js'
import { adaptNavigation } from './adapt/index.js'
import { adaptLocationReads } from './adapt/location-reads.js'
import { titleErrors } from './adapt/next-error.js'
import { extractRuntimeConfig } from './adapt/runtime-config.js'
import { adaptScripts } from './adapt/scripts.js'
import { markClientFiles } from './boundaries/index.js'
import { dropUnusedPagesImports } from './adapt/unused-imports.js'
import { checkPages } from './checks/app.js'
import { checkReach } from './checks/reach.js'
import { checkScriptPolicy } from './checks/script-policy.js'
import { checkWrapperReads } from './custom-app/library-wrappers.js'
import { shareAppExports } from './custom-app/shared-code.js'
import { convertData, prepareInitialProps } from './data/index.js'
import { importStandIns } from './data/stand-ins.js'
import { copyErrorPages } from './document/error-pages.js'
import { writeRootLayout } from './document/layout.js'
import { adaptStyleProviders, addStyleRegistries } from './document/registries.js'
import { chooseRoot } from './document/root.js'
import { EARLIER_RUN_CHECKS } from './earlier-run/index.js'
import { watchNavigations } from './finish/back.js'
import { extendGlobs } from './finish/globs.js'
import { noteDifferences } from './finish/notices.js'
import { removeOrphanTypes } from './finish/orphans.js'
import { listRoutes, removeSpecialPages } from './finish/pages-folder.js'
import { convertHead } from './head/index.js'
import { addDefaultNotFound } from './layouts/default-not-found.js'
import { exportLayoutParts, extractLayouts, noteErrorLayout, shareLayoutCode, wrapNotFound } from './layouts/index.js'
import { findMirror } from './layouts/mirror.js'
import { liftBridge } from './move/bridge.js'
import { movePages } from './move/index.js'
import { convertPageConfig } from './move/page-config.js'
import { checkPackages } from './packages/check.js'
import { guardSearchReaders, swapEntries } from './packages/entries.js'
import { listExternalPackages } from './packages/externals.js'
import { bundleRenderers, passReactToPackages } from './packages/shared-react.js'
import type { Pass } from './pass.js'
import { PREFETCH_CHECKS, PREFETCH_EDITS } from './prefetch/index.js'
import { REQUEST_CHECKS, REQUEST_EDITS } from './requests/index.js'
import { shareGivenProps } from './shell/given-props.js'
import { keepGuardedPagesOnClient } from './shell/guards.js'
import { removeIdleShell } from './shell/idle.js'
import { writeShell } from './shell/index.js'
import { liftInnerPage } from './shell/inner-component.js'
import { keepRerenders } from './shell/rerenders.js'
import { repeatAppSetup } from './shell/setup.js'
import { checkStatuses } from './shell/statuses.js'
import { disarmIdleExports } from './split/idle-exports.js'
import { splitPages } from './split/index.js'
import { shareStoreState } from './store/above.js'
import { replaceReduxWrapper } from './store/index.js'

/** The jobs of a move, in order. */
export const PASSES: readonly Pass[] = [
  checkPages,
  checkScriptPolicy,
  ...EARLIER_RUN_CHECKS,
  ...REQUEST_CHECKS,
  ...PREFETCH_CHECKS,

  (stage) => chooseRoot(stage, !!findMirror(stage.project)),
  liftBridge,
  replaceReduxWrapper,
  checkWrapperReads,

  liftInnerPage,
  shareGivenProps,
  addDefaultNotFound,
  exportLayoutParts,
  shareLayoutCode,
  extractLayouts,
  noteErrorLayout,

  movePages,

  writeRootLayout,
  copyErrorPages,

  wrapNotFound,
  shareAppExports,
  writeShell,
  keepGuardedPagesOnClient,
  shareStoreState,

  dropUnusedPagesImports,
  convertPageConfig,
  disarmIdleExports,
  inlineDefaultProps,
  extractRuntimeConfig,
  adaptNavigation,
  // After the pass above has seen which pages need the browser.
  adaptLocationReads,
  keepRerenders,
  adaptDynamic,
  adaptScripts,
  swapEntries,
  passReactToPackages,
  titleErrors,

  convertHead,
  removeIdleShell,
  prepareInitialProps,

  splitPages,

  importStandIns,
  convertData,
  checkStatuses,
  repeatAppSetup,

  adaptStyleProviders,
  addStyleRegistries,

  ...REQUEST_EDITS,
  ...PREFETCH_EDITS,

  markClientFiles,

  checkReach,
  checkPackages,
  guardSearchReaders,
  bundleRenderers,
  listExternalPackages,
  watchNavigations,
  removeSpecialPages,
  removeOrphanTypes,
  listRoutes,
  extendGlobs,
  noteDifferences,
]
