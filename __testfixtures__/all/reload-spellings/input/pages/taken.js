import { useRouter } from 'next/router'
import { useCallback } from 'react'

export default function Taken() {
  const { replace, asPath } = useRouter()
  const update = useCallback(() => {
    replace(asPath)
  }, [replace, asPath])
  return <button onClick={update}>Update</button>
}
