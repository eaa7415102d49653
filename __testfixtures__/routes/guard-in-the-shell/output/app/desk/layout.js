'use client'

export { default } from '../../components/desk'
