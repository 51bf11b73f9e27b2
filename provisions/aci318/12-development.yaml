format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix D, example D1

provisions:
  ld_over_db:
    title: Development length of a straight bar in tension, in diameters
    clause: Eq. 12-1
    description: The limit of 2.5 on confinement and the least product of the factors are recalled.
    arguments:
      factors: {title: "Product of the factors for position, coating, bar size and lightweight concrete"}
      confinement: {title: "Cover or half spacing plus the tie index, over the bar's diameter: (c + Ktr) / db"}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: factors >= 0.8, because: the product of the factors is never less than 0.8}
      - {that: confinement > 0 and fy > 0, because: the confinement and the bar's strength must be more than zero}
    formula: 3 / 40 * fy / root_fc(fc) * factors / min(confinement, 2.5)

  ld:
    title: Development length of a straight bar in tension
    clause: Chapter 12
    description: The least length of 12 in is recalled.
    symbol: l_d
    unit: in
    arguments:
      db: {title: Diameter of the bar, unit: in}
      factors: {title: "Product of the factors for position, coating, bar size and lightweight concrete"}
      confinement: {title: "Cover or half spacing plus the tie index, over the bar's diameter: (c + Ktr) / db"}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: db > 0, because: the bar's diameter must be more than zero}
    formula: max(ld_over_db(factors, confinement, fy, fc) * db, 12 in)
