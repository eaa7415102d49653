import { useEffect, useState } from 'react'
import { authors, getAccount, getCover, getJson, getLoan, getPatiently, getShelf, getTitle } from '../lib/books'
import { getStock } from '../lib/stock'

export default function TakesOptions({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getJson(`/api/books/${id}`, { cache: 'no-store', signal: controller.signal }).then(setBook).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function TakesSignal({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getCover(id, controller.signal).then(setBook).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function TakesNamedSignal({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getShelf(id, { signal: controller.signal }).then(setBook).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function Method({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    authors.find(id, controller.signal).then(setBook).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function AlsoACallback({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getTitle(id).then((nextBook) => {
      if (!controller.signal.aborted) setBook(nextBook)
    }).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function Retries({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getPatiently(id).then((nextBook) => {
      if (!controller.signal.aborted) setBook(nextBook)
    }).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function SignsOut({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getAccount(id).then((nextBook) => {
      if (!controller.signal.aborted) setBook(nextBook)
    }).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function TwoHops({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getLoan(id).then((nextBook) => {
      if (!controller.signal.aborted) setBook(nextBook)
    }).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function OnTheServer({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    getStock(id).then((nextBook) => {
      if (!controller.signal.aborted) setBook(nextBook)
    }).catch(() => {
      if (!controller.signal.aborted) setBusy(false)
    })
    return () => controller.abort()
  }, [id])
  return <p>{busy || book}</p>
}

export function WriteByOptions({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getJson(`/api/books/${id}`, { method: 'PUT' }).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}
