export * from './stock'
export { plural } from './words'
