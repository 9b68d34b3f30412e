export const ATMOSPHERE = 101325;
export const ZERO_CELSIUS = 273.15;
