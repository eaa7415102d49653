export { default as Frame } from './layout'
