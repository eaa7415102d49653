'use client'

export const Shelves = ({ byShelf }) => <p>{Object.keys(byShelf).join()}</p>
