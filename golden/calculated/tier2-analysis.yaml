format: 1
title: The constants and limits of Tier 2
publication: Worked out by a model, apart from the engine
origin: calculated
note: >
  Two equal stories on rock, with SDS = 0.6 g and SD1 = 0.3 g. The period is on the plateau and C is 1.2, so
  V = 1.2 × 0.6 × 1000 = 720 kip, shared as 240 and 480. The analysis has half that force, so its actions double.
document: asce31
building:
  building_type: C2
  performance_level: LS
  site_class: B
  Ss: 0.9 g
  S1: 0.45 g
  design_snow_load: 30 psf
  analysis_method: linear_static
  analysis_base_shear: 360 kip
  model_3d: yes
  stories:
    - {name: Ground, height: 10 ft, weight: 500 kip, stiffness: 900 kip/in, system_width: 40 ft,
       plan_width: {x: 100 ft, y: 40 ft}, greatest_displacement: 1.2 in, average_displacement: 1 in}
    - {name: Top, height: 10 ft, weight: 500 kip, stiffness: 900 kip/in, system_width: 40 ft,
       plan_width: {x: 100 ft, y: 40 ft}, greatest_displacement: 2 in, average_displacement: 2 in}
  actions:
    - {name: Moment, component: steel_column, kind: flexure, control: deformation, unit: kip_ft, dead: 100, live: 40,
       snow: 20, seismic: {x: 100, y: -50}, strength: 160, m_LS: 4, axial_ratio: 0.2, other_axis_ratio: 0.5}
    - {name: Yielding, component: connection, kind: shear, control: force, unit: kip, dead: -10, live: 0, snow: 0,
       seismic: {x: 15, y: 30}, strength: 31, delivery: yielding, intersecting: no}
    - {name: Elastic, component: connection, kind: shear, control: force, unit: kip, dead: 0, live: 0, snow: 0,
       seismic: {x: 30, y: 0}, strength: 49.9}
    - {name: Capped, component: concrete_joint, kind: shear, control: force, unit: kip, dead: 0, live: 0, snow: 0,
       delivery: limit, limit_force: 60, strength: 60}
    - {name: Deck, component: diaphragm, kind: shear, control: force, unit: klf, dead: 0, live: 0, snow: 0,
       seismic: {x: 2, y: 0}, strength: 3}

runs:
  - title: Forces and actions
    values:
      - {id: Fx, where: 720 × 1/3 and 2/3, printed: {Ground: 240.0 kip, Top: 480.0 kip}}
      - {id: Fpx, where: 720 / 2 / 1.2 and 480 / 1.2, printed: {Ground: 300.0 kip, Top: 400.0 kip}}
      - {id: least_diaphragm_force, where: as Fpx, printed: {Top: 400.0 kip}}
      - {id: analysis_scale, where: 720 / 360, printed: 2.000}
      - {id: torsionally_irregular, where: 1.2 is on the limit, printed: no}
      - {id: Ax, where: at least 1, printed: 1.000}
      - {id: accidental_torque, where: 5% of the width across × 240,
         printed: {x: {Ground: 480.0 kip-ft}, y: {Ground: 1200.0 kip-ft}}}
      - {id: QG, where: 1.1 (100 + 10 + 14) and 0.9 × 100,
         printed: {positive: {Moment: 136.40, Yielding: -9.00}, negative: {Moment: 90.00, Yielding: -11.00}}}
      - {id: QE, where: 200 + 0.3 × 100, printed: {Moment: 230.00, Yielding: 60.00, Deck: 2.00}}
      - {id: QUD, where: QG ± 230, printed: {positive: {Moment: 366.40}, negative: {Moment: -140.00}}}
      - {id: QF, where: 60 / (1.2 × 2.5) and 60 / 1.2,
         printed: {Yielding: 20.00, Elastic: 50.00, Capped: 60.00, Deck: 2.00}}
      - {id: QUF, where: QG ± 20, printed: {positive: {Yielding: 11.00}, negative: {Yielding: -31.00}}}
      - {id: QCE, where: 1.25 × 160, printed: {Moment: 200.00}}
      - {id: deformation_controlled, part: ratio, where: 366.4 / 800 and 140 / 800,
         printed: {positive: {Moment: 0.4580}, negative: {Moment: 0.1750}}}
      - {id: force_controlled, where: on and past the limit, printed: {Yielding: C, Elastic: NC, Capped: C}}
      - {id: interaction_ratio, where: 0.2 + 8/9 (1.832 + 0.5) / 4, printed: {positive: {Moment: 0.7182}}}
      - {id: column_interaction, part: limit, where: unity, printed: {Moment: 1.000}}

  - title: Light snow and light axial load
    inputs: {design_snow_load: 29.9 psf, action.axial_ratio: 0.199}
    values:
      - {id: QG_heavy, where: 1.1 × 110, printed: {Moment: 121.00}}
      - {id: interaction_ratio, where: 0.0995 + (351 / 200 + 0.5) / 4, printed: {positive: {Moment: 0.66325}}}

  - title: J in moderate seismicity
    inputs: {Ss: 0.6 g, S1: 0.15 g}
    values: [{id: J, where: SDS = 0.4 g, printed: 2.00}]

  - title: J in low seismicity
    inputs: {Ss: 0.15 g, S1: 0.06 g}
    values: [{id: J, where: SDS = 0.1 g, printed: 1.50}]

  - title: FEMA 310's J
    document: fema310
    inputs: {Ss: {x: 0.9 g, y: 1.8 g}}
    values: [{id: J, where: "1.5 + 0.6, and 1.5 + 1.2 held to 2.5", printed: {x: 2.100, y: 2.500}}]

  - title: The force that shallow foundations transmit
    inputs: {use_foundation_limit: yes, shallow_foundations: yes, has_basement: no, analysis_base_shear: 375 kip}
    values:
      - {id: action_m, where: no ductility is counted, printed: {Moment: 1.00}}
      - {id: QF, where: 750 / 375 × 30, printed: {Yielding: 60.00}}
      - {id: Fpx, where: 750 × 2/3, printed: {Top: 500.0 kip}}

  - title: Torsion
    inputs:
      greatest_displacement: {x: {Ground: 1.44 in, Top: 2 in}, y: {Ground: 1.2 in, Top: 5 in}}
      analysis_eccentricity: 7.2%
    values:
      - {id: Ax, where: 1.2² and (2.5 / 1.2)² held to 3, printed: {x: {Ground: 1.440}, y: {Top: 3.000}}}
      - {id: accidental_torsion, where: 7.2% and 15%, printed: {x: {Ground: C}, y: {Top: NC}}}

  - title: Just irregular in torsion, so both directions act together
    inputs: {greatest_displacement: {Ground: 1.201 in, Top: 2 in}}
    values: [{id: QE, where: 60 + 0.3 × 30, printed: {Yielding: 69.00}}]

  - title: A plane model at its limit
    inputs: {model_3d: no, greatest_displacement: {Ground: 1.5 in, Top: 2 in}}
    values:
      - {id: plane_model, where: 1.5, printed: C}
      - {id: analysis_scale, where: 1.5 × 2, printed: 3.000}

  - title: A plane model past its limit
    inputs: {model_3d: no, greatest_displacement: {Ground: 1.501 in, Top: 2 in}}
    values: [{id: plane_model, where: 1.501, printed: NC}]

  - title: Flexible diaphragms
    inputs: {building_type: C2A, model_3d: no}
    values: [{id: plane_model_factor, where: no torsion, printed: 1.000}]

  - title: 100 ft tall
    inputs: {roof_height: 100 ft}
    values: [{id: tier2_method, where: on the limit, printed: C}]

  - title: Over 100 ft tall
    inputs: {roof_height: 100.1 ft}
    values: [{id: tier2_method, where: past the limit, printed: NC}]

  - title: Two close modes, by CQC
    inputs:
      analysis_method: linear_dynamic
      analysis_combination: CQC
      analysis_base_shear: {x: 100 kip, y: 300 kip}
      imported_modes: 2
      mode_period: {mode1: 1 s, mode2: 0.8 s}
      mode_mass_ratio: {mode1: 60%, mode2: 30%}
    values:
      - {id: enough_modes, where: 90%, printed: C}
      - {id: modal_base_shear, where: 0.6 × 300 and 0.3 × 375, printed: {mode1: 180.0 kip, mode2: 112.5 kip}}
      - {id: modal_correlation, where: r = 0.8, at: {mode: mode1, other_mode: mode2}, printed: 0.16563}
      - {id: V_dynamic, where: √(180² + 112.5² + 2 × 0.16563 × 180 × 112.5), printed: 227.52 kip}
      - {id: analysis_scale, where: 1.2 × 2.2752 and 1.2, printed: {x: 2.730, y: 1.200}}
      - {id: QE, where: 2 × 2.2752, printed: {Deck: 4.550}}
      - {id: least_diaphragm_force, where: 0.85 × 400, printed: {Top: 340.0 kip}}
      - {id: modal_combination, where: CQC always serves, printed: C}

  - title: SRSS on the limit of close modes
    inputs:
      analysis_combination: SRSS
      imported_modes: 2
      mode_period: {x: {mode1: 1 s, mode2: 0.75 s}, y: {mode1: 1 s, mode2: 0.749 s}}
      mode_mass_ratio: {x: {mode1: 60%, mode2: 30%}, y: {mode1: 60%, mode2: 29.9%}}
    values:
      - {id: modal_combination, where: 0.75 and 0.749, printed: {x: NC, y: C}}
      - {id: enough_modes, where: 90% and 89.9%, printed: {x: C, y: NC}}
      - {id: V_dynamic, where: √(180² + 120²), printed: {x: 216.33 kip}}
