format: 1
title: FEMA 356 acceptance of member actions
publication: Worked out from the clauses by separate arithmetic, by a model
origin: calculated
document: fema356

runs:
  - title: Linear static
    building: {performance_level: LS, knowledge_level: minimum, analysis_method: linear_static,
      analysis_base_shear: 100 kip, design_snow_load: 31 psf, stories: [{name: S1, height: 10 ft, weight: 100 kip,
      stiffness: 1000 kip/in, analysis_diaphragm_force: 50 kip}], actions: [{name: Ductile, component: unlisted,
      kind: shear, control: deformation, unit: kip, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10},
      strength: 100, m_LS: 2, expected_strength: 120}, {name: Alone, component: unlisted, kind: shear,
      control: deformation, unit: kip, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100, m_LS: 2,
      intersecting: no}, {name: Elastic, component: unlisted, kind: shear, control: force, unit: kip, dead: 10,
      live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100, m_LS: 2}, {name: Shielded, component: unlisted,
      kind: shear, control: force, unit: kip, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100,
      m_LS: 2, delivery: yielding}, {name: Capped, component: unlisted, kind: shear, control: force, unit: kip,
      dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100, m_LS: 2, delivery: limit, limit_force: 7},
      {name: Deck, component: diaphragm, kind: shear, control: deformation, unit: kip, dead: 10, live: 8, snow: 5,
      seismic: {x: 20, y: 10}, strength: 100, m_LS: 2}, {name: Concrete, component: concrete_column, kind: flexure,
      control: deformation, unit: kip_ft, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100, m_LS: 2,
      axial_ratio: 0.2, other_axis_ratio: 0.3}, {name: Heavy, component: steel_column, kind: flexure,
      control: deformation, unit: kip_ft, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100, m_LS: 2,
      axial_ratio: 0.2, other_axis_ratio: 0.3}, {name: Light, component: steel_column, kind: flexure,
      control: deformation, unit: kip_ft, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100, m_LS: 2,
      axial_ratio: 0.19, other_axis_ratio: 0.3}]}
    given: {V: {value: 200 kip, reason: For the case}, Fx: {value: 200 kip, reason: For the case}, C1: {value: 1.25,
      reason: For the case}, C2: {value: 1, reason: For the case}, C3: {value: 1, reason: For the case}, J: {value: 2,
      reason: For the case}, action_m: {value: 2, reason: For the case}}
    values:
      - {id: QUD, where: Eq. 3-18, at: {sense: positive}, printed: {Ductile: 60.300, Alone: 54.300, Deck: 106.30}}
      - {id: QUD, where: Eq. 3-18, at: {sense: negative}, printed: {Ductile: 37.000}}
      - {id: QUF, where: Eq. 3-19, at: {sense: positive}, printed: {Elastic: 51.100, Shielded: 32.700,
         Capped: 21.300}}
      - {id: deformation_controlled, where: Eq. 3-20, at: {sense: positive}, part: ratio, printed: {Ductile: 0.33500,
         Alone: 0.36200}}
      - {id: force_controlled, where: Eq. 3-21, at: {sense: positive}, part: ratio, printed: {Capped: 0.28400}}
      - {id: interaction_ratio, where: Chapters 5 and 6, at: {sense: positive}, printed: {Concrete: 0.20160,
         Heavy: 0.80178, Light: 0.72867}}
  - title: Linear dynamic, with too little snow to count
    building: {performance_level: LS, knowledge_level: minimum, analysis_method: linear_dynamic,
      analysis_base_shear: 100 kip, design_snow_load: 30 psf, stories: [{name: S1, height: 10 ft, weight: 100 kip,
      stiffness: 1000 kip/in, analysis_diaphragm_force: 50 kip}], actions: [{name: Elastic, component: unlisted,
      kind: shear, control: force, unit: kip, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10}, strength: 100,
      m_LS: 2}]}
    given: {combined_base_shear: {value: 200 kip, reason: For the case}, dynamic_factor: {value: 1.4,
      reason: For the case}}
    values:
      - {id: QUF, where: Eq. 3-19, at: {sense: positive}, printed: 59.200}
  - title: An irregular building at twice its strength and past it
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}], actions: [{name: Ductile, component: unlisted,
      kind: shear, control: deformation, unit: kip, dead: 10, live: 8, snow: 5, seismic: {x: 20, y: 10},
      strength: 100, m_LS: 2}]}
    inputs: {linear_irregularities: [in_plane]}
    given: {QG: {value: 0, reason: For the case}, QE: {value: {BSE1: 200, BSE2: 201}, reason: For the case}}
    values:
      - {id: static_linear_permitted, where: §2.4.1.1, printed: {BSE1: C, BSE2: NC}}
  - title: Nonlinear static
    building: {performance_level: LS, knowledge_level: minimum, stories: [{name: S1, height: 10 ft, weight: 100 kip}],
      actions: [{name: Hinge, component: unlisted, control: deformation, plastic_rotation: -0.01 rad,
      rotation_LS: 0.02 rad}, {name: Brittle, control: force, peak_force: -60, strength: 100}]}
    values:
      - {id: pushover_rotation, where: §3.4.3.2.1, part: ratio, printed: {Hinge: 0.66667}}
      - {id: pushover_force, where: §3.4.3.2.3, part: ratio, at: {sense: negative}, printed: {Brittle: 0.80000}}
