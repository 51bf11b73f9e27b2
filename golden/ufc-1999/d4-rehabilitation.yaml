format: 1
title: Example D4, confirming evaluation of the rehabilitated fire station
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. The example prints each demand with gravity and both
  directions already in it, so each is listed as the action of one direction. The ratios that pick an m-factor are
  worked out from the printed forces and sizes.
document: ufc_rehab
building:
  use_group: IIIE
  building_type: C2
  site_class: D
  Ss: 1.00 g
  S1: 0.38 g
  records_adequate: yes
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: 489 kip
  stories: [{name: Station, height: 20 ft, weight: 477.7 kip, analysis_diaphragm_force: 489 kip}]
  given:
    stability_coefficient: &stable {value: 0, reason: The example assumes that it is under 0.1.}
    V: &V {value: 489 kip, reason: As printed.}
    C1: {value: 1.40, reason: As rounded in the example.}

runs:
  - title: From the site and the weights
    inputs: &levels
      stories:
        - {name: Mezzanine, height: 10 ft, weight: 125.4 kip, plan_width: {x: 20 ft, y: 30 ft}}
        - {name: Top, height: 10 ft, weight: 352.3 kip, plan_width: {x: 60 ft, y: 30 ft}}
      greatest_displacement: {x: 0.0176 in, y: 0.118 in}
      average_displacement: {x: 0.0165 in, y: 0.092 in}
    given: {stability_coefficient: *stable}
    values:
      - {id: W, where: D4 K.6, printed: 478 kip}
      - {id: T, where: D4 K.6, printed: 0.19 s}
      - {id: Sa, where: D4 K.6, printed: 0.73 g}
      - {id: C1, where: D4 K.6, printed: 1.40}
      - {id: C2, where: D4 K.6, printed: 1.0}
      - {id: V, where: D4 K.6, printed: 489 kip, tolerance: 1%}
      - {id: displacement_ratio, where: D4 K.6, printed: {x: 1.07, y: 1.28}}
      - {id: Ax, where: D4 K.6, printed: {y: 1.14}}
      - id: Fx
        where: D4 K.6
        printed: {Mezzanine: 128 kip, Top: 361 kip}
        erratum: D4-R1
        corrected: {Mezzanine: 74 kip, Top: 418 kip}

  - title: With the force shared by weight alone, before amplification
    inputs: *levels
    given:
      SXS: {value: 0.73 g, reason: As rounded in the example.}
      SX1: {value: 0.41 g, reason: As rounded in the example.}
      V: *V
      weighted_height: &shares {value: {Mezzanine: 125.4 kip, Top: 352.3 kip}, reason: As in the example.}
      fema310.Ax: {value: 1, reason: Before amplification.}
    values:
      - {id: T0, where: D4 K.6, printed: 0.56 s}
      - {id: Fx, where: D4 K.6, printed: {Mezzanine: 128 kip, Top: 361 kip}}
      - id: accidental_torque
        where: D4 K.6
        printed: {x: {Top: 542 kip-ft}, y: {Mezzanine: 128 kip-ft, Top: 1083 kip-ft}}
        tolerance: 0.2%
      - id: accidental_torque
        where: D4 K.6
        printed: {x: {Mezzanine: 120 kip-ft}}
        erratum: D4-R2
        corrected: {x: {Mezzanine: 193 kip-ft}}

  - title: Amplified torsion
    note: The roof's displacements serve for both levels.
    inputs: *levels
    given: {V: *V, weighted_height: *shares}
    values:
      - {id: accidental_torque, where: D4 K.6, printed: {y: {Mezzanine: 146 kip-ft, Top: 1235 kip-ft}}, tolerance: 0.5%}

  - title: What limits each wall, and its shear
    values:
      - {id: cantilever_wall_shear, where: D4 K.6, arguments: {M: 30600 kip-in, H: 229 in}, printed: 267 kip}
      - {id: cantilever_wall_shear, where: D4 K.6, arguments: {M: 31500 kip-in, H: 98 in}, printed: 643 kip}
      - {id: wall_behavior, where: "D4 K.6, side", arguments: {Vn: 300 kip, hinging: 267 kip}, printed: flexure}
      - {id: wall_behavior, where: "D4 K.6, upper D", arguments: {Vn: 447 kip, hinging: 643 kip}, printed: shear}
      - {id: wall_behavior, where: "D4 K.6, middle pier", arguments: {Vn: 191 kip, hinging: 222 kip}, printed: shear}
      - {id: wall_behavior, where: "D4 K.6, end pier", arguments: {Vn: 51 kip, hinging: 38 kip}, printed: flexure}
      - {id: wall_behavior, where: "D4 K.6, buttress", arguments: {Vn: 97 kip, hinging: 82 kip}, printed: flexure}
      - id: wall_shear_demand
        where: D4 K.6, side
        arguments: {analysis: 103 kip, M: 7923 kip-in, MCE: 9400 kip-in, hinging: 267 kip}
        printed: 103 kip
      - id: wall_shear_demand
        where: D4 K.6, upper D
        arguments: {analysis: 222 kip, M: 17811 kip-in, MCE: 31500 kip-in, hinging: 643 kip}
        printed: 222 kip
      - id: wall_shear_demand
        where: D4 K.6, middle pier
        arguments: {analysis: 117 kip, M: 8785 kip-in, MCE: 10000 kip-in, hinging: 222 kip}
        printed: 117 kip

  - title: The walls in flexure
    inputs:
      action.component: concrete_wall
      action.kind: flexure
      action.control: deformation
      action.unit: kip_in
      action.conforming: no
      action.axial_ratio: 0
      action.dead: 0
      action.live: 0
      actions:
        - {name: Side, behavior: flexure, shear_ratio: 2.08, seismic: {x: 7923, y: 0}, expected_strength: 9400}
        - {name: Upper D, behavior: shear, shear_ratio: 3.02, seismic: {x: 0, y: 17811}, expected_strength: 31500}
        - {name: Middle pier, behavior: shear, shear_ratio: 3.71, seismic: {x: 0, y: 8785}, expected_strength: 10000}
        - {name: End, behavior: flexure, shear_ratio: 3.77, seismic: {x: 0, y: 1800}, expected_strength: 1075}
        - {name: Buttress, behavior: flexure, shear_ratio: 1.56, seismic: {x: 0, y: 6928}, expected_strength: 12500}
    values:
      - {id: action_m, where: D4 K.6, printed: {Side: 2.0, Upper D: 2.0, Middle pier: 2.0, Buttress: 2.0}}
      - {id: action_m, where: D4 K.6, printed: {End: 2.0}, erratum: D4-R3, corrected: {End: 1.87}}
      - id: deformation_controlled
        part: limit
        where: D4 K.6
        printed: {Side: 18800, Upper D: 63000, Middle pier: 20000, Buttress: 25000}
      - {id: deformation_controlled, where: D4 K.6, printed: {Side: C, Upper D: C, Middle pier: C, End: C, Buttress: C}}

  - title: The walls in shear
    inputs:
      action.component: concrete_wall
      action.kind: shear
      action.unit: kip
      action.axial_ratio: 0
      action.dead: 0
      action.live: 0
      actions:
        - {name: Upper D, control: deformation, behavior: shear, shear_ratio: 3.02, seismic: {x: 0, y: 222},
           expected_strength: 447}
        - {name: Middle pier, control: deformation, behavior: shear, shear_ratio: 3.71, seismic: {x: 0, y: 117},
           expected_strength: 191}
        - {name: Side, control: force, behavior: flexure, seismic: {x: 103, y: 0}, strength: 300}
        - {name: End, control: force, behavior: flexure, delivery: limit, limit_force: 38, strength: 51}
        - {name: Buttress, control: force, behavior: flexure, delivery: limit, limit_force: 82, strength: 97}
    values:
      - {id: deformation_controlled, part: limit, where: D4 K.6, printed: {Upper D: 894, Middle pier: 382}}
      - {id: deformation_controlled, where: D4 K.6, printed: {Upper D: C, Middle pier: C}}
      - {id: force_controlled, where: D4 K.6, printed: {Side: C, End: C, Buttress: C}}
      - id: force_controlled
        part: limit
        where: D4 K.6
        printed: {Side: 600, End: 102, Buttress: 194}
        erratum: D4-R4
        corrected: {Side: 300, End: 51, Buttress: 97}

  - title: The frame in flexure
    note: >
      The beams' steel ratio is not printed, and does not change this factor. The column's ratio about its weak axis
      is 58 / 2500.
    inputs:
      action.kind: flexure
      action.control: deformation
      action.unit: kip_in
      action.behavior: flexure
      action.conforming: no
      action.steel_ratio: 0.5
      action.shear_ratio: 2.11
      action.dead: 0
      action.live: 0
      actions:
        - {name: End sagging, component: concrete_beam, seismic: {x: 0, y: 977}, expected_strength: 1452}
        - {name: End hogging, component: concrete_beam, seismic: {x: 0, y: 1929}, expected_strength: 3444}
        - {name: Middle sagging, component: concrete_beam, seismic: {x: 0, y: 1021}, expected_strength: 2797}
        - {name: Middle hogging, component: concrete_beam, seismic: {x: 0, y: 821}, expected_strength: 2124}
        - {name: Side hogging, component: concrete_beam, seismic: {x: 128, y: 0}, expected_strength: 624}
        - {name: Column, component: concrete_column, axial_ratio: 0.04, seismic: {x: 0, y: 2366},
           expected_strength: 4250, other_axis_ratio: 0.0232}
    values:
      - {id: action_m, where: D4 K.6, printed: {End sagging: 2.0, Column: 2.0}}
      - id: deformation_controlled
        part: limit
        where: D4 K.6
        printed: {End sagging: 2904, End hogging: 6888, Middle sagging: 5594, Middle hogging: 4248, Side hogging: 1248}
      - id: deformation_controlled
        where: D4 K.6
        printed: {End sagging: C, End hogging: C, Middle sagging: C, Middle hogging: C, Side hogging: C}
      - {id: interaction_ratio, where: D4 K.6, printed: {Column: 0.3}}
      - {id: column_interaction, where: D4 K.6, printed: {Column: C}}

  - title: The frame and the slabs in shear
    note: >
      The slabs' demands are 222 kip on 31 ft, 205 on 60, 161 on 31 and 75 on 20. The longitudinal beams have the
      strength of their concrete alone, by erratum D4-E2.
    inputs:
      action.kind: shear
      action.control: force
      action.vulnerable: no
      action.dead: 0
      action.live: 0
      actions:
        - {name: Roof across, component: diaphragm, unit: klf, seismic: {x: 0, y: 7.161}, strength: 12.0}
        - {name: Roof along, component: diaphragm, unit: klf, seismic: {x: 3.417, y: 0}, strength: 7.6}
        - {name: Floor across, component: diaphragm, unit: klf, seismic: {x: 0, y: 5.194}, strength: 12.0}
        - {name: Floor along, component: diaphragm, unit: klf, seismic: {x: 3.75, y: 0}, strength: 7.6}
        - {name: Column, component: concrete_column, unit: kip, delivery: limit, limit_force: 36, strength: 85}
        - {name: Cross beam, component: concrete_beam, unit: kip, delivery: limit, limit_force: 36, strength: 60}
        - {name: Side beam, component: concrete_beam, unit: kip, delivery: limit, limit_force: 3, strength: 15}
    values:
      - {id: QUF, where: D4 K.6, printed: {Roof across: 5.1, Roof along: 2.4, Floor across: 3.7, Floor along: 2.68}}
      - id: force_controlled
        where: D4 K.6
        printed: {Roof across: C, Roof along: C, Column: C, Cross beam: C, Side beam: C}

errata:
  D4-R1:
    where: D4 K.6, vertical distribution
    printed: 128 kip at the mezzanine and 361 kip at the roof, shared by weight alone
    corrected: 74 and 418 kip, by FEMA 273 Eq. 3-8
    arithmetic: >
      The example chooses to treat two levels as one story. With their heights the roof takes 352.3 × 20 /
      (352.3 × 20 + 125.4 × 10) = 85% of 492 kip, which is 16% more. The most stressed member, the end pier, is below
      the mezzanine, where the story shear is the same.
    rests_on: our reading of the mezzanine as a level of its own
    changes_verdict: no
  D4-R2:
    where: D4 K.6, accidental torsion
    printed: 80 kip and 120 kip-ft at the mezzanine, and operands of 44 and 397 kip
    corrected: 128 kip and 193 kip-ft
    arithmetic: The 80 kip is the force before rehabilitation. 128.4 × 1.5 = 193.
    changes_verdict: no
  D4-R3:
    where: D4 K.6, end pier in flexure
    printed: m = 2.0
    corrected: "1.87, in the recalled table that stands in for TI 809-04's"
    arithmetic: >
      38000 / (184 × √3000) = 3.77, and without confined boundaries m falls from 2 at 3 to 1.5 at 6.
      1.87 × 1075 = 2012 kip-in, still over 1800.
    rests_on: the recalled m-factors of walls
    changes_verdict: no
  D4-R4:
    where: D4 K.6, shear in the three walls that flexure limits
    printed: twice their shear strengths, 600, 102 and 194 kip
    corrected: 300, 51 and 97 kip
    arithmetic: >
      A wall that yields in flexure has no ductility in shear to draw on, so its shear is held to Eq. 7-3. The demands
      of 103, 38 and 82 kip pass without the factor.
    changes_verdict: no
