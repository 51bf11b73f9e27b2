format: 1
title: Example D2, pushover of the steel frame with new braces
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. The pushover curves are figures that the copy read lacks. The one here follows the example's
  words: straight to the yield strength of 920 kip at the stiffness that gives its period, and then half as steep.
  The example shows that the beams stay elastic, so they are entered as force-controlled at their yield moments.
document: ufc_rehab
building:
  building_type: S2
  use_group: IIIE
  site_class: D
  Ss: 1.50 g
  S1: 0.60 g
  records_adequate: yes
  analysis_method: nonlinear_static
  imported_modes: 1
  mode_period: 0.17 s
  pushover_curve: [[0 in, 0 kip], [0.77 in, 920 kip], [1.54 in, 1380 kip]]
  stories:
    - {name: First, height: 11 ft, weight: 320 kip, mode_shape: 0.18}
    - {name: Second, height: 11 ft, weight: 180 kip, mode_shape: 0.37}
  actions:
    - &brace
      {name: Lower brace, component: steel_brace, kind: axial, control: deformation, history: new,
       axial_deformation: 0.17 in, yield_deformation: 0.23 in}
    - {<<: *brace, name: Upper brace, axial_deformation: 0.11 in, yield_deformation: 0.15 in}
    - &gusset
      {name: Gusset yielding, component: connection, kind: axial, control: force, unit: kip, history: new,
       delivery: limit, peak_force: 87, strength: 142}
    - {<<: *gusset, name: Gusset buckling, strength: 111}
    - &beam
      {name: W14x38, component: steel_beam, kind: flexure, control: force, unit: kip_in, vulnerable: no,
       peak_force: 996, strength: 1965.6}
    - {<<: *beam, name: W16x57, peak_force: 1860, strength: 3319.2}
    - {<<: *beam, name: W14x30, peak_force: 624, strength: 1512}
    - {<<: *beam, name: W14x22, peak_force: 432, strength: 1044}
    - {<<: *beam, name: W14x26, peak_force: 528, strength: 1270.8}
    - {<<: *beam, name: W12x19, peak_force: 156, strength: 766.8}
    - {<<: *beam, name: W12x22, peak_force: 252, strength: 914.4}

runs:
  - title: From the site, the mode and the curve
    values:
      - {id: uniform_share, where: D2 K.6, printed: {First: 0.64, Second: 0.36}}
      - {id: weighted_height, where: D2 K.6, printed: {First: 3520 kip, Second: 3960 kip}}
      - {id: Cvx, where: D2 K.6, printed: {First: 0.47, Second: 0.53}}
      - {id: Te, where: D2 K.6, printed: 0.17 s}
      - {id: T0, where: D2 K.6, printed: 0.6 s}
      - {id: Sa_nonlinear, where: D2 K.6, printed: 1.0 g}
      - {id: C0, where: D2 K.6, printed: 1.31}
      - {id: C0, where: D2 K.6, printed: 1.35, erratum: D2-R1, corrected: 1.313}
      - {id: C1_nonlinear, where: D2 K.6, printed: 1.0}
      - {id: C2_nonlinear, where: D2 K.6, printed: 1.0}
      - {id: C3_nonlinear, where: D2 K.6, printed: 1.0}
      - {id: target_displacement, where: D2 K.6, printed: 0.37 in}
      - {id: brace_ratio, where: D2 K.6, printed: {Lower brace: 0.74, Upper brace: 0.73}}
      - {id: brace_ratio_limit, where: D2 K.6, printed: {Lower brace: 0.8}}
      - {id: pushover_brace, where: D2 K.6, printed: {Lower brace: C, Upper brace: C}}
      - {id: pushover_force, where: D2 K.6, printed: {Gusset yielding: C, Gusset buckling: C}}
      - {id: pushover_force, where: D2 K.6, printed: {W14x38: C, W16x57: C}}
      - {id: pushover_force, part: ratio, where: D2 K.6, at: {sense: positive}, printed: {W14x38: 0.51, W12x19: 0.20}}
      - id: pushover_force
        part: ratio
        where: D2 K.6
        at: {sense: positive}
        printed: {W16x57: 0.58, W14x30: 0.43, W14x22: 0.47, W14x26: 0.43, W12x22: 0.27}
        erratum: D2-R3
        corrected: {W16x57: 0.56, W14x30: 0.41, W14x22: 0.41, W14x26: 0.42, W12x22: 0.28}

  - title: The strength ratio, with the operands as printed
    given:
      C0: {value: 1.35, reason: The value that the example's arithmetic uses.}
      Vy: {value: 920 kip, reason: The value that the example's arithmetic uses.}
    values:
      - {id: R, where: D2 K.6, printed: 0.40}

  - title: The lower brace, with its buckling stress from the expected yield stress
    building:
      use_group: IIIE
      actions:
        - {<<: *brace, yield_deformation: 0.208 in}
    values:
      - {id: pushover_brace, where: D2 K.6, printed: C, erratum: D2-R2, corrected: NC}

  - title: Hinges
    values:
      - {id: beam_MCE, where: D2 K.6, arguments: {Z: 47.3 in^3, Fye: 45 ksi}, printed: 2129 kip-in}
      - id: beam_yield_rotation
        where: D2 K.6
        arguments: {Z: 47.3 in^3, Fye: 45 ksi, L: 25 ft, I: 291 in^4}
        printed: 0.0126 rad
      - id: column_MCE
        where: D2 K.6
        arguments: {Z: 54.9 in^3, Fye: 45 ksi, P: 101 kip, Ag: 13.3 in^2}
        tolerance: 0.2%
        printed: 2424 kip-in
      - id: column_MCE
        where: D2 K.6
        arguments: {Z: 20.3 in^3, Fye: 45 ksi, P: 101 kip, Ag: 13.3 in^2}
        tolerance: 0.2%
        printed: 897 kip-in

errata:
  D2-R1:
    where: D2 K.6, target displacement
    printed: C0 as both 1.35 and 1.31; Vy as both 1140 and 920 kip; W as both 648 and 500 kip
    corrected: C0 is 1.313 and W is 500 kip. Vy cannot be told without the figures.
    arithmetic: (180 × 0.37 + 320 × 0.18) / (180 × 0.37² + 320 × 0.18²) × 0.37 = 1.313. R is under 1 with any of them.
    changes_verdict: no
  D2-R2:
    where: D2 K.6, brace deformations
    printed: the lower braces pass, at 0.74
    corrected: they fail, at 0.82, as erratum D2-M4 of the member strengths shows
    arithmetic: With the slenderness found from Fye, the brace buckles at 0.208 in, and 0.17 / 0.208 = 0.82.
    changes_verdict: yes
  D2-R3:
    where: D2 K.6, table of beams
    printed: ratios of 0.58, 0.43, 0.47, 0.43 and 0.27
    corrected: 0.56, 0.41, 0.41, 0.42 and 0.28
    arithmetic: The table's own columns give 1860 / 3319.2, 624 / 1512, 432 / 1044, 528 / 1270.8 and 252 / 914.4.
    changes_verdict: no
