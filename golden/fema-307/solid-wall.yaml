format: 1
title: Example 1, the solid wall 2B-2C
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. The flange is in compression in the positive sense. The tolerances allow for results printed
  to three figures, and for β and √3000 taken as 0.7 and 55.
document: fema307
building: damaged-walls

runs:
  - title: From the drawings and the loads
    values:
      - {id: fce, where: §7.2.4.1, printed: 3000 psi}
      - {id: fye, where: §7.2.4.1, printed: 50 ksi}
      - {id: root_fce, where: §7.2.4.3, printed: 55 psi}
      - {id: Me, where: §7.2.4.2, at: &compression {surveyed_wall: 2/B-C, sense: positive}, printed: 31317 kip-ft}
      - id: Me
        where: Table 7-1
        at: &tension {surveyed_wall: 2/B-C, sense: negative}
        printed: 44600 kip-ft
        tolerance: 0.1%
      - id: V_flexure
        where: Table 7-1
        at: &wall {surveyed_wall: 2/B-C}
        printed: {positive: 1570 kip, negative: 2230 kip}
        tolerance: 0.3%
      - {id: rho_g, where: §7.2.4.2, at: *wall, printed: 0.0098, tolerance: 1%}
      - {id: alpha, where: §7.2.4.2, at: *wall, printed: 1.5}
      - {id: beta, where: §7.2.4.2, at: *wall, printed: 0.7}
      - {id: Vc, where: §7.2.4.2, at: *wall, arguments: {demand: low}, printed: 605 kip, tolerance: 1%}
      - {id: Vs, where: §7.2.4.2, at: *wall, printed: 498 kip}
      - {id: Vp, where: §7.2.4.2, at: *compression, printed: 264 kip, erratum: C1, corrected: 257.7 kip}
      - {id: Vp, where: §7.2.4.2, at: *tension, printed: 249 kip, erratum: C1, corrected: 243.5 kip}
      - {id: Vn_low, where: §7.2.4.2, at: *tension, printed: 1352 kip, erratum: C1, corrected: 1342 kip}
      - {id: Vn_high, where: §7.2.4.2, at: *tension, printed: 851 kip, erratum: C1, corrected: 844 kip}
      - {id: Vwc, where: Table 7-1, at: *wall, printed: 2560 kip, tolerance: 0.3%}
      - {id: M_rocking, where: Table 7-1, at: *compression, printed: 6860 kip-ft, tolerance: 0.1%}
      - {id: M_rocking, where: Table 7-1, at: *tension, printed: 18000 kip-ft, erratum: C2, corrected: 18460 kip-ft}
      - {id: V_rocking, where: Table 7-1, at: *wall, printed: {positive: 343 kip, negative: 923 kip}}
      - {id: concrete_mode, where: §7.2.4.2, at: *wall, printed: wall_rocking}

  - title: With the intermediate values as printed
    given:
      Vp: {value: 249 kip, reason: As printed for the flange in tension.}
      beta: {value: 0.7, reason: As printed.}
      root_fce: {value: 55 psi, reason: As printed.}
    values:
      - {id: Vc, where: §7.2.4.2, at: *wall, arguments: {demand: high}, printed: 104 kip}
      - {id: Vn_low, where: §7.2.4.2, at: *tension, printed: 1352 kip}
      - {id: Vn_high, where: §7.2.4.2, at: *tension, printed: 851 kip, tolerance: 0.1%}

  - title: With rocking set aside
    given:
      V_rocking: {value: 100000 kip, reason: The example first compares the other modes.}
    values:
      - {id: concrete_mode, where: §7.2.4.2, at: *wall, printed: preemptive_shear}

errata:
  C1:
    where: §7.2.4.2
    printed: Vp = 264 and 249 kip, and so Vn = 1352 and 851 kip
    corrected: Vp = 257.7 and 243.5 kip, and Vn = 1342 and 844 kip
    arithmetic: (312 − 16.8) × 419 / 480 = 257.7. The printed values follow from 429 kip for the stated 419.
    changes_verdict: no
  C2:
    where: Table 7-1
    printed: 18,000 kip-ft with the flange in tension
    corrected: 18,460 kip-ft
    arithmetic: 496 × 13 + (446 + 16) × 26 = 18,460, which is the table's own 923 kip times 20 ft.
    changes_verdict: no
