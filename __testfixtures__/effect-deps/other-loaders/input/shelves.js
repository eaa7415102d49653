import { createAsyncThunk } from '@reduxjs/toolkit'
import { useState } from 'react'

export const loadShelf = (id) => async (dispatch) => {
  const response = await fetch(`/api/shelves/${id}`)
  dispatch({ type: 'shelf', shelf: await response.json() })
}

export const shelfOpened = createAsyncThunk('shelf', (id) => fetch(`/api/shelves/${id}`).then((res) => res.json()))

export const loadTheme = (id) => document.body.classList.add(id)

export const getTicket = (id) => fetch(`/api/tickets/${id}`, { method: 'POST' }).then((res) => res.json())

export function useShelf() {
  const [shelf, keep] = useState()
  return { shelf, keep }
}
