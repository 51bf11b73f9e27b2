format: 1
title: Example D1, confirming evaluation of the barracks with new walls
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the long direction. The example prints each demand with gravity already added, so each is
  entered whole. A story's stiffness is its printed shear over its printed drift. Across the building it prints none,
  and takes C3 as 1. The column's shear is printed after division by C1 C2 C3, which is 1.30.
document: ufc_rehab
building:
  building_type: C2
  use_group: I
  site_class: D
  Ss: 1.20 g
  S1: 0.39 g
  fc: 3000 psi
  fy: 40 ksi
  roof_height: 30.6 ft
  design_snow_load: 0 psf
  framing_type: stable
  records_adequate: yes
  analysis_method: linear_static
  analysis_base_shear: 2745 kip
  stories:
    - {name: First, height: 10 ft, weight: 931.4 kip, stiffness: {x: 20795 kip/in}}
    - {name: Second, height: 10 ft, weight: 931.1 kip, stiffness: {x: 3907 kip/in}}
    - {name: Third, height: 10 ft, weight: 712.7 kip, stiffness: {x: 1630 kip/in}}
  actions:
    - {name: Wall moment, component: concrete_wall, kind: flexure, control: deformation, unit: kip_ft, history: new,
       dead: 0, live: 0, seismic: {x: 4224, y: 0}, expected_strength: 1956,
       behavior: flexure, conforming: no, axial_ratio: 0, shear_ratio: 4.75}
    - {name: Column moment, component: concrete_column, kind: flexure, control: deformation, role: secondary,
       unit: kip_ft, dead: 0, live: 0, seismic: {x: 210, y: 0}, expected_strength: 134,
       behavior: flexure, conforming: no, axial_ratio: 0.03, shear_ratio: 2.38}
    - &capped
      {name: Wall shear, component: concrete_wall, kind: shear, control: force, unit: kip, history: new,
       dead: 0, live: 0, delivery: limit, limit_force: 151, strength: 355}
    - {<<: *capped, name: Footing shear, component: foundation, limit_force: 300, strength: 302}
    - {<<: *capped, name: Footing along its length, component: foundation, limit_force: 1300, strength: 2307}
    - {<<: *capped, name: Footing dowels, component: foundation, limit_force: 1300, strength: 1825}
    - &footing
      {<<: *capped, name: Footing sagging, component: foundation, kind: flexure, unit: kip_ft, limit_force: 1510,
       strength: 1543}
    - {<<: *footing, name: Footing hogging, limit_force: 1650, strength: 3400}
    - {name: Column shear, component: concrete_column, kind: shear, control: force, unit: kip,
       dead: 0, live: 0, seismic: {x: 34.2, y: 0}, strength: 68.3}
    - &end_wall
      {name: End wall, component: concrete_wall, kind: shear, control: force, unit: kip, history: accepted,
       dead: 0, live: 0, seismic: {x: 0, y: 1373}, strength: 962, confirming_reduction: 10%}
    - {<<: *end_wall, name: End wall by Eq. 3-16, vulnerable: no, confirming_reduction: 0%}

runs:
  - title: From the site and the weights
    values:
      - {id: Ct, where: D1 K.6, printed: 0.02}
      - {id: T, where: D1 K.6, printed: 0.26 s}
      - {id: BS, where: D1 K.6, printed: 1.0}
      - {id: B1, where: D1 K.6, printed: 1.0}
      - {id: C1, where: D1 K.6, tolerance: 1%, printed: 1.30}
      - {id: C2, where: D1 K.6, printed: 1.0}
      - {id: C3, where: D1 K.6, printed: {x: 1.0}}
      - {id: Sa, where: D1 K.6, printed: 0.82 g}
      - {id: W, where: D1 K.6, printed: 2575 kip}
      - {id: V, where: D1 K.6, tolerance: 1%, printed: {x: 2745 kip}}
      - {id: k, where: D1 K.6, printed: 1.0}
      - {id: weighted_height, where: D1 K.6, tolerance: 0.01%,
         printed: {First: 9314 kip, Second: 18623 kip, Third: 21380 kip}}
      - {id: Cvx, where: D1 K.6, printed: {First: 0.189, Second: 0.378, Third: 0.434}}
      - {id: Fx, where: D1 K.6, tolerance: 1%, printed: {x: {First: 518 kip, Second: 1037 kip, Third: 1190 kip}}}
      - {id: story_shear, where: D1 K.6, tolerance: 1%, printed: {x: {Second: 2227 kip}}}
      - {id: stability_coefficient, where: D1 K.6, printed: {x: {Second: 0.004, Third: 0.004}}}
      - {id: detailing_factor, where: D1 K.6, arguments: {system_R: 6}, printed: {x: 0.13}}
      - {id: action_m, where: D1 K.6, printed: {Wall moment: 2.21, Column moment: 2.0}}
      - {id: deformation_controlled, part: limit, where: D1 K.6, tolerance: 0.1%, printed: {Wall moment: 4323}}
      - {id: deformation_controlled, part: limit, where: D1 K.6, printed: {Column moment: 268}}
      - {id: deformation_controlled, where: D1 K.6, printed: {Wall moment: C, Column moment: C}}
      - {id: action_DCR, where: D1 K.6, printed: {Wall moment: 2.2}}
      - id: force_controlled
        where: D1 K.6
        printed:
          {Wall shear: C, Footing shear: C, Footing along its length: C, Footing dowels: C,
           Footing sagging: C, Footing hogging: C}

  - title: With the accelerations as rounded
    given:
      SXS: {value: 0.82 g, reason: As rounded in the example.}
      SX1: {value: 0.42 g, reason: As rounded in the example.}
    values:
      - {id: T0, where: D1 K.6, printed: 0.51 s}

  - title: The first story, which the deeper footing shortens to 6 ft
    building:
      building_type: C2
      stories:
        - {name: First, height: 72 in, weight: 2575 kip, stiffness: 20795 kip/in}
    values:
      - {id: stability_coefficient, where: D1 K.6, printed: 0.002}

  - title: The columns' shear and the end walls
    given:
      C3: {value: 1.0, reason: As assumed in the example.}
      p_delta_factor: {value: 1.0, reason: As assumed in the example.}
    values:
      - {id: force_controlled, where: D1 K.6, printed: {Column shear: C}}
      - {id: QUF, where: D1 K.6, tolerance: 1%, printed: {End wall by Eq. 3-16: 1056}}
      - {id: force_controlled, part: ratio, where: D1 K.6, printed: {End wall by Eq. 3-16: 1.1}}
      - {id: force_controlled, where: D1 K.6, printed: {End wall: C}, erratum: D1-R1, corrected: {End wall: NC}}

  - title: The example building, from the file that also holds its evaluation
    building: barracks-rehabilitation
    inputs: {in_state: rehabilitated}
    values:
      - {id: V, where: D1 K.6, tolerance: 1%, printed: {y: 2745 kip}}
      - {id: force_controlled, where: D1 K.6, printed: {Soil pressure: C, Inner joint: C}}

  - title: Members and soil
    values:
      - {id: mechanics.line_force, where: D1 K.6, arguments: {F: 1190 kip, share: 0.5}, printed: 595 kip}
      - {id: mechanics.line_force, where: D1 K.6, arguments: {F: 1037 kip, share: 0.5}, printed: 519 kip}
      - {id: mechanics.line_force, where: D1 K.6, arguments: {F: 518 kip, share: 0.5}, printed: 259 kip}
      - {id: flexural_rigidity_share, where: D1 K.6, arguments: {member: cracked_wall}, printed: 0.5}
      - {id: shear_stress_ratio, where: D1 K.6, arguments: {shear: 229 kip, bw: 10 in, d: 88 in}, printed: 4.75}
      - {id: shear_stress_ratio, where: D1 K.6, arguments: {shear: 33.7 kip, bw: 12 in, d: 21.5 in}, printed: 2.38}
      - {id: axial_load_ratio, where: D1 K.6, arguments: {Nu: 28.3 kip, bw: 12 in, h: 23.75 in}, printed: 0.03}
      - {id: ductility_demand, where: D1 K.6, arguments: {DCR: 2.2}, printed: moderate}
      - {id: ductility_demand, where: D1 K.6, arguments: {DCR: 1.57}, printed: low}
      - id: cantilever_wall_shear
        where: D1 K.6
        arguments: {M: 1956 kip-ft, H: 26 ft}
        tolerance: 0.5%
        printed: 151 kip
      - id: column_Vc
        where: D1 K.6
        arguments: {Nu: 35.4 kip, bw: 12 in, h: 23.75 in, d: 21.5 in, demand: low}
        printed: 52.5 kip
      - id: column_Vn
        where: D1 K.6
        arguments: {Nu: 35.4 kip, bw: 12 in, h: 23.75 in, d: 21.5 in, Av: 0.22 in^2, s: 12 in, demand: low}
        printed: 68.3 kip
      - id: beam_Vn
        where: D1 K.6
        arguments: &beam {bw: 10 in, d: 13.38 in, Av: 0.22 in^2, s: 12 in, demand: high}
        printed: 0 kip
      - {id: beam_shear_holds, where: D1 K.6, arguments: {<<: *beam, shear: 48 kip}, printed: no}
      - {id: qc, where: D1 K.6, arguments: {allowable: 8 ksf}, printed: 16 ksf}
      - id: contact_length
        where: D1 K.6
        arguments: &soil {P: 1088 kip, M: 40333 kip-ft, L: 117 ft}
        printed: 111.2 ft
      - {id: toe_load, where: D1 K.6, arguments: *soil, printed: 19.6 klf}
      - {id: toe_pressure, where: D1 K.6, arguments: {<<: *soil, B: 16 in}, printed: 14.7 ksf}
      - {id: soil_holds, where: D1 K.6, arguments: {<<: *soil, B: 16 in, allowable: 8 ksf}, printed: yes}

errata:
  D1-R1:
    where: D1 K.6, shear strength of the transverse walls
    printed: the walls are 10% overstressed, and are accepted under the reduction of §7-2f(5)(d)
    corrected: they fail, with or without a reduction
    arithmetic: >
      That paragraph forbids the reduction once a building is rehabilitated. §7-2g does allow it on these walls, which
      screening accepted. But no yielding limits their shear, so Eq. 7-4 applies: 1.25 × 1373 / 1.30 = 1320 kip. Less
      10% that is 1188 kip, and less 15% it is 1122 kip, against 962 kip. They pass only if the engineer finds them not
      vulnerable and claims §7-2g.
    rests_on: our reading of which components are vulnerable
    changes_verdict: yes
