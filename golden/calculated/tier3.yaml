format: 1
title: The constants and limits of Tier 3
publication: Worked out by a model, apart from the engine
origin: calculated
note: >
  Two stiff stories on rock, with SDS = 0.6 g and SD1 = 0.3 g. At a period of 0.5 s every FEMA 356 coefficient is 1,
  so V = 0.75 × 0.6 × 1000 = 450 kip.
document: asce31_tier3
building:
  building_type: C2
  performance_level: LS
  site_class: B
  Ss: 0.9 g
  S1: 0.45 g
  design_snow_load: 0 psf
  knowledge_level: usual
  orthogonal_system: yes
  analysis_method: linear_static
  analysis_base_shear: 450 kip
  stories:
    - {name: Ground, height: 10 ft, weight: 500 kip, stiffness: 3000 kip/in, side_drift_ratio: 1.5}
    - {name: Top, height: 10 ft, weight: 500 kip, stiffness: 2000 kip/in, side_drift_ratio: 1.5}
  actions:
    - {name: Tie, component: connection, kind: axial, control: force, unit: kip, dead: 0, live: 0,
       seismic: {x: 100, y: 0}, strength: 50}
  given:
    T: {value: 0.5 s, reason: The end of the plateau.}

runs:
  - title: On the limits
    values:
      - {id: Sa, where: 0.75 × 0.6, printed: 0.4500 g}
      - {id: V, where: 0.45 × 1000, printed: 450.0 kip}
      - {id: kappa, where: usual knowledge at Life Safety, printed: 1.00}
      - {id: low_nonlinearity, part: ratio, where: 100 / 50 against 2, printed: 1.000}
      - {id: low_nonlinearity, where: 2 is not under 2, printed: NC}
      - {id: period_trigger, part: limit, where: 3.5 × 0.3 / 0.6, printed: 1.750 s}
      - {id: torsion_trigger, where: 1.5, printed: C}

  - title: A period on its limit
    given: {T: {value: 1.75 s, reason: On the limit.}}
    values: [{id: period_trigger, where: 1.75 is not under 1.75, printed: NC}]

  - title: Torsion past its limit
    inputs: {side_drift_ratio: 1.501}
    values:
      - {id: torsion_trigger, where: 1.501, printed: NC}
      - {id: static_suits, where: irregular in torsion, printed: NC}

  - title: 100 ft tall
    inputs: {roof_height: 100 ft}
    values: [{id: static_suits, where: on the limit, printed: C}]

  - title: Over 100 ft tall
    inputs: {roof_height: 100.1 ft}
    values: [{id: static_suits, where: past the limit, printed: NC}]

  - title: Immediate Occupancy
    inputs: {performance_level: IO}
    values: [{id: kappa, where: usual knowledge for an enhanced objective, printed: 0.75}]
