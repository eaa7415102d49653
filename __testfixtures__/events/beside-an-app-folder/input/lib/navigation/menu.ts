export const MENU = ['Home']
