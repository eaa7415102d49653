'use client'

import { defaultMantineEmotionCache, MantineProvider as Provider } from '@mantine/core'
import type { MantineProviderProps } from '@mantine/core'
import type { ReactElement } from 'react'
import { EmotionRegistry, useRequestCache } from './emotion-registry'

/** Mantine's provider, with a registry for its own cache, and one for Emotion's, which has its global rules. */
export function MantineProvider({ emotionCache, ...props }: MantineProviderProps): ReactElement {
  const cache = useRequestCache(emotionCache ?? defaultMantineEmotionCache)
  return (
    <EmotionRegistry>
      <Provider {...props} emotionCache={cache} />
    </EmotionRegistry>
  )
}
