format: 1
title: Example D4, member strengths of the infilled fire station
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: Transcribed by a model. Each check keeps the member sizes that the example prints for it.
document: aci318

runs:
  - title: Stiffness of the frame
    inputs: {fc: 3000 psi}
    values:
      - {id: Ec, where: D4 F.3, printed: 3122 ksi}
      - {id: mechanics.rectangle_inertia, where: D4 F.3, arguments: {b: 14 in, h: 22 in}, printed: 12423 in^4}
      - {id: mechanics.rectangle_inertia, where: D4 F.3, arguments: {b: 12 in, h: 14 in}, printed: 2744 in^4}
      - {id: mechanics.rectangle_inertia, where: D4 F.3, arguments: {b: 14 in, h: 14 in}, printed: 3201 in^4}
      - {id: Ec_from_weight, where: D4 K.6, arguments: {wc: 120 pcf}, printed: 2376 ksi}

  - title: The infill below the mezzanine
    document: mechanics
    building:
      pierced_walls:
        - name: C
          height: 109 in
          length: 27.67 ft
          opening_height: 90 in
          fixed_top: yes
          thickness: 2.5 in
          modulus: 618.75 ksi
          shear: 32.0 kip
          solid_piers: [{name: Left, length: 46 in}, {name: Middle, length: 12 ft}, {name: Right, length: 46 in}]
        - name: D
          height: 109 in
          length: 27.67 ft
          opening_height: 90 in
          fixed_top: yes
          thickness: 2.5 in
          modulus: 618.75 ksi
          shear: 38.8 kip
          solid_piers: [{name: Left, length: 46 in}, {name: Middle, length: 12 ft}, {name: Right, length: 46 in}]
    values:
      - id: panel_flexibility
        where: D4 F.3
        arguments: {h: 98 in, L: 27.67 ft, t: 2.5 in, E: 618.75 ksi, fixed: yes}
        printed: 0.00061 in/kip
      - id: panel_rigidity
        where: D4 F.3
        arguments: {h: 98 in, L: 27.67 ft, t: 2.5 in, E: 618.75 ksi, fixed: yes}
        printed: 1651 kip/in
      - {id: solid_flexibility, where: D4 F.3, printed: 0.00068 in/kip}
      - {id: strip_flexibility, where: D4 F.3, printed: 0.00055 in/kip}
      - id: panel_flexibility
        where: D4 F.3
        arguments: {h: 90 in, L: 46 in, t: 2.5 in, E: 618.75 ksi, fixed: yes}
        printed: 0.01348 in/kip
      - id: panel_flexibility
        where: D4 F.3
        arguments: {h: 90 in, L: 12 ft, t: 2.5 in, E: 618.75 ksi, fixed: yes}
        printed: 0.00153 in/kip
      - {id: piers_rigidity, where: D4 F.3, printed: 803 kip/in}
      - {id: pierced_flexibility, where: D4 F.3, printed: 0.00138 in/kip}
      - {id: wall_rigidity, where: D4 F.3, printed: 727 kip/in}
      - {id: pier_rigidity, where: D4 F.4, printed: {Left: 74 kip/in, Middle: 654 kip/in}, tolerance: 0.1%}
      - id: pier_shear
        where: D4 F.4
        printed: {C: {Left: 3 kip, Middle: 26.1 kip}, D: {Left: 3.6 kip, Middle: 32 kip}}
      - {id: masonry_shear, where: D4 F.4, arguments: {t: 2.5 in, L: 46 in, v: 33.8 psi}, printed: 3.9 kip}
      - {id: masonry_shear, where: D4 F.4, arguments: {t: 2.5 in, L: 12 ft, v: 33.8 psi}, printed: 12.2 kip}

  - title: Shear in the existing frame
    note: >
      The longitudinal beams have ties at 12 in and a depth of 11.5 in, so a crack could miss them all. The
      example counts them in full, and without them those beams would fail.
    inputs: {fc: 3000 psi, fy: 40 ksi}
    values:
      - {id: tie_shear, where: D4 F.4, arguments: {Av: 0.51 in^2, d: 13.5 in, s: 12 in}, printed: 23 kip}
      - {id: tie_shear, where: D4 F.4, arguments: {Av: 0.40 in^2, d: 11.5 in, s: 12 in}, printed: 15 kip}
      - {id: tie_shear, where: D4 F.4, arguments: {Av: 0.40 in^2, d: 19.5 in, s: 12 in}, printed: 26 kip}
      - {id: beam_concrete_shear, where: D4 F.4, arguments: {bw: 12 in, d: 11.5 in}, printed: 15 kip}
      - id: Vn
        where: D4 F.4
        arguments: {Nu: 0 kip, bw: 12 in, h: 14 in, d: 11.5 in, Av: 0.40 in^2, s: 12 in}
        printed: 30 kip
      - {id: beam_concrete_shear, where: D4 F.4, arguments: {bw: 16 in, d: 19.5 in}, printed: 34 kip}
      - id: Vn
        where: D4 F.4
        arguments: {Nu: 0 kip, bw: 16 in, h: 22 in, d: 19.5 in, Av: 0.40 in^2, s: 12 in}
        printed: 60 kip
      - {id: Ve, where: D4 F.4, arguments: {M1: 121 kip-ft, M2: 287 kip-ft, L: 28 ft, w: 2.6 klf}, printed: 51 kip}

  - title: The new walls and buttresses
    inputs: {fc: 3000 psi, fy: 60 ksi}
    values:
      - {id: alpha_c, where: D4 K.6, arguments: {aspect: 1.01}, printed: 3.0}
      - {id: wall_Vn, where: D4 K.6, arguments: {t: 4 in, lw: 226 in, aspect: 1.01, rho_n: 0.0028}, printed: 300 kip}
      - {id: alpha_c, where: D4 K.6, arguments: {aspect: 0.29}, printed: 3.0}
      - {id: wall_Vn, where: D4 K.6, arguments: {t: 4 in, lw: 336 in, aspect: 0.29, rho_n: 0.0028}, printed: 447 kip}
      - {id: alpha_c, where: D4 K.6, arguments: {aspect: 0.63}, printed: 3.0}
      - {id: wall_Vn, where: D4 K.6, arguments: {t: 4 in, lw: 144 in, aspect: 0.63, rho_n: 0.0028}, printed: 191 kip}
      - {id: alpha_c, where: D4 K.6, arguments: {aspect: 1.957}, printed: 2.0, erratum: D4-M1, corrected: 2.09}
      - id: wall_Vn
        where: D4 K.6
        arguments: {t: 4 in, lw: 46 in, aspect: 1.957, rho_n: 0.0028}
        printed: 51 kip
        erratum: D4-M1
        corrected: 51.9 kip
      - {id: alpha_c, where: D4 K.6, arguments: {aspect: 2.5}, printed: 2.0}
      - {id: wall_Vn, where: D4 K.6, arguments: {t: 10 in, lw: 24 in, aspect: 2.5, rho_n: 0.0049}, printed: 97 kip}

  - title: The slabs, with bars of 60 ksi as printed
    inputs: {fc: 3000 psi, fy: 60 ksi}
    values:
      - {id: rho, where: D4 K.6, arguments: {As: 0.11 in^2, t: 2.5 in, s: 18 in}, printed: 0.0024}
      - {id: diaphragm_vn, where: D4 K.6, arguments: {t: 2.5 in, rho_n: 0.0024}, printed: 7.6 klf}
      - {id: rho, where: D4 K.6, arguments: {As: 0.11 in^2, t: 5.9 in, s: 18 in}, printed: 0.001}
      - {id: diaphragm_vn, where: D4 K.6, arguments: {t: 5.9 in, rho_n: 0.001}, printed: 12.0 klf}

errata:
  D4-M1:
    where: D4 K.6, end pier below the mezzanine
    printed: a coefficient of 2.0 at a height over length of 1.95, so 51 kip
    corrected: 2.09, so 51.9 kip
    arithmetic: >
      As recalled, the coefficient falls in a line from 3 at 1.5 to 2 at 2.0, and 184 × (2.086 × √3000 + 168) =
      51.9 kip. The printed value is on the safe side.
    rests_on: the recalled coefficient for slender walls
    changes_verdict: no
  D4-M2:
    where: D4 F.3 and F.4
    printed: transverse beams 14 in wide for stiffness and 16 in wide for shear
    corrected: one width; the drawings are needed to say which
    arithmetic: >
      With 14 in the strength is 2 × √3000 × 14 × 19.5 + 26000 = 55.9 kip, still over the 50 and 51 kip that pass.
    changes_verdict: no
  D4-M3:
    where: D4 K.6, diaphragm shear
    printed: bars of 60 ksi in the existing slabs, so 7.6 and 12.0 klf
    corrected: 40 ksi, as for the other existing bars, so 6.2 and 10.6 klf
    arithmetic: >
      30 × (109.5 + 0.0024 × 40000) = 6.2 klf and 70.8 × (109.5 + 0.001 × 40000) = 10.6 klf, against demands of
      2.4 and 5.1.
    changes_verdict: no
