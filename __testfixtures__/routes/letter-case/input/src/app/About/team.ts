export const team = ['Ada']
