export const log = (...entry) => (window.heard ??= []).push(entry.join(' '))
