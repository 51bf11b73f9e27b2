format: 1
title: Example D2, Tier 2 of the two-story steel moment frame
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. The example prints each demand with gravity and both directions already added, so each is
  entered whole. The flange of the W14x30 is 6.73 by 0.385 in. The column's ratios are 140 / 200 and 188 / 76.
document: ufc
building:
  building_type: S1
  use_group: IIIE
  site_class: D
  Ss: 1.50 g
  S1: 0.60 g
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: 550 kip
  model_3d: yes
  stories:
    - {name: First, height: 11 ft, weight: 320 kip, plan_width: 75 ft}
    - {name: Second, height: 11 ft, weight: 180 kip, plan_width: 75 ft}
  actions:
    - {name: Beam 1A-1B, component: steel_beam, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
       seismic: {x: 0, y: 340.2}, expected_strength: 91.2, flange_slenderness: 7.46, expected_yield: 45 ksi}
    - {name: W14x30, component: steel_beam, kind: flexure, control: deformation, flange_slenderness: 8.74,
       expected_yield: 45 ksi}
    - {name: Column 2C, component: steel_column, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
       seismic: {x: 195, y: 0}, expected_strength: 206, other_axis_ratio: 2.474, axial_ratio: 0.7, m_IO: 2}
    - &deck
      {name: Roof deck, component: diaphragm, kind: shear, control: force, unit: plf, dead: 0, live: 0,
       seismic: {x: 1170, y: 0}, strength: 810}
    - {<<: *deck, name: Floor deck, seismic: {x: 1070, y: 0}, strength: 2250}
    - {name: Shear tab, component: connection, kind: shear, control: force, unit: kip, dead: 0, live: 0,
       delivery: limit, limit_force: 33.4, strength: 49}

runs:
  - title: From the site and the weights
    values:
      - {id: tier, where: D2 B.2, printed: tier2}
      - {id: Ct, where: D2 F.3, printed: 0.035}
      - {id: T, where: D2 F.3, printed: 0.36 s}
      - {id: Sa, where: D2 F.3, printed: 1.0 g}
      - {id: C, where: D2 F.3, printed: 1.1}
      - {id: W, where: D2 F.3, printed: 500 kip}
      - {id: V, where: D2 F.3, printed: 550 kip}
      - {id: k, where: D2 F.3, printed: 1.0}
      - id: weighted_height
        where: D2 F.3
        printed: {First: 3519 kip, Second: 3952 kip}
        erratum: D2-T1
        corrected: {First: 3520 kip, Second: 3960 kip}
      - {id: Fx, where: D2 F.3, printed: {First: 259 kip, Second: 291 kip}}
      - {id: Fpx, where: D2 F.3, tolerance: 0.5%, printed: {First: 320 kip, Second: 264 kip}}
      - {id: mechanics.line_force, where: D2 F.3, arguments: {F: 264 kip, share: 0.3333}, printed: 88 kip}
      - {id: mechanics.line_force, where: D2 F.3, arguments: {F: 320 kip, share: 0.25}, printed: 80 kip}
      - id: mechanics.shear_along_line
        where: D2 F.3
        arguments: {F: 264 kip, share: 0.3333, depth: 75 ft}
        printed: 1.17 klf
      - id: mechanics.shear_along_line
        where: D2 F.3
        arguments: {F: 320 kip, share: 0.25, depth: 75 ft}
        printed: 1.07 klf

  - title: With the period as rounded
    given:
      T: {value: 0.36 s, reason: As rounded in the example.}
    values:
      - {id: Sa_descending, where: D2 F.3, printed: 1.67 g}

  - title: Accidental torsion
    given:
      Ax: {value: 1, reason: The plan is symmetric and the example does not amplify it.}
    values:
      - id: accidental_torque
        where: D2 F.3
        printed: {First: 1425 kip-ft}
        erratum: D2-T2
        corrected: {First: 971 kip-ft}

  - title: Acceptance
    values:
      - {id: action_m, where: D2 F.4, printed: {Beam 1A-1B: 3.0, W14x30: 2.85}}
      - {id: deformation_controlled, part: limit, where: D2 F.4, printed: {Beam 1A-1B: 274}}
      - {id: deformation_controlled, where: D2 F.4, printed: {Beam 1A-1B: NC}}
      - {id: interaction_ratio, where: D2 F.4, printed: {Column 2C: 2.22}}
      - {id: fema273.steel_interaction, where: D2 F.4, arguments: {axial: 0.7, bending: 1.710}, printed: 2.22}
      - {id: column_interaction, where: D2 F.4, printed: {Column 2C: NC}}
      - {id: force_controlled, where: D2 F.4, printed: {Floor deck: C, Shear tab: C}}
      - {id: force_controlled, where: D2 F.4, printed: {Roof deck: C}, erratum: D2-T3, corrected: {Roof deck: NC}}

errata:
  D2-T1:
    where: D2 F.3, vertical distribution
    printed: products of weight and height of 3952 and 3519 kip-ft
    corrected: 3960 and 3520 kip-ft
    arithmetic: 180 × 22 and 320 × 11, as step K.6 prints them.
    changes_verdict: no
  D2-T2:
    where: D2 F.3, torsion
    printed: a torque of 380 × 3.75 = 1425 kip-ft on the floor
    corrected: 971 kip-ft from the floor's own force, or 2063 kip-ft from the whole shear beneath it
    arithmetic: No force of the example is 380 kip. 258.8 × 3.75 = 971, and 550 × 3.75 = 2063.
    changes_verdict: no
  D2-T3:
    where: D2 F.4, diaphragm shears
    printed: the roof deck passes
    corrected: it fails, as erratum D2-M1 of the member strengths shows
    arithmetic: Its strength is 1.5 × 540 = 810 plf, against 1170 plf.
    changes_verdict: yes
