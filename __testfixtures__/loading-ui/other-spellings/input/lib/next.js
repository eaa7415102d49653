export { notFound as missing } from 'next/navigation'
