import { useCallback, useEffect, useRef, useState } from 'react'

let started = false

export default function RanAlready({ id }) {
  const [data, setData] = useState(null)
  const ran = useRef(false)

  useEffect(() => {
    if (ran.current) return
    ran.current = true
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id])

  return <p>{data}</p>
}

export function ModuleFlag({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    if (started) return
    started = true
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id])

  return <p>{data}</p>
}

export function StateGuard({ id }) {
  const [data, setData] = useState(null)
  const [asked, setAsked] = useState(false)

  useEffect(() => {
    if (asked) return
    setAsked(true)
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id])

  return <p>{data}</p>
}

export function OwnDependency({ id }) {
  const [data, setData] = useState(null)
  const [tries, setTries] = useState(0)

  useEffect(() => {
    setTries(1)
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id, tries])

  return <p>{data}</p>
}

export function FreshDependency({ id }) {
  const [data, setData] = useState(null)
  const filter = { id }

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [filter])

  return <p>{data}</p>
}

export function NoDependencies({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    if (data) return
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  })

  return <p>{data}</p>
}

export function ParentGuard({ id, isDue, onStart }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    if (!isDue) return
    onStart()
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id, isDue])

  return <p>{data}</p>
}

export function StuckStatus({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    if (!id) return
    setData('loading')
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id])

  return <p>{data}</p>
}

export function Counter({ id }) {
  const [data, setData] = useState(null)
  const [, setPending] = useState(0)

  useEffect(() => {
    setPending((count) => count + 1)
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData).finally(() => setPending((count) => count - 1))
  }, [id])

  return <p>{data}</p>
}

export function LateFlag({ id }) {
  const [data, setData] = useState(null)
  const [, setBusy] = useState(false)

  useEffect(() => {
    setTimeout(() => {
      setBusy(true)
      fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData).finally(() => setBusy(false))
    }, 300)
  }, [id])

  return <p>{data}</p>
}

export function RaisedByClick({ id }) {
  const [data, setData] = useState(null)
  const [, setBusy] = useState(false)

  useEffect(() => {
    if (!id) return
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData).finally(() => setBusy(false))
  }, [id])

  return <p onClick={() => setBusy(true)}>{data}</p>
}

export function PassedOn({ id, Form }) {
  const [data, setData] = useState(null)
  const load = useCallback(() => fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData), [id])

  useEffect(() => {
    load()
  }, [load])

  return <Form value={data} onSaved={load} />
}
