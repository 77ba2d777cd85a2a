frame: {joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}, members: [AB, BC, CD], supports: {A: pin, D: pin}, EI: 50000}
loads: [{temperature: 50, alpha: 1.2e-5, on: BC}]
method: kani
expect: {M_BA: 5.625, M_CB: 5.625}
