format: 1
title: FEMA 273, constants and limits that the UFC's examples do not reach
publication: None. Worked out by a model, apart from the engine.
origin: calculated
document: fema273
building:
  building_type: C1
  performance_level: LS
  site_class: B
  Ss: 0.8 g
  S1: 0.4 g
  fc: 2500 psi
  fy: 40 ksi
  stories:
    - {name: First, height: 8 ft, weight: 300 kip, stiffness: 1000 kip/in}
    - {name: Second, height: 8 ft, weight: 200 kip, stiffness: 1000 kip/in}

runs:
  - title: Spectrum and forces, where T0 is 0.5 s and the height to the power 3/4 is 8
    values:
      - {id: T0, where: 0.4 / 0.8, printed: 0.500 s}
      - {id: spectrum_at, where: 0.8 × 0.4, arguments: {period: 0 s}, printed: 0.320 g}
      - {id: spectrum_at, where: 0.8 × (0.4 + 3 × 0.18), arguments: {period: 0.09 s}, printed: 0.752 g}
      - {id: spectrum_at, where: the plateau's start, arguments: {period: 0.1 s}, printed: 0.800 g}
      - {id: spectrum_at, where: on the plateau, arguments: {period: 0.105 s}, printed: 0.800 g}
      - {id: spectrum_at, where: the plateau's end, arguments: {period: 0.5 s}, printed: 0.800 g}
      - {id: spectrum_at, where: 0.4 / 0.51, arguments: {period: 0.51 s}, printed: 0.784 g}
      - {id: T, where: 0.030 × 8, printed: 0.2400 s}
      - {id: C1, where: 1.5 - 0.5 × 0.35, printed: 1.325}
      - {id: C2, where: 1.3 - 0.2 × 0.35, printed: 1.230}
      - {id: V, where: 1.325 × 1.23 × 0.8 × 500, printed: 651.9 kip}
      - {id: J, where: 1 + 0.8, printed: 1.800}
      - {id: C0, where: two stories, printed: 1.200}
      - {id: R_for, where: 0.8 × 500 / 100 / 1.2, arguments: {acceleration: 0.8 g, yield: 100 kip}, printed: 3.333}
      - {id: least_anchorage, where: 400 × 0.8, printed: 320.0 plf}
      - {id: anchorage_per_length, where: the least force, arguments: {tributary: 900 plf}, printed: 320.0 plf}
      - {id: anchorage_per_length, where: 0.4 × 0.8 × 1100, arguments: {tributary: 1100 plf}, printed: 352.0 plf}
      - {id: anchorage_factor, where: stiff diaphragms, printed: 1.00}

  - title: Damping of 10%, where BS is 1.3 and B1 is 1.2
    inputs: {damping: 10%}
    values:
      - {id: T0, where: 0.5 × 1.3 / 1.2, printed: 0.5417 s}
      - {id: spectrum_at, where: 0.8 / 1.3 × 0.4, arguments: {period: 0 s}, printed: 0.2462 g}
      - {id: spectrum_at, where: 0.8 / 1.3, arguments: {period: 0.3 s}, printed: 0.6154 g}
      - {id: spectrum_at, where: 0.4 / (1.2 × 2), arguments: {period: 2 s}, printed: 0.1667 g}

  - title: Other types, a strong earthquake and a flexible diaphragm
    inputs:
      {building_type: {x: W2, y: S1}, Ss: 1.1 g, wall_unit_weight: 100 psf, anchor_tributary_area: 48 ft^2,
       wall_anchor_spacing: 4 ft}
    values:
      - {id: Ct, where: the table, printed: {x: 0.0600, y: 0.0350}}
      - {id: J, where: its cap, printed: 2.000}
      - {id: anchorage_force, where: 3 × 0.4 × 1.1 × 4.8, printed: 6.336 kip}

  - title: Footings
    values:
      - {id: toe_load, where: 90 / 9, arguments: {P: 90 kip, M: 405 kip-ft, L: 9 ft}, printed: 10.00 klf}
      - {id: toe_load, where: 10 × (1 + 6 / 9), arguments: {P: 90 kip, M: 495 kip-ft, L: 9 ft}, printed: 16.67 klf}
      - {id: toe_load, where: the middle third's edge, arguments: {P: 90 kip, M: 270 kip-ft, L: 9 ft},
         printed: 20.00 klf}
      - {id: toe_load, where: 180 / 6 at the far end, arguments: {P: 90 kip, M: 630 kip-ft, L: 9 ft},
         printed: 30.00 klf}
      - id: soil_holds
        where: 10 ksf, on the limit
        arguments: &pad {P: 90 kip, M: 405 kip-ft, L: 9 ft, B: 1 ft, allowable: 5 ksf}
        printed: yes
      - {id: soil_holds, where: past the limit, arguments: {<<: *pad, P: 90.1 kip}, printed: no}

  - title: Steel columns, with a plastic moment of 2500 kip-in and an axial yield strength of 500 kip
    values:
      - id: column_MCE
        where: 1.18 × 0.5 × 2500
        arguments: &column {Z: 50 in^3, Fye: 50 ksi, P: 250 kip, Ag: 10 in^2}
        printed: 1475 kip-in
      - {id: column_MCE, where: in tension, arguments: {<<: *column, P: -250 kip}, printed: 1475 kip-in}
      - {id: column_MCE, where: its cap, arguments: {<<: *column, P: 50 kip}, printed: 2500 kip-in}
      - id: column_yield_rotation
        where: 2500 × 120 / (6 × 29000 × 250) × 0.5
        arguments: {<<: *column, L: 10 ft, I: 250 in^4}
        printed: 0.003448 rad
      - {id: steel_interaction, where: 0.2 + 0.8, arguments: {axial: 0.2, bending: 0.9}, printed: 1.000}
      - {id: steel_interaction, where: 0.095 + 0.45, arguments: {axial: -0.19, bending: 0.45}, printed: 0.545}
      - {id: steel_interaction, where: 0.2 + 0.4, arguments: {axial: 0.2, bending: 0.45}, printed: 0.600}

  - title: Concrete, where the root of f'c is 50 psi
    values:
      - {id: ductility_demand, where: under 2, arguments: {DCR: 1.99}, printed: low}
      - {id: ductility_demand, where: at 2, arguments: {DCR: 2}, printed: moderate}
      - {id: ductility_demand, where: at 4, arguments: {DCR: 4}, printed: moderate}
      - {id: ductility_demand, where: over 4, arguments: {DCR: 4.01}, printed: high}
      - {id: splice_stress, where: its cap, arguments: {lb: 30 in, ld: 20 in}, printed: 40.0 ksi}
      - {id: embedment_stress, where: its cap, arguments: {le: 20 in, db: 1 in, covered: yes}, printed: 40.0 ksi}
      - id: effective_tie_shear
        where: 0.2 × 40 × 2, at d / 2
        arguments: &ties {Av: 0.2 in^2, d: 20 in, s: 10 in, demand: moderate}
        printed: 16.0 kip
      - {id: effective_tie_shear, where: past d / 2, arguments: {<<: *ties, s: 10.1 in}, printed: 0.0 kip}
      - {id: effective_tie_shear, where: at d, arguments: {<<: *ties, s: 20 in, demand: low}, printed: 8.0 kip}
      - {id: effective_tie_shear, where: past d, arguments: {<<: *ties, s: 20.1 in, demand: low}, printed: 0.0 kip}
      - {id: beam_Vn, where: 20 + 16, arguments: {<<: *ties, bw: 10 in, demand: low}, printed: 36.0 kip}
      - {id: beam_Vn, where: 8 × 50 × 200, arguments: {<<: *ties, bw: 10 in, Av: 2 in^2}, printed: 80.0 kip}
      - {id: beam_shear_holds, where: on the limit, arguments: {<<: *ties, bw: 10 in, shear: 16 kip}, printed: yes}
      - {id: beam_shear_holds, where: past it, arguments: {<<: *ties, bw: 10 in, shear: -16.1 kip}, printed: no}
      - id: column_Vc
        where: 3.5 × (0 + 0.5) × 50 × 200
        arguments: &section {Nu: 240 kip, bw: 10 in, h: 24 in, d: 20 in, demand: moderate}
        printed: 17.50 kip
      - {id: column_Vc, where: in tension, arguments: {<<: *section, Nu: -50 kip, demand: low}, printed: 35.00 kip}
      - {id: axial_load_ratio, where: 240 / 600, arguments: {Nu: 240 kip, bw: 10 in, h: 24 in}, printed: 0.400}
