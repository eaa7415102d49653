import { useEffect } from 'react'

const account = { id: 'S-1', token: 'private-beside-a-hook' }

export const StatsTag = () => <meta name="stats" content={account.id} />

export function useStats() {
  useEffect(() => {
    document.documentElement.dataset.counted = 'yes'
  }, [])
}
