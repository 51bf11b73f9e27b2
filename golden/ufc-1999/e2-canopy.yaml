format: 1
title: Example E2, a canopy over an entrance
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix E
note: >
  Transcribed by a model. The example assumes SDS and gives neither S1 nor SD1, so SDS and the category are given.
  It prints x/h = 0.5 and no heights, and no yield stress for the angle beyond the 36 ksi in its formula.
  It says only that the anchors are over 10 ft apart, so 10.1 ft is entered.
document: ufc
building:
  use_group: I
  roof_height: 24 ft
  canopy_anchor_spacing: 10.1 ft
  given:
    SDS: {value: 0.80 g, reason: As assumed in the example.}
    SDC: {value: D, reason: As stated in the example.}
  nonstructural_items:
    - {name: As found, kind: architectural, roles: [egress], passes_checklist: no, support: tied,
       ap: 2.5, Rp: 1.5, weight: 800 lb, live_load: 500 lb, attachment_height: 12 ft,
       braces: 2, brace_angle: 60 deg, brace_tension_only: yes}
    - {name: Braced, kind: architectural, roles: [egress], passes_checklist: no, support: tied,
       ap: 2.5, Rp: 1.5, weight: 800 lb, live_load: 500 lb, attachment_height: 12 ft,
       braces: 2, brace_angle: 60 deg, brace_tension_only: no,
       brace_area: 1.73 in^2, brace_length: 79 in, brace_radius: 0.753 in, brace_yield: 36 ksi,
       parts: [
         {name: Anchors, kind: concrete_anchor, loaded_by: brace, angle: 60 deg, count: 4,
          working_shear: 1110 lb, working_tension: 1550 lb, quarter_of_ultimate: yes},
         {name: Bolt, kind: bolt, loaded_by: brace, angle: 0 deg, count: 1, diameter: 0.625 in}]}

runs:
  - title: With SDS as the example states it
    values:
      - {id: objective, where: E2 A.1, printed: LS}
      - {id: SDC_by_SDS, where: E2 A.1, printed: D}
      - {id: item_exempt, where: E2 F, printed: no}
      - {id: item_importance, where: E2 F, printed: 1.5}
      - {id: canopies, where: E2 G, printed: NC}
      - {id: item_evaluated, where: E2 G, printed: yes}
      - {id: item_brace_dead, where: E2 H, printed: 0.8 kip}
      - {id: item_brace_live, where: E2 H, printed: 0.5 kip}
      - {id: item_vertical_force, where: E2 H, printed: 0.7 kip, erratum: E2-1, corrected: 0.85 kip}
      - {id: tie_stays_taut, where: E2 H, printed: {As found: NC}}
      - {id: item_brace_dead_only, where: E2 J, printed: 1.1 kip}
      - {id: item_brace_gravity, where: E2 J, printed: 1.6 kip, erratum: E2-4, corrected: 1.76 kip}
      - {id: item_brace_yielding, part: limit, where: E2 J, tolerance: 0.5%, printed: {Braced: 56.0 kip}}
      - {id: item_brace_yielding, where: E2 J, printed: {Braced: C}}
      - id: item_brace_buckling
        part: limit
        where: E2 J
        printed: {Braced: 23 kip}
        erratum: E2-5
        corrected: {Braced: 29.7 kip}
      - {id: item_brace_buckling, where: E2 J, printed: {Braced: C}}
      - {id: fastener_shear_strength, where: E2 J, printed: {Anchors: 2220 lb, Bolt: 5.52 kip}}
      - {id: fastener_tension_strength, where: E2 J, printed: {Anchors: 3100 lb}}
      - {id: fasteners, where: E2 J, printed: {Anchors: C, Bolt: C}}

  - title: With SDS as its calculation uses it
    given:
      SDS: {value: 0.65 g, reason: As in the example's formulas.}
      SDC: {value: D, reason: As stated in the example.}
    values:
      - {id: item_vertical_force, where: E2 H, printed: 0.7 kip}
      - {id: Fp_max, where: E2 H, arguments: {Ip: 1.5, Wp: 0.8 kip}, printed: 1.3 kip, erratum: E2-2,
         corrected: 1.248 kip}
      - {id: Fp_min, where: E2 H, arguments: {Ip: 1.5, Wp: 0.8 kip}, printed: 0.3 kip, erratum: E2-2,
         corrected: 0.234 kip}
      - {id: item_brace_seismic, where: E2 H, printed: 0.7 kip}
      - {id: item_brace_compression, where: E2 H, printed: {As found: 0.2 kip}, erratum: E2-3,
         corrected: {As found: -0.027 kip}}
      - {id: item_brace_compression, where: E2 J, printed: {Braced: 0.02 kip}, erratum: E2-3,
         corrected: {Braced: -0.027 kip}}
      - {id: tie_stays_taut, where: E2 H, printed: {As found: NC}, erratum: E2-3, corrected: {As found: C}}
      - {id: item_brace_tension, where: E2 J, printed: {Braced: 1.9 kip}}
      - {id: fastener_shear, where: E2 J, printed: {Anchors: 0.24 kip}}
      - {id: fastener_shear_ratio, where: E2 J, printed: {Anchors: 0.11}}
      - {id: fasteners, part: value, where: E2 J, printed: {Anchors: 0.25}, erratum: E2-6, corrected: {Anchors: 0.24}}

  - title: With each anchor's load as rounded in the example
    given:
      part_load: {value: 1.92 kip, reason: Four anchors at 0.48 kip.}
    values:
      - {id: fastener_tension, where: E2 J, printed: {Anchors: 0.42 kip}}

errata:
  E2-1:
    where: E2 A.1 and H
    printed: SDS = 0.80, but 0.65 in every formula, so a vertical force of 0.7 kip
    corrected: 0.85 kip
    arithmetic: 2/3 × 0.4 × 2.5 × 1.5 × 0.80 × 0.8 / 1.5 × 2 = 0.853
    changes_verdict: no
  E2-2:
    where: E2 H, bounds on Fp
    printed: 1.3 and 0.3 kip
    corrected: 1.248 and 0.234 kip
    arithmetic: 1.6 × 0.65 × 1.5 × 0.8 = 1.248; 0.3 × 0.65 × 1.5 × 0.8 = 0.234.
    changes_verdict: no
  E2-3:
    where: E2 H and J, net force in a rod
    printed: compression of 0.2 kip, from a dead load of 0.6 kip, and later of 0.02 kip
    corrected: tension of 0.027 kip, so with the SDS that the formulas use the rods pass
    arithmetic: >
      0.9 × 0.8 - 0.693 = +0.027. With the stated SDS of 0.80 it is 0.72 - 0.853 = -0.13, and the rods fail as
      the example concludes.
    changes_verdict: yes
  E2-4:
    where: E2 J, gravity load
    printed: 1.6 kip, from a live load of 0.4 kip
    corrected: 1.76 kip
    arithmetic: The live load on a rod is found to be 0.5 kip; 1.2 × 0.8 + 1.6 × 0.5 = 1.76.
    changes_verdict: no
  E2-5:
    where: E2 J, compression in the brace
    printed: a design stress of 13 ksi, so 23 kip
    corrected: 17.1 ksi, so 29.7 kip
    arithmetic: KL/r = 104.9, λ = 1.177; 0.85 × 0.658^1.384 × 36 = 17.14; × 1.73 = 29.7.
    changes_verdict: no
  E2-6:
    where: E2 J, anchors
    printed: 0.11 + 0.14 = 0.25
    corrected: 0.24
    arithmetic: The terms are rounded up before they are added; 238 / 2220 + 412 / 3100 = 0.240.
    changes_verdict: no
