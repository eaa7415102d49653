export const count = (url) => console.log(url)
