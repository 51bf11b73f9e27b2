format: 1
title: FEMA 356's tables for concrete members
publication: Worked out by a model, apart from the engine
origin: calculated
note: >
  Rows A to H are the corners of each table, as recalled. Rows Y and Z lie a quarter of the way along the first ratio
  and a third along the shear ratio, so they weigh four corners by 6, 3, 2 and 1 twelfths.
document: fema356

runs:
  - title: Beams controlled by flexure
    building:
      actions:
        - {name: A, conforming: yes, steel_ratio: 0, shear_ratio: 3}
        - {name: B, conforming: yes, steel_ratio: 0, shear_ratio: 6}
        - {name: C, conforming: yes, steel_ratio: 0.5, shear_ratio: 3}
        - {name: D, conforming: yes, steel_ratio: 0.5, shear_ratio: 6}
        - {name: E, conforming: no, steel_ratio: 0, shear_ratio: 3}
        - {name: F, conforming: no, steel_ratio: 0, shear_ratio: 6}
        - {name: G, conforming: no, steel_ratio: 0.5, shear_ratio: 3}
        - {name: H, conforming: no, steel_ratio: 0.5, shear_ratio: 6}
        - {name: Y, conforming: yes, steel_ratio: 0.125, shear_ratio: 4}
        - {name: Z, conforming: no, steel_ratio: 0.125, shear_ratio: 4}
    values:
      - {id: beam_flexure_m, where: Table 6-11, arguments: {column: IO},
         printed: {A: 3.0000, B: 2.0000, C: 2.0000, D: 2.0000, E: 2.0000, F: 1.2500, G: 2.0000, H: 1.2500, Y: 2.5000,
                   Z: 1.7500}}
      - {id: beam_flexure_m, where: Table 6-11, arguments: {column: LS},
         printed: {A: 6.0000, B: 3.0000, C: 3.0000, D: 2.0000, E: 3.0000, F: 2.0000, G: 3.0000, H: 2.0000, Y: 4.4167,
                   Z: 2.6667}}
      - {id: beam_flexure_m, where: Table 6-11, arguments: {column: CP},
         printed: {A: 7.0000, B: 4.0000, C: 4.0000, D: 3.0000, E: 4.0000, F: 3.0000, G: 3.0000, H: 2.0000, Y: 5.4167,
                   Z: 3.4167}}
      - {id: beam_flexure_m, where: Table 6-11, arguments: {column: LSs},
         printed: {A: 6.0000, B: 3.0000, C: 3.0000, D: 2.0000, E: 3.0000, F: 2.0000, G: 3.0000, H: 2.0000, Y: 4.4167,
                   Z: 2.6667}}
      - {id: beam_flexure_m, where: Table 6-11, arguments: {column: CPs},
         printed: {A: 10.0000, B: 5.0000, C: 5.0000, D: 4.0000, E: 5.0000, F: 4.0000, G: 4.0000, H: 3.0000, Y: 7.4167,
                   Z: 4.4167}}
      - {id: beam_flexure_rotation, where: Table 6-7, arguments: {column: IO},
         printed: {A: 0.010000, B: 0.005000, C: 0.005000, D: 0.005000, E: 0.005000, F: 0.001500, G: 0.005000,
                   H: 0.001500, Y: 0.007500, Z: 0.003833}}
      - {id: beam_flexure_rotation, where: Table 6-7, arguments: {column: LS},
         printed: {A: 0.020000, B: 0.010000, C: 0.010000, D: 0.005000, E: 0.010000, F: 0.005000, G: 0.010000,
                   H: 0.005000, Y: 0.014583, Z: 0.008333}}
      - {id: beam_flexure_rotation, where: Table 6-7, arguments: {column: CP},
         printed: {A: 0.025000, B: 0.020000, C: 0.020000, D: 0.015000, E: 0.020000, F: 0.010000, G: 0.010000,
                   H: 0.005000, Y: 0.022083, Z: 0.014583}}
      - {id: beam_flexure_rotation, where: Table 6-7, arguments: {column: LSs},
         printed: {A: 0.020000, B: 0.020000, C: 0.020000, D: 0.015000, E: 0.020000, F: 0.010000, G: 0.010000,
                   H: 0.005000, Y: 0.019583, Z: 0.014583}}
      - {id: beam_flexure_rotation, where: Table 6-7, arguments: {column: CPs},
         printed: {A: 0.050000, B: 0.040000, C: 0.030000, D: 0.020000, E: 0.030000, F: 0.015000, G: 0.015000,
                   H: 0.010000, Y: 0.041667, Z: 0.022083}}

  - title: Columns controlled by flexure
    building:
      actions:
        - {name: A, conforming: yes, axial_ratio: 0.1, shear_ratio: 3}
        - {name: B, conforming: yes, axial_ratio: 0.1, shear_ratio: 6}
        - {name: C, conforming: yes, axial_ratio: 0.4, shear_ratio: 3}
        - {name: D, conforming: yes, axial_ratio: 0.4, shear_ratio: 6}
        - {name: E, conforming: no, axial_ratio: 0.1, shear_ratio: 3}
        - {name: F, conforming: no, axial_ratio: 0.1, shear_ratio: 6}
        - {name: G, conforming: no, axial_ratio: 0.4, shear_ratio: 3}
        - {name: H, conforming: no, axial_ratio: 0.4, shear_ratio: 6}
        - {name: Y, conforming: yes, axial_ratio: 0.175, shear_ratio: 4}
        - {name: Z, conforming: no, axial_ratio: 0.175, shear_ratio: 4}
    values:
      - {id: column_flexure_m, where: Table 6-12, arguments: {column: IO},
         printed: {A: 2.0000, B: 2.0000, C: 1.2500, D: 1.2500, E: 2.0000, F: 2.0000, G: 1.2500, H: 1.2500, Y: 1.8125,
                   Z: 1.8125}}
      - {id: column_flexure_m, where: Table 6-12, arguments: {column: LS},
         printed: {A: 3.0000, B: 2.4000, C: 2.0000, D: 1.6000, E: 2.0000, F: 1.6000, G: 1.5000, H: 1.5000, Y: 2.5667,
                   Z: 1.7750}}
      - {id: column_flexure_m, where: Table 6-12, arguments: {column: CP},
         printed: {A: 4.0000, B: 3.2000, C: 3.0000, D: 2.4000, E: 3.0000, F: 2.4000, G: 2.0000, H: 1.7500, Y: 3.5000,
                   Z: 2.5792}}
      - {id: column_flexure_m, where: Table 6-12, arguments: {column: LSs},
         printed: {A: 4.0000, B: 3.2000, C: 3.0000, D: 2.4000, E: 2.0000, F: 1.6000, G: 1.5000, H: 1.0000, Y: 3.5000,
                   Z: 1.7333}}
      - {id: column_flexure_m, where: Table 6-12, arguments: {column: CPs},
         printed: {A: 5.0000, B: 4.0000, C: 4.0000, D: 3.2000, E: 3.0000, F: 2.4000, G: 2.0000, H: 1.6000, Y: 4.4333,
                   Z: 2.5667}}
      - {id: column_flexure_rotation, where: Table 6-8, arguments: {column: IO},
         printed: {A: 0.005000, B: 0.005000, C: 0.003000, D: 0.003000, E: 0.005000, F: 0.005000, G: 0.002000,
                   H: 0.002000, Y: 0.004500, Z: 0.004250}}
      - {id: column_flexure_rotation, where: Table 6-8, arguments: {column: LS},
         printed: {A: 0.015000, B: 0.012000, C: 0.012000, D: 0.010000, E: 0.005000, F: 0.004000, G: 0.002000,
                   H: 0.002000, Y: 0.013333, Z: 0.004000}}
      - {id: column_flexure_rotation, where: Table 6-8, arguments: {column: CP},
         printed: {A: 0.020000, B: 0.016000, C: 0.015000, D: 0.012000, E: 0.006000, F: 0.005000, G: 0.003000,
                   H: 0.002000, Y: 0.017500, Z: 0.004917}}
      - {id: column_flexure_rotation, where: Table 6-8, arguments: {column: LSs},
         printed: {A: 0.020000, B: 0.016000, C: 0.018000, D: 0.013000, E: 0.010000, F: 0.008000, G: 0.006000,
                   H: 0.005000, Y: 0.018083, Z: 0.008417}}
      - {id: column_flexure_rotation, where: Table 6-8, arguments: {column: CPs},
         printed: {A: 0.030000, B: 0.024000, C: 0.025000, D: 0.020000, E: 0.015000, F: 0.012000, G: 0.010000,
                   H: 0.008000, Y: 0.026833, Z: 0.012833}}

  - title: Walls controlled by flexure
    building:
      actions:
        - {name: A, conforming: yes, axial_ratio: 0.1, shear_ratio: 3}
        - {name: B, conforming: yes, axial_ratio: 0.1, shear_ratio: 6}
        - {name: C, conforming: yes, axial_ratio: 0.25, shear_ratio: 3}
        - {name: D, conforming: yes, axial_ratio: 0.25, shear_ratio: 6}
        - {name: E, conforming: no, axial_ratio: 0.1, shear_ratio: 3}
        - {name: F, conforming: no, axial_ratio: 0.1, shear_ratio: 6}
        - {name: G, conforming: no, axial_ratio: 0.25, shear_ratio: 3}
        - {name: H, conforming: no, axial_ratio: 0.25, shear_ratio: 6}
        - {name: Y, conforming: yes, axial_ratio: 0.1375, shear_ratio: 4}
        - {name: Z, conforming: no, axial_ratio: 0.1375, shear_ratio: 4}
    values:
      - {id: wall_flexure_m, where: Table 6-20, arguments: {column: IO},
         printed: {A: 2.0000, B: 2.0000, C: 1.5000, D: 1.2500, E: 2.0000, F: 1.5000, G: 1.2500, H: 1.2500, Y: 1.8542,
                   Z: 1.6875}}
      - {id: wall_flexure_m, where: Table 6-20, arguments: {column: LS},
         printed: {A: 4.0000, B: 3.0000, C: 3.0000, D: 2.0000, E: 2.5000, F: 2.0000, G: 1.5000, H: 1.5000, Y: 3.4167,
                   Z: 2.1250}}
      - {id: wall_flexure_m, where: Table 6-20, arguments: {column: CP},
         printed: {A: 6.0000, B: 4.0000, C: 4.0000, D: 2.5000, E: 4.0000, F: 2.5000, G: 2.0000, H: 1.7500, Y: 4.8750,
                   Z: 3.1042}}
      - {id: wall_flexure_m, where: Table 6-20, arguments: {column: LSs},
         printed: {A: 6.0000, B: 4.0000, C: 4.0000, D: 2.5000, E: 4.0000, F: 2.5000, G: 2.0000, H: 1.7500, Y: 4.8750,
                   Z: 3.1042}}
      - {id: wall_flexure_m, where: Table 6-20, arguments: {column: CPs},
         printed: {A: 8.0000, B: 6.0000, C: 6.0000, D: 4.0000, E: 6.0000, F: 4.0000, G: 3.0000, H: 2.0000, Y: 6.8333,
                   Z: 4.6667}}
      - {id: wall_flexure_rotation, where: Table 6-18, arguments: {column: IO},
         printed: {A: 0.005000, B: 0.004000, C: 0.003000, D: 0.001500, E: 0.002000, F: 0.002000, G: 0.001000,
                   H: 0.001000, Y: 0.004125, Z: 0.001750}}
      - {id: wall_flexure_rotation, where: Table 6-18, arguments: {column: LS},
         printed: {A: 0.010000, B: 0.008000, C: 0.006000, D: 0.003000, E: 0.004000, F: 0.004000, G: 0.002000,
                   H: 0.001000, Y: 0.008250, Z: 0.003417}}
      - {id: wall_flexure_rotation, where: Table 6-18, arguments: {column: CP},
         printed: {A: 0.015000, B: 0.010000, C: 0.009000, D: 0.005000, E: 0.008000, F: 0.006000, G: 0.003000,
                   H: 0.002000, Y: 0.011917, Z: 0.006167}}
      - {id: wall_flexure_rotation, where: Table 6-18, arguments: {column: LSs},
         printed: {A: 0.015000, B: 0.010000, C: 0.009000, D: 0.005000, E: 0.008000, F: 0.006000, G: 0.003000,
                   H: 0.002000, Y: 0.011917, Z: 0.006167}}
      - {id: wall_flexure_rotation, where: Table 6-18, arguments: {column: CPs},
         printed: {A: 0.020000, B: 0.015000, C: 0.012000, D: 0.010000, E: 0.015000, F: 0.010000, G: 0.005000,
                   H: 0.004000, Y: 0.016583, Z: 0.011167}}

  - title: Beams controlled by shear or anchorage
    building:
      actions:
        - {name: A, behavior: shear, close_stirrups: yes}
        - {name: B, behavior: shear, close_stirrups: no}
        - {name: C, behavior: splice, close_stirrups: yes}
        - {name: D, behavior: splice, close_stirrups: no}
        - {name: E, behavior: embedment, close_stirrups: no}
    values:
      - {id: beam_other_m, where: Table 6-11, arguments: {column: IO},
         printed: {A: 1.2500, B: 1.2500, C: 1.2500, D: 1.2500, E: 2.0000}}
      - {id: beam_other_m, where: Table 6-11, arguments: {column: LS},
         printed: {A: 1.5000, B: 1.5000, C: 1.5000, D: 1.5000, E: 2.0000}}
      - {id: beam_other_m, where: Table 6-11, arguments: {column: CP},
         printed: {A: 1.7500, B: 1.7500, C: 1.7500, D: 1.7500, E: 3.0000}}
      - {id: beam_other_m, where: Table 6-11, arguments: {column: LSs},
         printed: {A: 3.0000, B: 2.0000, C: 3.0000, D: 2.0000, E: 3.0000}}
      - {id: beam_other_m, where: Table 6-11, arguments: {column: CPs},
         printed: {A: 4.0000, B: 3.0000, C: 4.0000, D: 3.0000, E: 4.0000}}
      - {id: beam_other_rotation, where: Table 6-7, arguments: {column: IO},
         printed: {A: 0.001500, B: 0.001500, C: 0.001500, D: 0.001500, E: 0.010000}}
      - {id: beam_other_rotation, where: Table 6-7, arguments: {column: LS},
         printed: {A: 0.002000, B: 0.002000, C: 0.002000, D: 0.002000, E: 0.010000}}
      - {id: beam_other_rotation, where: Table 6-7, arguments: {column: CP},
         printed: {A: 0.003000, B: 0.003000, C: 0.003000, D: 0.003000, E: 0.015000}}
      - {id: beam_other_rotation, where: Table 6-7, arguments: {column: LSs},
         printed: {A: 0.010000, B: 0.005000, C: 0.010000, D: 0.005000, E: 0.020000}}
      - {id: beam_other_rotation, where: Table 6-7, arguments: {column: CPs},
         printed: {A: 0.020000, B: 0.010000, C: 0.020000, D: 0.010000, E: 0.030000}}

  - title: Walls controlled by shear
    values:
      - {id: wall_shear_m, where: Table 6-21, arguments: {column: IO}, printed: 2.0000}
      - {id: wall_shear_m, where: Table 6-21, arguments: {column: LS}, printed: 2.0000}
      - {id: wall_shear_m, where: Table 6-21, arguments: {column: CP}, printed: 3.0000}
      - {id: wall_shear_m, where: Table 6-21, arguments: {column: LSs}, printed: 2.0000}
      - {id: wall_shear_m, where: Table 6-21, arguments: {column: CPs}, printed: 3.0000}
      - {id: wall_shear_drift, where: Table 6-19, arguments: {column: IO}, printed: 0.40%}
      - {id: wall_shear_drift, where: Table 6-19, arguments: {column: LS}, printed: 0.60%}
      - {id: wall_shear_drift, where: Table 6-19, arguments: {column: CP}, printed: 0.75%}
      - {id: wall_shear_drift, where: Table 6-19, arguments: {column: LSs}, printed: 0.75%}
      - {id: wall_shear_drift, where: Table 6-19, arguments: {column: CPs}, printed: 1.50%}
