import { inlineDefaultProps } from './adapt/default-props.js'
import { adaptDynamic } from './adapt/dynamic.js'
import { adaptNavigation } from './adapt/index.js'
import { adaptLocationReads } from './adapt/location-reads.js'
import { titleErrors } from './adapt/next-error.js'
import { extractRuntimeConfig } from './adapt/runtime-config.js'
import { adaptScripts } from './adapt/scripts.js'
import { markClientFiles } from './client/directives/index.js'
import { dropUnusedPagesImports } from './adapt/unused-imports.js'
import { checkPages } from './blockers/app.js'
import { checkReach } from './blockers/reach.js'
import { checkScriptPolicy } from './blockers/script-policy.js'
import { checkWrapperReads } from './app/model/library-wrappers.js'
import { shareAppExports } from './app/model/shared-code.js'
import { convertData, prepareInitialProps } from './data/index.js'
import { importStandIns } from './data/stand-ins.js'
import { copyErrorPages } from './error-pages/index.js'
import { writeRootLayout } from './document/layout.js'
import { adaptStyleProviders, addStyleRegistries } from './document/registries.js'
import { chooseRoot } from './document/root.js'
import { EARLIER_RUN_CHECKS, EARLIER_RUN_LATE_CHECKS } from './earlier-run/index.js'
import { watchNavigations } from './files/back.js'
import { extendGlobs } from './files/globs.js'
import { noteDifferences } from './files/notices.js'
import { removeOrphanTypes } from './files/orphans.js'
import { listRoutes, removeSpecialPages } from './files/pages-folder.js'
import { convertHead } from './head/index.js'
import { addDefaultNotFound } from './app/layouts/default-not-found.js'
import {
  exportLayoutParts,
  extractLayouts,
  noteErrorLayout,
  shareLayoutCode,
  wrapNotFound,
} from './app/layouts/index.js'
import { findMirror } from './app/layouts/mirror.js'
import { liftBridge } from './files/bridge.js'
import { movePages } from './files/move-pages.js'
import { convertPageConfig } from './files/page-config.js'
import { checkPackages } from './packages/check.js'
import { guardSearchReaders, swapEntries } from './packages/entries.js'
import { listExternalPackages } from './packages/externals.js'
import { bundleRenderers, passReactToPackages } from './packages/shared-react.js'
import type { Pass } from './pass.js'
import { PREFETCH_CHECKS, PREFETCH_EDITS } from './prefetch/index.js'
import { REQUEST_CHECKS, REQUEST_EDITS } from './caching/index.js'
import { shareGivenProps } from './app/shell/given-props.js'
import { keepGuardedPagesOnClient } from './app/shell/guards.js'
import { removeIdleShell } from './app/shell/idle.js'
import { writeShell } from './app/shell/index.js'
import { liftInnerPage } from './app/shell/inner-component.js'
import { keepRerenders } from './app/shell/rerenders.js'
import { repeatAppSetup } from './app/shell/setup.js'
import { checkStatuses } from './app/shell/statuses.js'
import { disarmIdleExports } from './client/split/idle-exports.js'
import { splitPages } from './client/split/index.js'
import { shareStoreState } from './app/store/above.js'
import { replaceReduxWrapper } from './app/store/index.js'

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
