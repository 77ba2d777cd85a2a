title: Stepped cantilever with a load at its tip
tags: [medium, cantilever, unequal rigidity, symbolic]
beam: {spans: [L/2, L/2], supports: [fixed, free, free], EI: [2EI, EI]}
loads:
  - {point: W, at: C}
method: moment-area
find: [theta_C, delta_C]
# By moment-area, with x from the tip: θ = ∫Wx dx/EI and δ = ∫Wx² dx/EI, each half with its own rigidity.
expect: {delta_C: 3WL^3/16EI, theta_C: 5WL^2/16EI, MR_A: -WL}
