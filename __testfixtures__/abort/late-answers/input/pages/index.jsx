import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'
import { useIntl } from 'react-intl'

export default function Chain({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const router = useRouter()
  useEffect(() => {
    setBusy(true)
    client
      .book(id)
      .then(setBook)
      .catch(() => router.replace('/missing'))
      .finally(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function Try({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const router = useRouter()
  useEffect(() => {
    if (!id) return
    const load = async () => {
      setBusy(true)
      try {
        setBook(await client.book(id))
      } catch (error) {
        alert(error.message)
        router.push('/')
      } finally {
        setBusy(false)
      }
    }
    load()
  }, [id])
  return <p>{busy || book}</p>
}

export function AfterTheTry({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    ;(async () => {
      setBusy(true)
      try {
        const found = await client.book(id)

        // Only the title is shown.
        const { title } = found
        setBook(title)
      } catch (error) {
        console.error(error)
      }
      setBusy(false)
    })()
  }, [id])
  return <p>{busy || book}</p>
}

export function SecondCallStillRuns({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    async function load() {
      const found = await client.book(id)
      setBook(found)
      setBusy(true)
      const shelf = await client.shelf(found.shelf)
      setBusy(shelf.isLocked)
    }
    load()
  }, [id])
  return <p>{busy || book}</p>
}

export function ValueGoesOn({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    client
      .book(id)
      .then((found) => {
        setBook(found)
        return found.shelf
      })
      .then((shelf) => setBusy(shelf.isLocked))
  }, [id])
  return <p>{busy || book}</p>
}

export function AwaitInSetter({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const load = async () => {
      setBusy(true)
      setBook(await client.book(id))
      setBusy(false)
    }
    load()
  }, [id])
  return <p>{busy || book}</p>
}

export function AwaitInArrow({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    client.book(id).then(async (file) => setBook(await file.text()))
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
    Promise.allSettled([client.book(id), client.shelf(id)]).then(([found]) => {
      show(found.value)
    })
  }, [id])
  return <p>{busy || book}</p>
}

export function Debounced({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const timer = setTimeout(async () => {
      const found = await client.book(id)
      setBook(found)
    }, 300)
    return () => clearTimeout(timer)
  }, [id])
  return <p>{busy || book}</p>
}

export function SharedWithTimer({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  async function load() {
    const found = await client.book(id)
    if (found) setBook(found)
  }
  useEffect(() => {
    load()
    const timer = setInterval(load, 5000)
    return () => clearInterval(timer)
  }, [id])
  return <p>{busy || book}</p>
}

export function ReadByPost({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    fetch('/graphql', { method: 'POST', body: id })
      .then((response) => response.json())
      .then(({ data }) => data && setBook(data.book))
  }, [id])
  return <p>{busy || book}</p>
}

export function InALoop({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    async function load() {
      for (const source of ['near', 'far']) {
        const found = await client.book(id, source)
        if (found) setBook(found)
      }
    }
    load()
  }, [id])
  return <p>{busy || book}</p>
}

export function OneLine({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    client.book(id).then(async (file) => { const text = await file.text(); setBook(text); setBusy(false) })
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
    client.book(id).then(setBook)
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
