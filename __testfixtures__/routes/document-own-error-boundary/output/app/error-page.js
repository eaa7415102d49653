'use client'

export default function E() { return <h1>500</h1> }
