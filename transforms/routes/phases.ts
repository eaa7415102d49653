import { inlineDefaultProps } from './adapt/default-props.js'
import { adaptDynamic } from './adapt/dynamic.js'
import { adaptHistoryWrites } from './adapt/history-writes.js'
import { skipExitAnimations } from './adapt/exit-animations.js'
import { adaptNavigation } from './adapt/index.js'
import { adaptLocationReads } from './adapt/location-reads.js'
import { titleErrors } from './adapt/next-error.js'
import { extractRuntimeConfig } from './adapt/runtime-config.js'
import { adaptScripts } from './adapt/scripts.js'
import { dropUnusedPagesImports } from './adapt/unused-imports.js'
import { addDefaultNotFound } from './app/layouts/default-not-found.js'
import {
  exportLayoutParts,
  extractLayouts,
  noteErrorLayout,
  shareLayoutCode,
  wrapNotFound,
} from './app/layouts/index.js'
import { findLayoutCopyingApp } from './app/layouts/copied-layout.js'
import { checkWrapperReads } from './app/model/library-wrappers.js'
import { shareAppExports } from './app/model/shared-code.js'
import { serveAppData } from './app/shell/app-data-pages.js'
import { shareGivenProps } from './app/shell/given-props.js'
import { keepGuardedPagesOnClient } from './app/shell/guards.js'
import { removeIdleShell } from './app/shell/idle.js'
import { writeShell } from './app/shell/index.js'
import { liftInnerPage } from './app/shell/inner-component.js'
import { keepRerenders } from './app/shell/rerenders.js'
import { repeatAppSetup } from './app/shell/setup.js'
import { checkStatuses } from './app/shell/statuses.js'
import { shareStoreState } from './app/store/above.js'
import { replaceReduxWrapper } from './app/store/index.js'
import { BLOCKERS, LATE_BLOCKERS } from './blockers/index.js'
import { checkInheritedSettings } from './caching/inherited-settings.js'
import { disarmStaleTimes } from './caching/stale-times.js'
import { markClientFiles } from './client/directives/index.js'
import { disarmIdleExports } from './client/split/idle-exports.js'
import { splitPages } from './client/split/index.js'
import { convertData, prepareInitialProps } from './data/index.js'
import { importReplacements } from './data/replacements.js'
import { removeDocumentSource, writeRootLayout } from './document/layout.js'
import { adaptStyleProviders, addStyleRegistries } from './document/registries.js'
import { chooseRoot } from './document/root.js'
import { keepDocumentScripts } from './document/scripts.js'
import { EARLIER_RUN_CHECKS } from './earlier-run/index.js'
import { copyErrorPages } from './error-pages/index.js'
import { retryOnSearch } from './error-pages/retry.js'
import { watchNavigations } from './files/back.js'
import { removeBridgeFromApp } from './files/bridge.js'
import { extendGlobs } from './files/globs.js'
import { movePages } from './files/move-pages.js'
import { checkLetterCase, checkRouteNames, renameSleepers } from './files/names.js'
import { noteDifferences } from './files/notices.js'
import { removeOrphanTypes } from './files/orphans.js'
import { convertPageConfig } from './files/page-config.js'
import { listRoutes, removeSpecialPages } from './files/pages-folder.js'
import { convertHead } from './head/index.js'
import { adaptNextSeo } from './head/next-seo.js'
import { moveToRootHead } from './head/root-tags.js'
import { LOCALE_CONFIG_EDITS, LOCALE_EDITS } from './locales/index.js'
import { translateByLocale } from './locales/several/translations.js'
import { loadTranslationsOnce } from './locales/translations-once.js'
import { replaceTranslationLoader } from './locales/translations.js'
import { placeMdxBesidePages, unwrapProse, wrapMdxPages } from './mdx/index.js'
import { checkPackages } from './packages/check.js'
import { guardSearchReaders, swapEntries } from './packages/entries.js'
import { listExternalPackages } from './packages/externals.js'
import { spellOutInert } from './packages/react-19.js'
import { bundleRenderers, passReactToPackages } from './packages/shared-react.js'
import type { Pass } from './pass.js'
import { PREFETCH_CHECKS, PREFETCH_EDITS } from './prefetch/index.js'
import { checkSharedState, noteStateLostOn404 } from './shared-state/index.js'

// A move is these phases, in this order. The comment of each says what it needs from those before it.

/** Needs nothing: these read the app as the user wrote it. A new blocker goes in `BLOCKERS`, in `blockers/index.ts`. */
const findBlockers = [
  ...BLOCKERS,
  checkRouteNames,
  ...EARLIER_RUN_CHECKS,
  disarmStaleTimes,
  ...PREFETCH_CHECKS,
  checkSharedState,
]

/** Needs every page still under `pages/`, where `_app` can be evaluated for it. Gives each page its folder. */
const planLayouts: Pass[] = [
  renameSleepers,
  ...LOCALE_EDITS,
  (stage) => chooseRoot(stage, !!findLayoutCopyingApp(stage.project)),
  wrapMdxPages,
  removeBridgeFromApp,
  replaceReduxWrapper,
  checkWrapperReads,
  liftInnerPage,
  shareGivenProps,
  addDefaultNotFound,
  exportLayoutParts,
  shareLayoutCode,
  extractLayouts,
  noteErrorLayout,
]

/** Needs the folders. Puts the pages there, and turns `_document`, the error pages and `_app` into files of `app/`. */
const moveFiles = [
  movePages,
  placeMdxBesidePages,
  writeRootLayout,
  copyErrorPages,
  wrapNotFound,
  shareAppExports,
  writeShell,
  keepGuardedPagesOnClient,
  shareStoreState,
]

/** Needs to know which files run under `app/`. Replaces the imports, exports and settings that only `pages/` reads. */
const replacePagesFeatures = [
  dropUnusedPagesImports,
  convertPageConfig,
  disarmIdleExports,
  inlineDefaultProps,
  spellOutInert,
  extractRuntimeConfig,
  loadTranslationsOnce,
  translateByLocale,
]

/** Needs each route in its place. Keeps its reads of the URL right. `support/choose-hooks` makes them plain after the move. */
const adaptUrlReads = [
  adaptNavigation,
  // After the pass above has seen which pages need the browser.
  adaptLocationReads,
  adaptHistoryWrites,
  keepRerenders,
]

/** Needs the same files. Rewrites the uses of components and packages that act differently under `app/`. */
const adaptComponents = [adaptDynamic, skipExitAnimations, adaptScripts, swapEntries, passReactToPackages, titleErrors]

/** Needs each page still in one file. A shell that rendered only `<Head>` is idle afterwards. */
const convertHeads = [adaptNextSeo, moveToRootHead, convertHead, removeIdleShell]

/** Needs each page's hooks and `metadata`, which decide whether it is split into a server and a client file. */
const loadData = [
  prepareInitialProps,
  splitPages,
  importReplacements,
  convertData,
  checkStatuses,
  serveAppData,
  repeatAppSetup,
]

/** Needs to know which routes became handlers. Keeps styles, requests and prefetching as they were. */
const keepRuntimeBehaviour = [
  adaptStyleProviders,
  addStyleRegistries,
  retryOnSearch,
  keepDocumentScripts,
  checkInheritedSettings,
  ...PREFETCH_EDITS,
]

/** Needs all the code in its last form. Places 'use client', and checks the packages that each side then imports. */
const settleImports = [
  replaceTranslationLoader,
  markClientFiles,
  ...LATE_BLOCKERS,
  checkPackages,
  guardSearchReaders,
  bundleRenderers,
  listExternalPackages,
  checkLetterCase,
]

/** Needs every route to be sure to move. Takes away what is left of `pages/`, and tells the rest of the app. */
const finish = [
  watchNavigations,
  unwrapProse,
  removeSpecialPages,
  removeDocumentSource,
  removeOrphanTypes,
  listRoutes,
  extendGlobs,
  noteDifferences,
  ...LOCALE_CONFIG_EDITS,
  noteStateLostOn404,
]

export const PHASES: Record<string, readonly Pass[]> = {
  findBlockers,
  planLayouts,
  moveFiles,
  replacePagesFeatures,
  adaptUrlReads,
  adaptComponents,
  convertHeads,
  loadData,
  keepRuntimeBehaviour,
  settleImports,
  finish,
}

export const PASSES: readonly Pass[] = Object.values(PHASES).flat()
