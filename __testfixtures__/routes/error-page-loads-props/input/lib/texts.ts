export const loadText = (key: string) => Promise.resolve(`The text of ${key}`)
