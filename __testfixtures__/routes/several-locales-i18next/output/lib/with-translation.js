'use client'

// As next-i18next's `appWithTranslation`, but with an instance for each locale: a page mounts anew when the locale
// changes, and would not hear the `changeLanguage` of a shared one.
import { createInstance } from 'i18next'
import { use } from 'react'
import { I18nextProvider } from 'react-i18next'
import config from '../next-i18next.config.js'
import { useCurrentLocale } from './navigation/localized'

// The files in each folder of texts. Add a new one here.
const NAMESPACES = ['common', 'fares']

const instances = {}

async function load(locale) {
  const instance = createInstance()
  await instance.init({
    // The defaults of next-i18next.
    defaultNS: 'common',
    fallbackLng: config.i18n.defaultLocale,
    interpolation: { escapeValue: false },
    load: 'currentOnly',
    react: { useSuspense: false },
    ...config,
    lng: locale,
    ns: NAMESPACES,
    resources: {},
  })
  const add = (language, name) =>
    import(`../texts/${language}/${name}.json`).then(
      (file) => instance.addResourceBundle(language, name, file.default),
      // A language may lack a file. Its keys then fall back to the next language.
      () => instance,
    )
  await Promise.all(
    instance.languages.flatMap((language) =>
      NAMESPACES.map((name) => add(language, name)),
    ),
  )
  return instance
}

const instanceFor = (locale) => (instances[locale] ??= load(locale))

export function appWithTranslation(App) {
  return function Translated(props) {
    return (
      <I18nextProvider i18n={use(instanceFor(useCurrentLocale()))}>
        <App {...props} />
      </I18nextProvider>
    )
  }
}
