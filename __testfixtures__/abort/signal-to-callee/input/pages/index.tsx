import { useEffect, useState } from 'react'
import { authors, getAccount, getCover, getJson, getLoan, getPatiently, getShelf, getTitle } from '../lib/books'
import { getStock } from '../lib/stock'

export default function TakesOptions({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getJson(`/api/books/${id}`, { cache: 'no-store' }).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function TakesSignal({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getCover(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function TakesNamedSignal({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getShelf(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function Method({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    authors.find(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function AlsoACallback({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getTitle(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function Retries({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getPatiently(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function SignsOut({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getAccount(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function TwoHops({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getLoan(id).then(setBook).catch(() => setBusy(false))
  }, [id])
  return <p>{busy || book}</p>
}

export function OnTheServer({ id }: { id: string }) {
  const [book, setBook] = useState<string>()
  const [busy, setBusy] = useState(false)
  useEffect(() => {
    getStock(id).then(setBook).catch(() => setBusy(false))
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
