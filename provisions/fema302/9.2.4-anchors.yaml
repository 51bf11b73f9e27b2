format: 1
evidence: secondary
source: UFC 3-330-03A, examples D3 and D5

provisions:
  anchor_area:
    title: Area of a group of anchor bolts
    clause: §9.2.4
    unit: in^2
    arguments:
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts, type: count}
    requires:
      - {that: n >= 1, because: there must be at least one bolt}
    formula: lrfd.Ab(d) * n

  anchor_root_fc:
    title: Root of the concrete's strength, reduced for lightweight concrete
    clause: §9.2.4
    unit: psi
    arguments:
      lambda: {title: "1 for normal-weight concrete, less for lightweight"}
      fc: {like: fc}
    requires:
      - {that: 0 < lambda <= 1, because: the factor for lightweight concrete lies between zero and 1}
    formula: lambda * aci318.root_fc(fc)

  Ps:
    title: Tensile strength of anchors, set by the steel
    clause: Eq. 9.2.4.1-1
    symbol: P_s
    unit: kip
    arguments:
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts, type: count}
      Fu: {title: Tensile strength of the steel, unit: ksi}
    requires:
      - {that: Fu > 0, because: the tensile strength must be more than zero}
    formula: 0.9 * anchor_area(d, n) * Fu

  cone_area:
    title: Area of one anchor's failure cone
    clause: §9.2.4.1
    symbol: A_s
    unit: in^2
    arguments:
      le: {title: Embedded length, unit: in}
    requires:
      - {that: le > 0, because: the embedded length must be more than zero}
    formula: pi * le ^ 2

  Pc:
    title: Tensile strength of anchors whose cones do not overlap, set by the concrete
    clause: Eq. 9.2.4.1-2
    symbol: P_c
    unit: kip
    arguments:
      le: {title: Embedded length, unit: in}
      n: {title: Number of bolts, type: count}
      lambda: {title: "1 for normal-weight concrete, less for lightweight"}
      fc: {like: fc}
    requires:
      - {that: n >= 1, because: there must be at least one bolt}
    formula: anchor_root_fc(lambda, fc) * 2.8 * cone_area(le) * n

  pyramid_area:
    title: Area in plan of the sloping faces of a group's failure pyramid
    clause: §9.2.4.1
    symbol: A_p
    unit: in^2
    arguments:
      s1: {title: Distance between the outer bolts one way, unit: in}
      s2: {title: Distance between the outer bolts the other way, unit: in}
      le: {title: Embedded length, unit: in}
    requires:
      - {that: le > 0 and s1 >= 0 and s2 >= 0, because: "the length must be more than zero, and no spacing negative"}
    formula: 2 * le * (s1 + s2 + 2 * le)

  Pc_group:
    title: Tensile strength of a close group of anchors, set by the concrete
    clause: Eq. 9.2.4.1-3
    description: The limit on spacing is recalled.
    symbol: P_c
    unit: kip
    arguments:
      s1: {title: Distance between the outer bolts one way, unit: in}
      s2: {title: Distance between the outer bolts the other way, unit: in}
      le: {title: Embedded length, unit: in}
      lambda: {title: "1 for normal-weight concrete, less for lightweight"}
      fc: {like: fc}
    requires:
      - {that: 0 < s1 + s2, because: a group has more than one bolt}
      - {that: s1 < 2 * le and s2 < 2 * le, because: bolts twice their embedded length apart act singly}
    formula: anchor_root_fc(lambda, fc) * (2.8 * pyramid_area(s1, s2, le) + 4 * s1 * s2)

  Vs:
    title: Shear strength of anchors, set by the steel
    clause: Eq. 9.2.4.2-1
    symbol: V_s
    unit: kip
    arguments:
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts, type: count}
      Fu: {title: Tensile strength of the steel, unit: ksi}
    requires:
      - {that: Fu > 0, because: the tensile strength must be more than zero}
    formula: 0.75 * anchor_area(d, n) * Fu

  Vc:
    title: Shear strength of anchors far from an edge, set by the concrete
    clause: Eq. 9.2.4.2-2
    symbol: V_c
    unit: kip
    arguments:
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts, type: count}
      lambda: {title: "1 for normal-weight concrete, less for lightweight"}
      fc: {like: fc}
    formula: 800 * anchor_area(d, n) * anchor_root_fc(lambda, fc)

  anchor_ratio:
    title: Tension or shear on an anchorage over its design strength
    clause: Eq. 9.2.4.3-1a, Eq. 9.2.4.3-1b
    arguments:
      demand: {title: Tension or shear, unit: kip}
      strength: {title: Strength against it, unit: kip}
      phi: {title: Strength reduction factor}
    requires:
      - {that: strength > 0, because: the strength must be more than zero}
      - {that: 0 < phi <= 1, because: the reduction factor lies between zero and 1}
    formula: abs(demand) / strength / phi

  anchor_interaction:
    title: Tension and shear together on an anchorage
    clause: Eq. 9.2.4.3-2a, Eq. 9.2.4.3-2b
    description: The second equation is the first with a reduction factor of 1.
    arguments:
      Pu: {title: Tension, unit: kip}
      Vu: {title: Shear, unit: kip}
      Pn: {title: Tensile strength, unit: kip}
      Vn: {title: Shear strength, unit: kip}
      phi: {title: Strength reduction factor}
    requires:
      - {that: 0 < phi <= 1, because: the reduction factor lies between zero and 1}
    formula: (anchor_ratio(Pu, Pn, 1) ^ 2 + anchor_ratio(Vu, Vn, 1) ^ 2) / phi

  anchorage_holds:
    title: An anchorage carries its tension and shear
    clause: §9.2.4.3
    interpretation: Each strength is the lesser of the steel's and the concrete's, so that neither goes unchecked.
    arguments:
      Pu: {title: Tension, unit: kip}
      Vu: {title: Shear, unit: kip}
      Pn: {title: The lesser of Ps and Pc, unit: kip}
      Vn: {title: The lesser of Vs and Vc, unit: kip}
      phi: {title: Strength reduction factor}
    type: yes-no
    formula: max(anchor_ratio(Pu, Pn, phi), anchor_ratio(Vu, Vn, phi), anchor_interaction(Pu, Vu, Pn, Vn, phi)) <= 1
