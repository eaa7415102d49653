export const settings = { site: 'Keep', vaultWord: 'private-in-settings' }
