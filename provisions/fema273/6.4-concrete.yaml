format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1 and D4

provisions:
  flexural_rigidity_share:
    title: Effective flexural rigidity of a concrete member, over Ec Ig
    clause: §6.4.1.2, Table 6-4
    arguments:
      member: {title: Kind of member, choices: [beam, compressed_column, stretched_column, cracked_wall]}
    table:
      rows: member
      grid: |
        member                               | share
        compressed_column                    | 0.7
        beam, stretched_column, cracked_wall | 0.5

  ductility_demand:
    title: Class of a concrete member's ductility demand
    clause: §6.4.2.4, Table 6-5
    choices: [low, moderate, high]
    ordered: yes
    description: Nothing here treats the two upper classes differently.
    arguments:
      DCR: {title: Greatest demand over strength}
    table:
      rows: DCR
      recalled: [{row: more than 4}]
      grid: |
        DCR                        | class
        at least 0 and less than 2 | low
        2 to 4                     | moderate
        more than 4                | high

  splice_stress:
    title: Stress that a short lap or a short straight bar develops
    clause: §6.4.5, Eq. 6-1
    symbol: f_s
    unit: ksi
    arguments:
      lb: {title: Length provided, unit: in}
      ld: {title: Length that ACI 318 requires, unit: in}
      fy: &fy {like: fy}
    requires:
      - {that: lb >= 0 and ld > 0 and fy > 0, because: the lengths and the bar's strength must be more than zero}
    formula: min(lb / ld, 1) * fy

  embedment_stress:
    title: Stress that a straight bar develops in a joint
    clause: §6.4.5, Eq. 6-2
    symbol: f_s
    unit: ksi
    arguments:
      le: {title: Length of embedment, unit: in}
      db: {title: Diameter of the bar, unit: in}
      covered: {title: The bar has at least three diameters of cover, type: yes-no}
      fy: *fy
    requires:
      - {that: le >= 0 and db > 0 and fy > 0, because: the sizes and the bar's strength must be more than zero}
      - {that: covered, because: this equation holds only under three diameters of cover}
    formula: min(2500 psi * le / db, fy)

  effective_tie_shear:
    title: Shear strength of the ties that are close enough to count
    clause: §6.4.4
    symbol: V_s
    unit: kip
    description: The limit of one whole depth, where the ductility demand is low, is recalled.
    arguments:
      Av: &tie {title: Area of all legs of one tie, unit: in^2}
      d: &depth {title: Depth to the tension bars, unit: in}
      s: &spacing {title: Spacing of the ties, unit: in}
      demand: &demand {like: ductility_demand}
      fy: *fy
    requires:
      - {that: d > 0, because: the depth must be more than zero}
    cases:
      - {when: s > d or demand > low and s > d / 2, then: 0 kip}
      - otherwise: aci318.tie_shear(Av, d, s, fy)

  counted_tie_shear:
    title: Shear strength of the ties, within the limit of ACI 318
    clause: §6.4.4
    symbol: V_s
    unit: kip
    arguments:
      bw: &width {title: Width, unit: in}
      d: *depth
      Av: *tie
      s: *spacing
      demand: *demand
      fy: *fy
      fc: &fc {like: fc}
    formula: min(effective_tie_shear(Av, d, s, demand, fy), aci318.tie_shear_limit(bw, d, fc))

  beam_Vn:
    title: Shear strength of a concrete beam where it may yield
    clause: §6.4.4
    symbol: V_n
    unit: kip
    interpretation: Above a low ductility demand the concrete carries nothing, as in the UFC's example D1.
    arguments: {bw: *width, d: *depth, Av: *tie, s: *spacing, demand: *demand, fy: *fy, fc: *fc}
    requires:
      - {that: bw > 0, because: the width must be more than zero}
    formula: >
      (if demand = low then aci318.beam_concrete_shear(bw, d, fc) else 0 kip)
      + counted_tie_shear(bw, d, Av, s, demand, fy, fc)

  beam_shear_holds:
    title: A concrete beam carries its shear where it may yield
    clause: §6.4.4
    type: yes-no
    arguments:
      shear: &shear {title: Shear, unit: kip}
      bw: *width
      d: *depth
      Av: *tie
      s: *spacing
      demand: *demand
      fy: *fy
      fc: *fc
    formula: abs(shear) <= beam_Vn(bw, d, Av, s, demand, fy, fc)

  column_Vc:
    title: Shear strength of the normal-weight concrete of a column
    clause: §6.5.2.3, Eq. 6-3
    symbol: V_c
    unit: kip
    description: That k is 0 above a low ductility demand, and that tension counts as no load, are recalled.
    arguments:
      Nu: &load {title: "Axial load, positive in compression", unit: kip}
      bw: *width
      h: &overall {title: Overall depth, unit: in}
      d: *depth
      demand: *demand
      fc: *fc
    requires:
      - {that: bw > 0 and 0 < d <= h, because: "the sizes must be more than zero, and the bars within the section"}
    formula: >
      3.5 * ((if demand = low then 1 else 0) + max(Nu, 0 kip) / (2000 psi * bw * h)) * aci318.root_fc(fc) * bw * d

  column_Vn:
    title: Shear strength of a concrete column
    clause: §6.5.2.3
    symbol: V_n
    unit: kip
    arguments: {Nu: *load, bw: *width, h: *overall, d: *depth, Av: *tie, s: *spacing, demand: *demand, fy: *fy, fc: *fc}
    formula: column_Vc(Nu, bw, h, d, demand, fc) + counted_tie_shear(bw, d, Av, s, demand, fy, fc)

  cantilever_wall_shear:
    title: Shear in a cantilever wall when its base yields in flexure
    clause: §6.8.2.3
    symbol: V_u
    unit: kip
    description: The lateral load is spread evenly over the height.
    arguments:
      M: {title: Moment strength at the base, unit: kip-ft}
      H: {title: Height of the wall, unit: ft}
    requires:
      - {that: M > 0 and H > 0, because: the strength and the height must be more than zero}
    formula: 2 * M / H

  shear_stress_ratio:
    title: Shear stress over the root of f'c, as the tables of m-factors ask
    clause: Chapter 6
    arguments:
      shear: *shear
      bw: *width
      d: {title: "Depth to the tension bars, or a wall's length", unit: in}
      fc: *fc
    requires:
      - {that: bw > 0 and d > 0, because: the sizes must be more than zero}
    formula: abs(shear) / (bw * d * aci318.root_fc(fc))

  axial_load_ratio:
    title: Axial load over Ag f'c, as the tables of m-factors ask
    clause: Chapter 6
    arguments: {Nu: *load, bw: *width, h: *overall, fc: *fc}
    requires:
      - {that: bw > 0 and h > 0 and fc > 0, because: the sizes and the concrete's strength must be more than zero}
    formula: Nu / (bw * h * fc)
