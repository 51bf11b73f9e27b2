format: 1
evidence: primary

lists:
  further_repair:
    title: Further restoration work
    description: Whatever has no rate of its own. Write [] if there is none.
    key: further_repairs
    may_be_empty: yes

inputs:
  segment.guide_repair:
    title: Repair read in FEMA 306
    description: Needed only for a guide and severity whose repair FEMA 307 does not state.
    choices: {no_repair: None, cosmetic: Patch and paint, inject: Inject the cracks with epoxy, replace: Replace}
    ordered: yes

  segment.planned_repair:
    title: Repair chosen by performance analysis
    description: Left out, it is that of the direct method.
    like: segment.guide_repair

  segment.crack_length:
    title: Length of the cracks that are wide enough to inject
    unit: ft
    range: 0 ft to 10000 ft

  segment.volume:
    title: Volume to remove and recast if the component is replaced
    description: Left out, that of a coupling beam is worked out from its size.
    unit: ft^3
    range: more than 0 ft^3 and at most 100000 ft^3

  spall_volume:
    title: Volume of spalls outside the components that are replaced
    unit: ft^3
    range: 0 ft^3 to 100000 ft^3

  repainted_area:
    title: Area of wall to patch and paint
    unit: ft^2
    range: 0 ft^2 to 10000000 ft^2

  fallen_ceiling_area:
    title: Area of ceiling tiles to replace
    unit: ft^2
    range: 0 ft^2 to 10000000 ft^2

  injection_rate:
    title: Cost of epoxy injection per length of crack
    symbol: c_inj
    unit: USD/ft
    range: 0 USD/ft to 10000 USD/ft

  replacement_rate:
    title: Cost of removing and recasting, per volume
    unit: USD/ft^3
    range: 0 USD/ft^3 to 10000 USD/ft^3

  mortar_rate:
    title: Cost of repair mortar, per volume
    unit: USD/ft^3
    range: 0 USD/ft^3 to 10000 USD/ft^3

  painting_rate:
    title: Cost of patching and painting, per area
    unit: USD/ft^2
    range: 0 USD/ft^2 to 1000 USD/ft^2

  ceiling_rate:
    title: Cost of ceiling tiles, per area
    unit: USD/ft^2
    range: 0 USD/ft^2 to 1000 USD/ft^2

  further_repair.cost:
    title: Cost before the markup
    unit: USD
    range: 0 USD to 1000000000 USD

  repair_markup:
    title: Markup for general conditions, fees, overhead and profit
    unit: "%"
    range: 0% to 200%

provisions:
  injection_width:
    title: Width above which a crack is injected
    clause: §7.3.1 (FEMA 306 guides RC3H and RC1B)
    evidence: secondary
    source: FEMA 307 §7.3.1, which quotes FEMA 306
    unit: in
    interpretation: §7.4.7.2 also names 1/8 in for guide RC1B, but both lists of repairs use 1/16 in.
    table:
      rows: guide
      grid: |
        guide | width
        RC3H  | 10 mil
        RC1B  | 1 in / 16
        other | *
      notes:
        "*": FEMA 307 states no width for this guide

  repair:
    title: Repair by the direct method
    clause: §7.3.1 (FEMA 306 guides RC3H and RC1B)
    evidence: secondary
    source: FEMA 307 §7.3.1, which quotes FEMA 306
    like: segment.guide_repair
    cases:
      - {when: segment.severity = none, then: no_repair}
      - {when: guide = RC3H and segment.severity = heavy, then: replace}
      - {when: "guide in [RC3H, RC1B] and segment.severity = moderate", then: inject}
      - when: guide = RC1B and segment.severity = insignificant
        then: if segment.crack_length > 0 then inject else cosmetic
      - otherwise: segment.guide_repair

  planned_repair:
    title: Repair in the model of the restored building
    clause: §7.4.6.1
    like: segment.guide_repair
    formula: first_known(segment.planned_repair, repair)

  volume:
    title: Volume of the component
    clause: §7.4.7.1
    unit: ft^3
    cases:
      - when: segment.type in [RC3, RM3]
        then: first_known(segment.volume, segment.thickness * segment.length * segment.clear_span)
      - otherwise: segment.volume

  replaced_count:
    title: Number of components to replace
    clause: §7.3.1.1
    type: count
    formula: sum(count(segment where repair = replace))

  injection_length:
    title: Length of cracks to inject
    symbol: L_inj
    clause: §7.3.3, Table 7-6
    unit: ft
    formula: sum(sum(if repair = inject then segment.crack_length else 0 ft))

  replacement_volume:
    title: Volume to replace
    clause: §7.3.3, Table 7-6
    unit: ft^3
    formula: sum(sum(if repair = replace then volume else 0 ft^3))

  injection_cost:
    title: Epoxy injection
    symbol: C_inj
    clause: §7.3.3, Table 7-6
    unit: USD
    formula: injection_rate * injection_length

  replacement_cost:
    title: Removal and replacement
    symbol: C_rep
    clause: §7.3.3, Table 7-6
    unit: USD
    formula: replacement_rate * replacement_volume

  mortar_cost:
    title: Repair of spalls
    clause: §7.3.1.2
    unit: USD
    formula: mortar_rate * spall_volume

  painting_cost:
    title: Patching and painting
    clause: §7.3.3, Table 7-6
    unit: USD
    formula: painting_rate * repainted_area

  ceiling_cost:
    title: Ceiling tiles
    clause: §7.3.3, Table 7-6
    unit: USD
    formula: ceiling_rate * fallen_ceiling_area

  other_work_cost:
    title: All work but injection and replacement
    symbol: C_other
    clause: §7.3.2
    unit: USD
    formula: mortar_cost + painting_cost + ceiling_cost + sum(further_repair.cost)

  work_cost:
    title: Cost before the markup
    symbol: C_work
    clause: §7.3.3, Table 7-6
    unit: USD
    formula: injection_cost + replacement_cost + other_work_cost

  markup_cost:
    title: General conditions, fees, overhead and profit
    clause: §7.3.3, Table 7-6
    unit: USD
    formula: repair_markup * work_cost

  direct_cost:
    title: Loss by the direct method
    clause: §7.3.3, Table 7-6
    unit: USD
    description: It measures loss and says nothing of performance. Inspection, design and indirect costs are extra.
    formula: work_cost + markup_cost

  planned_repair_cost:
    title: Cost of the component's planned repair, before the markup
    clause: §7.4.7.1
    unit: USD
    cases:
      - {when: planned_repair = replace, then: replacement_rate * volume}
      - {when: planned_repair = inject, then: injection_rate * segment.crack_length}
      - otherwise: 0

  restoration_cost:
    title: Loss by performance analysis
    clause: §7.4.7.3, Table 7-8
    unit: USD
    formula: (sum(sum(planned_repair_cost)) + other_work_cost) * (1 + repair_markup)
