format: 1
title: Example D4, geologic checklist and Tier 2 forces of the fire station
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. The example takes the building as one story, and then
  shares its force between the roof and the mezzanine by weight alone.
document: ufc
building:
  use_group: IIIE
  building_type: C3
  site_class: D
  Ss: 1.00 g
  S1: 0.38 g
  stories: [{name: Station, height: 20 ft, weight: 377 kip}]
  base_width: {x: 60 ft, y: 31 ft}
  answers:
    liquefaction: C
    slope_failure: C
    fault_rupture: C
    foundation_performance: C
    foundation_deterioration: C
    pole_foundations: N/A
    foundation_ties: C
    deep_foundations: N/A
    sloping_site: C

runs:
  - title: Geologic checklist
    values:
      - {id: foundation_overturning, part: value, where: D4 C.2, printed: {x: 3.0}}
      - {id: foundation_overturning, part: value, where: D4 C.2, printed: {y: 2.0},
         erratum: D4-E1, corrected: {y: 1.55}}
      - {id: foundation_overturning, part: limit, where: D4 C.2, printed: 0.44}
      - {id: liquefaction, where: D4 C.2, printed: C}
      - {id: slope_failure, where: D4 C.2, printed: C}
      - {id: fault_rupture, where: D4 C.2, printed: C}
      - {id: foundation_performance, where: D4 C.2, printed: C}
      - {id: foundation_deterioration, where: D4 C.2, printed: C}
      - {id: pole_foundations, where: D4 C.2, printed: N/A}
      - {id: foundation_overturning, where: D4 C.2, printed: C}
      - {id: foundation_ties, where: D4 C.2, printed: C}
      - {id: deep_foundations, where: D4 C.2, printed: N/A}
      - {id: sloping_site, where: D4 C.2, printed: C}

  - title: From the site and the weight
    values:
      - {id: C, where: D4 F.3, printed: 1.4}
      - {id: Ct, where: D4 F.3, printed: 0.020}
      - {id: T, where: D4 F.3, printed: 0.19 s}
      - {id: Sa, where: D4 F.3, printed: 0.73 g}
      - {id: V, where: D4 F.3, printed: 385 kip, tolerance: 1%}
      - {id: J, where: D4 F.3, printed: 2.23}

  - title: Shares of the earthquake action that reach a force-controlled component
    inputs:
      analysis_method: linear_static
      analysis_base_shear: 385 kip
      model_3d: yes
      actions:
        - {name: Yielding, component: unlisted, delivery: yielding, seismic: {x: 1, y: 0}}
        - {name: Elastic, component: unlisted, delivery: elastic, seismic: {x: 1, y: 0}}
    given:
      SDS: {value: 0.73 g, reason: As rounded in the example.}
      SD1: {value: 0.41 g, reason: As rounded in the example.}
      T: {value: 0.19 s, reason: As rounded in the example.}
    values:
      - {id: Sa_descending, where: D4 F.3, printed: 2.16 g}
      - {id: QF, where: D4 F.3, printed: {Yielding: 0.32, Elastic: 0.71}}

  - title: Level forces and accidental torsion, before amplification
    inputs: &levels
      stories:
        - {name: Mezzanine, height: 10 ft, weight: 78 kip, plan_width: {x: 20 ft, y: 30 ft}}
        - {name: Top, height: 10 ft, weight: 299 kip, plan_width: {x: 60 ft, y: 30 ft}}
      greatest_displacement: {x: 0.763 in, y: 2.16 in}
      average_displacement: {x: 0.725 in, y: 1.64 in}
    given:
      SDS: &SDS {value: 0.73 g, reason: As rounded in the example.}
      C: &C {value: 1.4, reason: That of one story.}
      weighted_height: &shares {value: {Mezzanine: 78 kip, Top: 299 kip}, reason: The force is shared by weight alone.}
      Ax: {value: 1, reason: Before amplification.}
    values:
      - {id: W, where: D4 F.3, printed: 377 kip}
      - {id: Fx, where: D4 F.3, printed: {Mezzanine: 80 kip, Top: 305 kip}, tolerance: 0.5%}
      - id: accidental_torque
        where: D4 F.3
        printed: {x: {Mezzanine: 120 kip-ft, Top: 458 kip-ft}, y: {Mezzanine: 80 kip-ft, Top: 915 kip-ft}}
        tolerance: 0.5%

  - title: Amplified torsion
    note: The roof's displacements serve for both levels.
    inputs: *levels
    given: {SDS: *SDS, C: *C, weighted_height: *shares}
    values:
      - {id: displacement_ratio, where: D4 F.3, printed: {x: 1.05, y: 1.32}}
      - {id: torsionally_irregular, where: D4 F.3, printed: yes}
      - {id: Ax, where: D4 F.3, printed: {y: 1.2}}
      - {id: accidental_torque, where: D4 F.3, printed: {y: {Mezzanine: 96 kip-ft, Top: 1098 kip-ft}}, tolerance: 1%}

  - title: Stiffness of the cracked frame
    document: fema273
    building: {}
    values:
      - {id: flexural_rigidity_share, where: D4 F.3, arguments: {member: beam}, printed: 0.5}
      - {id: flexural_rigidity_share, where: D4 F.3, arguments: {member: compressed_column}, printed: 0.7}
      - {id: flexural_rigidity_share, where: D4 K.6, arguments: {member: stretched_column}, printed: 0.5}
      - {id: flexural_rigidity_share, where: D4 K.6, arguments: {member: cracked_wall}, printed: 0.5}
      - {id: effective_inertia, where: D4 F.3, arguments: {member: beam, b: 14 in, h: 22 in}, printed: 6212 in^4,
         tolerance: 0.1%}
      - {id: effective_inertia, where: D4 F.3, arguments: {member: beam, b: 12 in, h: 14 in}, printed: 1372 in^4}
      - id: effective_inertia
        where: D4 F.3
        arguments: {member: compressed_column, b: 14 in, h: 14 in}
        printed: 2241 in^4

  - title: Final assessment
    inputs: {structural_need: strengthening}
    values:
      - {id: structural_assessment, where: D4 I.1, printed: hazardous}

errata:
  D4-E1:
    where: D4 C.2, overturning
    printed: a transverse base of 40 ft, so a ratio of 2.0
    corrected: 31 ft, so 1.55
    arithmetic: The building is 31 ft wide, and 40 ft is the length of its vehicle bay. 31 / 20 = 1.55, over 0.44.
    changes_verdict: no
