format: 1
title: The m-factors of Tier 2
publication: Worked out by a model, apart from the engine
origin: calculated
note: >
  The cells are those of Virk (2010) Table 4.1, reached from the description of each member. Rows named mid lie
  halfway between two limits, and take their mean.
document: asce31

building:
  actions:
    - {name: beam low, component: concrete_beam, kind: flexure, behavior: flexure, ductile: yes, shear_ratio: 3}
    - {name: beam mid, component: concrete_beam, kind: flexure, behavior: flexure, ductile: yes, shear_ratio: 4.5}
    - {name: beam high, component: concrete_beam, kind: flexure, behavior: flexure, ductile: yes, shear_ratio: 7}
    - {name: beam brittle, component: concrete_beam, kind: flexure, behavior: flexure, ductile: no}
    - {name: beam spliced, component: concrete_beam, kind: flexure, behavior: splice, ductile: yes}
    - {name: beam shear, component: concrete_beam, kind: shear, behavior: shear}
    - {name: column low, component: concrete_column, kind: flexure, behavior: flexure, ductile: yes, axial_ratio: 0}
    - {name: column mid, component: concrete_column, kind: flexure, behavior: flexure, ductile: yes,
       axial_ratio: 0.25}
    - {name: column high, component: concrete_column, kind: flexure, behavior: flexure, ductile: yes,
       axial_ratio: 0.5}
    - {name: brittle low, component: concrete_column, kind: flexure, behavior: flexure, ductile: no, axial_ratio: 0}
    - {name: brittle mid, component: concrete_column, kind: flexure, behavior: flexure, ductile: no,
       axial_ratio: 0.25}
    - {name: brittle high, component: concrete_column, kind: flexure, behavior: flexure, ductile: no,
       axial_ratio: 0.5}
    - {name: confined low, component: concrete_wall, kind: flexure, behavior: flexure, conforming: yes,
       axial_ratio: 0}
    - {name: confined mid, component: concrete_wall, kind: flexure, behavior: flexure, conforming: yes,
       axial_ratio: 0.175}
    - {name: confined high, component: concrete_wall, kind: flexure, behavior: flexure, conforming: yes,
       axial_ratio: 0.3}
    - {name: wall low, component: concrete_wall, kind: flexure, behavior: flexure, conforming: no, axial_ratio: 0}
    - {name: wall mid, component: concrete_wall, kind: flexure, behavior: flexure, conforming: no, axial_ratio: 0.175}
    - {name: wall high, component: concrete_wall, kind: flexure, behavior: flexure, conforming: no, axial_ratio: 0.3}
    - {name: slab low, component: slab_column, kind: flexure, gravity_shear_ratio: 0.05}
    - {name: slab mid, component: slab_column, kind: flexure, gravity_shear_ratio: 0.25}
    - {name: slab high, component: slab_column, kind: flexure, gravity_shear_ratio: 0.5}
    - {name: wall shear, component: concrete_wall, kind: shear, behavior: shear}
    - {name: coupling, component: coupling_beam, kind: shear}
    - {name: tied chord, component: infill_chord, kind: axial, conforming: yes}
    - {name: chord, component: infill_chord, kind: axial, conforming: no}
    - {name: steel mid, component: steel_beam, kind: flexure, expected_yield: 49 ksi, flange_slenderness: 10.5,
       m_LS: 4}
    - {name: panel, component: infill_panel, kind: shear, m_LS: 3}

runs:
  - title: LS, primary
    inputs: {performance_level: LS, action.role: primary, action.control: deformation}
    values:
      - id: action_m
        where: Table 4.1
        printed: {beam low: 8.000, beam mid: 6.000, beam high: 4.000, beam brittle: 2.500, beam spliced: 2.500,
                  beam shear: 2.000, column low: 5.000, column mid: 3.500, column high: 2.000, brittle low: 2.500,
                  brittle mid: 2.000, brittle high: 1.500, confined low: 5.000, confined mid: 4.000,
                  confined high: 3.000, wall low: 3.000, wall mid: 2.500, wall high: 2.000, slab low: 3.000,
                  slab mid: 2.250, slab high: 1.500, wall shear: 2.500, coupling: 2.500, tied chord: 4.000,
                  chord: 1.500, steel mid: 4.000, panel: 3.000}

  - title: IO, primary
    inputs: {performance_level: IO, action.role: primary, action.control: deformation}
    values:
      - id: action_m
        where: Table 4.1
        printed: {beam low: 3.000, beam mid: 2.750, beam high: 2.500, beam brittle: 1.500, beam spliced: 1.500,
                  beam shear: 1.500, column low: 3.000, column mid: 2.250, column high: 1.500, brittle low: 1.500,
                  brittle mid: 1.500, brittle high: 1.500, confined low: 3.000, confined mid: 2.250,
                  confined high: 1.500, wall low: 2.000, wall mid: 1.750, wall high: 1.500, slab low: 3.000,
                  slab mid: 2.250, slab high: 1.500, wall shear: 1.500, coupling: 1.500, tied chord: 1.500,
                  chord: 1.500, steel mid: 2.500, panel: 1.000}

  - title: LS, secondary
    inputs: {performance_level: LS, action.role: secondary, action.control: deformation}
    values:
      - id: action_m
        where: Table 4.1
        printed: {beam low: 8.000, beam mid: 6.000, beam high: 4.000, beam brittle: 3.000, beam spliced: 3.000,
                  beam shear: 3.500, column low: 5.000, column mid: 3.500, column high: 2.000, brittle low: 3.000,
                  brittle mid: 2.250, brittle high: 1.500, confined low: 6.000, confined mid: 5.000,
                  confined high: 4.000, wall low: 4.000, wall mid: 3.250, wall high: 2.500, slab low: 3.000,
                  slab mid: 2.250, slab high: 1.500, wall shear: 3.000, coupling: 4.000, tied chord: 5.000,
                  chord: 1.500, steel mid: 4.000, panel: 3.000}

  - title: IO, secondary
    inputs: {performance_level: IO, action.role: secondary, action.control: deformation}
    values:
      - id: action_m
        where: Table 4.1
        printed: {beam low: 3.000, beam mid: 2.750, beam high: 2.500, beam brittle: 1.500, beam spliced: 1.500,
                  beam shear: 2.500, column low: 3.000, column mid: 2.250, column high: 1.500, brittle low: 2.000,
                  brittle mid: 1.750, brittle high: 1.500, confined low: 3.000, confined mid: 2.250,
                  confined high: 1.500, wall low: 2.000, wall mid: 1.750, wall high: 1.500, slab low: 3.000,
                  slab mid: 2.250, slab high: 1.500, wall shear: 2.000, coupling: 2.000, tied chord: 1.500,
                  chord: 1.500, steel mid: 2.500, panel: 1.000}
