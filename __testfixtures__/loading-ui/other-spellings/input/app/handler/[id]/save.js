'use client'

const save = (id) => fetch(`/api/save/${id}`, { method: 'POST' })

export function Save({ id }) {
  return <button onClick={() => save(id)}>Save</button>
}
