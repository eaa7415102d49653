'use client'

export default () => <h1>Open</h1>
