format: 1
title: Example F1, an electrical control panel
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix F
note: >
  Transcribed by a model. The example assumes SDS and gives neither S1 nor SD1, so SDS and the category are given.
  The panel is on the ground floor, so the height of the roof, which is not printed, has no effect.
document: ufc
building:
  use_group: IIIE
  roof_height: 24 ft
  given:
    SDS: {value: 0.90 g, reason: As assumed in the example.}
    SDC: {value: D, reason: As stated in the example.}
  nonstructural_items:
    - {name: As found, kind: equipment, roles: [operation], passes_checklist: no, support: free_standing,
       ap: 2.5, Rp: 3.0, weight: 1500 lb, attachment_height: 0 ft, center_height: 4 ft, base_width: 1.5 ft}
    - {name: Anchored, kind: equipment, roles: [operation], passes_checklist: no, support: anchored,
       ap: 2.5, Rp: 3.0, weight: 1500 lb, attachment_height: 0 ft, center_height: 4 ft, base_width: 1.5 ft,
       parts: [
         {name: Anchors, kind: concrete_anchor, loaded_by: base, count: 4,
          working_shear: 1110 lb, working_tension: 1550 lb}]}

runs:
  - title: As found
    values:
      - {id: objective, where: F1 A.1, printed: IO}
      - {id: SDC_by_SDS, where: F1 A.1, printed: D}
      - {id: item_exempt, where: F1 F, printed: no}
      - {id: item_importance, where: F1 F, printed: 1.5}
      - {id: item_evaluated, where: F1 G, printed: yes}
      - id: Fp_unbounded
        where: F1 H
        arguments: {ap: 2.5, Rp: 3.0, Ip: 1.5, Wp: 1500 lb, attachment_height: 0 ft}
        printed: 675 lb
      - {id: Fp_max, where: F1 H, arguments: {Ip: 1.5, Wp: 1500 lb}, printed: 3240 lb}
      - {id: Fp_min, where: F1 H, arguments: {Ip: 1.5, Wp: 1500 lb}, tolerance: 0.5%, printed: 610 lb}
      - {id: item_force, where: F1 H, printed: 675 lb}
      - {id: net_overturning, where: F1 H, tolerance: 0.5%, printed: 1690 lb-ft}
      - {id: item_overturning, where: F1 H, printed: {As found: NC}}

  - title: Anchored
    values:
      - {id: edge_uplift, where: F1 J, tolerance: 0.5%, printed: {Anchored: 1130 lb}}
      - {id: fastener_tension, where: F1 J, tolerance: 0.5%, printed: {Anchors: 565 lb}}
      - {id: fastener_shear, where: F1 J, tolerance: 1%, printed: {Anchors: 170 lb}}
      - {id: fasteners, part: value, where: F1 J, printed: {Anchors: 0.48}, erratum: F1-1, corrected: {Anchors: 0.515}}
      - {id: fasteners, where: F1 J, printed: {Anchors: C}}

errata:
  F1-1:
    where: F1 J, anchors
    printed: 565 / 1712 + 170 / 1110 = 0.48
    corrected: 0.515
    arithmetic: The working load in tension is given as 1550 lb; 562.5 / 1550 + 168.75 / 1110 = 0.515.
    changes_verdict: no
  F1-2:
    where: F1 A.1, F2 A.1 and F3 A.1
    printed: a ground motion of 3/4 MCE, or SDS = 3/4 SMS
    corrected: 2/3
    arithmetic: Table 2-4 sets 2/3 for every use group. SDS is assumed, so no result changes.
    changes_verdict: no
