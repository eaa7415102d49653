export interface Plot {
  name: string
}

export const readPlots = async (): Promise<Plot[]> => [{ name: 'North' }]
