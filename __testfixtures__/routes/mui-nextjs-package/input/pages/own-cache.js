import createCache from '@emotion/cache'
import { AppCacheProvider } from '@mui/material-nextjs/v15-pagesRouter'

const cache = createCache({ key: 'own' })

export default function OwnCache() {
  return <AppCacheProvider emotionCache={cache}>Open</AppCacheProvider>
}
