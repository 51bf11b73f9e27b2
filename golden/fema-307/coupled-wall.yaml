format: 1
title: Example 2, the coupled wall 7L-7M
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. The positive sense is towards the east. Three inputs are not printed and are fitted to the
  results: the beam's effective depth, to its sliding strength, and each pier's neutral axis, to its Vp. Those values
  test only the form of their equations. The piers' steel ratio is 0.013, which gives the printed β; the text has
  0.0013. The tolerances allow for √3000 taken as 55, and for sums of rounded parts.
document: fema307
building: damaged-walls

runs:
  - title: The coupling beam
    values:
      - id: V_flexure
        where: Table 7-2
        at: &beam {surveyed_wall: 7/L-M, segment: First-floor beam}
        printed: 373 kip
        tolerance: 0.2%
      - {id: alpha, where: §7.2.4.3, at: *beam, printed: 1.5}
      - {id: beta, where: §7.2.4.3, at: *beam, printed: 0.61, erratum: C3, corrected: 0.618}
      - {id: Vc, where: §7.2.4.3, at: *beam, arguments: {demand: low}, printed: 127 kip, tolerance: 1%}
      - {id: Vc, where: §7.2.4.3, at: *beam, arguments: {demand: high}, printed: 22 kip}
      - {id: Vs, where: §7.2.4.3, at: *beam, printed: 115 kip}
      - {id: Vn_low, where: Table 7-2, at: *beam, printed: 242 kip, tolerance: 0.5%}
      - {id: Vn_high, where: Table 7-2, at: *beam, printed: 137 kip}
      - {id: V_sliding, where: Table 7-2, at: *beam, printed: 150 kip, fitted: effective depth}
      - {id: concrete_mode, where: §7.2.4.3, at: *beam, printed: preemptive_shear}

  - title: The coupling beam, with β and √f'ce as printed
    given:
      beta: {value: 0.61, reason: As printed.}
      root_fce: {value: 55 psi, reason: As printed.}
    values:
      - {id: governing_shear, where: Table 7-2, at: *beam, printed: 242 kip}

  - title: The piers
    values:
      - {id: alpha, where: §7.2.4.3, at: &L {surveyed_wall: 7/L-M, segment: Pier L}, printed: 1.5}
      - {id: beta, where: §7.2.4.3, at: &M {surveyed_wall: 7/L-M, segment: Pier M}, printed: 0.76}
      - {id: Vc, where: §7.2.4.3, at: *L, arguments: {demand: low}, printed: 265 kip, tolerance: 0.5%}
      - {id: Vc, where: §7.2.4.3, at: *L, arguments: {demand: high}, printed: 45 kip}
      - {id: Vs, where: §7.2.4.3, at: *L, printed: 133 kip, tolerance: 0.5%}
      - {id: tension_factor, where: §7.2.4.3, at: *L, printed: {positive: 1.0, negative: 0.67}}
      - {id: tension_factor, where: §7.2.4.3, at: *M, printed: {positive: 0.74, negative: 1.0}, tolerance: 1%}
      - {id: Vc_net, where: §7.2.4.3, at: *L, arguments: {demand: low}, printed: {negative: 178 kip}}
      - {id: Vc_net, where: §7.2.4.3, at: *L, arguments: {demand: high}, printed: {negative: 30 kip}}
      - {id: Vc_net, where: §7.2.4.3, at: *M, arguments: {demand: low}, printed: {positive: 195 kip}, tolerance: 0.5%}
      - {id: Vc_net, where: §7.2.4.3, at: *M, arguments: {demand: high}, printed: {positive: 33 kip}}
      - {id: Vp, where: §7.2.4.3, at: *L, printed: {positive: 292 kip, negative: 0 kip}, fitted: neutral axis}
      - {id: Vp, where: §7.2.4.3, at: *M, printed: {positive: 0 kip, negative: 294 kip}, fitted: neutral axis}
      - {id: Vn_low, where: Table 7-3, at: *L, printed: {positive: 690 kip, negative: 311 kip}, tolerance: 0.2%, fitted: neutral axis}
      - {id: Vn_low, where: Table 7-3, at: *M, printed: {positive: 328 kip, negative: 692 kip}, fitted: neutral axis}
      - {id: Vn_high, where: Table 7-3, at: *L, printed: {positive: 470 kip, negative: 163 kip}, tolerance: 1%, fitted: neutral axis}
      - {id: Vn_high, where: Table 7-3, at: *M, printed: {positive: 166 kip, negative: 472 kip}, tolerance: 1%, fitted: neutral axis}
      - {id: Vwc, where: §7.2.4.3, at: *L, printed: {positive: 1710 kip}}
      - {id: Vwc, where: §7.2.4.3, at: *M, printed: {negative: 1807 kip}, tolerance: 0.1%}
      - {id: coupled_mechanism, where: §7.2.4.3, at: &wall {surveyed_wall: 7/L-M}, printed: 630 kip}
      - {id: coupled_Vn, where: §7.2.4.3, at: *wall, printed: {positive: 1018 kip, negative: 1003 kip}, fitted: neutral axis}
      - {id: concrete_mode, where: §7.2.4.3, at: *L, printed: pier_rocking}
      - {id: concrete_mode, where: §7.2.4.3, at: *M, printed: pier_rocking}

errata:
  C3:
    where: §7.2.4.3
    printed: β = 0.61 for the beam
    corrected: β = 0.618
    arithmetic: 0.5 + 20 × 0.0059 = 0.618, which is cut short and not rounded. The equation for β is recalled.
    changes_verdict: no
