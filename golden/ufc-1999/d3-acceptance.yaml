format: 1
title: Example D3, acceptance of the rehabilitated theater
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. Demands and strengths are as printed. The example takes the
  piers as limited by shear, and so do these runs; that gives the lower m-factor. It does not raise the force on
  any component by Eq. 7-4, except in the last run.
document: ufc_rehab
building:
  use_group: II
  building_type: C2A
  site_class: D
  Ss: 1.20 g
  S1: 0.39 g
  fc: 3000 psi
  records_adequate: yes
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: {x: 655 kip, y: 676 kip}
  stories:
    - name: Hall
      height: 30 ft
      weight: {x: 464 kip, y: 511 kip}
      stiffness: {x: 66512 kip/in, y: 18433 kip/in}
      analysis_diaphragm_force: {x: 655 kip, y: 676 kip}
  given:
    V: {value: {x: 655 kip, y: 676 kip}, reason: As printed.}
    C1: {value: {x: 1.45, y: 1.39}, reason: As rounded in the example.}
    C2: {value: {x: 1.18, y: 1.16}, reason: As printed.}

runs:
  - title: The piers in flexure
    inputs:
      action.component: concrete_wall
      action.kind: flexure
      action.control: deformation
      action.unit: kip_ft
      action.behavior: shear
      action.axial_ratio: 0
      action.shear_ratio: 2.74
      action.dead: 0
      action.live: 0
      actions:
        - {name: BA, seismic: {x: 0, y: 84}, expected_strength: 150}
        - {name: BB, seismic: {x: 0, y: 632}, expected_strength: 630}
        - {name: GA, seismic: {x: 0, y: 64}, expected_strength: 120}
        - {name: GB, seismic: {x: 0, y: 540}, expected_strength: 735}
        - {name: GC, seismic: {x: 0, y: 452}, expected_strength: 623}
        - {name: GD, seismic: {x: 0, y: 208}, expected_strength: 330}
        - {name: 1A, seismic: {x: 360, y: 0}, expected_strength: 780}
        - {name: 1B, seismic: {x: 948, y: 0}, expected_strength: 1920}
    values:
      - {id: action_m, where: D3 K.6, printed: 2}
      - id: deformation_controlled
        part: ratio
        where: D3 K.6
        printed: {BA: 0.3, BB: 0.5, GA: 0.3, GB: 0.4, GC: 0.4, GD: 0.3, 1A: 0.2, 1B: 0.2}
      - {id: deformation_controlled, where: D3 K.6, printed: {BA: C, BB: C, GA: C, GB: C, GC: C, GD: C, 1A: C, 1B: C}}

  - title: The deck and the piers in shear, and the walls out of their plane
    inputs:
      action.control: deformation
      action.axial_ratio: 0
      action.dead: 0
      action.live: 0
      actions:
        - {name: Deck, component: diaphragm, kind: shear, unit: plf, seismic: {x: 0, y: 3588}, expected_strength: 3630,
           m_SE: 1.5}
        - {name: Pier, component: concrete_wall, kind: shear, unit: psi, behavior: shear, shear_ratio: 2.74,
           seismic: {x: 0, y: 150}, expected_strength: 278}
        - {name: Strip, component: concrete_wall, kind: flexure, unit: kip_ft_per_ft, behavior: flexure, conforming: no,
           shear_ratio: 0.44, seismic: {x: 2.0, y: 0}, expected_strength: 1.3}
    values:
      - {id: ductile_shear_stress, where: D3 K.6, printed: 329 psi}
      - {id: action_may_yield, where: D3 K.6, printed: {Pier: yes}}
      - {id: action_m, where: D3 K.6, printed: {Pier: 2.0, Strip: 2.3}}
      - {id: deformation_controlled, part: limit, where: D3 K.6, printed: {Deck: 5445, Pier: 556}}
      - {id: deformation_controlled, where: D3 K.6, printed: {Deck: C, Pier: C, Strip: C}}

  - title: The walls out of their plane, with the m-factor as rounded
    inputs:
      actions:
        - {name: Strip, component: unlisted, kind: flexure, control: deformation, unit: kip_ft_per_ft, dead: 0, live: 0,
           seismic: {x: 2.0, y: 0}, expected_strength: 1.3, m_SE: 2.3}
    values:
      - {id: deformation_controlled, part: limit, where: D3 K.6, printed: 3.0}

  - title: Force-controlled actions
    note: >
      The dowels and the footings take each wall's shear over its solid length: 359 kip on 56 ft, 316 on 64, and 326 on
      95. The chord has its nominal strength.
    inputs:
      action.control: force
      action.vulnerable: no
      action.dead: 0
      action.live: 0
      actions: &forces
        - {name: Deck, component: diaphragm, kind: shear, unit: plf, seismic: {x: 0, y: 3588}, strength: 3630}
        - {name: Chord, component: diaphragm, kind: axial, unit: kip, seismic: {x: 0, y: 71}, strength: 36.6}
        - {name: Studs, component: connection, kind: shear, unit: plf, seismic: {x: 0, y: 3588}, strength: 4300}
        - {name: Welds, component: connection, kind: shear, unit: plf, seismic: {x: 0, y: 3588}, strength: 11200}
        - {name: Dowels B, component: connection, kind: shear, unit: klf, seismic: {x: 0, y: 6.411}, strength: 4.2}
        - {name: Dowels G, component: connection, kind: shear, unit: klf, seismic: {x: 0, y: 4.9375}, strength: 4.2}
        - {name: Dowels 1, component: connection, kind: shear, unit: klf, seismic: {x: 3.432, y: 0}, strength: 4.2}
        - {name: Footing, component: foundation, kind: shear, unit: klf, seismic: {x: 0, y: 6.411}, strength: 16.8}
        - {name: Strip, component: concrete_wall, kind: shear, unit: klf, delivery: limit, limit_force: 0.5,
           strength: 2.3}
    values:
      - {id: QUF, where: D3 K.6, printed: {Deck: 2229}, tolerance: 0.2%}
      - {id: QUF, where: D3 K.6, printed: {Chord: 44, Dowels B: 4.0, Dowels 1: 2.0}}
      - {id: QUF, where: D3 K.6, printed: {Dowels G: 3.0}, erratum: D3-A2, corrected: {Dowels G: 3.06}}
      - {id: force_controlled, where: D3 K.6, printed: {Deck: C, Studs: C, Welds: C, Strip: C, Footing: C}}
      - {id: force_controlled, where: D3 K.6, printed: {Dowels B: C, Dowels G: C, Dowels 1: C}}
      - {id: force_controlled, where: D3 K.6, printed: {Chord: C}, erratum: D3-A1, corrected: {Chord: NC}}

  - title: Force-controlled actions, where no yielding is shown to limit them
    inputs: {action.control: force, action.dead: 0, action.live: 0, actions: *forces}
    values:
      - {id: force_controlled, where: D3 K.6, printed: {Dowels B: C}, erratum: D3-A3, corrected: {Dowels B: NC}}

errata:
  D3-A1:
    where: D3 K.6, diaphragm chord forces
    printed: a chord that passes
    corrected: it fails, with 36.6 kip against 44 kip
    arithmetic: This is erratum D3-M1, carried through Eq. 7-3.
    changes_verdict: yes
  D3-A2:
    where: D3 K.6, table of shears on the footings
    printed: 3.0 klf on wall G
    corrected: 3.06 klf
    arithmetic: 316 / 1.612 / 64 = 3.06. The table divides by 1.62.
    changes_verdict: no
  D3-A3:
    where: D3 K.6, dowels into the footing of wall B
    printed: 4.0 klf against 4.2 klf, which passes
    corrected: 5.0 klf by Eq. 7-4, which fails
    arithmetic: >
      1.25 × 3.98 = 4.97. The example does not ask whether the dowels are vulnerable. Yielding does not protect them:
      the wide piers hinge only at 2 × 630 / 8 = 158 kip each, which is 7.2 klf of their length. The other
      connections pass with the increase.
    rests_on: our reading of which components are vulnerable
    changes_verdict: yes
