title: Stepped cantilever with a load at its tip
beam: {spans: [L/2, L/2], supports: [fixed, free, free], EI: [2EI, EI]}
loads:
  - {point: W, at: C}
find: [theta_C, delta_C]
# By moment-area, with x from the tip: θ = ∫Wx dx/EI and δ = ∫Wx² dx/EI, each half with its own rigidity.
expect: {V_A: W, MR_A: -WL, theta_C: 5WL^2/16EI, delta_C: 3WL^3/16EI}
