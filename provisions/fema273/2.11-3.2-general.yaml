format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1, D3, D4 and D5

adopted:
  stability_coefficient: §2.11.2, Eq. 2-14
  gravity_counteracting: §3.2.8, Eq. 3-3

provisions:
  least_anchorage:
    title: Least force on the anchors of a wall, for each unit of its length
    clause: §2.11.7
    symbol: f_min
    unit: plf
    formula: 400 plf * SXS / 1 g

  anchorage_per_length:
    title: Force on the anchors of a wall, for each unit of its length
    clause: §2.11.7
    unit: plf
    arguments:
      tributary: {title: Weight of wall that the anchors hold for each unit of its length, unit: plf}
    requires:
      - {that: tributary > 0, because: the wall's weight must be more than zero}
    formula: max(chi(no) * (SXS / 1 g) * tributary, least_anchorage)

  anchorage_factor:
    title: Factor on the anchors' force for the kind of diaphragm
    clause: §2.11.7
    symbol: k_a
    range: 1 to 3
    evidence: recalled
    description: The UFC's example D3 has a flexible roof, and does not apply it.
    formula: if any(flexible_diaphragms over direction) then 3 else 1

  anchorage_force:
    title: Force on one wall anchor
    clause: §2.11.7
    replaces: fema356.anchorage_force
    symbol: F_p
    unit: kip
    range: more than 0 kip
    given_within: {at_least: "first_known(least_anchorage * wall_anchor_spacing, not_applicable)"}
    formula: >
      anchorage_factor * anchorage_per_length(wall_unit_weight * anchor_tributary_area / wall_anchor_spacing)
      * wall_anchor_spacing
