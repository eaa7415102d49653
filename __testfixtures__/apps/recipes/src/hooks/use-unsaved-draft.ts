import Router from 'next/router'
import { useEffect } from 'react'

export function useUnsavedDraft(unsaved: boolean) {
  useEffect(() => {
    if (!unsaved) return

    function askFirst(url: string) {
      if (url.includes('saved=') || window.confirm('Throw this draft away?')) return
      Router.events.emit('routeChangeError')
      throw new Error('Kept the draft')
    }

    Router.events.on('routeChangeStart', askFirst)
    return () => {
      Router.events.off('routeChangeStart', askFirst)
    }
  }, [unsaved])
}
