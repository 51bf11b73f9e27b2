format: 1
evidence: secondary
source: UFC 3-330-03A, example E1

provisions:
  Ap:
    title: Projected area of a bolt's breakout cone
    clause: §11.3.12.2
    symbol: A_p
    unit: in^2
    arguments:
      embedment: {title: Embedment, unit: in}
    formula: pi * embedment ^ 2

  Ba_masonry:
    title: Design tensile strength of a headed bolt, by breakout of the masonry
    clause: Eq. 11.3.12.2-1
    symbol: B_am
    unit: kip
    arguments:
      embedment: {title: Embedment, unit: in}
      fm: {title: Compressive strength of the masonry, unit: psi}
    formula: 4 * 0.5 * Ap(embedment) * sqrt(fm / 1 psi) * 1 psi

  Ba_steel:
    title: Design tensile strength of a headed bolt, by its steel
    clause: Eq. 11.3.12.2-2
    symbol: B_as
    unit: kip
    arguments:
      Ab: {title: Area of the bolt, unit: in^2}
      Fy: {title: Yield stress of the bolt, unit: ksi}
    formula: 0.9 * Ab * Fy

  Ba:
    title: Design tensile strength of a headed bolt in masonry
    clause: §11.3.12.2
    symbol: B_a
    unit: kip
    arguments:
      embedment: {title: Embedment, unit: in}
      edge: {title: Distance to the nearest edge, unit: in}
      fm: {title: Compressive strength of the masonry, unit: psi}
      Ab: {title: Area of the bolt, unit: in^2}
      Fy: {title: Yield stress of the bolt, unit: ksi}
    interpretation: An edge nearer than the embedment cuts the cone, whose radius is then taken as that distance.
    requires:
      - {that: "min(embedment, edge) > 0 and min(fm, Fy) > 0 and Ab > 0", because: sizes and strengths must exceed zero}
    formula: min(Ba_masonry(min(embedment, edge), fm), Ba_steel(Ab, Fy))

  Bv_masonry:
    title: Design shear strength of a bolt, by crushing of the masonry
    clause: Eq. 11.3.12.3-1
    symbol: B_vm
    unit: kip
    arguments:
      fm: {title: Compressive strength of the masonry, unit: psi}
      Ab: {title: Area of the bolt, unit: in^2}
    interpretation: The copy read shows a fourth power. Only the fourth root gives the strength that it prints.
    formula: 1750 * 0.5 * (fm * Ab / 1 lb) ^ 0.25 * 1 lb

  Bv_steel:
    title: Design shear strength of a bolt, by its steel
    clause: Eq. 11.3.12.3-2
    symbol: B_vs
    unit: kip
    arguments:
      Ab: {title: Area of the bolt, unit: in^2}
      Fy: {title: Yield stress of the bolt, unit: ksi}
    formula: 0.6 * 0.9 * Ab * Fy

  full_edge_distance:
    title: Edge distance at which a bolt has its full shear strength
    clause: §11.3.12.3
    evidence: recalled
    description: Twelve diameters.
    unit: in
    arguments:
      Ab: {title: Area of the bolt, unit: in^2}
    formula: 12 * sqrt(4 * Ab / pi)

  Bv:
    title: Design shear strength of a bolt in masonry
    clause: §11.3.12.3
    symbol: B_v
    unit: kip
    arguments:
      edge: {title: Distance to the nearest edge, unit: in}
      fm: {title: Compressive strength of the masonry, unit: psi}
      Ab: {title: Area of the bolt, unit: in^2}
      Fy: {title: Yield stress of the bolt, unit: ksi}
    requires:
      - {that: fm > 0 and Ab > 0 and Fy > 0, because: every size and strength must be more than zero}
      - {that: edge >= full_edge_distance(Ab), because: the reduction for a bolt near an edge is not encoded}
    formula: min(Bv_masonry(fm, Ab), Bv_steel(Ab, Fy))
