format: 1
title: Routes, scope, the evaluator's findings and the options for a component
publication: Worked out by a model from the text of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: Most stories of unreinforced masonry, moderate seismicity
    inputs: {seismicity: moderate}
    values: [{id: urma_story_limit, where: §4-2b, printed: 6.0}]

  - title: Most stories of unreinforced masonry, high seismicity
    inputs: {seismicity: high}
    values: [{id: urma_story_limit, where: §4-2b, printed: 3.0}]

  - title: Group I, by its deficiencies
    inputs: {use_group: I, building_type: URM, evaluation_tier: tier2, evaluation_scope: deficiencies}
    values:
      - {id: route, where: §4-2c, printed: linear}
      - {id: tier2_scope, where: §5-1b(1)(a), printed: C}
      - {id: screened_first, where: §5-1b(1)(a), printed: unknown}
      - {id: special_procedure_allowed, where: §8-2a(3)(d), printed: C}

  - title: Group IIIE, by its deficiencies
    inputs: {use_group: IIIE, building_type: URM, evaluation_scope: deficiencies}
    values:
      - {id: tier2_scope, where: §4-2c, printed: unknown}
      - {id: special_procedure_allowed, where: §8-2a(3)(d), printed: unknown}

  - title: The whole building, by Tier 3
    inputs: {use_group: IIIE, evaluation_tier: tier3, evaluation_scope: whole_building}
    values:
      - {id: route, where: §4-2d, printed: nonlinear}
      - {id: tier2_scope, where: §4-2c, printed: N/A}
      - {id: screened_first, where: §5-1b(1)(b), printed: N/A}

  - title: Nothing needs rehabilitation
    inputs: {structural_need: none, nonstructural_need: none, nonstructural_items: []}
    values:
      - {id: structure_accepted, where: §6-1a(2)(a), printed: C}
      - {id: items_accepted, where: §6-2a(2)(a), printed: C}
      - {id: items_listed, where: §4-4b, printed: C}
      - {id: has_items, where: §4-4b, printed: no}

  - title: Minor work is needed
    inputs: {structural_need: quick_fix, nonstructural_need: minor, nonstructural_items: [{name: Fan}]}
    values:
      - {id: structure_accepted, where: §6-1a(2)(b), printed: NC}
      - {id: items_accepted, where: §6-2a(2)(b), printed: NC}
      - {id: has_items, where: §4-4b, printed: yes}

  - title: Any reduction needs the evaluator's word
    inputs:
      item_evaluated: yes
      actions: [{name: Full}, {name: Reduced, demand_reduction: 0.05%}]
      nonstructural_items: [{name: Full}, {name: Reduced, demand_reduction: 0.05%}]
    values:
      - {id: reduction_justified, where: §6-1a(2)(a), printed: {Full: N/A, Reduced: unknown}}
      - {id: item_reduction_justified, where: §6-2a(2)(a), printed: {Full: N/A, Reduced: unknown}}

  - title: Gravity outweighs the earthquake, so the action never reverses
    inputs:
      QG: 100
      QE: 40
      QF: 20
      actions: [{name: Ductile, control: deformation}, {name: Brittle, control: force}]
    values:
      - {id: deformation_demand, where: 100 ± 40, printed: {Ductile: {positive: 140.00, negative: 0.00}}}
      - {id: force_demand, where: 100 ± 20, printed: {Brittle: {positive: 120.00, negative: 0.00}}}

  - title: Options for each kind of component
    inputs:
      actions:
        - {name: Wall shear, component: concrete_wall, kind: shear}
        - {name: Wall flexure, component: concrete_wall, kind: flexure}
        - {name: Column, component: steel_column, kind: axial}
        - {name: Beam, component: steel_beam, kind: flexure}
        - {name: Coupling beam, component: coupling_beam, kind: shear}
        - {name: Infill, component: infill_panel, kind: shear}
        - {name: Brace, component: steel_brace, kind: axial}
    values:
      - id: action_options
        where: §8-2
        printed:
          Wall shear: fill_openings, concrete_overlay, frp_overlay, new_elements
          Wall flexure: fill_openings, concrete_overlay, new_elements
          Column: cover_plates, boxing, encase, new_elements
          Beam: cover_plates, brace_flanges, new_elements
          Coupling beam: frp_overlay, fill_openings, replace, accept_damage, new_elements
          Infill: separate_infill, fill_openings, concrete_overlay, frp_overlay, new_elements
          Brace: double_brace, shorten_brace, replace, new_elements

  - title: Remedies for each kind of item
    inputs:
      nonstructural_items:
        - {name: Panel, kind: panel, support: anchored}
        - {name: Partition, kind: partition, support: anchored}
        - {name: Ceiling, kind: ceiling, support: hung}
        - {name: Cornice, kind: architectural, support: anchored}
        - {name: Sprinkler, kind: sprinkler, support: hung}
    values:
      - id: item_remedies
        where: §9-1a to e, §9-3b, c, e and f, §9-4c
        printed:
          Panel: free_drift, attach, repair, replace
          Partition: brace, free_drift, mesh, replace
          Ceiling: splayed_wires, strengthen, replace
          Cornice: attach, brace, strengthen, repair, replace
          Sprinkler: sway_braces, attach, strengthen
      - {id: sprinkler_supports, where: §9-4d, printed: {Ceiling: N/A, Sprinkler: unknown}}
