title: Fixed beam as two elements
tags: [medium, beam element, assembly, symbolic]
beam: {spans: [L, L], supports: [fixed, free, fixed], EI: [2EI, EI]}
loads:
  - {point: P, at: B}
method: direct-stiffness
# By a separate stiffness analysis, in mpmath.
expect: {delta_B: PL^3/33EI, theta_B: PL^2/66EI, M_AB: -10PL/33}
