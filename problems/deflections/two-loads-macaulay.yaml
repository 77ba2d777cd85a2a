title: Deflections under two point loads
beam: {spans: [6], supports: [pin, roller], EI: 20000}
loads:
  - {point: 48, at: 1}
  - {point: 40, at: 3}
method: double-integration
find: [max deflection]
# Each load gives Wbx(L² − b² − x²)/6EIL, which comes to 104 + 180 at midspan.
expect: {deflection at 3: 284/20000}
