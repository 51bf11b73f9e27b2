format: 1
title: Tier 2 exactly on its limits, and where its clauses do not apply
publication: Worked out by a model, apart from the engine
origin: calculated
note: >
  Two equal stories on rock, with SDS = 0.6 g. V = 1.2 × 0.6 × 1000 = 720 kip, shared as 240 and 480. The analysis has
  half that force, so its actions double.
document: asce31
building:
  building_type: C2
  performance_level: LS
  site_class: B
  Ss: 0.9 g
  S1: 0.45 g
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: 360 kip
  model_3d: yes
  stories:
    - {name: Ground, height: 10 ft, weight: 500 kip, stiffness: 900 kip/in, system_width: 40 ft}
    - {name: Top, height: 10 ft, weight: 500 kip, stiffness: 900 kip/in, system_width: 40 ft}

runs:
  - title: Two stories, of which the lower is soft
    inputs: {stiffness: {Ground: 600 kip/in, Top: 900 kip/in}}
    values: [{id: dynamic_required, where: 600 is under 0.7 × 900, printed: yes}]

  - title: One story, which cannot be irregular in height
    inputs: {stories: [{name: Only, height: 10 ft}]}
    values: [{id: dynamic_required, where: §4.2, printed: no}]

  - title: Actions on and past their limits
    inputs:
      actions:
        - {name: At, component: unlisted, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
           seismic: {x: 400, y: 0}, strength: 160, m_LS: 4}
        - {name: Over, component: unlisted, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
           seismic: {x: 400.1, y: 0}, strength: 160, m_LS: 4}
        - {name: Column at, component: steel_column, kind: flexure, control: deformation, unit: kip_ft, dead: 0,
           live: 0, seismic: {x: 360, y: 0}, strength: 160, m_LS: 4, axial_ratio: 0.2, other_axis_ratio: 0}
        - {name: Column over, component: steel_column, kind: flexure, control: deformation, unit: kip_ft, dead: 0,
           live: 0, seismic: {x: 360.1, y: 0}, strength: 160, m_LS: 4, axial_ratio: 0.2, other_axis_ratio: 0}
    values:
      - {id: deformation_controlled, where: 2 × 400 = 4 × 1.25 × 160, printed: {At: C, Over: NC}}
      - {id: column_interaction, where: 0.2 + 8/9 × 720 / 800 = 1, printed: {Column at: C, Column over: NC}}

  - title: Gravity outweighs a slight earthquake action, which is along x alone
    inputs:
      actions:
        - {name: Ductile, component: unlisted, kind: shear, control: deformation, unit: kip, dead: 100, live: 0,
           seismic: {x: 0.1, y: 0}}
        - {name: Brittle, component: unlisted, kind: shear, control: force, unit: kip, dead: 100, live: 0,
           seismic: {x: 0.1, y: 0}}
    values:
      - {id: QE_along, where: 2 × 0.1, printed: {x: {Ductile: 0.200}, y: {Ductile: 0.000}}}
      - {id: deformation_demand, where: 110 + 0.2; 90 - 0.2 keeps its sign,
         printed: {Ductile: {positive: 110.200, negative: 0.000}}}
      - {id: force_demand, where: 110 + 0.2 / 1.2, printed: {Brittle: {positive: 110.167, negative: 0.000}}}
      - {id: direction_analyzed, where: §4.2, printed: {x: C, y: unknown}}

  - title: An evaluation of deficiencies need not load both directions
    inputs: {evaluation_scope: deficiencies}
    values: [{id: direction_analyzed, where: §4.2, printed: N/A}]

  - title: The force on the diaphragms
    inputs: {analysis_diaphragm_force: {Ground: 300 kip, Top: 399.9 kip}}
    values: [{id: diaphragm_loading, where: 720 / 2 / 1.2 and 480 / 1.2, printed: {Ground: C, Top: NC}}]

  - title: No modes
    inputs: {imported_modes: 0}
    values: [{id: mode_counts, where: §4.2.2, printed: unknown}]

  - title: One mode
    inputs: {imported_modes: 1}
    values: [{id: mode_counts, where: §4.2.2, printed: {mode1: yes, mode2: no}}]

  - title: A close mode counts if it moves any mass along the direction
    inputs:
      imported_modes: 2
      mode_period: {mode1: 1 s, mode2: 0.9 s}
      mode_mass_ratio: {x: {mode1: 90%, mode2: 0%}, y: {mode1: 0.05%, mode2: 0.05%}}
    values: [{id: close_modes, where: §4.2.2, printed: {x: no, y: yes}}]

  - title: A joint of no area
    values:
      - {id: joint_strength, where: §4.4.1.4.13, arguments: {place: corner, Aj: 0 in^2, fc: 2500 psi},
         printed: unknown}
