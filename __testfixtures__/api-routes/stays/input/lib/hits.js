let hits = 0

export const hit = () => ++hits
