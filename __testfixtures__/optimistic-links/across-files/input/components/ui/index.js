export * from './item'
