'use client'

export { default } from '../../components/orders'
