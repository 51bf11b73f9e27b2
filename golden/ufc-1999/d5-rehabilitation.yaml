format: 1
title: Example D5, forces and acceptance of the braced steel frame
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction, which has the chevron braces. The frames that the example
  fails in Tiers 1 and 2 have no printed working. Each stiffness is 374 kip over the printed drift, and the gravity load
  is that on both frame lines.
document: ufc_rehab
building:
  use_group: I
  building_type: S2A
  site_class: D
  Ss: 1.1 g
  S1: 0.44 g
  records_adequate: yes
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: 374 kip
  diaphragm_length: {x: 80 ft, y: 100 ft}
  diaphragm_depth: {x: 100 ft, y: 80 ft}
  stories:
    - name: Store
      height: 12 ft
      weight: 263 kip
      gravity_load: 80 kip
      analysis_diaphragm_force: 374 kip
      stiffness: {x: 3703 kip/in, y: 4156 kip/in}
      weight_parts:
        - {name: Deck, length: 100 ft, width: 80 ft, unit_weight: 20 psf}
        - {name: Partitions, length: 100 ft, width: 80 ft, unit_weight: 10 psf}
        - {name: Long walls, length: 200 ft, width: 6 ft, unit_weight: 10 psf, path: {x: support, y: span}}
        - {name: Short walls, length: 160 ft, width: 6 ft, unit_weight: 10 psf, path: {x: span, y: support}}

runs:
  - title: From the site and the weights
    values:
      - {id: mechanics.part_weight, where: D5 K.6, printed: {Deck: 160 kip, Partitions: 80 kip}}
      - {id: mechanics.part_weight, where: D5 K.6, printed: {Long walls: 12 kip, Short walls: 9.6 kip}}
      - {id: mechanics.level_weight, where: D5 K.6, printed: 263 kip, erratum: D5-R1, corrected: 261.6 kip}
      - {id: mechanics.span_weight, where: D5 K.6, printed: {y: 253.4 kip}, erratum: D5-R1, corrected: {y: 252.0 kip}}
      - {id: Ct, where: D5 K.6, printed: 0.02}
      - {id: T, where: D5 K.6, printed: 0.13 s}
      - {id: T0, where: D5 K.6, printed: 0.61 s, erratum: D5-R2, corrected: 0.589 s}
      - {id: Sa, where: D5 K.6, printed: 0.75 g, erratum: D5-R2, corrected: 0.777 g}
      - {id: C1, where: D5 K.6, printed: 1.47}
      - {id: C2, where: D5 K.6, printed: 1.29}
      - {id: C3, where: D5 K.6, printed: 1.0}
      - {id: V, where: D5 K.6, printed: 374 kip, erratum: D5-R2, corrected: 387 kip}
      - {id: stability_coefficient, where: D5 K.6, printed: {x: 0.00015, y: 0.000134}}
      - {id: p_delta_factor, where: D5 K.6, printed: 1}

  - title: With the ground motion and weight that the example uses
    given:
      SXS: {value: 0.75 g, reason: As in the example's forces.}
      mechanics.span_weight: {value: 253.4 kip, reason: As printed.}
    values:
      - {id: T0, where: D5 K.6, printed: 0.61 s}
      - {id: Sa, where: D5 K.6, printed: 0.75 g}
      - {id: C123, where: D5 K.6, printed: 1.9}
      - {id: V, where: D5 K.6, printed: 374 kip}
      - {id: span_load, where: D5 K.6, printed: {y: 3.6 klf}}
      - {id: span_shear, where: D5 K.6, printed: {y: 2.3 klf}}
      - {id: support_shear, where: D5 K.6, arguments: {part: 4.8 kip}, printed: {y: 187 kip}}
      - {id: span_moment, where: D5 K.6, printed: {y: 3750 kip-ft}, erratum: D5-R3, corrected: {y: 4510 kip-ft},
         tolerance: 0.2%}
      - {id: span_chord_force, where: D5 K.6, printed: {y: 47 kip}, erratum: D5-R3, corrected: {y: 56 kip}}

  - title: Statics of the braces and the chord
    document: mechanics
    values:
      - {id: diagonal, where: D5 K.6, arguments: {run: 20 ft, rise: 12 ft}, printed: 23.3 ft}
      - {id: crossed_brace_length, where: D5 K.6, arguments: {run: 20 ft, rise: 12 ft}, printed: 187 in}
      - id: brace_force
        where: D5 K.6
        arguments: {V: 187 kip, n: 8, run: 20 ft, rise: 12 ft}
        printed: 27.23 kip
        tolerance: 0.2%
      - {id: brace_horizontal, where: D5 K.6, arguments: {P: 15 kip, run: 20 ft, rise: 12 ft}, printed: 13 kip}
      - {id: brace_vertical, where: D5 K.6, arguments: {P: 15 kip, run: 20 ft, rise: 12 ft}, printed: 8 kip}
      - {id: diagonal, where: D5 K.6, arguments: {run: 12.5 ft, rise: 12 ft}, printed: 17.3 ft}
      - id: brace_force
        where: D5 K.6
        arguments: {V: 187 kip, n: 8, run: 12.5 ft, rise: 12 ft}
        printed: 32.35 kip
        tolerance: 0.2%
      - id: brace_horizontal
        where: D5 K.6
        arguments: {P: 20 kip, run: 12.5 ft, rise: 12 ft}
        printed: 15 kip
        erratum: D5-R4
        corrected: 14.4 kip
      - {id: brace_vertical, where: D5 K.6, arguments: {P: 20 kip, run: 12.5 ft, rise: 12 ft}, printed: 14 kip}
      - {id: simple_span_moment, where: D5 K.6, arguments: {w: 3.0 klf, L: 100 ft}, printed: 3750 kip-ft}
      - {id: connection_resultant, where: D5 K.6, arguments: {V: 3 kip, P: 24.74 kip}, printed: 25 kip}

  - title: Force-controlled actions, by Eq. 3-16 as in the example
    note: >
      The column's gravity load is 200 plf dead and 200 plf live on 12.5 ft. The chord's bolts carry the printed
      resultant.
    inputs:
      action.control: force
      action.vulnerable: no
      actions: &forces
        - {name: X brace, component: steel_brace, kind: axial, unit: kip, dead: 0, live: 0, seismic: {x: 0, y: 27.23},
           strength: 55}
        - {name: Chevron, component: steel_brace, kind: axial, unit: kip, dead: 0, live: 0, seismic: {x: 32.35, y: 0},
           strength: 47}
        - {name: Column, component: steel_column, kind: axial, unit: kip, dead: 2.5, live: 2.5,
           seismic: {x: 0, y: 16.75}, strength: 222}
        - {name: Deck, component: diaphragm, kind: shear, unit: klf, dead: 0, live: 0, seismic: {x: 0, y: 2.3},
           strength: 1.8}
        - {name: Chord bolts, component: connection, kind: shear, unit: kip, dead: 0, live: 0, delivery: limit,
           limit_force: 25, strength: 43.2}
        - {name: Flange brace, component: unlisted, kind: axial, unit: kip, dead: 0, live: 0, delivery: limit,
           limit_force: 0.71, strength: 25.65}
        - {name: Its bolt, component: connection, kind: shear, unit: kip, dead: 0, live: 0, delivery: limit,
           limit_force: 0.71, strength: 8.0}
    given: &printed
      V: {value: 374 kip, reason: As printed.}
      C1: {value: 1.47, reason: As rounded in the example.}
      C2: {value: 1.29, reason: As rounded in the example.}
    values:
      - {id: QG_heavy, where: D5 K.6, printed: {Column: 4.25}}
      - {id: QUF, where: D5 K.6, at: {sense: positive}, printed: {Chevron: 17, Column: 13, Deck: 1.21}}
      - {id: QUF, where: D5 K.6, printed: {X brace: 15}, erratum: D5-R4, corrected: {X brace: 14.4}}
      - id: force_controlled
        where: D5 K.6
        printed: {X brace: C, Chevron: C, Column: C, Deck: C, Chord bolts: C, Flange brace: C, Its bolt: C}

  - title: Force-controlled actions, by Eq. 7-4
    inputs: {action.control: force, actions: *forces}
    given: *printed
    values:
      - {id: QUF, where: D5 K.6, printed: {Chevron: 17, Deck: 1.21}, erratum: D5-R5,
         corrected: {Chevron: 21.3, Deck: 1.52}}

  - title: The chevron's beam, once a brace has buckled
    note: The web's slenderness is recalled from the Manual.
    inputs:
      actions:
        - {name: Beam, component: steel_beam, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
           seismic: {x: 310, y: 0}, expected_strength: 74.1, expected_yield: 36 ksi, flange_slenderness: 5.7,
           web_slenderness: 46.2}
    given: *printed
    values:
      - {id: action_m, where: D5 K.6, printed: 6}
      - {id: deformation_controlled, part: limit, where: D5 K.6, printed: 445}
      - {id: deformation_controlled, where: D5 K.6, printed: C}

  - title: Final assessment
    document: ufc
    inputs: {structural_need: strengthening}
    values:
      - {id: structural_assessment, where: D5 I.1, printed: hazardous}

errata:
  D5-R1:
    where: D5 K.6, table of weights
    printed: 263 kip, and so 253.4 kip on the deck
    corrected: 261.6 and 252.0 kip
    arithmetic: 160 + 12 + 9.6 + 80 = 261.6
    changes_verdict: no
  D5-R2:
    where: D5 K.6, pseudo lateral load
    printed: SXS = 0.75 g, so T0 = 0.61 s and V = 374 kip
    corrected: 0.777 g, so 0.589 s, and 387 kip on the printed weight
    arithmetic: >
      Step A.1 finds 2/3 × 1.166 = 0.777, and 1.470 × 1.288 × 0.777 × 263 = 387. The 0.75 comes from the misprinted
      SMS of 1.125. No check has less than the 4% to spare.
    changes_verdict: no
  D5-R3:
    where: D5 K.6, diaphragm chord forces
    printed: a load of 3.0 klf, so 3750 kip-ft and 47 kip
    corrected: 3.6 klf, as for the deck's shear, so 4510 kip-ft and 56 kip
    arithmetic: 3.605 × 100² / 8 / 80 = 56.3. The bolts then carry √(3² + (56.3 / 1.9)²) = 29.8 kip, under 43.2.
    changes_verdict: no
  D5-R4:
    where: D5 K.6, force in an X brace, and horizontal force from a chevron brace
    printed: 15 kip for each
    corrected: 14.4 kip for each
    arithmetic: 27.23 / 1.896 = 14.36 and 20 × 12.5 / 17.33 = 14.43. Both are rounded up.
    changes_verdict: no
  D5-R5:
    where: D5 K.6, force-controlled actions
    printed: demands by FEMA 273 Eq. 3-16, such as 17 kip in a chevron brace and 1.21 klf in the deck
    corrected: a quarter more by Eq. 7-4, such as 21.3 kip and 1.52 klf
    arithmetic: >
      The example says that no yielding limits the braces' forces, which is what makes a component vulnerable in
      §7-2f(5)(a). With D5-R2 and D5-R3 as well, the deck has 1.55 against 1.8 klf and the chord's bolts 38 against
      43.2 kip.
    rests_on: our reading of which components are vulnerable
    changes_verdict: no
