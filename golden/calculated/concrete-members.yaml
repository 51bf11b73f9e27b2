format: 1
title: Concrete members and anchors, at the limits that no published example reaches
publication: Worked out by a model, with arithmetic apart from the engine
origin: calculated
note: Both sides of each limit, and the limit itself.
document: aci318

runs:
  - title: Stiffness, axial load and flexure
    inputs: {fc: 4000 psi, fy: 60 ksi}
    values:
      - {id: Ec, where: Chapters 8 and 10, printed: 3605 ksi}
      - {id: Ec_from_weight, where: Chapters 8 and 10, arguments: {wc: 89 pcf}, printed: unknown}
      - {id: Ec_from_weight, where: Chapters 8 and 10, arguments: {wc: 90 pcf}, printed: 1782.000 ksi}
      - {id: Ec_from_weight, where: Chapters 8 and 10, arguments: {wc: 155 pcf}, printed: 4027.6 ksi}
      - {id: Ec_from_weight, where: Chapters 8 and 10, arguments: {wc: 156 pcf}, printed: unknown}
      - id: flange_overhang
        where: Chapters 8 and 10
        arguments: {span: 40 ft, hf: 4 in, clear: 10 ft}
        printed: 24.000 in
      - id: flange_overhang
        where: Chapters 8 and 10
        arguments: {span: 40 ft, hf: 8 in, clear: 5 ft}
        printed: 30.000 in
      - {id: Pn, where: Chapters 8 and 10, arguments: {Ag: 400 in^2, Ast: 8 in^2}, printed: 1450.2 kip}
      - {id: Pn, where: Chapters 8 and 10, arguments: {Ag: 400 in^2, Ast: 400 in^2}, printed: unknown}
      - id: balanced_block_depth
        where: Chapters 8 and 10
        arguments: {d: 20 in, fs: 60 ksi, fc: 3 ksi}
        printed: 10.061 in
      - id: balanced_block_depth
        where: Chapters 8 and 10
        arguments: {d: 20 in, fs: 60 ksi, fc: 4 ksi}
        printed: 10.061 in
      - id: balanced_block_depth
        where: Chapters 8 and 10
        arguments: {d: 20 in, fs: 60 ksi, fc: 6 ksi}
        printed: 8.8776 in
      - id: balanced_block_depth
        where: Chapters 8 and 10
        arguments: {d: 20 in, fs: 60 ksi, fc: 8 ksi}
        printed: 7.6939 in
      - id: balanced_block_depth
        where: Chapters 8 and 10
        arguments: {d: 20 in, fs: 60 ksi, fc: 10 ksi}
        printed: 7.6939 in
      - id: Mn
        where: Chapters 8 and 10
        arguments: {As: 2 in^2, fs: 60 ksi, b: 10 in, d: 14.7 in}
        printed: 1552.2 kip-in
      - id: Mn
        where: Chapters 8 and 10
        arguments: {As: 4.1905 in^2, fs: 60 ksi, b: 10 in, d: 14.7 in}
        printed: 2766.4 kip-in
      - id: Mn
        where: Chapters 8 and 10
        arguments: {As: 4.2 in^2, fs: 60 ksi, b: 10 in, d: 14.7 in}
        printed: unknown

  - title: Shear and friction
    inputs: {fc: 4000 psi, fy: 60 ksi}
    values:
      - {id: root_fc, where: Chapter 11, arguments: {fc: 9801 psi}, printed: 99.000 psi}
      - {id: root_fc, where: Chapter 11, arguments: {fc: 10000 psi}, printed: 100.000 psi}
      - {id: root_fc, where: Chapter 11, arguments: {fc: 12100 psi}, printed: 100.000 psi}
      - id: concrete_shear
        where: Chapter 11
        arguments: {Nu: -0.001 kip, bw: 12 in, h: 20 in, d: 18 in}
        printed: 0.000 kip
      - id: concrete_shear
        where: Chapter 11
        arguments: {Nu: 0 kip, bw: 12 in, h: 20 in, d: 18 in}
        printed: 27.322 kip
      - id: concrete_shear
        where: Chapter 11
        arguments: {Nu: 480 kip, bw: 12 in, h: 20 in, d: 18 in}
        printed: 54.644 kip
      - {id: Vc, where: Chapter 11, arguments: {Nu: 0 kip, bw: 12 in, h: 20 in, d: 20 in}, printed: 30.358 kip}
      - {id: Vc, where: Chapter 11, arguments: {Nu: 0 kip, bw: 12 in, h: 20 in, d: 20.1 in}, printed: unknown}
      - {id: Vs, where: Chapter 11, arguments: {Av: 0.4 in^2, d: 18 in, s: 6 in}, printed: 72.000 kip}
      - {id: Vs, where: Chapter 11, arguments: {Av: 0 in^2, d: 18 in, s: 6 in}, printed: 0.000 kip}
      - id: Vn
        where: Chapter 11
        arguments: {Nu: 0 kip, bw: 12 in, h: 20 in, d: 18 in, Av: 0.8 in^2, s: 3 in}
        printed: 136.61 kip
      - {id: mu, where: Chapter 11, arguments: {surface: monolithic}, printed: 1.400}
      - {id: mu, where: Chapter 11, arguments: {surface: smooth}, printed: 0.600}
      - {id: mu, where: Chapter 11, arguments: {surface: steel}, printed: 0.700}
      - id: friction_shear
        where: Chapter 11
        arguments: {Avf: 2 in^2, friction: 1.4, fy: 40 ksi}
        printed: 112.000 kip
      - id: friction_shear
        where: Chapter 11
        arguments: {Avf: 2 in^2, friction: 0.6, fy: 75 ksi}
        printed: 72.000 kip
      - {id: friction_shear, where: Chapter 11, arguments: {Avf: 2 in^2, friction: 1.41, fy: 60 ksi}, printed: unknown}
      - {id: friction_shear, where: Chapter 11, arguments: {Avf: 2 in^2, friction: 0, fy: 60 ksi}, printed: unknown}
      - id: friction_strength
        where: Chapter 11
        arguments: {Avf: 2 in^2, friction: 1, Ac: 100 in^2, fc: 3 ksi}
        printed: 60.000 kip
      - id: friction_strength
        where: Chapter 11
        arguments: {Avf: 2 in^2, friction: 1, Ac: 100 in^2, fc: 5 ksi}
        printed: 80.000 kip

  - title: Development
    inputs: {fc: 4000 psi, fy: 60 ksi}
    values:
      - {id: ld_over_db, where: Chapters 12 and 21, arguments: {factors: 1.3, confinement: 1.5}, printed: 61.664}
      - {id: ld_over_db, where: Chapters 12 and 21, arguments: {factors: 0.8, confinement: 2.5}, printed: 22.768}
      - {id: ld_over_db, where: Chapters 12 and 21, arguments: {factors: 1, confinement: 4}, printed: 28.46}
      - {id: ld_over_db, where: Chapters 12 and 21, arguments: {factors: 0.79, confinement: 2}, printed: unknown}
      - id: ld
        where: Chapters 12 and 21
        arguments: {db: 0.375 in, factors: 0.8, confinement: 2.5}
        printed: 12.000 in
      - {id: ldh, where: Chapters 12 and 21, arguments: {db: 1.41 in}, printed: 20.579 in}
      - {id: ldh, where: Chapters 12 and 21, arguments: {db: 0.375 in}, printed: 6.000 in}
      - {id: ldh, where: Chapters 12 and 21, arguments: {db: 1 in, fy: 40 ksi, fc: 8 ksi}, printed: 8.000 in}
      - {id: ldh, where: Chapters 12 and 21, arguments: {db: 1.42 in}, printed: unknown}
      - {id: ldh, where: Chapters 12 and 21, arguments: {db: 0.37 in}, printed: unknown}
      - {id: straight_length, where: Chapters 12 and 21, arguments: {hooked: 10 in, deep_lift: no}, printed: 25.000 in}

  - title: Walls
    inputs: {fc: 4000 psi, fy: 60 ksi}
    values:
      - {id: alpha_c, where: Chapter 21, arguments: {aspect: 1.5}, printed: 3.000}
      - {id: alpha_c, where: Chapter 21, arguments: {aspect: 1.75}, printed: 2.500}
      - {id: alpha_c, where: Chapter 21, arguments: {aspect: 2}, printed: 2.000}
      - {id: has_least_steel, where: Chapter 21, arguments: {As: 0.299 in^2, t: 10 in, s: 12 in}, printed: no}
      - {id: has_least_steel, where: Chapter 21, arguments: {As: 0.3 in^2, t: 10 in, s: 12 in}, printed: yes}
      - id: wall_Vn
        where: Chapter 21
        arguments: {t: 10 in, lw: 100 in, aspect: 1, rho_n: 0.02}
        printed: 505.96 kip
      - {id: diaphragm_vn, where: Chapter 21, arguments: {t: 5 in, rho_n: 0.02}, printed: 30.358 klf}
      - {id: vn, where: Chapter 21, arguments: {alpha: 1.99, rho_n: 0}, printed: unknown}
      - {id: vn, where: Chapter 21, arguments: {alpha: 3.01, rho_n: 0}, printed: unknown}
      - {id: vn, where: Chapter 21, arguments: {alpha: 2, rho_n: 0.1}, printed: unknown}
      - {id: vn, where: Chapter 21, arguments: {alpha: 2, rho_n: -0.001}, printed: unknown}
      - {id: required_rho_n, where: Chapter 21, arguments: {V: 100 kip, t: 10 in, lw: 100 in}, printed: 0.00000}
      - {id: required_rho_n, where: Chapter 21, arguments: {V: -400 kip, t: 10 in, lw: 100 in}, printed: 0.0045585}
      - {id: required_rho_n, where: Chapter 21, arguments: {V: 506 kip, t: 10 in, lw: 100 in}, printed: unknown}
      - id: Ve
        where: Chapter 21
        arguments: {M1: -100 kip-ft, M2: 200 kip-ft, L: 10 ft, w: 2 klf}
        printed: 40.000 kip

  - title: Boundary zones
    note: The wall's limits are 300 kip of axial load and 180 kip of shear.
    document: fema302
    inputs: {fc: 2500 psi}
    values:
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 300 kip, Mu: 100 kip-ft, Vu: 100 kip, t: 10 in, lw: 10 ft}
        printed: yes
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 301 kip, Mu: 100 kip-ft, Vu: 100 kip, t: 10 in, lw: 10 ft}
        printed: no
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 0 kip, Mu: 1990 kip-ft, Vu: 200 kip, t: 10 in, lw: 10 ft}
        printed: yes
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 0 kip, Mu: 2000 kip-ft, Vu: 200 kip, t: 10 in, lw: 10 ft}
        printed: no
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 0 kip, Mu: 2990 kip-ft, Vu: 100 kip, t: 10 in, lw: 10 ft}
        printed: yes
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 0 kip, Mu: 3000 kip-ft, Vu: 100 kip, t: 10 in, lw: 10 ft}
        printed: no
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 0 kip, Mu: 3000 kip-ft, Vu: 179 kip, t: 10 in, lw: 10 ft}
        printed: yes
      - id: needs_no_boundary_zones
        where: §9.1.1.13
        arguments: {Pu: 0 kip, Mu: 3000 kip-ft, Vu: 180 kip, t: 10 in, lw: 10 ft}
        printed: no

  - title: Anchors
    document: fema302
    inputs: {fc: 2500 psi}
    values:
      - {id: Ps, where: §9.2.4, arguments: {d: 1 in, n: 2, Fu: 60 ksi}, printed: 84.823 kip}
      - {id: Vs, where: §9.2.4, arguments: {d: 1 in, n: 2, Fu: 60 ksi}, printed: 70.686 kip}
      - {id: Vc, where: §9.2.4, arguments: {d: 1 in, n: 2, lambda: 0.75}, printed: 47.124 kip}
      - {id: Pc, where: §9.2.4, arguments: {le: 5 in, n: 2, lambda: 1}, printed: 21.991 kip}
      - {id: Pc, where: §9.2.4, arguments: {le: 5 in, n: 2, lambda: 1.01}, printed: unknown}
      - {id: Pc_group, where: §9.2.4, arguments: {s1: 9.9 in, s2: 8 in, le: 5 in, lambda: 1}, printed: 54.9 kip}
      - {id: Pc_group, where: §9.2.4, arguments: {s1: 10 in, s2: 8 in, le: 5 in, lambda: 1}, printed: unknown}
      - {id: Pc_group, where: §9.2.4, arguments: {s1: 8 in, s2: 10 in, le: 5 in, lambda: 1}, printed: unknown}
      - id: anchorage_holds
        where: §9.2.4
        arguments: {Pu: 60 kip, Vu: 80 kip, Pn: 100 kip, Vn: 100 kip, phi: 1}
        printed: yes
      - id: anchorage_holds
        where: §9.2.4
        arguments: {Pu: 61 kip, Vu: 80 kip, Pn: 100 kip, Vn: 100 kip, phi: 1}
        printed: no
      - id: anchorage_holds
        where: §9.2.4
        arguments: {Pu: 80 kip, Vu: 0 kip, Pn: 100 kip, Vn: 100 kip, phi: 0.8}
        printed: yes
      - id: anchorage_holds
        where: §9.2.4
        arguments: {Pu: 81 kip, Vu: 0 kip, Pn: 100 kip, Vn: 100 kip, phi: 0.8}
        printed: no
      - id: anchorage_holds
        where: §9.2.4
        arguments: {Pu: 0 kip, Vu: -81 kip, Pn: 100 kip, Vn: 100 kip, phi: 0.8}
        printed: no
      - id: anchorage_holds
        where: §9.2.4
        arguments: {Pu: 10 kip, Vu: 10 kip, Pn: 100 kip, Vn: 100 kip, phi: 1.01}
        printed: unknown
