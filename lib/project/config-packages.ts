// What is known of the packages that `next.config` passes its settings through.
import { isBuiltin } from 'node:module'
import type { Origin } from '../source/imported.js'
import { packageNameOf } from './installed.js'

/** By their exact specifiers: `next-translate` is the plugin up to version 1, and `next-translate/getT` is none. */
const ADD_I18N = new Set([
  'next-translate-plugin',
  'next-translate',
  'next-multilingual/config',
  '@graphcommerce/next-config',
])

/** They apply the wrappers that they are given, and add nothing. */
const COMPOSERS = new Set([
  ...['next-compose-plugins', 'next-composed-plugins', 'compose-function', 'just-compose', 'just-pipe'],
  ...['lodash', 'lodash-es', 'lodash.flow', 'lodash.flowright', 'ramda', 'remeda', 'redux'],
])

/** Wrappers that leave `i18n` alone. A scope stands for all of its packages. */
const LEAVE_I18N = new Set([
  // Next.js, bundling and monorepos
  ...['next', '@next', '@zeit', '@nx', '@nrwl', '@expo', '@module-federation', 'next-transpile-modules', 'next-rspack'],
  ...[
    'next-remove-imports',
    'next-global-css',
    'next-superjson',
    'next-runtime-env',
    'next-bundle-analyzer',
    'million',
  ],
  'next-circular-dependency',
  // Monitoring and analytics
  ...[
    '@sentry',
    '@highlight-run',
    '@logtail',
    '@posthog',
    '@codecov',
    '@honeybadger-io',
    'next-axiom',
    'next-plausible',
  ],
  ...['@vercel', 'botid'],
  // Service workers
  ...['next-pwa', '@ducanh2912/next-pwa', '@serwist', 'next-offline'],
  // Content
  ...['next-contentlayer', 'next-contentlayer2', '@content-collections', '@markdoc', 'next-mdx-enhanced'],
  // Styles and assets
  ...['@vanilla-extract', '@pigment-css', '@stylexjs', '@griffel', '@tamagui', 'next-linaria', 'next-with-linaria'],
  ...['next-with-less', 'next-plugin-antd-less', 'next-images', 'next-optimized-images', 'next-export-optimize-images'],
  ...['next-fonts', 'next-videos', 'next-video', 'next-svgr', 'next-plugin-svgr', 'next-react-svg', '@plaiceholder'],
  // It only tells its own runtime where the messages are.
  'next-intl',
])

export const addsI18n = (specifier: string): boolean => ADD_I18N.has(specifier.replace(/\.js$/, ''))

export const isComposer = (specifier: string): boolean => COMPOSERS.has(packageNameOf(specifier))

/** `merge(a, b)` of lodash, deepmerge and the like, whose result has the keys of both. */
export const isMerger = ({ source, name }: Origin): boolean =>
  /(^|[./-])(deep)?(merge|assign)(Config)?$/i.test(['*', 'default'].includes(name) ? source : name)

/** Whether it is known what the package does to `i18n`. */
export const isKnownWrapper = (specifier: string): boolean =>
  isBuiltin(specifier) ||
  addsI18n(specifier) ||
  isComposer(specifier) ||
  LEAVE_I18N.has(packageNameOf(specifier)) ||
  LEAVE_I18N.has(specifier.split('/', 1)[0]!)
