export const isTypeScriptPath = (path: string): boolean => /\.[cm]?tsx?$/.test(path)
