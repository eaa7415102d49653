export const goHome = async () => (await import('next/router')).default.push('/')
