import { locale as appLocale } from './locale'

export const price = (amount: number, options: { locale?: string }) => amount.toLocaleString(options.locale ?? appLocale)

/** Next.js gives this one nothing. */
export const date = (day: Date, { locale }: { locale?: string }) => day.toLocaleDateString(locale)
