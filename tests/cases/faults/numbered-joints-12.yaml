beam:
  spans: [4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4]
  supports: [fixed, roller, roller, roller, roller, roller, roller, roller, roller, roller, roller, fixed]
  names: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
loads: [{udl: 12, on: 1-2}]
