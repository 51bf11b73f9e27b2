format: 1
title: Example D1, Tier 2 of the concrete barracks
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. The demands and moment strengths are those that the example takes from its analysis programs.
  It uses m = 1.5 for every column, the lowest in the table, and that is entered as a stated factor. The ratios of shear
  in its table use the unrounded 11.6 and 9.8 kip, where it prints 12 and 10.
document: ufc
building: barracks-rehabilitation

runs:
  - title: From the site and the weights
    values:
      - {id: k, where: D1 F.3, printed: {x: 1.0}}
      - {id: weighted_height, where: D1 F.3, printed: {x: {First: 8585 kip, Third: 20286 kip}}}
      - {id: weighted_height, where: D1 F.3, tolerance: 0.01%, printed: {x: {Second: 17165 kip}}}
      - {id: weighted_height_sum, where: D1 F.3, tolerance: 0.01%, printed: {x: 46036 kip}}
      - {id: Cvx, where: D1 F.3, printed: {x: {First: 0.186, Second: 0.373, Third: 0.441}}}
      - {id: Fx, where: D1 F.3, tolerance: 1%, printed: {x: {First: 366 kip, Second: 732 kip, Third: 865 kip}}}
      - {id: J, where: D1 F.3, printed: 2.32}
      - {id: mechanics.line_force, where: D1 F.3, arguments: {F: 865 kip, share: 0.5}, printed: 433 kip}
      - {id: mechanics.line_force, where: D1 F.3, arguments: {F: 732 kip, share: 0.5}, printed: 366 kip}
      - {id: mechanics.line_force, where: D1 F.3, arguments: {F: 366 kip, share: 0.5}, printed: 183 kip}

  - title: Bars and joints
    values:
      - id: fema273.flexural_rigidity_share
        where: D1 F.3
        arguments: {member: beam}
        printed: 0.5
      - {id: fema273.flexural_rigidity_share, where: D1 F.3, arguments: {member: compressed_column}, printed: 0.7}
      - {id: fema273.flexural_rigidity_share, where: D1 F.3, arguments: {member: stretched_column}, printed: 0.5}
      - {id: fema273.embedment_stress, where: D1 F.3, arguments: {le: 11 in, db: 0.75 in, covered: yes},
         printed: 37 ksi}
      - {id: fema273.embedment_stress, where: D1 F.3, arguments: {le: 11 in, db: 1 in, covered: yes}, printed: 27.5 ksi}
      - {id: fema273.splice_stress, where: D1 F.3, arguments: {lb: 15 in, ld: 16.5 in}, printed: 36 ksi}
      - {id: joint_strength, where: D1 F.3, arguments: {place: corner, Aj: 216 in^2}, printed: 47 kip}
      - {id: joint_strength, where: D1 F.3, arguments: {place: exterior, Aj: 216 in^2}, printed: 71 kip}
      - {id: joint_strength, where: D1 F.3, arguments: {place: interior, Aj: 285 in^2}, printed: 156 kip}

  - title: Expected strengths and verdicts, from the site and the weights
    values:
      - {id: action_m, where: D1 F.4, printed: {End beam 1 sagging: 2.5}}
      - id: QCE
        where: D1 F.4
        printed:
          {End column 1 pulled: 30, End column 2 pulled: 47, End column 1 pushed: 156, End column 2 pushed: 143,
           End column 3 pushed: 119, Inner column 1: 222, Inner column 2: 191, Inner column 3: 151,
           End beam 1 sagging: 101, End beam 3 sagging: 66, End beam 3 hogging: 74, Inner beam 1 sagging: 107,
           Inner beam 1 hogging: 100}
      - id: QCE
        where: D1 F.4
        printed: {End column 3 pulled: 63}
        erratum: D1-T1
        corrected: {End column 3 pulled: 63.75}
      - id: deformation_controlled
        where: D1 F.4
        printed:
          {End column 1 pulled: NC, End column 2 pulled: NC, End column 3 pulled: NC, End column 1 pushed: NC,
           End column 2 pushed: NC, End column 3 pushed: NC, Inner column 1: NC, Inner column 2: NC, Inner column 3: NC,
           End beam 1 sagging: NC, End beam 2 sagging: NC, End beam 3 sagging: NC, End beam 1 hogging: NC,
           End beam 2 hogging: NC, End beam 3 hogging: NC, Inner beam 1 sagging: NC, Inner beam 2 sagging: NC,
           Inner beam 3 sagging: NC, Inner beam 1 hogging: NC, Inner beam 2 hogging: NC, Inner beam 3 hogging: NC}
      - id: force_controlled
        where: D1 F.4
        printed:
          {End joint at the roof: NC, Inner joint at the roof: C, End joint at a floor: NC, Inner joint at a floor: C,
           End column 1 tension: C, End column 1 compression: C, Inner column 1 compression: C,
           End column 1 pulled shear: NC, Inner column 1 shear: NC, End beam 1 shear: NC}
      - {id: structural_assessment, where: D1 I.1, printed: hazardous}

  - title: The ratios, with SDS as rounded
    given: &rounded
      SDS: {value: 0.82 g, reason: As rounded in the example.}
      greatest_displacement_ratio: {value: 1, reason: The example leaves the torsion to the end walls.}
    values:
      - id: deformation_controlled
        part: ratio
        where: D1 F.4
        printed:
          {End column 2 pulled: 4.2, End column 3 pulled: 3.2, End column 1 pushed: 3.0, End column 2 pushed: 1.7,
           End column 3 pushed: 2.2, Inner column 1: 4.7, Inner column 2: 2.4, Inner column 3: 3.0,
           End beam 1 sagging: 1.8, End beam 2 sagging: 1.7, End beam 3 sagging: 2.5, End beam 1 hogging: 1.2,
           End beam 2 hogging: 1.1, End beam 3 hogging: 1.6, Inner beam 1 sagging: 1.7, Inner beam 2 sagging: 1.6,
           Inner beam 3 sagging: 2.2, Inner beam 1 hogging: 1.2, Inner beam 2 hogging: 1.1}
      - id: deformation_controlled
        part: ratio
        where: D1 F.4
        printed: {End column 1 pulled: 14.9}
        erratum: D1-T1
        corrected: {End column 1 pulled: 15.2}
      - id: force_controlled
        part: ratio
        where: D1 F.4
        printed:
          {End column 1 tension: 0.03, End column 1 compression: 0.22, End column 2 compression: 0.14,
           End column 3 compression: 0.06, Inner column 1 compression: 0.20, Inner column 2 compression: 0.13,
           Inner column 3 compression: 0.06, End column 1 pulled shear: 2.50, End column 2 pulled shear: 1.90,
           End column 3 pulled shear: 0.86, End column 1 pushed shear: 0.97, End column 2 pushed shear: 0.97,
           End column 3 pushed shear: 0.74, Inner column 1 shear: 1.42, Inner column 2 shear: 1.21,
           Inner column 3 shear: 0.65, End beam 1 shear: 4.08, End beam 3 shear: 3.02}

  - title: The loads on one frame for force-controlled actions, and a strength as rounded
    building:
      building_type: C1
      use_group: I
      design_snow_load: 0 psf
      analysis_method: linear_static
      analysis_base_shear: 1962 kip
      model_3d: no
      stories:
        - {name: First, height: 10 ft, weight: 858.5 kip}
        - {name: Second, height: 10 ft, weight: 858.2 kip}
        - {name: Third, height: 10 ft, weight: 676.2 kip}
      actions:
        - &load {name: Roof, seismic: {x: 433, y: 0}, component: unlisted, kind: shear, control: force, unit: kip,
                 delivery: yielding}
        - {<<: *load, name: Third floor, seismic: {x: 366, y: 0}}
        - {<<: *load, name: Second floor, seismic: {x: 183, y: 0}}
        - {name: Inner beam 3 hogging, component: concrete_beam, kind: flexure, control: deformation, unit: kip_ft,
           dead: 0, live: 0, seismic: {x: 286, y: 0}, expected_strength: 74, behavior: flexure, ductile: no}
    given: {<<: *rounded, SD1: {value: 0.42 g, reason: As rounded in the example.}}
    values:
      - {id: QF, where: D1 F.3, printed: {Roof: 187, Third floor: 158, Second floor: 79}}
      - {id: deformation_controlled, part: ratio, where: D1 F.4, printed: {Inner beam 3 hogging: 1.5}}

errata:
  D1-T1:
    where: D1 F.4, end columns in tension
    printed: a ratio of 14.9 in the first story, and an expected strength of 63 kip-ft in the third
    corrected: 15.2 and 63.75 kip-ft, from the strengths as they are printed
    arithmetic: 682 / (1.5 × 30) = 15.2, and 1.25 × 51 = 63.75. The example seems to work from unrounded strengths.
    changes_verdict: no
