format: 1
title: Example E3, library shelving
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix E
note: >
  Transcribed by a model. The example assumes SDS and gives neither S1 nor SD1, so SDS and the category are given.
  It prints x/h = 0.5 and no heights. The angles are taken as 36 ksi steel, as in examples E1 and F3.
document: ufc
building:
  use_group: I
  roof_height: 24 ft
  loose_contents_slenderness: 6
  given:
    SDS: {value: 0.90 g, reason: As assumed in the example.}
    SDC: {value: D, reason: As stated in the example.}
  nonstructural_items:
    - {name: As found, kind: architectural, roles: [], passes_checklist: no, support: free_standing,
       ap: 1.0, Rp: 3.0, weight: 1.92 kip, attachment_height: 12 ft, center_height: 3 ft, base_width: 1 ft}
    - {name: Braced, kind: architectural, roles: [], passes_checklist: no, support: braced,
       ap: 1.0, Rp: 3.0, weight: 1.92 kip, attachment_height: 12 ft,
       braces: 4, brace_angle: 45 deg, brace_tension_only: no,
       brace_area: 0.938 in^2, brace_length: 51 in, brace_radius: 0.609 in, brace_yield: 36 ksi,
       parts: [
         {name: Anchor, kind: concrete_anchor, loaded_by: brace, angle: 45 deg, count: 1,
          working_shear: 1110 lb, working_tension: 1550 lb, quarter_of_ultimate: yes},
         {name: Bolt, kind: bolt, loaded_by: brace, angle: 45 deg, count: 1, diameter: 0.625 in}]}

runs:
  - title: As found
    values:
      - {id: objective, where: E3 A.1, printed: LS}
      - {id: SDC_by_SDS, where: E3 A.1, printed: D}
      - {id: item_exempt, where: E3 F, printed: no}
      - {id: item_importance, where: E3 F, printed: 1.0}
      - {id: tall_contents, where: E3 G, printed: NC}
      - {id: item_evaluated, where: E3 G, printed: yes}
      - id: Fp_unbounded
        where: E3 H
        arguments: {ap: 1.0, Rp: 3.0, Ip: 1.0, Wp: 1.92 kip, attachment_height: 12 ft}
        printed: 0.46 kip
      - {id: Fp_max, where: E3 H, arguments: {Ip: 1.0, Wp: 1.92 kip}, tolerance: 0.5%, printed: 2.77 kip}
      - {id: Fp_min, where: E3 H, arguments: {Ip: 1.0, Wp: 1.92 kip}, printed: 0.52 kip}
      - {id: item_force, where: E3 H, printed: 0.52 kip}
      - {id: item_overturning, where: E3 H, printed: {As found: NC}}

  - title: Braced
    values:
      - {id: item_brace_seismic, where: E3 J, printed: {Braced: 183 lb}}
      - id: item_brace_buckling
        part: limit
        where: E3 J
        printed: {Braced: 8.42 kip}
        erratum: E3-1
        corrected: {Braced: 19.8 kip}
      - {id: item_brace_buckling, where: E3 J, printed: {Braced: C}}
      - {id: fastener_shear, where: E3 J, tolerance: 1%, printed: {Anchor: 129 lb}}
      - {id: fastener_tension, where: E3 J, tolerance: 1%, printed: {Anchor: 129 lb}}
      - {id: fastener_shear_strength, where: E3 J, printed: {Anchor: 2220 lb, Bolt: 5.52 kip}}
      - {id: fastener_tension_strength, where: E3 J, printed: {Anchor: 3100 lb, Bolt: 10.4 kip}}
      - {id: fastener_shear_ratio, where: E3 J, printed: {Anchor: 0.06}}
      - {id: fastener_tension_ratio, where: E3 J, printed: {Anchor: 0.04}}
      - {id: fasteners, part: value, where: E3 J, printed: {Anchor: 0.10}}
      - {id: fasteners, where: E3 J, printed: {Anchor: C, Bolt: C}}

  - title: With Fp as rounded in the example
    given:
      item_force: {value: 0.52 kip, reason: As rounded in the example.}
    values:
      - {id: net_overturning, where: E3 H, printed: {As found: 0.70 kip-ft}}

errata:
  E3-1:
    where: E3 J, braces
    printed: a design stress of 9 ksi, so 8.42 kip
    corrected: 21.2 ksi, so 19.8 kip
    arithmetic: KL/r = 83.7, λ = 0.939; 0.85 × 0.658^0.882 × 36 = 21.15; × 0.938 = 19.8.
    changes_verdict: no
