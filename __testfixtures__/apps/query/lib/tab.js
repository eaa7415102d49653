export const openTab = () => (typeof window === 'undefined' ? '' : window.location.hash.slice(1))
