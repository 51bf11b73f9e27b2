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
        then: item.weight / item.length <= 5 plf
      - when: item.weight <= 20 lb
        clause: §4-4b(2)(f)
        then: yes
      - otherwise: SDC >= D and item.mounting_height <= 4 ft and item.weight <= 400 lb and operation not in item.roles
        clause: §4-4b(2)(e)

  item_evaluated:
    title: The item needs more than screening
    clause: §4-4c(2)
    formula: not item_exempt and (item_importance > 1 or not item.passes_checklist)

  nonstructural_components:
    title: Screening of nonstructural items
    clause: §4-4b(3), §4-4c(1)
    replaces: fema310.nonstructural_components
    judgement: >
      Every item that is not exempt was screened by the checklists of Table 4-3, and the inventory lists each that fails
      a statement or has an importance factor of 1.5. Answer N/A only if such items are outside the scope of work.

  items_listed:
    title: The inventory of nonstructural items is stated
    clause: §4-4b
    description: An empty inventory says that no item needs more than screening.
    check: count(item) >= 0

  has_items:
    title: The inventory lists an item
    clause: §4-4b
    formula: first_known(count(item) > 0, no)

  strict_nonstructural:
    title: The stricter nonstructural limits apply
    clause: §4-4c(1), Table 4-3
    replaces: fema310.strict_nonstructural
    interpretation: They follow the category and the objective, whichever tier evaluates the structure.
    formula: SDC >= D or level = IO
