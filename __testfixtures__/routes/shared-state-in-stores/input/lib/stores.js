import { configureStore, createSlice } from '@reduxjs/toolkit'
import { atom } from 'jotai'
import { create } from 'zustand'
import { persist } from 'zustand/middleware'

export const useShelf = create((set) => ({
  items: [],
  title: 'Shelf',
  add: (item) => set(({ items }) => ({ items: [...items, item] })),
}))

export const useSaved = create(persist((set) => ({ last: '', save: (last) => set({ last }) }), { name: 'saved' }))

export const size = atom(1)
export const doubled = atom((get) => get(size) * 2)

const votes = createSlice({ name: 'votes', initialState: 0, reducers: { vote: (count) => count + 1 } })
const motto = createSlice({ name: 'motto', initialState: 'Grow', reducers: {} })
export const { vote } = votes.actions
export const store = configureStore({ reducer: { votes: votes.reducer, motto: motto.reducer } })
