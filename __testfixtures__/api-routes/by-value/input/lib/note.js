/*
'use client' is not needed here.
*/
export const NOTE = 'hello'
