import debounce from 'lodash/debounce'
import { useEffect, useMemo, useRef, useState } from 'react'
import { getOnce, getTicket } from '../lib/books'

export default function Merges({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const load = async () => {
      const found = await client.book(id)
      setBook({ ...book, [id]: found })
    }
    load()
  }, [id])
  return <p>{busy || book}</p>
}

export function Stores({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    client.book(id).then((found) => {
      localStorage.setItem(id, found)
      setBook(found)
    })
  }, [id])
  return <p>{busy || book}</p>
}

export function SameAsBefore({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const last = useRef()
  useEffect(() => {
    if (last.current === id) return
    last.current = id
    client.book(id).then(setBook)
  }, [id])
  return <p>{busy || book}</p>
}

export function CountsRuns({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const runs = useRef(0)
  useEffect(() => {
    const run = ++runs.current
    client.book(id).then((found) => run === runs.current && setBook(found))
  }, [id])
  return <p>{busy || book}</p>
}

export function LockInCallee({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getOnce(id).then((found) => found && setBook(found))
  }, [id])
  return <p>{busy || book}</p>
}

export function WriteMayFail({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getTicket(id).then(setBook, () => alert('No ticket'))
  }, [id])
  return <p>{busy || book}</p>
}

export function WriteNotRepeated({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    if (id) client.createLoan(id).then(setBook)
  }, [id])
  return <p>{busy || book}</p>
}

export function OneStepOnly({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    if (id === 2) client.books().then(setBook)
  }, [id])
  return <p>{busy || book}</p>
}

export function RaisedLate({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    if (!id) return
    async function load() {
      const token = await client.token()
      setBusy(true)
      setBook(await client.book(id, token))
      setBusy(false)
    }
    load()
  }, [id])
  return <p>{busy || book}</p>
}

export function Released({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => () => book?.close(), [book])
  useEffect(() => {
    client.open(id).then(setBook)
  }, [id])
  return <p>{busy || book}</p>
}

export function Subscribes({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    return client.watch(id, async (change) => setBook(await change.book()))
  }, [id])
  return <p>{busy || book}</p>
}

export function Wrapped({ id, client }) {
  const [book, setBook] = useState(null)
  const [busy, setBusy] = useState(false)
  const search = useMemo(() => debounce((text) => client.book(text).then(setBook), 300), [client])
  useEffect(() => {
    search(id)
  }, [id])
  return <p>{busy || book}</p>
}
