'use client'

export default ({ day }) => <h1>{day}</h1>
