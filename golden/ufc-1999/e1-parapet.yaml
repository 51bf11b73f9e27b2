format: 1
title: Example E1, bracing of an unreinforced masonry parapet
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix E
note: >
  Transcribed by a model. The example assumes SDS and gives neither S1 nor SD1, so SDS and the category are given.
  The item is the 8 ft of parapet that one brace holds. The brace meets both the wall and the sloping roof at 60°.
  Yield stresses are those that each step of the example uses. The example checks no edge distance, so 3 ft is assumed.
  It states no limit on the walers' deflection, so 1/240 of the span is assumed.
document: ufc
building:
  use_group: I
  roof_height: 36 ft
  given:
    SDS: {value: 0.65 g, reason: As assumed in the example.}
    SDC: {value: D, reason: As stated in the example.}
  nonstructural_items:
    - {name: Parapet, kind: parapet, roles: [], passes_checklist: no, support: braced,
       ap: 2.5, Rp: 1.25, weight: 3904 lb, attachment_height: 41 ft,
       braces: 1, brace_angle: 30 deg, brace_tension_only: no,
       brace_area: 1.21 in^2, brace_length: 48 in, brace_radius: 0.40 in, brace_yield: 36 ksi,
       parts: [
         {name: Through bolt, kind: masonry_anchor, loaded_by: item, share: 75%, angle: 90 deg, count: 1,
          embedment: 13 in, edge_distance: 3 ft, masonry_strength: 900 psi, bolt_area: 0.31 in^2, yield_stress: 60 ksi},
         {name: Walers, kind: steel_beam, loaded_by: item, angle: 90 deg, count: 2, span: 8 ft, dead_load: 0 plf,
          plastic_modulus: 1.04 in^3, yield_stress: 45 ksi, inertia: 1.66 in^4, span_ratio: 240,
          laterally_braced: no, Mr: 2.38 kip-ft, Lp: 1.7 ft, Lr: 12.1 ft},
         {name: Brick over the waler, kind: ballast, loaded_by: brace, takes: shear, angle: 60 deg, count: 1,
          ballast_weight: 1.04 kip},
         {name: Flat bar bolts, kind: masonry_anchor, loaded_by: brace, takes: shear, angle: 60 deg, count: 3,
          group_factor: 0.85, edge_distance: 3 ft, masonry_strength: 900 psi, bolt_area: 0.31 in^2,
          yield_stress: 60 ksi},
         {name: Brace weld, kind: weld, loaded_by: brace, angle: 0 deg, count: 1,
          weld_size: 0.1875 in, weld_length: 4 in, electrode: 60 ksi},
         {name: Waler welds, kind: weld, loaded_by: item, angle: 0 deg, count: 4,
          weld_size: 0.125 in, weld_length: 2.5 in, electrode: 60 ksi},
         {name: Plate weld, kind: weld, loaded_by: brace, angle: 60 deg, count: 1,
          weld_size: 0.1875 in, weld_length: 12 in, electrode: 60 ksi},
         {name: Strongback, kind: steel_beam, loaded_by: brace, angle: 60 deg, count: 1, span: 8 ft, dead_load: 0 plf,
          load_position: 4.5 ft, plastic_modulus: 3.51 in^3, yield_stress: 60 ksi, laterally_braced: yes},
         {name: Roof bolts, kind: spacer_bolt, loaded_by: brace, angle: 60 deg, count: 2,
          root_diameter: 0.514 in, bending_length: 1.22 in},
         {name: Lag screws, kind: rated, loaded_by: item, share: 56.25%, angle: 0 deg, count: 4,
          rated_strength: 711 lb},
         {name: Purlin bolts, kind: rated, loaded_by: item, share: 56.25%, angle: 0 deg, count: 3,
          rated_strength: 2610 lb},
         {name: Nails, kind: rated, loaded_by: item, share: 56.25%, angle: 0 deg, count: 16, rated_strength: 152 lb},
         {name: Rafter, kind: timber_beam, loaded_by: none, count: 1, span: 20 ft, dead_load: 160 plf,
          width: 3.625 in, depth: 11.625 in, allowable_stress: 1400 psi}]}

runs:
  - title: Classification, and the force on one foot of parapet
    values:
      - {id: objective, where: E1 A.1, printed: LS}
      - {id: SDC_by_SDS, where: E1 A.1, printed: D}
      - {id: item_exempt, where: E1 F, printed: no}
      - {id: item_importance, where: E1 F, printed: 1.0}
      - id: Fp_unbounded
        where: E1 J
        arguments: &foot {ap: 2.5, Rp: 1.25, Ip: 1.0, Wp: 488 lb, attachment_height: 41 ft}
        printed: 846 lb
        erratum: E1-1
        corrected: 832 lb
      - {id: Fp_max, where: E1 J, arguments: {Ip: 1.0, Wp: 488 lb}, printed: 508 lb}
      - {id: Fp_min, where: E1 J, arguments: {Ip: 1.0, Wp: 488 lb}, printed: 95 lb}
      - {id: Fp, where: E1 J, arguments: *foot, printed: 508 lb}

  - title: Strengths of bolts and welds
    values:
      - {id: fema302.Ap, where: E1 J, arguments: {embedment: 13 in}, tolerance: 0.5%, printed: 530 in^2}
      - {id: fema302.Ba_masonry, where: E1 J, arguments: {embedment: 13 in, fm: 900 psi}, tolerance: 0.5%,
         printed: 31.8 kip}
      - {id: fema302.Ba_steel, where: E1 J, arguments: {Ab: 0.31 in^2, Fy: 60 ksi}, printed: 16.7 kip}
      - {id: fema302.Bv_masonry, where: E1 J, arguments: {fm: 900 psi, Ab: 0.31 in^2}, printed: 3.6 kip}
      - {id: fema302.Bv_steel, where: E1 J, arguments: {Ab: 0.31 in^2, Fy: 60 ksi}, printed: 10.0 kip}
      - {id: fastener_tension_strength, where: E1 J, printed: {Through bolt: 16.7 kip}}
      - id: fastener_shear_strength
        where: E1 J
        printed: {Brace weld: 14.32 kip, Waler welds: 5.98 kip, Plate weld: 43 kip}
        tolerance: 0.5%
      - id: group_shear_strength
        where: E1 J
        printed: {Flat bar bolts: 8.6 kip}
        erratum: E1-2
        corrected: {Flat bar bolts: 9.1 kip}
      - {id: group_shear_strength, where: E1 J, printed: {Lag screws: 2.84 kip, Purlin bolts: 7.83 kip}}

  - title: From the parapet to the roof
    values:
      - {id: part_moment, where: E1 J, printed: {Walers: 4.06 kip-ft, Rafter: 96 kip-in}}
      - {id: part_moment, where: E1 J, tolerance: 1%, printed: {Strongback: 7.95 kip-ft}}
      - {id: part_moment_strength, where: E1 J, printed: {Walers: 5.36 kip-ft}}
      - {id: waler_deflection, where: E1 J, printed: {Walers: 0.35 in}}
      - {id: item_brace_seismic, where: E1 J, tolerance: 0.5%, printed: 4.70 kip}
      - {id: item_brace_buckling, part: limit, where: E1 J, tolerance: 0.5%, printed: 17.30 kip}
      - {id: part_tension, where: E1 J, tolerance: 1%, printed: {Plate weld: 4.04 kip}}
      - {id: fastener_shear, where: E1 J, tolerance: 1%, printed: {Waler welds: 1.01 kip}}
      - {id: part_shear, where: E1 J, tolerance: 1%, printed: {Lag screws: 2.27 kip}}
      - {id: fasteners, part: value, where: E1 J, printed: {Plate weld: 0.15}}
      - {id: timber_modulus, where: E1 J, printed: {Rafter: 81.6 in^3}}
      - {id: timber_supports, part: value, where: E1 J, printed: {Rafter: 1176 psi}}
      - {id: spacer_bolts, part: limit, where: E1 J, printed: {Roof bolts: 22.78 ksi}}

  - title: Verdicts
    values:
      - {id: item_brace_buckling, where: E1 J, printed: C}
      - {id: steel_supports, where: E1 J, printed: {Walers: C, Strongback: C}}
      - {id: waler_stiffness, where: E1 J, printed: {Walers: C}}
      - {id: brace_held_down, where: E1 J, printed: {Brick over the waler: NC}}
      - {id: timber_supports, where: E1 J, printed: {Rafter: C}}
      - id: fasteners
        where: E1 J
        printed:
          {Through bolt: C, Flat bar bolts: C, Brace weld: C, Waler welds: C, Plate weld: C, Lag screws: C,
           Purlin bolts: C, Nails: C}
      - {id: spacer_bolts, where: E1 J, printed: {Roof bolts: C}, erratum: E1-3, corrected: {Roof bolts: NC}}

  - title: With the brace's force as rounded in the example
    given:
      SDC: {value: D, reason: As stated in the example.}
      SDS: {value: 0.65 g, reason: As assumed in the example.}
      item_brace_tension: {value: 4.70 kip, reason: As rounded in the example.}
    values:
      - {id: part_shear, where: E1 J, printed: {Flat bar bolts: 2.4 kip}}

  - title: With the reactions as rounded in the example
    given:
      SDC: {value: D, reason: As stated in the example.}
      SDS: {value: 0.65 g, reason: As assumed in the example.}
      part_tension: {value: 4.04 kip, reason: As rounded in the example.}
      part_shear: {value: 2.40 kip, reason: As rounded in the example.}
    values:
      - {id: part_moment, where: E1 J, printed: {Strongback: 95.44 kip-in}, tolerance: 0.1%}
      - {id: fastener_tension_ratio, where: E1 J, printed: {Plate weld: 0.094}}
      - {id: fastener_shear_ratio, where: E1 J, printed: {Plate weld: 0.056}}
      - id: spacer_bolts
        part: value
        where: E1 J
        printed: {Roof bolts: 12.65 ksi}
        erratum: E1-3
        corrected: {Roof bolts: 56 ksi}

  - title: One roof bolt under both reactions
    given:
      SDC: {value: D, reason: As stated in the example.}
      SDS: {value: 0.65 g, reason: As assumed in the example.}
      fastener_tension: {value: 4.04 kip, reason: The example first loads one bolt.}
      fastener_shear: {value: 2.40 kip, reason: The example first loads one bolt.}
    tolerance: 0.5%
    values:
      - {id: spacer_bolt_moment, where: E1 J, printed: {Roof bolts: 1.47 kip-in}}
      - {id: spacer_bolt_shear, where: E1 J, printed: {Roof bolts: 11.54 ksi}}
      - {id: spacer_bolt_tension, where: E1 J, printed: {Roof bolts: 19.42 ksi}}
      - id: spacer_bolt_modulus
        where: E1 J
        printed: {Roof bolts: 0.13 in^3}
        erratum: E1-3
        corrected: {Roof bolts: 0.0133 in^3}
      - id: spacer_bolt_bending
        where: E1 J
        printed: {Roof bolts: 11.30 ksi}
        erratum: E1-3
        corrected: {Roof bolts: 110 ksi}

errata:
  E1-1:
    where: E1 J, seismic forces
    printed: 1.73 Wp = 846 plf
    corrected: 1.704 Wp = 832 plf
    arithmetic: 0.4 × 2.5 × 0.65 / 1.25 × (1 + 2 × 41 / 36) = 1.704. The upper bound governs either way.
    changes_verdict: no
  E1-2:
    where: E1 J, upward reactions
    printed: three bolts take 8.6 kip
    corrected: 9.1 kip
    arithmetic: 3 × 3.576 × 0.85 = 9.12
    changes_verdict: no
  E1-3:
    where: E1 J, connection of the brace to the strongback
    printed: S = 0.13 in³, so two bolts are at 12.65 ksi and pass
    corrected: S = 0.0133 in³, so they are at 56 ksi and fail the limit of 22.78 ksi
    arithmetic: π × 0.514³ / 32 = 0.0133; 1.464 / 0.01333 = 110 ksi; √(109.8² + 11.57² + 19.47²) / 2 = 56.
    changes_verdict: yes
