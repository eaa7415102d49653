// What `mantine-registry` takes from Mantine 6, which this project does not install.
declare module '@mantine/core' {
  import type { EmotionCache } from '@emotion/react'
  import type { ReactElement, ReactNode } from 'react'

  export interface MantineProviderProps {
    emotionCache?: EmotionCache
    children: ReactNode
  }
  export const defaultMantineEmotionCache: EmotionCache
  export function MantineProvider(props: MantineProviderProps): ReactElement
}
