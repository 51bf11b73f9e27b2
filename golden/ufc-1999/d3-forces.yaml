format: 1
title: Example D3, weights, period and forces of the rehabilitated theater
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. The deflections that set the period are reproduced with
  the members, and given here. Each stiffness is the sum of the printed rigidities of two walls.
document: ufc_rehab
building:
  use_group: II
  building_type: C2A
  site_class: D
  Ss: 1.20 g
  S1: 0.39 g
  fc: 3000 psi
  masonry_condition: good
  masonry_layup: running_bond
  diaphragm_length: {x: 80 ft, y: 100 ft}
  diaphragm_depth: {x: 100 ft, y: 80 ft}
  stories:
    - name: Hall
      height: 30 ft
      weight: {x: 464 kip, y: 511 kip}
      stiffness: {x: 66512 kip/in, y: 18433 kip/in}
      weight_parts:
        - {name: Deck, length: 100 ft, width: 80 ft, unit_weight: 28.5 psf}
        - {name: Wall 1, length: 100 ft, width: 6 ft, solid: 95%, unit_weight: 100 psf,
           path: &side {x: support, y: span}}
        - {name: Wall 6, length: 100 ft, width: 6 ft, solid: 95%, unit_weight: 100 psf, path: *side}
        - {name: Wall B, area: 543 ft^2, unit_weight: 100 psf, path: &end {x: span, y: support}}
        - {name: Wall G, area: 680 ft^2, unit_weight: 100 psf, path: *end}
        - {name: Lobby roof, length: 52 ft, width: 15 ft, unit_weight: 28.5 psf,
           path: &lobby {x: elsewhere, y: support}}
        - {name: Partitions, length: 52 ft, width: 15 ft, unit_weight: 10 psf, path: *lobby}
        - {name: Wall 2, length: 15 ft, width: 9.45 ft, solid: 95%, unit_weight: 60 psf, path: *lobby}
        - {name: Wall 5, length: 15 ft, width: 9.45 ft, solid: 95%, unit_weight: 60 psf, path: *lobby}

runs:
  - title: The trial of a plywood overlay
    note: The old roof and side walls weigh 380 kip, and the trial takes the spectral acceleration alone.
    given:
      C123: {value: 1, reason: The trial leaves out the three factors.}
      SXS: {value: 0.82 g, reason: As rounded in the example.}
      mechanics.span_weight: {value: 380 kip, reason: From the earlier evaluation.}
    values:
      - {id: span_force, where: D3 K.3, printed: {y: 312 kip}}
      - {id: span_reaction, where: D3 K.3, printed: {y: 156 kip}}
      - {id: span_shear, where: D3 K.3, printed: {y: 2 klf}}
      - {id: overlay_ultimate, where: D3 K.3, printed: 692 plf}
      - {id: overlay_worth_trying, where: D3 K.3, arguments: {v: 2 klf}, printed: no}

  - title: Weights, masonry, and the period from the height
    values:
      - {id: mechanics.part_weight, where: D3 K.6, printed: {Deck: 228.0 kip, Wall 1: 57.0 kip, Wall B: 54.3 kip}}
      - {id: mechanics.part_weight, where: D3 K.6, printed: {Wall G: 68.0 kip, Lobby roof: 22.2 kip}}
      - {id: mechanics.part_weight, where: D3 K.6, printed: {Partitions: 7.8 kip, Wall 2: 8.1 kip}}
      - {id: mechanics.level_weight, where: D3 K.6, printed: {x: 464 kip, y: 511 kip}, tolerance: 0.2%}
      - {id: mechanics.span_weight, where: D3 K.6, printed: {x: 350 kip, y: 342 kip}}
      - {id: fm, where: D3 K.6, printed: 900 psi}
      - {id: fme, where: D3 K.6, printed: 1125 psi}
      - {id: Eme, where: D3 K.6, printed: 619 ksi}
      - {id: Gme, where: D3 K.6, printed: 248 ksi}
      - {id: masonry_ft, where: D3 K.6, printed: 20 psi}
      - {id: masonry_fte, where: D3 K.6, printed: 25 psi}
      - {id: masonry_vt, where: D3 K.6, printed: 27 psi}
      - {id: vte, where: D3 K.6, printed: 33.75 psi}
      - {id: Ct, where: D3 K.6, printed: 0.020}
      - {id: T, where: D3 K.6, printed: 0.26 s}

  - title: The walls' deflections under their tributary weights
    document: mechanics
    building:
      pierced_walls:
        - {name: B, height: 21 ft, length: 33 ft, panels: 2, shear: 225 kip,
           solid_piers: [{length: 6 ft}, {length: 22 ft}]}
        - {name: G, height: 21 ft, length: 80 ft, shear: 239 kip,
           solid_piers: [{length: 6 ft}, {length: 25.5 ft}, {length: 21.75 ft}, {length: 12 ft}]}
        - {name: Side, height: 12 ft, length: 100 ft, shear: 232 kip, solid_piers: [{length: 27 ft}, {length: 68 ft}]}
    inputs:
      pierced_wall.opening_height: 8 ft
      pierced_wall.fixed_top: no
      pierced_wall.thickness: 5.5 in
      pierced_wall.modulus: 618.75 ksi
      pierced_wall.overlay_thickness: 4 in
      pierced_wall.overlay_modulus: 2376 ksi
    values:
      - {id: pierced_wall_deflection, where: D3 K.6, printed: {B: 0.036 in, G: 0.020 in, Side: 0.007 in}}

  - title: From the site and the deflections
    inputs: {period_method: diaphragm}
    given:
      wall_deflection: {value: {x: 0.007 in, y: 0.020 in}, reason: That of the stiffer wall.}
      diaphragm_deflection: {value: {x: 0.26 in, y: 0.43 in}, reason: That of the deck in flexure and shear.}
    values:
      - {id: T, where: D3 K.6, printed: {x: 0.14 s, y: 0.19 s}}
      - {id: BS, where: D3 K.6, printed: 1.0}
      - {id: B1, where: D3 K.6, printed: 1.0}
      - {id: Sa, where: D3 K.6, printed: 0.82 g}
      - {id: C1, where: D3 K.6, printed: {x: 1.45, y: 1.39}}
      - {id: C2, where: D3 K.6, printed: {x: 1.18, y: 1.16}, erratum: D3-F1, corrected: {x: 1.14, y: 1.13}}
      - {id: C3, where: D3 K.6, printed: 1.0}
      - {id: V, where: D3 K.6, printed: {x: 655 kip, y: 676 kip}, erratum: D3-F1, corrected: {x: 624 kip, y: 656 kip}}

  - title: With the factors as printed
    given:
      SXS: {value: 0.82 g, reason: As rounded in the example.}
      SX1: {value: 0.42 g, reason: As rounded in the example.}
      T: {value: {x: 0.14 s, y: 0.19 s}, reason: As rounded in the example.}
      C1: {value: {x: 1.45, y: 1.39}, reason: As rounded in the example.}
      C2: {value: {x: 1.18, y: 1.16}, reason: As printed.}
    values:
      - {id: T0, where: D3 K.6, printed: 0.51 s}
      - {id: C123, where: D3 K.6, printed: {x: 1.71, y: 1.61}}
      - {id: C123, where: "D3 K.6, footings", printed: {x: 1.70, y: 1.62},
         erratum: D3-F3, corrected: {x: 1.71, y: 1.61}}
      - {id: V, where: D3 K.6, printed: {y: 676 kip}}
      - {id: V, where: D3 K.6, printed: {x: 655 kip}, erratum: D3-F2, corrected: {x: 651 kip}}
      - {id: span_force, where: D3 K.6, printed: {x: 491 kip, y: 452 kip}}
      - {id: span_load, where: D3 K.6, printed: {x: 6138 plf, y: 4520 plf}, tolerance: 0.2%}
      - {id: span_reaction, where: D3 K.6, printed: {x: 246 kip, y: 226 kip}}
      - {id: span_shear, where: D3 K.6, printed: {x: 2460 plf, y: 2825 plf}, tolerance: 0.2%}
      - {id: span_moment, where: D3 K.6, printed: {x: 4910 kip-ft, y: 5650 kip-ft}, tolerance: 0.2%}
      - {id: span_chord_force, where: D3 K.6, printed: {x: 49 kip, y: 71 kip}}
      - {id: inertia_force, where: "D3 K.6, lobby", arguments: {part: 46.2 kip}, printed: {y: 61 kip}}
      - {id: inertia_force, where: "D3 K.6, wall B", arguments: {part: 54.3 kip}, printed: {y: 72 kip}}
      - {id: inertia_force, where: "D3 K.6, wall G", arguments: {part: 68.0 kip}, printed: {y: 90 kip}}
      - {id: inertia_force, where: "D3 K.6, wall 1", arguments: {part: 57 kip}, printed: {x: 80 kip}}
      - {id: support_shear, where: "D3 K.6, wall B", arguments: {part: 100.5 kip}, printed: {y: 359 kip}}
      - {id: support_shear, where: "D3 K.6, wall G", arguments: {part: 68.0 kip}, printed: {y: 316 kip}}
      - {id: support_shear, where: "D3 K.6, wall 1", arguments: {part: 57 kip}, printed: {x: 326 kip}}

  - title: The walls' anchors
    note: Each anchor holds 10.5 ft of height and 4 ft of length, and has a strength of 3.7 kip.
    inputs:
      wall_unit_weight: 110 psf
      anchor_tributary_area: 42 ft^2
      wall_anchor_spacing: 4 ft
      wall_anchor_strength: 3.7 kip
      records_adequate: yes
    given:
      SXS: {value: 0.82 g, reason: As rounded in the example.}
    values:
      - {id: chi, where: D3 K.6, arguments: {flexible: no}, printed: 0.5}
      - {id: least_anchorage, where: D3 K.6, printed: 328 plf}
      - {id: anchorage_per_length, where: D3 K.6, arguments: {tributary: 1155 plf}, printed: 474 plf}
      - {id: anchorage_strength, where: D3 K.6, printed: C, erratum: D3-F4, corrected: NC}

  - title: The walls' anchors, with no increase for the flexible roof
    inputs:
      wall_unit_weight: 110 psf
      anchor_tributary_area: 42 ft^2
      wall_anchor_spacing: 4 ft
      wall_anchor_strength: 3.7 kip
      records_adequate: yes
    given:
      anchorage_factor: {value: 1, reason: As in the example.}
    values:
      - {id: anchorage_strength, where: D3 K.6, printed: C}

  - title: The walls out of their plane
    note: The force is that on one square foot, and the actions those in a strip one foot wide.
    document: ufc
    inputs: {roof_height: 21 ft}
    given:
      SDS: {value: 0.82 g, reason: As rounded in the example.}
    values:
      - id: Fp
        where: D3 K.6
        arguments: {ap: 1.0, Rp: 1.5, Ip: 1.0, Wp: 100 lb, attachment_height: 21 ft}
        printed: 66 lb
      - {id: mechanics.simple_span_moment, where: D3 K.6, arguments: {w: 66 plf, L: 12 ft}, printed: 1.2 kip-ft}
      - {id: mechanics.simple_span_moment, where: D3 K.6, arguments: {w: 66 plf, L: 15.5 ft}, printed: 2.0 kip-ft}
      - {id: mechanics.simple_span_shear, where: D3 K.6, arguments: {w: 66 plf, L: 12 ft}, printed: 0.4 kip}
      - {id: mechanics.simple_span_shear, where: D3 K.6, arguments: {w: 66 plf, L: 15.5 ft}, printed: 0.5 kip}

errata:
  D3-F1:
    where: D3 K.6, the factor C2
    printed: 1.18 and 1.16, so forces of 655 and 676 kip
    corrected: 1.14 and 1.13, so 624 and 656 kip
    arithmetic: >
      Midway between 1.0 and the line for Life Safety, which example D5 follows, C2 falls from 1.15 at 0.1 s to 1.05
      at T0. So 1.15 - 0.1 × 0.0885 / 0.416 = 1.129, and 1.394 × 1.129 × 0.816 × 511 = 656. The printed pair lies on
      a line from 1.2 to 1.0, and is on the safe side.
    changes_verdict: no
  D3-F2:
    where: D3 K.6, longitudinal force
    printed: C1 = 1.46, so 655 kip
    corrected: 1.45, as found just above it, so 651 kip
    arithmetic: 1.45 × 1.18 × 0.82 × 464 = 651
    changes_verdict: no
  D3-F3:
    where: D3 K.6, table of shears on the footings
    printed: C1 C2 C3 = 1.70 and 1.62
    corrected: 1.71 and 1.61
    arithmetic: 1.45 × 1.18 = 1.711 and 1.39 × 1.16 = 1.612
    changes_verdict: no
  D3-F4:
    where: D3 K.6, anchorage of the walls to the roof
    printed: 474 plf against a strength of 925 plf, which passes
    corrected: 1421 plf, which fails
    arithmetic: >
      The example takes the roof as flexible. FEMA 273 §2.11.7 is recalled to triple the force there, and
      3 × 473.6 = 1421. The correction rests on that recollection, which the text of FEMA 273 should confirm.
    rests_on: FEMA 273 §2.11.7, as recalled
    changes_verdict: yes
  D3-F5:
    where: D3 K.6, anchorage of the walls, and the force on walls 1 and 6
    printed: a wall of 110 psf, and a weight of 49.1 kip
    corrected: 100 psf and 57 kip, as in the table of weights
    arithmetic: 0.41 × 10.5 × 100 = 431 plf. The printed force of 80 kip is 1.45 × 1.18 × 0.82 × 57.
    changes_verdict: no
