format: 1
title: Example F2, an emergency generator on springs
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix F
note: >
  Transcribed by a model. The example assumes SDS and gives neither S1 nor SD1, so SDS and the category are given.
  The unit is on the ground floor, so the height of the roof, which is not printed, has no effect.
document: ufc
building:
  occupancies: [hospital]
  roof_height: 36 ft
  given:
    SDS: {value: 0.90 g, reason: As assumed in the example.}
    SDC: {value: D, reason: As stated in the example.}
  nonstructural_items:
    - {name: As found, kind: equipment, roles: [operation], passes_checklist: no, support: isolated, snubbers: no,
       weight: 2225 lb}
    - {name: Restrained, kind: equipment, roles: [operation], passes_checklist: no, support: isolated, snubbers: yes,
       ap: 2.5, Rp: 3.0, weight: 2225 lb, attachment_height: 0 ft,
       center_height: 18 in, base_width: 36 in, center_offset: 15 in,
       springs: 4, spring_stiffness: 300 lb/in, vertical_Sa: 0.45 g, stop_gap: 1 in,
       parts: [
         {name: Stop anchors, kind: concrete_anchor, loaded_by: stop, share: 50%, count: 4,
          stop_height: 12 in, row_spacing: 7 in, working_shear: 1470 lb, working_tension: 1390 lb}]}

runs:
  - title: By the document's own rules
    values:
      - {id: group, where: F2 A.1, printed: IIIE}
      - {id: objective, where: F2 A.1, printed: IO}
      - {id: SDC_by_SDS, where: F2 A.1, printed: D}
      - {id: item_exempt, where: F2 F, printed: no}
      - {id: item_importance, where: F2 F, printed: 1.5}
      - {id: snubbers, where: F2 G, printed: {As found: NC}}
      - id: Fp_unbounded
        where: F2 J
        arguments: {ap: 2.5, Rp: 3.0, Ip: 1.5, Wp: 2225 lb, attachment_height: 0 ft}
        tolerance: 0.5%
        printed: 1000 lb
      - {id: Fp_max, where: F2 J, arguments: {Ip: 1.5, Wp: 2225 lb}, tolerance: 0.5%, printed: 4800 lb}
      - {id: Fp_min, where: F2 J, arguments: {Ip: 1.5, Wp: 2225 lb}, tolerance: 0.5%, printed: 900 lb}
      - {id: item_force, where: F2 J, tolerance: 0.5%, printed: {Restrained: 1000 lb}}
      - {id: item_design_force, where: F2 J, printed: {Restrained: 1000 lb}, erratum: F2-1,
         corrected: {Restrained: 2.00 kip}}
      - {id: edge_uplift, where: F2 J, printed: {Restrained: -56 lb}, erratum: F2-1, corrected: {Restrained: 723 lb}}
      - {id: spring_period, where: F2 J, printed: {Restrained: 0.44 s}}
      - {id: stop_gap, where: F2 J, printed: {Restrained: C}}
      - {id: fasteners, part: value, where: F2 J, printed: {Stop anchors: 0.40}, erratum: F2-1,
         corrected: {Stop anchors: 0.85}}
      - {id: fasteners, where: F2 J, printed: {Stop anchors: C}}

  - title: With the force and the period that the example uses
    given:
      SDC: {value: D, reason: As stated in the example.}
      item_design_force: {value: 1000 lb, reason: "The example takes Fp, rounded and not doubled."}
      spring_period: {value: 0.44 s, reason: As rounded in the example.}
    values:
      - {id: item_vertical_force, where: F2 J, printed: {Restrained: 667 lb}}
      - {id: edge_compression, where: F2 J, printed: {Restrained: 1950 lb}, erratum: F2-2,
         corrected: {Restrained: 2446 lb}}
      - {id: spring_shear, where: F2 J, printed: {Restrained: 250 lb}}
      - {id: spring_travel, where: F2 J, printed: {Restrained: 0.85 in}}
      - {id: part_shear, where: F2 J, printed: {Stop anchors: 500 lb}}
      - {id: fastener_shear, where: F2 J, printed: {Stop anchors: 125 lb}}
      - {id: fastener_tension, where: F2 J, printed: {Stop anchors: 429 lb}}
      - {id: fasteners, part: value, where: F2 J, printed: {Stop anchors: 0.40}, erratum: F2-3,
         corrected: {Stop anchors: 0.39}}

  - title: With the vertical force as rounded too
    given:
      item_design_force: {value: 1000 lb, reason: "The example takes Fp, rounded and not doubled."}
      item_vertical_force: {value: 667 lb, reason: As rounded in the example.}
    values:
      - {id: edge_uplift, where: F2 J, printed: {Restrained: -56 lb}}

errata:
  F2-1:
    where: F2 J, forces at the supports and stops
    printed: the stops are sized for Fp, with no net uplift and a ratio of 0.40
    corrected: 2 Fp, an uplift of 723 lb and a ratio of 0.85. The anchors still pass.
    arithmetic: >
      §9-1e(9) doubles the force. (2002.5 × 18 + (1335 - 2002.5) × 15) / 36 = 723;
      (1001 × 12 / 7 / 2 + 723 / 8) / 1390 + 250 / 1470 = 0.85.
    changes_verdict: no
  F2-2:
    where: F2 J, compression on the supports
    printed: 1950 lb, with the weight on an arm of 15 in and the vertical force on one of 18 in
    corrected: 2446 lb
    arithmetic: >
      The center of mass is 15 in from the line that the unit tips about, so 21 in from the other.
      (1000 × 18 + (1.2 × 2225 + 666.7) × 21) / 36 = 2446.
    changes_verdict: no
  F2-3:
    where: F2 J, anchors
    printed: 0.40
    corrected: 0.39
    arithmetic: 429 / 1390 + 125 / 1470 = 0.394
    changes_verdict: no
