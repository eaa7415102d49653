export { default as Anchor } from 'next/link'
