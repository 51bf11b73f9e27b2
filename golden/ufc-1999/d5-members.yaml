format: 1
title: Example D5, braces and anchors of the one-story steel frame
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. The example reads its column strengths from the Manual's tables. The tube's area of 3.59
  in², and the W10x33's 9.71 in² and 1.94 in, are recalled from the Manual and are not in the example.
document: lrfd

runs:
  - title: The tube braces and their welds
    values:
      - {id: least_radius, where: D5 K.6, arguments: {KL: 187 in}, printed: 0.935 in}
      - {id: slenderness, where: D5 K.6, arguments: {KL: 187 in, r: 1.51 in}, printed: 124}
      - {id: design_Pn, where: D5 K.6, arguments: {Ag: 3.59 in^2, KL: 16 ft, r: 1.51 in, Fy: 46 ksi}, printed: 47 kip}
      - {id: least_radius, where: D5 K.6, arguments: {KL: 208 in}, printed: 1.04 in}
      - {id: slenderness, where: D5 K.6, arguments: {KL: 208 in, r: 1.51 in}, printed: 138}
      - {id: design_Pn, where: D5 K.6, arguments: {Ag: 3.59 in^2, KL: 208 in, r: 1.51 in, Fy: 46 ksi}, printed: 40 kip}
      - {id: Pn, where: D5 K.6, arguments: {Ag: 3.59 in^2, KL: 208 in, r: 1.51 in, Fy: 46 ksi}, printed: 47 kip}
      - {id: aisc1997.tube_wall_limit, where: D5 K.6, arguments: {Fy: 46 ksi}, printed: 16.22}
      - {id: aisc1997.tube_is_compact, where: D5 K.6, arguments: {b: 4 in, t: 0.25 in, Fy: 46 ksi}, printed: yes}
      - {id: Fw, where: D5 K.6, arguments: {FEXX: 70 ksi}, printed: 42 ksi}
      - {id: fillet_weld, where: D5 K.6, arguments: {size: 0.1875 in, FEXX: 70 ksi}, printed: 5.57 kip/in}
      - {id: base_metal_shear, where: D5 K.6, arguments: {t: 0.25 in, Fu: 58 ksi}, printed: 8.7 kip/in}
      - id: required_weld_length
        where: D5 K.6
        arguments: {P: 15 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 2.7 in
      - id: required_weld_length
        where: D5 K.6
        arguments: {P: 13 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 2.33 in
      - id: required_weld_length
        where: D5 K.6
        arguments: {P: 8 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 1.4 in
      - id: required_weld_length
        where: D5 K.6
        arguments: {P: 20 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 3.59 in
      - id: required_weld_length
        where: D5 K.6
        arguments: {P: 15 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 2.69 in
      - id: required_weld_length
        where: D5 K.6
        arguments: {P: 14 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 2.51 in

  - title: The column, the beam and its flange braces
    values:
      - id: Pn
        where: D5 K.6
        arguments: {Ag: 9.71 in^2, KL: 12 ft, r: 1.94 in, Fy: 36 ksi}
        printed: 222 kip
        erratum: D5-M1
        corrected: 262 kip
      - {id: Mp, where: D5 K.6, arguments: {Z: 24.7 in^3, Fy: 36 ksi}, printed: 74.1 kip-ft}
      - id: aisc1997.flange_bracing_force
        where: D5 K.6
        arguments: {bf: 4 in, tf: 0.35 in, Fy: 36 ksi}
        printed: 1.0 kip
      - id: lambda_c
        where: D5 K.6
        arguments: {KL: 5.7 ft, r: 0.592 in, Fy: 36 ksi}
        printed: 13
        erratum: D5-M2
        corrected: 1.30
      - {id: column_curve, where: D5 K.6, arguments: {lambda: 1.3, Fy: 36 ksi}, printed: 17.75 ksi}
      - id: Pn
        where: D5 K.6
        arguments: {Ag: 1.44 in^2, KL: 5.7 ft, r: 0.592 in, Fy: 36 ksi}
        printed: 25.65 kip
        tolerance: 1%

  - title: The anchor bolts, four to a column
    document: fema302
    inputs: {fc: 3000 psi}
    values:
      - {id: anchor_area, where: D5 K.6, arguments: {d: 0.75 in, n: 1}, printed: 0.4418 in^2}
      - {id: Ps, where: D5 K.6, arguments: {d: 0.75 in, n: 4, Fu: 120 ksi}, printed: 191 kip}
      - {id: pyramid_area, where: D5 K.6, arguments: {s1: 6 in, s2: 9 in, le: 12 in}, printed: 936 in^2}
      - {id: Pc_group, where: D5 K.6, arguments: {s1: 6 in, s2: 9 in, le: 12 in, lambda: 1.0}, printed: 155 kip}
      - id: Vs
        where: D5 K.6
        arguments: {d: 0.75 in, n: 4, Fu: 120 ksi}
        printed: 239 kip
        erratum: D5-M3
        corrected: 159 kip
      - id: Vc
        where: D5 K.6
        arguments: {d: 0.75 in, n: 4, lambda: 1.0}
        printed: 116 kip
        erratum: D5-M3
        corrected: 77 kip
      - id: anchor_ratio
        where: D5 K.6
        arguments: {demand: 19 kip, strength: 155 kip, phi: 0.8}
        printed: 0.18
        erratum: D5-M4
        corrected: 0.15
      - id: anchor_ratio
        where: D5 K.6
        arguments: {demand: 21 kip, strength: 116 kip, phi: 0.8}
        printed: 0.27
        erratum: D5-M4
        corrected: 0.23
      - id: anchor_interaction
        where: D5 K.6
        arguments: {Pu: 19 kip, Vu: 21 kip, Pn: 155 kip, Vn: 116 kip, phi: 0.8}
        printed: 0.08
        erratum: D5-M4
        corrected: 0.06
      - id: anchor_interaction
        where: D5 K.6
        arguments: {Pu: 19 kip, Vu: 21 kip, Pn: 132 kip, Vn: 99 kip, phi: 1}
        printed: 0.07
      - id: anchorage_holds
        where: D5 K.6
        arguments: {Pu: 19 kip, Vu: 21 kip, Pn: 155 kip, Vn: 77 kip, phi: 0.8}
        printed: yes

errata:
  D5-M1:
    where: D5 K.6, column capacity
    printed: a nominal strength of 222 kip for the W10x33
    corrected: 262 kip
    arithmetic: 222 is the table's design strength, 0.85 × 261.5. For the braces the example divides by 0.85.
    changes_verdict: no
  D5-M2:
    where: D5 K.6, flange braces
    printed: a slenderness parameter of 13, under a limit of 15, and an exponent of 1.32
    corrected: 1.3, under 1.5, and 1.3²
    arithmetic: >
      68.4 / (0.592 π) × √(36 / 29000) = 1.296, and the printed 17.75 ksi is 0.658^1.69 × 36. The points may be
      lost only in the copy read.
    changes_verdict: no
  D5-M3:
    where: D5 K.6, column anchorage
    printed: shear strengths of 239 and 116 kip, from six bolts
    corrected: 159 and 77 kip, from four
    arithmetic: The design, and its tensile strength, have four bolts. 239 × 4 / 6 = 159 and 116 × 4 / 6 = 77.
    changes_verdict: no
  D5-M4:
    where: D5 K.6, column anchorage
    printed: ratios of 0.18, 0.27 and 0.08 from strengths of 155 and 116 kip
    corrected: 0.15, 0.23 and 0.06; with four bolts in shear, 0.15, 0.34 and 0.11
    arithmetic: The printed ratios come from 132 and 99 kip, which are 0.85 times the strengths shown beside them.
    changes_verdict: no
