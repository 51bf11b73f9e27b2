format: 1
evidence: recalled

lists:
  anchored_item:
    title: Parts, components and equipment that the structure supports
    key: anchored_items
    may_be_empty: yes

inputs:
  anchored_item.kind:
    title: Kind of component
    choices:
      cantilever: Unbraced parapet, ornament or sign, or a chimney or flexible equipment held below its center of mass
      braced: Other wall, braced parapet, partition, ceiling, masonry fence, tank or other equipment
      penthouse_or_rack: Penthouse, or a storage rack over 1.8 m

  anchored_item.anchors:
    title: Kind of anchor
    choices:
      ductile: Ductile and deeply embedded
      shallow: Shallow expansion, chemical or cast-in anchor, embedded less than eight diameters
      brittle: Nonductile or adhesive

  anchored_item.life_safety:
    title: It is equipment of a life-safety system, or holds toxic or explosive contents
    type: yes-no

  anchored_item.weight:
    title: Weight
    worse: higher
    symbol: W_p
    unit: kN
    range: more than 0 kN and at most 100000 kN

  anchored_item.elevation:
    title: Height of its attachment above grade
    worse: higher
    symbol: h_x
    unit: m
    range: -100 m to 1000 m

  anchored_item.strength:
    title: Design lateral strength of the component and its anchors
    worse: lower
    symbol: F_r
    unit: kN
    range: 0 kN to 1000000 kN
    remedy: increase

provisions:
  Fp:
    title: Design lateral force on a component
    clause: §5.32.2 (UBC-97 Eqs. 32-2 and 32-3)
    symbol: F_p
    unit: kN
    arguments:
      ap: {title: Amplification factor}
      Rp: {title: Response modification factor}
      Ip: {title: Importance factor}
      Wp: {title: Weight, unit: kN}
      attachment_height: {title: Height of the attachment above grade, unit: m}
    requires:
      - that: ap >= 1 and Rp >= 1 and Ip >= 1 and Wp > 0
        because: ap, Rp and Ip are each at least 1, and the weight is more than zero
    formula: clamp(ap / Rp * (1 + 3 * max(attachment_height, 0) / hn), 0.7, 4.0) * Ca * Ip * Wp

  item_ap:
    title: Amplification factor of the component
    clause: §5.32.2 (UBC-97 Table 16-O)
    symbol: a_p
    table:
      rows: anchored_item.kind
      grid: |
        kind                          | ap
        cantilever, penthouse_or_rack | 2.5
        braced                        | 1.0

  item_Rp:
    title: Response modification factor of the component
    clause: §5.32.2 (UBC-97 §1632.2, Table 16-O)
    symbol: R_p
    interpretation: The lower factor of shallow or brittle anchors is applied to the whole component.
    table:
      rows: anchored_item.kind
      columns: anchored_item.anchors
      order: {across: falling}
      grid: |
        kind               | ductile | shallow | brittle
        cantilever, braced | 3.0     | 1.5     | 1.0
        penthouse_or_rack  | 4.0     | 1.5     | 1.0

  item_force:
    title: Design lateral force on the component
    clause: §5.32.2 (UBC-97 §1632.2)
    symbol: F_p
    unit: kN
    range: more than 0 kN
    given_within: {at_least: "first_known(0.7 * Ca * Ip * anchored_item.weight, not_applicable)"}
    formula: >
      Fp(item_ap, item_Rp, if anchored_item.life_safety then 1.5 else Ip, anchored_item.weight, anchored_item.elevation)

  item_strength:
    title: Strength of components and their anchors
    clause: §5.32.2 (UBC-97 §1632.2)
    answers: [C, NC]
    judgement: Each part, component and item of equipment, and its anchors, resists its design lateral force.
    check: item_force <= anchored_item.strength

  listed_items_checked:
    title: Each listed component has what its check needs
    clause: §5.32.2 (UBC-97 §1632.2)
    evidence: device
    applies: stated(anchored_item)
    description: An answer stands for components that are not listed, and never for a row that lacks a value.
    check: all(anchored_item.strength / item_force >= 0)

  cantilevers_listed:
    title: The components listed against the parapets and chimneys that are described
    clause: §5.32.2 (UBC-97 §1632.2)
    evidence: device
    applies: >
      (shown(masonry_parapet_height > 0) or shown(masonry_chimney_height > 0)
       or shown(concrete_parapet_slenderness > 0))
      and (count(anchored_item where anchored_item.kind = cantilever) = 0 or not cantilever_on_roof)
    check: >
      if count(anchored_item where anchored_item.kind = cantilever) = 0
      then unknown("the file describes a parapet or chimney, but anchored_items has no row of the kind cantilever")
      else unknown("the file describes a parapet or chimney, but no cantilever is as high as a roof; measure its
      elevation from the ground, or give cantilever_on_roof as yes with a reason")

  cantilever_on_roof:
    title: Some listed cantilever is high enough to stand on a roof
    clause: §5.32.2 (UBC-97 §1632.2)
    evidence: device
    description: The lowest roof is taken to be at least half a story above the ground.
    formula: >
      presumed(or_else(max(anchored_item.elevation where anchored_item.kind = cantilever) >= min(height) / 2, yes))

  nothing_unanchored:
    title: The components' strength against what is described as unanchored
    clause: §5.32.1 (UBC-97 §1632.1)
    evidence: device
    description: Equipment on a floor needs no designed anchors if it weighs 400 lb or less.
    applies: shown(unanchored_equipment_weight > 400 lb) or shown(not walls_anchored)
    check: unknown("the file says that heavy equipment or the exterior walls are not anchored, and the code anchors both")
