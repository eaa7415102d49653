export * from './byline'
export * from './meta'
export * from './recipe-links'
