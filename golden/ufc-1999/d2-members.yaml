format: 1
title: Example D2, member strengths of the steel moment frame
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: Transcribed by a model. The example takes every resistance factor as 1. The catalog's deck values are inputs.
document: lrfd

runs:
  - title: Beams and columns in Tier 2
    values:
      - {id: Mp, where: D2 F.4, arguments: {Z: 33.2 in^3, Fy: 45 ksi}, printed: 124.5 kip-ft}
      - {id: Mp, where: D2 F.4, arguments: {Z: 4.39 in^3, Fy: 45 ksi}, printed: 16.5 kip-ft}
      - id: Mn_from_BF
        where: D2 F.4
        arguments: {plastic_moment: 124.5 kip-ft, BF: 4.06 kip, Lb: 12.5 ft, Lp: 4.3 ft, Cb: 1.0}
        printed: 91.2 kip-ft
      - {id: lambda_c, where: D2 F.4, arguments: {KL: 22 ft, r: 2.01 in, Fy: 36 ksi}, printed: 1.47}
      - {id: Fcr, where: D2 F.4, arguments: {KL: 22 ft, r: 2.01 in, Fy: 36 ksi}, printed: 15 ksi}
      - id: Pn
        where: D2 F.4
        arguments: {Ag: 13.3 in^2, KL: 22 ft, r: 2.01 in, Fy: 36 ksi}
        printed: 200 kip
        erratum: D2-M2
        corrected: 193 kip
      - {id: Mp, where: D2 F.4, arguments: {Z: 54.9 in^3, Fy: 45 ksi}, printed: 206 kip-ft}
      - {id: Mp, where: D2 F.4, arguments: {Z: 20.3 in^3, Fy: 45 ksi}, printed: 76 kip-ft}
      - {id: tension_yield, where: D2 F.4, arguments: {Ag: 13.3 in^2, Fy: 45 ksi}, printed: 599 kip}

  - title: The decks
    document: mechanics
    values:
      - id: deck_strength
        where: D2 F.4
        arguments: {allowable: 540 plf, increased: yes}
        printed: 1260 plf
        erratum: D2-M1
        corrected: 810 plf
      - id: deck_holds
        where: D2 F.4
        arguments: {v: 1.17 klf, allowable: 540 plf, increased: yes}
        printed: yes
        erratum: D2-M1
        corrected: no
      - {id: deck_strength, where: D2 F.4, arguments: {allowable: 1500 plf, increased: yes}, printed: 2250 plf}
      - {id: deck_holds, where: D2 F.4, arguments: {v: 1.07 klf, allowable: 1500 plf, increased: yes}, printed: yes}

  - title: The flange welds of each beam section
    document: mechanics
    values:
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 61.5 in^3, Fy: 45 ksi}, printed: 2768 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 61.5 in^3, d: 14.1 in, tf: 0.515 in, Fye: 45 ksi}
        printed: 203.7 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 61.5 in^3, d: 14.1 in, tf: 0.515 in, bf: 6.77 in, Fye: 45 ksi}
        printed: 58.4 ksi
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 105 in^3, Fy: 45 ksi}, printed: 4725 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 105 in^3, d: 16.43 in, tf: 0.715 in, Fye: 45 ksi}
        printed: 300.7 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 105 in^3, d: 16.43 in, tf: 0.715 in, bf: 7.12 in, Fye: 45 ksi}
        printed: 59.1 ksi
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 33.2 in^3, Fy: 45 ksi}, printed: 1494 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 33.2 in^3, d: 13.74 in, tf: 0.335 in, Fye: 45 ksi}
        printed: 111.5 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 33.2 in^3, d: 13.74 in, tf: 0.335 in, bf: 5 in, Fye: 45 ksi}
        printed: 66.5 ksi
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 47.3 in^3, Fy: 45 ksi}, printed: 2129 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 47.3 in^3, d: 13.84 in, tf: 0.385 in, Fye: 45 ksi}
        printed: 158.2 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 47.3 in^3, d: 13.84 in, tf: 0.385 in, bf: 6.73 in, Fye: 45 ksi}
        printed: 61.1 ksi
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 40.2 in^3, Fy: 45 ksi}, printed: 1809 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 40.2 in^3, d: 13.91 in, tf: 0.42 in, Fye: 45 ksi}
        printed: 134.1 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 40.2 in^3, d: 13.91 in, tf: 0.42 in, bf: 5.025 in, Fye: 45 ksi}
        printed: 63.5 ksi
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 24.7 in^3, Fy: 45 ksi}, printed: 1112 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 24.7 in^3, d: 12.16 in, tf: 0.35 in, Fye: 45 ksi}
        printed: 94.1 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 24.7 in^3, d: 12.16 in, tf: 0.35 in, bf: 4 in, Fye: 45 ksi}
        printed: 67.2 ksi
      - {id: lrfd.Mp, where: D2 F.4, arguments: {Z: 29.3 in^3, Fy: 45 ksi}, printed: 1319 kip-in}
      - id: flange_force
        where: D2 F.4
        arguments: {Z: 29.3 in^3, d: 12.31 in, tf: 0.425 in, Fye: 45 ksi}
        printed: 110.9 kip
      - id: flange_stress
        where: D2 F.4
        arguments: {Z: 29.3 in^3, d: 12.31 in, tf: 0.425 in, bf: 4.03 in, Fye: 45 ksi}
        printed: 64.8 ksi
      - id: flange_weld_holds
        where: D2 F.4
        arguments: {Z: 24.7 in^3, d: 12.16 in, tf: 0.35 in, bf: 4 in, Fye: 45 ksi, FEXX: 70 ksi}
        printed: yes

  - title: The shear tab
    note: >
      The bolts' edge distance is 1.5 in and their spacing 3 in. The example deducts 1/16 in more than the bolt
      for each hole.
    values:
      - id: aci318.Ve
        where: D2 F.4
        arguments: {M1: 231 kip-ft, M2: 231 kip-ft, L: 24.2 ft, w: 1.18 klf}
        printed: 33.4 kip
      - id: aci318.Ve
        where: D2 F.4
        arguments: {M1: 231 kip-ft, M2: 231 kip-ft, L: 24.2 ft, w: 1.3445 klf}
        printed: 33.4 kip
        erratum: D2-M3
        corrected: 35.4 kip
      - {id: Fv, where: D2 F.4, arguments: {grade: A325, threads_excluded: no}, printed: 48 ksi}
      - {id: Ab, where: D2 F.4, arguments: {d: 0.875 in}, printed: 0.60 in^2}
      - id: bolt_shear
        where: D2 F.4
        arguments: {grade: A325, threads_excluded: no, d: 0.875 in, n: 1}
        printed: 28.8 kip
        tolerance: 1%
      - id: bolt_shear
        where: D2 F.4
        arguments: {grade: A325, threads_excluded: no, d: 0.875 in, n: 2}
        printed: 57.6 kip
        tolerance: 1%
      - id: bolt_bearing
        where: D2 F.4
        arguments: {d: 0.875 in, t: 0.31 in, Fu: 58 ksi, n: 2, Le: 1.5 in, s: 3 in}
        printed: 75.5 kip
      - {id: shear_yield, where: D2 F.4, arguments: {Agv: 2.25 in^2, Fy: 36 ksi}, printed: 49 kip}
      - {id: shear_rupture, where: D2 F.4, arguments: {Anv: 1.547 in^2, Fu: 58 ksi}, printed: 53.8 kip}
      - id: net_area
        where: D2 F.4
        arguments: {t: 0.375 in, length: 4.5 in, holes: 1.5, hole: 0.9375 in}
        printed: 1.16 in^2
      - id: net_area
        where: D2 F.4
        arguments: {t: 0.375 in, length: 1.5 in, holes: 0.5, hole: 0.9375 in}
        printed: 0.39 in^2
      - id: block_shear_yielding
        where: D2 F.4
        arguments: {Agv: 1.69 in^2, Ant: 0.39 in^2, Fy: 36 ksi, Fu: 58 ksi}
        printed: 59 kip
      - id: block_shear_rupturing
        where: D2 F.4
        arguments: {Anv: 1.16 in^2, Agt: 0.56 in^2, Fy: 36 ksi, Fu: 58 ksi}
        printed: 61 kip
      - {id: weld_strength, where: D2 F.4, arguments: {size: 0.3125 in, FEXX: 60 ksi, length: 12 in}, printed: 95 kip}

  - title: The new braces, and the frame's elastic limits
    values:
      - {id: aisc1997.Fye, where: D2 K.6, arguments: {Ry: 1.1, Fy: 46 ksi}, printed: 50.6 ksi}
      - {id: lambda_c, where: D2 K.6, arguments: {KL: 18.291 ft, r: 1.88 in, Fy: 46 ksi}, printed: 1.48}
      - {id: column_curve, where: D2 K.6, arguments: {lambda: 1.48, Fy: 50.6 ksi}, printed: 20.2 ksi}
      - id: Pn
        where: D2 K.6
        arguments: {Ag: 4.30 in^2, KL: 18.291 ft, r: 1.88 in, Fy: 50.6 ksi}
        printed: 87 kip
        erratum: D2-M4
        corrected: 79 kip
      - {id: tension_yield, where: D2 K.6, arguments: {Ag: 4.30 in^2, Fy: 50.6 ksi}, printed: 218 kip}
      - {id: mechanics.brace_shortening, where: D2 K.6, arguments: {Fcr: 20.2 ksi, L: 27.3 ft}, printed: 0.23 in}
      - {id: mechanics.brace_shortening, where: D2 K.6, arguments: {Fcr: 12.9 ksi, L: 27.3 ft}, printed: 0.15 in}
      - {id: Mp, where: D2 K.6, arguments: {Z: 54.9 in^3, Fy: 45 ksi}, printed: 2471 kip-in}
      - {id: Mp, where: D2 K.6, arguments: {Z: 20.3 in^3, Fy: 45 ksi}, printed: 914 kip-in}
      - id: tension_yield
        where: D2 K.6
        arguments: {Ag: 13.3 in^2, Fy: 45 ksi}
        printed: 517.5 kip
        erratum: D2-M5
        corrected: 598.5 kip
      - {id: My, where: D2 K.6, arguments: {S: 54.6 in^3, Fy: 36 ksi}, printed: 1965.6 kip-in}
      - {id: My, where: D2 K.6, arguments: {S: 92.2 in^3, Fy: 36 ksi}, printed: 3319.2 kip-in}
      - {id: My, where: D2 K.6, arguments: {S: 42 in^3, Fy: 36 ksi}, printed: 1512 kip-in}
      - {id: My, where: D2 K.6, arguments: {S: 29 in^3, Fy: 36 ksi}, printed: 1044 kip-in}
      - {id: My, where: D2 K.6, arguments: {S: 35.3 in^3, Fy: 36 ksi}, printed: 1270.8 kip-in}
      - {id: My, where: D2 K.6, arguments: {S: 21.3 in^3, Fy: 36 ksi}, printed: 766.8 kip-in}
      - {id: My, where: D2 K.6, arguments: {S: 25.4 in^3, Fy: 36 ksi}, printed: 914.4 kip-in}

  - title: The gusset and its welds
    values:
      - {id: base_metal_tension, where: D2 K.6, arguments: {t: 0.258 in, Fy: 46 ksi}, printed: 11.9 kip/in}
      - {id: base_metal_tension, where: D2 K.6, arguments: {t: 0.375 in, Fy: 50 ksi}, printed: 18.8 kip/in}
      - {id: fillet_weld, where: D2 K.6, arguments: {size: 0.1875 in, FEXX: 70 ksi}, printed: 5.57 kip/in}
      - {id: fillet_weld, where: D2 K.6, arguments: {size: 0.3125 in, FEXX: 70 ksi}, printed: 9.28 kip/in}
      - id: required_weld_length
        where: D2 K.6
        arguments: {P: 87 kip, size: 0.1875 in, FEXX: 70 ksi}
        printed: 15.6 in
      - id: required_weld_length
        where: D2 K.6
        arguments: {P: 80 kip, size: 0.3125 in, FEXX: 70 ksi}
        printed: 8.62 in
      - id: required_weld_length
        where: D2 K.6
        arguments: {P: 35 kip, size: 0.3125 in, FEXX: 70 ksi}
        printed: 3.77 in
      - {id: tension_yield, where: D2 K.6, arguments: {Ag: 2.84 in^2, Fy: 50 ksi}, printed: 142 kip}
      - {id: plate_radius, where: D2 K.6, arguments: {t: 0.375 in}, printed: 0.11 in}
      - {id: lambda_c, where: D2 K.6, arguments: {KL: 6.528 in, r: 0.11 in, Fy: 50 ksi}, printed: 0.78}
      - {id: Fcr, where: D2 K.6, arguments: {KL: 6.528 in, r: 0.11 in, Fy: 50 ksi}, printed: 39 ksi}
      - id: gusset_buckling
        where: D2 K.6
        arguments: {width: 7.56 in, t: 0.375 in, L: 5.44 in, Fy: 50 ksi}
        printed: 111 kip
        erratum: D2-M6
        corrected: 109 kip

errata:
  D2-M1:
    where: D2 F.4, diaphragm shears
    printed: a roof deck strength of 840 × 1.5 = 1260 plf, which passes
    corrected: 810 plf, which fails against 1170 plf
    arithmetic: >
      The catalog value is stated as 540 plf, and 540 × 1.5 = 810. The 11.8 kN/m printed beside the result is 810
      plf.
    changes_verdict: yes
  D2-M2:
    where: D2 F.4, columns
    printed: a compressive strength of 200 kip
    corrected: 193 kip
    arithmetic: The stress is 14.51 ksi, rounded to 15 before it is multiplied by 13.3 in².
    changes_verdict: no
  D2-M3:
    where: D2 F.4, shear tab
    printed: a gravity load of 1.18 klf, so 33.4 kip
    corrected: 1.34 klf, so 35.4 kip
    arithmetic: >
      The listed loads on lines A and D give 1.2 × 860 + 0.5 × 625 = 1344.5 plf. The weakest limit state carries
      49 kip.
    changes_verdict: no
  D2-M4:
    where: D2 K.6, braces at the bottom level
    printed: a slenderness parameter from Fy = 46 ksi, so 87 kip
    corrected: from Fye = 50.6 ksi, so 79 kip and a shortening of 0.21 in at buckling
    arithmetic: >
      The example says that Fye replaces Fy throughout. Then λc = 1.552, Fcr = 0.877 × 50.6 / 1.552² = 18.4 ksi,
      and 4.30 × 18.4 = 79 kip. The shortening of 0.17 in is then 0.82 of 0.208 in, just over the limit of 0.8.
    changes_verdict: yes
  D2-M5:
    where: D2 K.6, column hinges
    printed: an area of 11.5 in² for the W10x45, so 517.5 kip
    corrected: 13.3 in², so 598.5 kip
    arithmetic: Step F.4 and the later check of the same column use 13.3 in² and 599 kip.
    changes_verdict: no
  D2-M6:
    where: D2 K.6, buckling of the gusset
    printed: 111 kip
    corrected: 109 kip
    arithmetic: The radius is rounded from 0.108 to 0.11 in, and the stress to 39 ksi. Unrounded, 2.835 × 38.3 = 109.
    changes_verdict: no
