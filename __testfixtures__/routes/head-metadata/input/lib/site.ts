export const site = { name: 'Orchard', url: 'https://orchard.example' }
