export const openCover = (target) => target.replace('/album?cover=1', '/cover')
