export const CITATIONS = {
  mo: "Mo Z, Scheben A, Steinberg J, Siepel A and Martienssen R (2021). Circadian immunity, sunrise time and the seasonality of respiratory infections. Preprint.",
} as const;
