format: 1
title: Example D3, walls, deck and connections of the theater
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. The shotcrete weighs 120 pcf, yet the example takes its shear strength as that of
  normal-weight concrete, and so do these runs.
document: mechanics
building:
  pierced_walls:
    - name: B
      height: 21 ft
      length: 33 ft
      panels: 2
      shear: 359 kip
      solid_piers:
        - {name: Narrow, length: 6 ft}
        - {name: Wide, length: 22 ft}
    - name: G
      height: 21 ft
      length: 80 ft
      shear: 316 kip
      solid_piers:
        - {name: GA, length: 6 ft}
        - {name: GB, length: 25.5 ft}
        - {name: GC, length: 21.75 ft}
        - {name: GD, length: 12 ft}
    - name: Side
      height: 12 ft
      length: 100 ft
      shear: 326 kip
      solid_piers:
        - {name: Short, length: 27 ft}
        - {name: Long, length: 68 ft}

runs:
  - title: Deflection of the new deck
    inputs: {fc: 3000 psi}
    values:
      - {id: aci318.Ec_from_weight, where: D3 K.6, arguments: {wc: 120 pcf}, printed: 2376 ksi}
      - {id: diaphragm_inertia, where: D3 K.6, arguments: {A: 96 in^2, depth: 80 ft}, printed: 44236800 in^4}
      - id: flexural_deflection
        where: D3 K.6
        arguments: {w: 3420 plf, L: 100 ft, E: 2376 ksi, I: 44236800 in^4}
        printed: 0.07 in
      - id: deck_average_shear
        where: D3 K.6
        arguments: {w: 3420 plf, L: 100 ft, depth: 80 ft}
        printed: 1063 plf
        erratum: D3-M2
        corrected: 1069 plf
      - id: deck_shear_deflection
        where: D3 K.6
        arguments: {w: 3420 plf, L: 100 ft, depth: 80 ft, F: 6.73}
        printed: 0.36 in
      - id: deck_deflection
        where: D3 K.6
        arguments: {w: 3420 plf, L: 100 ft, depth: 80 ft, F: 6.73, A: 96 in^2, E: 2376 ksi}
        printed: 0.43 in
      - {id: diaphragm_inertia, where: D3 K.6, arguments: {A: 96 in^2, depth: 100 ft}, printed: 69120000 in^4}
      - id: flexural_deflection
        where: D3 K.6
        arguments: {w: 4375 plf, L: 80 ft, E: 2376 ksi, I: 69120000 in^4}
        printed: 0.02 in
      - {id: deck_average_shear, where: D3 K.6, arguments: {w: 4375 plf, L: 80 ft, depth: 100 ft}, printed: 875 plf}
      - id: deck_shear_deflection
        where: D3 K.6
        arguments: {w: 4375 plf, L: 80 ft, depth: 100 ft, F: 6.73}
        printed: 0.24 in
      - id: deck_deflection
        where: D3 K.6
        arguments: {w: 4375 plf, L: 80 ft, depth: 100 ft, F: 6.73, A: 96 in^2, E: 2376 ksi}
        printed: 0.26 in

  - title: Rigidity of the clay tile
    note: Side stands for the like walls on lines 1 and 6.
    inputs:
      pierced_wall.opening_height: 8 ft
      pierced_wall.fixed_top: no
      pierced_wall.thickness: 5.5 in
      pierced_wall.modulus: 618.75 ksi
    values:
      - {id: piers_rigidity, where: D3 K.6, printed: {B: 3256.15 kip/in, G: 7924.083 kip/in, Side: 13170.861 kip/in}}
      - {id: wall_rigidity, where: D3 K.6, printed: {B: 1630.401 kip/in, G: 3229.785 kip/in, Side: 8768.435 kip/in}}

  - title: Rigidity of the shotcrete
    inputs:
      pierced_wall.opening_height: 8 ft
      pierced_wall.fixed_top: no
      pierced_wall.thickness: 4 in
      pierced_wall.modulus: 2376 ksi
    values:
      - {id: piers_rigidity, where: D3 K.6, printed: {B: 9093.54 kip/in, G: 22129.802 kip/in, Side: 36782.624 kip/in}}
      - {id: wall_rigidity, where: D3 K.6, printed: {B: 4553.266 kip/in, G: 9019.908 kip/in, Side: 24487.848 kip/in}}

  - title: Tile and shotcrete together, and the piers' shares
    note: The example rounds the rigidity of each material before it adds the two.
    inputs:
      pierced_wall.opening_height: 8 ft
      pierced_wall.fixed_top: no
      pierced_wall.thickness: 5.5 in
      pierced_wall.modulus: 618.75 ksi
      pierced_wall.overlay_thickness: 4 in
      pierced_wall.overlay_modulus: 2376 ksi
    values:
      - {id: wall_rigidity, where: D3 K.6, printed: {B: 6183 kip/in}, tolerance: 0.1%}
      - {id: wall_rigidity, where: D3 K.6, printed: {G: 12250 kip/in, Side: 33256 kip/in}}
      - id: pier_rigidity
        where: D3 K.6
        printed: {Narrow: 1476 kip/in, Wide: 10873 kip/in, GA: 1476 kip/in, GB: 12869 kip/in}
        tolerance: 0.1%
      - id: pier_rigidity
        where: D3 K.6
        printed: {GC: 10729 kip/in, GD: 4979 kip/in, Short: 13718 kip/in, Long: 36236 kip/in}
        tolerance: 0.1%
      - id: pier_shear
        where: D3 K.6
        printed: {Narrow: 21 kip, Wide: 158 kip, GA: 16 kip, GB: 135 kip, GC: 113 kip, GD: 52 kip}
      - {id: pier_shear, where: D3 K.6, printed: {Short: 89.5 kip, Long: 236.5 kip}}
      - {id: pier_shear_stress, where: D3 K.6, printed: {Narrow: 74 psi}, tolerance: 1%}
      - id: pier_shear_stress
        where: D3 K.6
        printed: {Wide: 150 psi, GB: 111 psi, GC: 108 psi, GD: 91 psi, Short: 69 psi}
      - id: pier_shear_stress
        where: D3 K.6
        printed: {GA: 65 psi, Long: 76 psi}
        erratum: D3-M3
        corrected: {GA: 54 psi, Long: 72 psi}

  - title: The piers' moments, from their shears as rounded
    inputs: {pierced_wall.opening_height: 8 ft}
    given:
      pier_shear:
        value:
          Narrow: 21 kip
          Wide: 158 kip
          GA: 16 kip
          GB: 135 kip
          GC: 113 kip
          GD: 52 kip
          Short: 90 kip
          Long: 237 kip
        reason: As rounded in the example.
    values:
      - id: pier_moment
        where: D3 K.6
        printed: {Narrow: 84 kip-ft, Wide: 632 kip-ft, Short: 360 kip-ft, Long: 948 kip-ft}
      - {id: pier_moment, where: D3 K.6, printed: {GA: 64 kip-ft, GB: 540 kip-ft, GC: 452 kip-ft, GD: 208 kip-ft}}

  - title: Strength of the shotcrete walls
    document: aci318
    inputs: {fc: 3000 psi, fy: 60 ksi}
    values:
      - {id: rho, where: D3 K.6, arguments: {As: 0.20 in^2, t: 4 in, s: 18 in}, printed: 0.0028}
      - {id: vn, where: D3 K.6, arguments: {alpha: 2, rho_n: 0.0028}, printed: 278 psi}
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 5 ft}
        printed: 150 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 21 ft}
        printed: 630 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 4 ft}
        printed: 120 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 24.5 ft}
        printed: 735 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 20.75 ft}
        printed: 623 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 11 ft}
        printed: 330 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 26 ft}
        printed: 780 kip-ft
      - id: mechanics.couple_moment
        where: D3 K.6
        arguments: {As: 0.40 in^2, fs: 75 ksi, arm: 64 ft}
        printed: 1920 kip-ft
      - {id: block_depth, where: D3 K.6, arguments: {As: 0.13 in^2, fs: 75 ksi, b: 12 in}, printed: 0.32 in}
      - {id: Mn, where: D3 K.6, arguments: {As: 0.13 in^2, fs: 75 ksi, b: 12 in, d: 1.75 in}, printed: 15.5 kip-in}
      - {id: vc, where: D3 K.6, printed: 110 psi}
      - {id: beam_concrete_shear, where: D3 K.6, arguments: {bw: 12 in, d: 1.75 in}, printed: 2.3 kip}
      - {id: vc, where: D3 K.6, arguments: {fc: 2500 psi}, printed: 100 psi}
      - {id: diaphragm_vn, where: D3 K.6, arguments: {t: 14 in, rho_n: 0, fc: 2500 psi}, printed: 16.8 klf}

  - title: The deck, its chord and its connections
    note: The stud's strength is read from the Manual. Its 115 pcf and 60 ksi are recalled as the basis of that table.
    inputs: {fc: 3000 psi, fy: 60 ksi}
    values:
      - {id: deck_strength, where: D3 K.6, arguments: {allowable: 2420 plf, increased: yes}, printed: 3630 plf}
      - {id: deck_holds, where: D3 K.6, arguments: {v: 2229 plf, allowable: 2420 plf, increased: yes}, printed: yes}
      - id: chord_strength
        where: D3 K.6
        arguments: {As: 0.61 in^2}
        printed: 46 kip
        erratum: D3-M1
        corrected: 36.6 kip
      - id: chord_holds
        where: D3 K.6
        arguments: {T: 44 kip, As: 0.61 in^2}
        printed: yes
        erratum: D3-M1
        corrected: no
      - {id: lrfd.stud_shear, where: D3 K.6, arguments: {d: 0.75 in, wc: 115 pcf, Fu: 60 ksi}, printed: 17.7 kip}
      - id: line_strength
        where: D3 K.6
        arguments: {Qn: 17.7 kip, s: 4 ft}
        printed: 4.3 klf
        erratum: D3-M4
        corrected: 4.43 klf
      - {id: lrfd.Fw, where: D3 K.6, arguments: {FEXX: 70 ksi}, printed: 42 ksi}
      - id: lrfd.weld_strength
        where: D3 K.6
        arguments: {size: 0.1875 in, FEXX: 70 ksi, length: 2 in}
        printed: 11.2 kip
        tolerance: 1%
      - id: lrfd.weld_strength
        where: D3 K.6
        arguments: {size: 0.1875 in, FEXX: 70 ksi, length: 4 in}
        printed: 22.4 kip
        tolerance: 1%
      - {id: line_strength, where: D3 K.6, arguments: {Qn: 22.4 kip, s: 2 ft}, printed: 11.2 klf}
      - {id: fema302.Ps, where: D3 K.6, arguments: {d: 0.75 in, n: 1, Fu: 60 ksi}, printed: 24 kip}
      - {id: fema302.cone_area, where: D3 K.6, arguments: {le: 3 in}, printed: 28.3 in^2}
      - {id: fema302.Pc, where: D3 K.6, arguments: {le: 3 in, n: 1, lambda: 0.85}, printed: 3.7 kip}
      - {id: line_strength, where: D3 K.6, arguments: {Qn: 3.7 kip, s: 4 ft}, printed: 925 plf}
      - {id: line_strength, where: D3 K.6, arguments: {Qn: 8.3 kip, s: 24 in}, printed: 4.2 klf}

errata:
  D3-M1:
    where: D3 K.6, diaphragm chord forces
    printed: a chord strength of 46 kip from bars at 1.25 fy, which passes
    corrected: 36.6 kip, which fails against 44 kip
    arithmetic: >
      Eq. 7-3 compares a force-controlled action with the nominal strength, and 0.61 × 60 = 36.6. The example
      counts the bars alone, so the edge beam would have to be shown to carry the rest.
    changes_verdict: yes
  D3-M2:
    where: D3 K.6, shear deflection
    printed: a greatest deck shear of 2125 plf, so an average of 1063
    corrected: 2137.5 plf, so 1069
    arithmetic: 171000 / 80 = 2137.5
    changes_verdict: no
  D3-M3:
    where: D3 K.6, pier tables of walls G, 1 and 6
    printed: piers 5 and 65 ft long, so stresses of 65 and 76 psi
    corrected: 6 and 68 ft, so 54 and 72 psi
    arithmetic: >
      Their rigidities are worked out for 6 and 68 ft. 15520 / 288 = 54 and 236500 / 3264 = 72. The printed lever
      arms of 4 and 64 ft are kept as inputs.
    changes_verdict: no
  D3-M4:
    where: D3 K.6, shear studs
    printed: 4.3 klf
    corrected: 4.43 klf
    arithmetic: 17.7 / 4 = 4.425
    changes_verdict: no
  D3-M5:
    where: D3 K.6, out-of-plane flexure and shear
    printed: a depth of 1.75 ft and a width of 12 ft
    corrected: 1.75 in and 12 in
    arithmetic: The wall is 4 in thick, and only inches give the printed 15.5 kip-in and 2.3 klf.
    changes_verdict: no
