import { AppCacheProvider, createEmotionCache } from '@mui/material-nextjs/v15-pagesRouter'

const cache = createEmotionCache({ enableCssLayer: true })

export default function PagesEntry() {
  return <AppCacheProvider emotionCache={cache}>Open</AppCacheProvider>
}
