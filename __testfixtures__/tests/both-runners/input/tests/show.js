import { act } from 'react'
import { createRoot } from 'react-dom/client'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

export async function show(element) {
  const container = document.body.appendChild(document.createElement('div'))
  await act(async () => createRoot(container).render(element))
  return container
}
