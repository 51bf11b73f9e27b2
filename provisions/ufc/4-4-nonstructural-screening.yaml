format: 1
evidence: primary

provisions:
  item_importance:
    title: Importance factor
    clause: §4-4b(1)
    symbol: I_p
    range: 1 to 1.5
    cases:
      - {when: "overlap(item.roles, [egress, hazardous, public_rack])", then: 1.5}
      - {when: operation in item.roles and group = IIIE, then: 1.5}
      - otherwise: 1.0

  item_class:
    title: Class of the item
    clause: §4-4b(2)
    evidence: device
    choices:
      architectural: Architectural
      equipment: Mechanical or electrical equipment
      distribution: Mechanical or electrical distribution system
    table:
      rows: item.kind
      grid: |
        kind                                              | class
        parapet, panel, partition, ceiling, architectural | architectural
        equipment                                         | equipment
        duct, pipe, sprinkler, conduit                    | distribution

  item_exempt:
    title: The item is exempt
    clause: §4-4b(2)
    interpretation: >
      In category B an architectural item is exempt only if its importance factor is 1.0, and a parapet on a bearing or
      shear wall never is. A distribution system is judged by its weight per length alone, since a short enough piece of
      any run is light. The limit of 20 lb is printed beside 95 N, which is more; the pounds count.
    cases:
      - when: SDC = A
        clause: §4-4b(2)(a)
        then: yes
      - when: item_class = architectural
        clause: §4-4b(2)(b)
        then: SDC = B and item_importance = 1 and not (item.kind = parapet and item.on_structural_wall)
      - when: SDC = B
        clause: §4-4b(2)(c)
        then: yes
      - when: SDC = C and item_importance = 1
        clause: §4-4b(2)(d)
        then: yes
      - when: item_class = distribution
        clause: §4-4b(2)(f)
        then: item_weight / item.length <= 5 plf
      - when: item_weight <= 20 lb
        clause: §4-4b(2)(f)
        then: yes
      - otherwise: SDC >= D and item.mounting_height <= 4 ft and item_weight <= 400 lb and operation not in item.roles
        clause: §4-4b(2)(e)

  item_evaluated:
    title: The item needs more than screening
    clause: §4-4c(2)
    formula: >
      not item_exempt and (item_importance > 1 or item_fails_statement or item_in_doubt or not item.passes_checklist)

  nonstructural_components:
    title: Screening of nonstructural items
    clause: §4-4b(3), §4-4c(1)
    replaces: fema310.nonstructural_components
    judgement: >
      Every item that is not exempt was screened by the checklists of Table 4-3, and the inventory lists each that fails
      a statement or has an importance factor of 1.5. Answer N/A only if such items are outside the scope of work.
    out_of_scope: {N/A: Nonstructural components were not evaluated.}

  items_listed:
    title: The inventory of nonstructural items is stated
    clause: §4-4b
    evidence: device
    description: An empty inventory says that no item needs more than screening.
    check: count(item) >= 0

  screening_in_scope:
    title: The nonstructural items were screened
    clause: §4-4b(3)
    evidence: device
    description: An evaluation of the items alone cannot leave them out of its scope.
    check: >
      presumed(or_else(nonstructural_components, no) or not or_else(nonstructural_components, yes))
      or unknown("the screening is answered N/A, so nothing shows that the items comply; answer it C or NC")

  has_items:
    title: The inventory lists an item
    clause: §4-4b
    evidence: device
    formula: stated(item)

  strict_nonstructural:
    title: The stricter nonstructural limits apply
    clause: §4-4c(1), Table 4-3
    replaces: fema310.strict_nonstructural
    interpretation: They follow the category and the objective, whichever tier evaluates the structure.
    formula: SDC >= D or level = IO

  canopies:
    title: Canopies
    clause: §4-4c(1); example E2
    replaces: fema310.canopies
    follow_up: Tier 2 §4.8
    judgement: Anchors of canopies over exits are at most 10 ft apart for Life Safety, and otherwise 6 ft.
    check: canopy_anchor_spacing <= canopy_spacing_limit

  canopy_spacing_limit:
    title: Greatest spacing of a canopy's anchors
    clause: §4-4c(1); example E2
    unit: ft
    cases:
      - {when: level = LS, then: 10 ft}
      - {otherwise: 6 ft, evidence: recalled}

  tall_contents:
    title: Tall narrow contents
    clause: §4-4c(1); example E3
    replaces: fema310.tall_contents
    follow_up: Tier 2 §4.8
    judgement: >
      An item over 4 ft tall is anchored if its height is over four times its least width for Life Safety, and
      otherwise three times.
    check: loose_contents_slenderness <= contents_slenderness_limit

  contents_slenderness_limit:
    title: Greatest height over least width of a loose item
    clause: §4-4c(1); example E3
    cases:
      - {when: level = LS, then: 4}
      - {otherwise: 3, evidence: recalled}
