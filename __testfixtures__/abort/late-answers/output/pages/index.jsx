import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'
import { useIntl } from 'react-intl'

export default function Chain({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const router = useRouter()
  useEffect(() => {
    const controller = new AbortController()
    setBusy(true)
    client
      .book(id)
      .then((nextBook) => {
        if (!controller.signal.aborted) setBook(nextBook)
      })
      .catch(() => {
        if (!controller.signal.aborted) router.replace('/missing')
      })
      .finally(() => {
        if (!controller.signal.aborted) setBusy(false)
      })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function Try({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const router = useRouter()
  useEffect(() => {
    if (!id) return
    const controller = new AbortController()
    const load = async () => {
      setBusy(true)
      try {
        const nextBook = await client.book(id)
        if (!controller.signal.aborted) setBook(nextBook)
      } catch (error) {
        if (controller.signal.aborted) return
        alert(error.message)
        router.push('/')
      } finally {
        if (!controller.signal.aborted) setBusy(false)
      }
    }
    load()
    return () => {
      controller.abort()
      setBusy(false)
    }
  }, [id])
  return <p>{busy || book}</p>
}

export function AfterTheTry({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    ;(async () => {
      setBusy(true)
      try {
        const found = await client.book(id)
        if (controller.signal.aborted) return

        // Only the title is shown.
        const { title } = found
        setBook(title)
      } catch (error) {
        console.error(error)
      }
      if (!controller.signal.aborted) setBusy(false)
    })()
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function SecondCallStillRuns({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    async function load() {
      const found = await client.book(id)
      if (!controller.signal.aborted) {
        setBook(found)
        setBusy(true)
      }
      const shelf = await client.shelf(found.shelf)
      if (!controller.signal.aborted) setBusy(shelf.isLocked)
    }
    load()
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function ValueGoesOn({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    client
      .book(id)
      .then((found) => {
        if (!controller.signal.aborted) setBook(found)
        return found.shelf
      })
      .then((shelf) => {
        if (!controller.signal.aborted) setBusy(shelf.isLocked)
      })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function AwaitInSetter({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    const load = async () => {
      setBusy(true)
      const nextBook = await client.book(id)
      if (controller.signal.aborted) return
      setBook(nextBook)
      setBusy(false)
    }
    load()
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function AwaitInArrow({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    client.book(id).then(async (file) => {
      const nextBook = await file.text()
      if (!controller.signal.aborted) setBook(nextBook)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function Together({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const intl = useIntl()
  function show(found) {
    setBook(intl.formatMessage({ id: 'title' }, found))
  }
  useEffect(() => {
    const controller = new AbortController()
    Promise.allSettled([client.book(id), client.shelf(id)]).then(([found]) => {
      if (!controller.signal.aborted) show(found.value)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function Debounced({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    const timer = setTimeout(async () => {
      const found = await client.book(id)
      if (!controller.signal.aborted) setBook(found)
    }, 300)
    return () => {
      controller.abort()
      clearTimeout(timer)
    }
  }, [id])
  return <p>{busy || book}</p>
}

export function SharedWithTimer({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  async function load(signal) {
    const found = await client.book(id)
    if (signal.aborted) return
    if (found) setBook(found)
  }
  useEffect(() => {
    const controller = new AbortController()
    load(controller.signal)
    const timer = setInterval(() => load(controller.signal), 5000)
    return () => {
      controller.abort()
      clearInterval(timer)
    }
  }, [id])
  return <p>{busy || book}</p>
}

export function ReadByPost({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    fetch('/graphql', { method: 'POST', body: id })
      .then((response) => response.json())
      .then(({ data }) => {
        if (controller.signal.aborted) return
        return data && setBook(data.book)
      })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function InALoop({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    async function load() {
      for (const source of ['near', 'far']) {
        const found = await client.book(id, source)
        if (found) {
          if (!controller.signal.aborted) setBook(found)
        }
      }
    }
    load()
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function OneLine({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    client.book(id).then(async (file) => { const text = await file.text(); if (controller.signal.aborted) return; setBook(text); setBusy(false) })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function LeavesFirst({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const router = useRouter()
  useEffect(() => {
    if (!id) {
      router.replace('/')
      return
    }
    const controller = new AbortController()
    client.book(id).then((nextBook) => {
      if (!controller.signal.aborted) setBook(nextBook)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function RunsOnce({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    client.book(1).then(setBook)
  }, [])
  return <p>{busy || book}</p>
}

export function HasAFlag({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    let isCurrent = true
    client.book(id).then((found) => isCurrent && setBook(found))
    return () => {
      isCurrent = false
    }
  }, [id])
  return <p>{busy || book}</p>
}

export function OnlyListens({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const load = async () => setBook(await client.book(id))
    window.addEventListener('focus', load)
    return () => window.removeEventListener('focus', load)
  }, [id])
  return <p>{busy || book}</p>
}
