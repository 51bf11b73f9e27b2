format: 1
title: FEMA 356's tables for steel beams and columns
publication: Worked out by a model, apart from the engine
origin: calculated
note: >
  The expected yield strength is 49 ksi, whose root is 7. Each value is interpolated once for the flange and once for
  the web, and the lower is kept. The cells are as recalled.
document: fema356

runs:
  - title: Beams
    building:
      actions:
        - {name: A, component: steel_beam, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 40}
        - {name: B, component: steel_beam, expected_yield: 49 ksi, flange_slenderness: 10, web_slenderness: 40}
        - {name: C, component: steel_beam, expected_yield: 49 ksi, flange_slenderness: 8, web_slenderness: 40}
        - {name: D, component: steel_beam, expected_yield: 49 ksi, flange_slenderness: 8, web_slenderness: 80}
        - {name: E, component: steel_beam, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 100}
    values:
      - {id: steel_beam_m, where: Table 5-5, arguments: {column: IO},
         printed: {A: 2.0000, B: 1.2500, C: 1.7692, D: 1.5203, E: 1.2500}}
      - {id: steel_beam_m, where: Table 5-5, arguments: {column: LS},
         printed: {A: 6.0000, B: 2.0000, C: 4.7692, D: 3.4414, E: 2.0000}}
      - {id: steel_beam_m, where: Table 5-5, arguments: {column: CP},
         printed: {A: 8.0000, B: 3.0000, C: 6.4615, D: 4.8018, E: 3.0000}}
      - {id: steel_beam_m, where: Table 5-5, arguments: {column: LSs},
         printed: {A: 10.0000, B: 3.0000, C: 7.8462, D: 5.5225, E: 3.0000}}
      - {id: steel_beam_m, where: Table 5-5, arguments: {column: CPs},
         printed: {A: 12.0000, B: 4.0000, C: 9.5385, D: 6.8829, E: 4.0000}}
      - {id: steel_beam_ductility, where: Table 5-6, arguments: {column: IO},
         printed: {A: 1.0000, B: 0.2500, C: 0.7692, D: 0.5203, E: 0.2500}}
      - {id: steel_beam_ductility, where: Table 5-6, arguments: {column: LS},
         printed: {A: 6.0000, B: 2.0000, C: 4.7692, D: 3.4414, E: 2.0000}}
      - {id: steel_beam_ductility, where: Table 5-6, arguments: {column: CP},
         printed: {A: 8.0000, B: 3.0000, C: 6.4615, D: 4.8018, E: 3.0000}}
      - {id: steel_beam_ductility, where: Table 5-6, arguments: {column: LSs},
         printed: {A: 9.0000, B: 3.0000, C: 7.1538, D: 5.1622, E: 3.0000}}
      - {id: steel_beam_ductility, where: Table 5-6, arguments: {column: CPs},
         printed: {A: 11.0000, B: 4.0000, C: 8.8462, D: 6.5225, E: 4.0000}}

  - title: Columns
    building:
      actions:
        - {name: A, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 30,
           axial_ratio: 0.199}
        - {name: B, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 10, web_slenderness: 30,
           axial_ratio: 0.1}
        - {name: C, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 50,
           axial_ratio: 0.1}
        - {name: D, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 30,
           axial_ratio: 0.2}
        - {name: E, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 30,
           axial_ratio: 0.5}
        - {name: F, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 10, web_slenderness: 30,
           axial_ratio: 0.3}
        - {name: G, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 6, web_slenderness: 50,
           axial_ratio: 0.3}
        - {name: H, component: steel_column, expected_yield: 49 ksi, flange_slenderness: 8, web_slenderness: 30,
           axial_ratio: 0.35}
    values:
      - {id: steel_column_m, where: Table 5-5, arguments: {column: IO},
         printed: {A: 2.0000, B: 1.2500, C: 1.7656, D: 1.2500, E: 1.2500, F: 1.2500, G: 1.2500, H: 1.2500}}
      - {id: steel_column_m, where: Table 5-5, arguments: {column: LS},
         printed: {A: 6.0000, B: 1.2500, C: 4.5156, D: 5.9400, E: 1.3500, F: 1.2500, G: 2.3786, H: 2.9081}}
      - {id: steel_column_m, where: Table 5-5, arguments: {column: CP},
         printed: {A: 8.0000, B: 2.0000, C: 6.1250, D: 7.9200, E: 1.8000, F: 1.5000, G: 3.0643, H: 3.8262}}
      - {id: steel_column_m, where: Table 5-5, arguments: {column: LSs},
         printed: {A: 10.0000, B: 2.0000, C: 7.5000, D: 9.9000, E: 2.2500, F: 2.0000, G: 3.9107, H: 4.8212}}
      - {id: steel_column_m, where: Table 5-5, arguments: {column: CPs},
         printed: {A: 12.0000, B: 3.0000, C: 9.1875, D: 11.8800, E: 2.7000, F: 2.0000, G: 4.4357, H: 5.6623}}
      - {id: steel_column_ductility, where: Table 5-6, arguments: {column: IO},
         printed: {A: 1.0000, B: 0.2500, C: 0.7656, D: 0.2500, E: 0.2500, F: 0.2500, G: 0.2500, H: 0.2500}}
      - {id: steel_column_ductility, where: Table 5-6, arguments: {column: LS},
         printed: {A: 6.0000, B: 2.0000, C: 4.7500, D: 5.2800, E: 1.2000, F: 0.5000, G: 1.7214, H: 2.3969}}
      - {id: steel_column_ductility, where: Table 5-6, arguments: {column: CP},
         printed: {A: 8.0000, B: 3.0000, C: 6.4375, D: 7.2600, E: 1.6500, F: 0.8000, G: 2.4393, H: 3.3304}}
      - {id: steel_column_ductility, where: Table 5-6, arguments: {column: LSs},
         printed: {A: 9.0000, B: 3.0000, C: 7.1250, D: 9.2400, E: 2.1000, F: 1.2000, G: 3.2214, H: 4.2946}}
      - {id: steel_column_ductility, where: Table 5-6, arguments: {column: CPs},
         printed: {A: 11.0000, B: 4.0000, C: 8.8125, D: 11.2200, E: 2.5500, F: 1.2000, G: 3.7464, H: 5.1358}}
