export const shared = 'Start'
