// The only locale of the app. The App Router has no `i18n` setting to hand it out.
export const locale = 'en'
