format: 1
title: How FEMA 356 takes each action to its table
publication: Worked out by a model, apart from the engine
origin: calculated
note: Each row lies on a corner of its table, or on or just past a limit of the table's use.
document: fema356
building:
  actions:
    - {name: Beam, component: concrete_beam, kind: flexure, behavior: flexure, conforming: yes, steel_ratio: -0.2,
       shear_ratio: 1}
    - {name: Lap, component: concrete_beam, kind: flexure, behavior: splice, close_stirrups: no}
    - {name: Column, component: concrete_column, kind: flexure, behavior: flexure, conforming: no, axial_ratio: 0.1,
       shear_ratio: 7}
    - {name: Wall, component: concrete_wall, kind: flexure, behavior: flexure, conforming: no, axial_ratio: 0.2975,
       shear_ratio: 3}
    - {name: Squat, component: concrete_wall, kind: shear, behavior: shear, axial_ratio: 0.15}
    - {name: Girder, component: steel_beam, kind: flexure, expected_yield: 49 ksi, flange_slenderness: 6,
       web_slenderness: 40, yield_rotation: 0.01 rad}
    - {name: Post, component: steel_column, kind: flexure, expected_yield: 49 ksi, flange_slenderness: 6,
       web_slenderness: 30, axial_ratio: 0.5, yield_rotation: 0.01 rad}
    - {name: Brace, component: steel_brace, kind: axial, m_IO: 1.5, m_LS: 4, m_CP: 5, rotation_IO: 0.001 rad,
       rotation_LS: 0.002 rad, rotation_CP: 0.003 rad}

runs:
  - title: Immediate Occupancy
    inputs: {action.control: deformation}
    given: {level: {value: IO, reason: One level at a time.}}
    values:
      - id: action_m
        where: the column takes its value for Life Safety
        printed: {Beam: 3.00, Lap: 1.25, Column: 1.60, Wall: 1.25, Squat: 2.00, Girder: 2.00, Post: 1.25, Brace: 1.50}
      - id: action_rotation_limit
        where: the column takes its value for Life Safety
        printed: {Beam: 0.0100, Lap: 0.0015, Column: 0.0040, Wall: 0.0010, Squat: 0.0040, Girder: 0.0100,
                  Post: 0.0025, Brace: 0.0010}

  - title: Life Safety
    inputs: {action.control: deformation}
    given: {level: {value: LS, reason: One level at a time.}}
    values:
      - id: action_m
        where: the post has 9 × 0.15
        printed: {Beam: 6.00, Lap: 1.50, Column: 1.60, Wall: 1.50, Squat: 2.00, Girder: 6.00, Post: 1.35, Brace: 4.00}
      - {id: action_rotation_limit, where: the post has 8 × 0.15 × 0.01, printed: {Post: 0.0120, Brace: 0.0020}}

  - title: Collapse Prevention of secondary components
    inputs: {action.control: deformation, action.role: secondary}
    given: {level: {value: CP, reason: One level at a time.}}
    values:
      - id: action_m
        where: the post has 18 × 0.15
        printed: {Beam: 10.00, Lap: 3.00, Column: 2.40, Wall: 3.00, Squat: 3.00, Girder: 12.00, Post: 2.70, Brace: 5.00}
      - id: action_rotation_limit
        where: the post has 17 × 0.15 × 0.01
        printed: {Beam: 0.0500, Lap: 0.0100, Column: 0.0120, Wall: 0.0050, Squat: 0.0150, Girder: 0.1100,
                  Post: 0.0255, Brace: 0.0030}

  - title: The limits of the tables
    inputs: {action.control: deformation}
    building:
      actions:
        - {name: Loaded, component: concrete_column, kind: flexure, behavior: flexure, axial_ratio: 0.595}
        - {name: Overloaded, component: concrete_column, kind: flexure, behavior: flexure, axial_ratio: 0.596}
        - {name: Wall, component: concrete_wall, kind: flexure, behavior: flexure, axial_ratio: 0.298}
        - {name: Squat, component: concrete_wall, kind: shear, behavior: shear, axial_ratio: 0.151}
        - {name: Post, component: steel_column, kind: flexure, axial_ratio: 0.501}
    values:
      - {id: action_table, where: 0.70 × 0.85 and 0.35 × 0.85,
         printed: {Loaded: column_flexure, Overloaded: stated, Wall: stated}}
      - {id: action_may_yield, where: past 0.15 and 0.5, printed: {Squat: no, Post: no}}

  - title: The stiffness of a strut
    building:
      infills: [{name: Panel, height: 90 in, length: 120 in, thickness: 4 in, modulus: 500 ksi}]
    given: {strut_width: {value: 15 in, reason: A round number.}}
    values: [{id: strut_stiffness, where: 500 × 15 × 4 / 150 × 0.8², printed: 128.0 kip/in}]
