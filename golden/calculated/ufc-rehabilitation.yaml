format: 1
title: UFC 3-330-03A Chapter 7, constants and limits that its examples do not reach
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: The period is long, so C1 is 1, and the analysis is at the required force of 0.4 × 1000 kip.
document: ufc_rehab
building:
  building_type: C2
  use_group: I
  site_class: B
  Ss: 1.2 g
  S1: 0.6 g
  design_snow_load: 30 psf
  framing_type: stable
  records_adequate: yes
  analysis_method: linear_static
  analysis_base_shear: 400 kip
  period_method: modal
  imported_modes: 1
  mode_period: 1 s
  stories: [{name: Only, height: 60 ft, weight: 1000 kip, stiffness: 102 kip/in}]
  actions:
    - &force
      {name: Vulnerable, component: connection, kind: shear, control: force, unit: kip, dead: 100, live: 40, snow: 50,
       seismic: {x: 200, y: 0}, strength: 400, peak_force: 320}
    - {<<: *force, name: Just over, strength: 399.9}
    - {<<: *force, name: Not vulnerable, vulnerable: no, history: new, strength: 350}
    - {<<: *force, name: Shielded, delivery: yielding}
    - {<<: *force, name: Accepted, history: accepted, confirming_reduction: 15%}
    - {<<: *force, name: Deficient, confirming_reduction: 15%}
    - {<<: *force, name: Strengthened, history: strengthened, confirming_reduction: 15%}
    - {<<: *force, name: Capped, history: accepted, confirming_reduction: 15%, delivery: limit, limit_force: 60}
    - &ductile {<<: *force, name: Ductile, component: unlisted, control: deformation, strength: 140, m_LS: 2, m_IO: 1}
    - {<<: *ductile, name: Ductile over, strength: 139.9, m_SE: 1.2}
    - {<<: *force, name: Ductile accepted, component: unlisted, control: deformation, history: accepted,
       confirming_reduction: 10%, m_IO: 1.1}
    - &wall
      {name: Wall, component: concrete_wall, kind: flexure, control: deformation, behavior: flexure, conforming: no,
       axial_ratio: 0, shear_ratio: 3, plastic_rotation: 0.004}
    - {<<: *wall, name: Secondary wall, role: secondary}
    - {<<: *wall, name: Squat wall, kind: shear, behavior: shear}
    - {<<: *wall, name: Column, component: concrete_column, shear_ratio: 6}
    - {<<: *wall, name: Beam, component: concrete_beam, steel_ratio: 0}
    - {<<: *wall, name: Spliced beam, component: concrete_beam, behavior: splice, close_stirrups: no}
    - &steel
      {name: Steel beam, component: steel_beam, kind: flexure, control: deformation, flange_slenderness: 5,
       web_slenderness: 20, expected_yield: 49 ksi}
    - {<<: *steel, name: Steel column, component: steel_column, axial_ratio: 0.15, unit: kip_ft, dead: 0, live: 0,
       snow: 0, seismic: {x: 270, y: 0}, expected_strength: 100, other_axis_ratio: 0.9}
    - &brace
      {name: Brace, component: steel_brace, kind: axial, control: deformation, axial_deformation: -0.4 in,
       yield_deformation: 0.5 in, deformation_limit: 4}
    - {<<: *brace, name: Brace over, axial_deformation: 0.401 in}
    - {<<: *brace, name: Slender brace, deformation_limit: 0.7}

runs:
  - title: Life Safety, with adequate records
    values:
      - {id: V, where: 0.4 × 1000, printed: 400.0 kip}
      - {id: kappa, where: adequate records, printed: 1.000}
      - {id: QG, where: 120 + 20 + 10; -0.9 × 100,
         printed: {positive: {Vulnerable: 150.0}, negative: {Vulnerable: -90.0}}}
      - id: QUF
        where: 150 plus 250, 200, 200 / 1.8, 0.85 × 250, 250, 250 and 60
        at: {sense: positive}
        printed:
          {Vulnerable: 400.0, Not vulnerable: 350.0, Shielded: 261.1, Accepted: 362.5, Deficient: 400.0,
           Strengthened: 400.0, Capped: 210.0}
      - {id: QUF, where: -90 + 250; none, at: {sense: negative}, printed: {Vulnerable: 160.0, Capped: 0.0}}
      - {id: QUD, where: 150 + 200 or 180, at: {sense: positive}, printed: {Ductile: 350.0, Ductile accepted: 330.0}}
      - {id: force_controlled, where: on and past the limit, printed: {Vulnerable: C, Just over: NC, Not vulnerable: C}}
      - {id: deformation_controlled, where: 2 × 1.25 × 140 is 350, printed: {Ductile: C, Ductile over: NC}}
      - id: action_m
        where: the tables
        printed:
          {Wall: 2.50, Secondary wall: 4.00, Squat wall: 2.00, Column: 1.60, Beam: 3.00, Spliced beam: 1.50,
           Steel beam: 6.00, Steel column: 6.00}
      - {id: interaction_ratio, where: 0.075 + 3.6 / 6, printed: {Steel column: 0.675}}
      - {id: C2_degrading, where: the table, arguments: {band: short}, printed: 1.300}
      - {id: C2_degrading, where: the table, arguments: {band: long}, printed: 1.100}
      - {id: chi, where: the table, arguments: {flexible: no}, printed: 0.400}
      - {id: pushover_force, where: 1.25 × 320 is 400, printed: {Vulnerable: C, Just over: NC, Not vulnerable: C}}
      - {id: pushover_rotation, where: on the limit, printed: {Wall: C}}
      - {id: brace_ratio_limit, where: as stated, printed: {Brace: 4.00}}

  - title: Inadequate records, and less snow than counts
    inputs: {records_adequate: no, design_snow_load: 29.9 psf}
    values:
      - {id: QG, where: 120 + 20, at: {sense: positive}, printed: {Vulnerable: 140.0}}
      - {id: action_kappa, where: the clause, printed: {Not vulnerable: 1.000, Strengthened: 0.750, Accepted: 0.750}}
      - {id: force_controlled, part: limit, where: 0.75 × 400, printed: {Vulnerable: 300.0, Not vulnerable: 350.0}}
      - {id: deformation_controlled, part: limit, where: 0.75 × 350, printed: {Ductile: 262.5}}
      - {id: interaction_ratio, where: 0.2 + 8 / 9 × 0.8, printed: {Steel column: 0.9111}}
      - {id: pushover_rotation, where: 0.75 × 0.004, printed: {Wall: NC}}
      - {id: pushover_force, part: limit, where: 0.75 × 400, printed: {Vulnerable: 300.0}}
      - {id: pushover_brace, part: limit, where: 0.75 × 4, printed: {Brace: 3.00}}

  - title: Safe Egress
    inputs: {use_group: II}
    values:
      - id: action_m
        where: the mean of two levels, or as stated
        printed: {Wall: 2.250, Secondary wall: 3.000, Column: 1.600, Ductile: 1.500, Ductile over: 1.200,
                  Ductile accepted: 1.100}
      - {id: C2_degrading, where: (1.3 + 1) / 2, arguments: {band: short}, printed: 1.150}
      - {id: C2_degrading, where: (1.1 + 1) / 2, arguments: {band: long}, printed: 1.050}
      - {id: chi, where: (0.4 + 0.6) / 2, arguments: {flexible: no}, printed: 0.500}
      - {id: pushover_rotation, part: limit, where: that for Immediate Occupancy, printed: {Wall: 0.0020 rad}}

  - title: Immediate Occupancy
    inputs: {use_group: IIIE}
    values:
      - {id: action_m, where: the tables, printed: {Wall: 2.00, Column: 1.60, Spliced beam: 1.25, Ductile: 1.00}}
      - {id: C2_degrading, where: the table, arguments: {band: short}, printed: 1.000}
      - {id: C2_degrading, where: the table, arguments: {band: long}, printed: 1.000}
      - {id: chi, where: the table, arguments: {flexible: no}, printed: 0.600}
      - {id: pushover_brace, where: on and past 0.8, printed: {Brace: C, Brace over: NC, Slender brace: NC}}
