export { default as Anchor } from '@/lib/navigation/link-without-prefetch'
