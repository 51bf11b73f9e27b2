format: 1
title: Example F3, a suspended chiller
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix F
note: >
  Transcribed by a model. The example assumes SDS and gives neither S1 nor SD1, so SDS and the category are given.
  The hangers are taken to be as long as the braces drop, 72 in. The example checks its anchor in shear alone.
document: ufc
building:
  use_group: I
  roof_height: 36 ft
  unbraced_equipment_weight: 300 lb
  given:
    SDS: {value: 0.80 g, reason: As assumed in the example.}
    SDC: {value: D, reason: As stated in the example.}
  nonstructural_items:
    - {name: As found, kind: equipment, roles: [], passes_checklist: no, support: hung, hanger_length: 72 in,
       ap: 1.0, Rp: 3.0, weight: 300 lb, attachment_height: 20.5 ft, mounting_height: 8.5 ft}
    - {name: Braced, kind: equipment, roles: [], passes_checklist: no, support: braced,
       ap: 1.0, Rp: 3.0, weight: 300 lb, attachment_height: 20.5 ft, mounting_height: 8.5 ft,
       braces: 1, brace_angle: 45 deg, brace_tension_only: no,
       brace_area: 1.88 in^2, brace_length: 102 in, brace_radius: 0.609 in, brace_yield: 36 ksi,
       parts: [
         {name: Anchor, kind: concrete_anchor, loaded_by: brace, takes: shear, angle: 45 deg, count: 1,
          working_shear: 935 lb, quarter_of_ultimate: yes}]}

runs:
  - title: As found, and braced
    values:
      - {id: objective, where: F3 A.1, printed: LS}
      - {id: SDC_by_SDS, where: F3 A.1, printed: D}
      - {id: item_exempt, where: F3 F, printed: no}
      - {id: item_importance, where: F3 F, printed: 1.0}
      - {id: attached_equipment, where: F3 G, printed: NC}
      - {id: rod_hangers, where: F3 G, printed: {As found: NC}}
      - id: Fp_unbounded
        where: F3 J
        arguments: {ap: 1.0, Rp: 3.0, Ip: 1.0, Wp: 300 lb, attachment_height: 20.5 ft}
        printed: 33 lb
        erratum: F3-1
        corrected: 68.4 lb
      - {id: Fp_max, where: F3 J, arguments: {Ip: 1.0, Wp: 300 lb}, printed: 384 lb}
      - {id: Fp_min, where: F3 J, arguments: {Ip: 1.0, Wp: 300 lb}, printed: 72 lb}
      - {id: item_force, where: F3 J, printed: 72 lb}
      - {id: item_brace_seismic, where: F3 J, printed: {Braced: 102 lb}}
      - {id: item_brace_buckling, part: limit, where: F3 J, tolerance: 1%, printed: {Braced: 14.4 kip}}
      - {id: item_brace_buckling, where: F3 J, printed: {Braced: C}}
      - {id: fastener_shear, where: F3 J, printed: {Anchor: 72 lb}}
      - {id: fastener_shear_strength, where: F3 J, printed: {Anchor: 1870 lb}}
      - {id: fasteners, where: F3 J, printed: {Anchor: C}}

errata:
  F3-1:
    where: F3 J, seismic forces
    printed: 0.11 Wp = 33 lb
    corrected: 0.228 Wp = 68.4 lb
    arithmetic: >
      The term for height is dropped; 0.4 × 0.80 / 3 × (1 + 2 × 20.5 / 36) = 0.228. The lower bound still governs.
    changes_verdict: no
