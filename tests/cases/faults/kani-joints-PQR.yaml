beam: {spans: [3, 4], supports: [fixed, roller, fixed], names: [P, Q, R]}
loads: [{udl: 12}]
expect: {M_QP: 13, M_RQ: 35/2}
