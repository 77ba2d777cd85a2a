title: Simple span under a uniform load, by two sine terms
beam: {spans: [L], supports: [pin, roller]}
loads:
  - {udl: w}
method: rayleigh-ritz
options: {trial: sine, terms: 2}
# The first two terms of the Fourier series of the deflection.
expect: {deflection at L/2: 968wL^4/(243pi^5EI)}
