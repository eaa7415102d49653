export * from './boats'
