# §5-3a puts Eq. 10-1 of TI 809-04 in place of FEMA 310's Eq. 4-36. The examples print it, with its two bounds.
format: 1
evidence: secondary
source: Examples E1 to E3 and F1 to F3, which quote TI 809-04

provisions:
  Fp_unbounded:
    title: Seismic force on an item, before its bounds
    clause: §5-3a; TI 809-04 Eq. 10-1
    symbol: F_p0
    unit: lb
    arguments:
      ap: {title: Amplification factor}
      Rp: {title: Response modification factor}
      Ip: {title: Importance factor}
      Wp: {title: Operating weight, unit: lb}
      attachment_height: {title: Height of the attachment above the base, unit: ft}
    interpretation: An attachment above the roof is taken at its own height, as in example E1.
    formula: 0.4 * ap * Ip * (SDS / 1 g) * Wp / Rp * (1 + 2 * attachment_height / main_roof_height)

  Fp_max:
    title: Greatest seismic force on an item
    clause: §5-3a; TI 809-04 Eq. 10-2
    symbol: F_pmax
    unit: lb
    arguments:
      Ip: {title: Importance factor}
      Wp: {title: Operating weight, unit: lb}
    formula: 1.6 * (SDS / 1 g) * Ip * Wp

  Fp_min:
    title: Least seismic force on an item
    clause: §5-3a; TI 809-04 Eq. 10-3
    symbol: F_pmin
    unit: lb
    arguments:
      Ip: {title: Importance factor}
      Wp: {title: Operating weight, unit: lb}
    formula: 0.3 * (SDS / 1 g) * Ip * Wp

  Fp:
    title: Seismic force on an item
    clause: §5-3a; TI 809-04 Eq. 10-1 to 10-3
    symbol: F_p
    unit: lb
    arguments:
      ap: {title: Amplification factor}
      Rp: {title: Response modification factor}
      Ip: {title: Importance factor}
      Wp: {title: Operating weight, unit: lb}
      attachment_height: {title: Height of the attachment above the base, unit: ft}
    requires:
      - {that: ap > 0 and Rp > 0 and Wp > 0, because: "ap, Rp and the weight must be more than zero"}
      - {that: Ip >= 1, because: the importance factor is at least 1.0}
      - {that: attachment_height >= 0, because: an attachment below the base is taken at a height of zero}
    formula: clamp(Fp_unbounded(ap, Rp, Ip, Wp, attachment_height), Fp_min(Ip, Wp), Fp_max(Ip, Wp))

  item_least_force:
    title: Least force that can be given for the item
    clause: §5-3a; TI 809-04 Eq. 10-3
    evidence: device
    unit: lb
    formula: first_known(Fp_min(item_importance, item.weight), not_applicable)

  item_force:
    title: Seismic force on the item
    clause: §5-3a
    evidence: primary
    symbol: F_p
    unit: lb
    range: more than 0 lb
    given_within: {at_least: item_least_force}
    formula: Fp(item.ap, item.Rp, item_importance, item_weight, item_height)

  item_design_force:
    title: Horizontal force for which the item is held
    clause: §6-2a(2)(a), §9-1e(9)
    evidence: primary
    symbol: F_h
    unit: lb
    range: more than 0 lb
    interpretation: Example F2 sizes its stops for Fp, where §9-1e(9) asks for twice that. The larger force counts.
    given_within: {at_least: (1 - item.demand_reduction) * item_least_force}
    formula: (if item.support = isolated then 2 else 1) * (1 - item.demand_reduction) * item_force

  item_vertical_force:
    title: Vertical seismic force on the item
    clause: Examples E2 and F2
    evidence: primary
    symbol: F_v
    unit: lb
    range: at least 0 lb
    interpretation: >
      As in the examples, it acts on a projecting item and on one that rests on isolators, and on no other.
    formula: if item.support in [tied, isolated] then 2 / 3 * item_design_force else 0

  item_drift:
    title: Drift imposed on the item
    clause: §5-3c
    evidence: primary
    applies: item_evaluated
    judgement: The story drift does not bear on the item, or is within the limit of FEMA 273 §11.9 or §11.10.

  item_load_path:
    title: Load path of the item
    clause: §5-3a, §9-1e(1)
    evidence: primary
    applies: item_evaluated and item.support != free_standing
    answers: [C, NC]
    judgement: >
      In every direction, the item's own frame and the listed braces and parts carry its force to a structure that can
      take it, and the direction entered is the one that governs.
