import { preferences } from '.'

export const choose = (currency) => Object.assign(preferences, { currency })
