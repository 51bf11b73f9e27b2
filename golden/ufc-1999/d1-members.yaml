format: 1
title: Example D1, member strengths of the concrete barracks
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: Transcribed by a model. Loads and moment strengths are those that the example takes from its analysis programs.
document: aci318

runs:
  - title: The existing frames in Tier 1 and Tier 2
    inputs: {fc: 3000 psi, fy: 40 ksi}
    values:
      - {id: flange_overhang, where: D1 C.2, arguments: {span: 19.5 ft, hf: 7 in, clear: 39.67 ft}, printed: 19.5 in}
      - {id: Ec, where: D1 F.3, printed: 3120 ksi, tolerance: 1%}
      - {id: Pn, where: D1 F.3, arguments: {Ag: 216 in^2, Ast: 2.64 in^2}, printed: 520 kip}
      - {id: Pn, where: D1 F.3, arguments: {Ag: 285 in^2, Ast: 2.64 in^2}, printed: 660 kip}
      - {id: bar_tension, where: D1 F.3, arguments: {As: 2.64 in^2, fs: 36 ksi}, printed: 95 kip}
      - id: bar_tension
        where: D1 F.4
        arguments: {As: 2.64 in^2, fs: 36 ksi}
        printed: 106 kip
        erratum: D1-M1
        corrected: 95 kip
      - {id: tie_shear, where: D1 F.3, arguments: {Av: 0.22 in^2, d: 15.75 in, s: 12 in}, printed: 11.6 kip}
      - {id: tie_shear, where: D1 F.3, arguments: {Av: 0.22 in^2, d: 21.5 in, s: 12 in}, printed: 15.8 kip}
      - {id: tie_shear, where: D1 F.3, arguments: {Av: 0.22 in^2, d: 15.88 in, s: 12 in}, printed: 11.6 kip}
      - {id: tie_shear, where: D1 F.3, arguments: {Av: 0.22 in^2, d: 13.38 in, s: 12 in}, printed: 9.8 kip}
      - {id: concrete_shear, where: D1 F.3, arguments: {Nu: -3 kip, bw: 12 in, h: 18 in, d: 15.75 in}, printed: 0 kip}
      - id: Vn
        where: D1 F.3
        arguments: {Nu: -3 kip, bw: 12 in, h: 18 in, d: 15.75 in, Av: 0.22 in^2, s: 12 in}
        printed: 12 kip
      - id: Vn
        where: D1 F.3
        arguments: {Nu: 112 kip, bw: 12 in, h: 18 in, d: 15.75 in, Av: 0.22 in^2, s: 12 in}
        printed: 38 kip
      - id: Vn
        where: D1 F.3
        arguments: {Nu: 72 kip, bw: 12 in, h: 18 in, d: 15.75 in, Av: 0.22 in^2, s: 12 in}
        printed: 36 kip
      - id: Vn
        where: D1 F.3
        arguments: {Nu: 33 kip, bw: 12 in, h: 18 in, d: 15.75 in, Av: 0.22 in^2, s: 12 in}
        printed: 34 kip
      - id: Vn
        where: D1 F.3
        arguments: {Nu: 135 kip, bw: 12 in, h: 23.75 in, d: 21.5 in, Av: 0.22 in^2, s: 12 in}
        printed: 50 kip
        erratum: D1-M2
        corrected: 50.7 kip
      - id: Vn
        where: D1 F.3
        arguments: {Nu: 87 kip, bw: 12 in, h: 23.75 in, d: 21.5 in, Av: 0.22 in^2, s: 12 in}
        printed: 48 kip
      - id: Vn
        where: D1 F.3
        arguments: {Nu: 40 kip, bw: 12 in, h: 23.75 in, d: 21.5 in, Av: 0.22 in^2, s: 12 in}
        printed: 46 kip
      - {id: mechanics.joint_shear, where: D1 F.3, arguments: {As: 1.19 in^2, Vcol: 0 kip}, printed: 60 kip}
      - {id: mechanics.joint_shear, where: D1 F.3, arguments: {As: 2.07 in^2, Vcol: 0 kip}, printed: 104 kip}
      - {id: mechanics.joint_shear, where: D1 F.3, arguments: {As: 2.11 in^2, Vcol: 10 kip}, printed: 96 kip}
      - {id: mechanics.joint_shear, where: D1 F.3, arguments: {As: 3.40 in^2, Vcol: 20 kip}, printed: 150 kip}

  - title: The new walls
    inputs: {fc: 3000 psi, fy: 60 ksi}
    values:
      - id: mechanics.required_end_bars
        where: D1 I.3
        arguments: {M: 1476 kip-ft, fs: 75 ksi, arm: 70 in}
        printed: 3.4 in^2
      - {id: fema302.boundary_axial_limit, where: D1 K.6, arguments: {t: 10 in, lw: 88 in}, printed: 264 kip}
      - {id: fema302.boundary_shear_limit, where: D1 K.6, arguments: {t: 10 in, lw: 88 in}, printed: 145 kip}
      - id: fema302.shear_span_ratio
        where: D1 K.6
        arguments: {Mu: 4224 kip-ft, Vu: 229 kip, lw: 88 in}
        printed: 2.5
      - id: fema302.needs_no_boundary_zones
        where: D1 K.6
        arguments: {Pu: 29 kip, Mu: 549 kip-ft, Vu: 29.8 kip, t: 10 in, lw: 88 in}
        printed: yes
      - id: fema302.shear_span_ratio
        where: D1 K.6
        arguments: {Mu: 2850 kip-ft, Vu: 186 kip, lw: 88 in}
        printed: 2.1
      - id: fema302.needs_no_boundary_zones
        where: D1 K.6
        arguments: {Pu: 22 kip, Mu: 370 kip-ft, Vu: 24.2 kip, t: 10 in, lw: 88 in}
        printed: yes
      - {id: fema302.shear_span_ratio, where: D1 K.6, arguments: {Mu: 990 kip-ft, Vu: 99 kip, lw: 88 in}, printed: 1.4}
      - id: fema302.needs_no_boundary_zones
        where: D1 K.6
        arguments: {Pu: 11 kip, Mu: 129 kip-ft, Vu: 12.9 kip, t: 10 in, lw: 88 in}
        printed: yes
      - {id: rho, where: D1 K.6, arguments: {As: 8.4 in^2, t: 10 in, s: 88 in}, printed: 0.0095}
      - {id: has_least_steel, where: D1 K.6, arguments: {As: 8.4 in^2, t: 10 in, s: 88 in}, printed: yes}
      - {id: ldh, where: D1 K.6, arguments: {db: 0.875 in}, printed: 14.7 in}
      - {id: straight_length, where: D1 K.6, arguments: {hooked: 15 in, deep_lift: yes}, printed: 52.5 in}
      - {id: ld_over_db, where: D1 K.6, arguments: {factors: 1.0, confinement: 2.5}, printed: 32.9}
      - {id: ld, where: D1 K.6, arguments: {db: 0.875 in, factors: 1.0, confinement: 2.5}, printed: 29 in}
      - {id: required_rho_n, where: D1 K.6, arguments: {V: 151 kip, t: 10 in, lw: 88 in}, printed: 0.001}
      - {id: rho, where: D1 K.6, arguments: {As: 0.88 in^2, t: 10 in, s: 18 in}, printed: 0.0049}
      - {id: has_least_steel, where: D1 K.6, arguments: {As: 0.88 in^2, t: 10 in, s: 18 in}, printed: yes}
      - {id: wall_Vn, where: D1 K.6, arguments: {t: 10 in, lw: 88 in, aspect: 3.55, rho_n: 0.0049}, printed: 355 kip}
      - {id: wall_shear_limit, where: D1 K.6, arguments: {t: 10 in, lw: 88 in, one_pier: yes}, printed: 482 kip}
      - {id: wall_shear_limit, where: D1 K.6, arguments: {t: 10 in, lw: 88 in, one_pier: no}, printed: 386 kip}
      - {id: mu, where: D1 K.6, arguments: {surface: roughened}, printed: 1.0}
      - {id: required_Avf, where: D1 K.6, arguments: {V: 151 kip, friction: 1.0}, printed: 2.52 in^2}

  - title: The enlarged footing
    inputs: {fc: 3000 psi, fy: 60 ksi}
    values:
      - {id: Ve, where: D1 K.6, arguments: {M1: 112 kip-ft, M2: 112 kip-ft, L: 6 ft, w: 0 klf}, printed: 37 kip}
      - {id: Ve, where: D1 K.6, arguments: {M1: 191 kip-ft, M2: 191 kip-ft, L: 6 ft, w: 0 klf}, printed: 64 kip}
      - {id: beam_concrete_shear, where: D1 K.6, arguments: {bw: 10 in, d: 70 in}, printed: 77 kip}
      - {id: tie_shear, where: D1 K.6, arguments: {Av: 0.39 in^2, d: 48 in, s: 5 in}, printed: 225 kip}
      - {id: wall_Vn, where: D1 K.6, arguments: {t: 10 in, lw: 117 ft, aspect: 0.07, rho_n: 0}, printed: 2307 kip}
      - {id: friction_shear, where: D1 K.6, arguments: {Avf: 0.39 in^2, friction: 1.0}, printed: 23.4 kip}
      - id: friction_strength
        where: D1 K.6
        arguments: {Avf: 30.42 in^2, friction: 1.0, Ac: 14040 in^2}
        printed: 1825 kip

  - title: The existing beams and transverse walls after rehabilitation
    inputs: {fc: 3000 psi, fy: 40 ksi}
    values:
      - {id: Ve, where: D1 K.6, arguments: {M1: 55.2 kip-ft, M2: 157.0 kip-ft, L: 5.1 ft, w: 2.5 klf}, printed: 48 kip}
      - {id: alpha_c, where: D1 K.6, arguments: {aspect: 0.8}, printed: 3.0}
      - {id: wall_Vn, where: D1 K.6, arguments: {t: 8 in, lw: 37.34 ft, aspect: 0.8, rho_n: 0.0026}, printed: 962 kip}

errata:
  D1-M1:
    where: D1 F.4, table of force-controlled actions
    printed: a tension strength of 106 kip for the end columns
    corrected: 95 kip
    arithmetic: 106 is 2.64 × 40, which leaves out the short splices. Step F.3 gives 2.64 × 36 = 95.
    changes_verdict: no
  D1-M2:
    where: D1 F.3, table of force-controlled actions
    printed: a shear strength of 50 kip for the first-story interior columns
    corrected: 50.7 kip
    arithmetic: 2 × (1 + 135000 / (2000 × 285)) × √3000 × 12 × 21.5 = 34.96 kip, and the ties add 15.77.
    changes_verdict: no
  D1-M3:
    where: D1 K.6, lap splices
    printed: a least hook length of 8 in, and c + Ktr in Eq. 12-1
    corrected: 6 in, and (c + Ktr) / db
    arithmetic: The paragraph before it gives 6 in. Eq. 12-1 has no units only if the term is divided by db.
    changes_verdict: no
  D1-M4:
    where: D1 K.6, transverse walls
    printed: walls 40.67 ft long, so 962 kip
    corrected: 39.67 ft, so 936 kip and a ratio of 1.13
    arithmetic: >
      The building is 39.67 ft wide elsewhere; 8 × 12 × (39.67 - 3.33) × (3 × √3000 + 104) = 936 kip. The printed
      length is kept as the input.
    changes_verdict: no
