import type { Library } from './library.js'

/** Its rules are Emotion's. */
export const chakra: Library = {
  packages: ['@chakra-ui/react'],
  bodyScript: /^@chakra-ui\/[\w-]+#ColorModeScript$/,
}
