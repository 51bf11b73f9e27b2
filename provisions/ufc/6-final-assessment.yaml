format: 1
evidence: primary

inputs:
  action.demand_reduction:
    title: Reduction of the earthquake action, allowed for a marginal deficiency
    symbol: r_d
    unit: "%"
    range: 0% to 15%
    default: 0%

  structural_need:
    title: What the evaluator finds that the structure needs
    choices:
      none: Nothing
      quick_fix: A quick fix of minor deficiencies
      indirect_path: Work on load paths that are indirect, but have real capacity
      strengthening: More strength or stiffness in the existing system
      broken_path: Completion of a broken load path
      new_system: A new lateral system

  nonstructural_need:
    title: What the evaluator finds that the nonstructural items need
    choices:
      none: Nothing
      minor: Rehabilitation of items whose failure endangers neither life nor an essential function
      serious: Rehabilitation of items whose failure endangers life or an essential function

provisions:
  deformation_demand:
    title: Size of the deformation-controlled action in this sense
    clause: §5-2a(4)(a), §6-1a(2)(a)
    replaces: fema310.deformation_demand
    symbol: Q_UD
    range: at least 0
    applies: action.control = deformation
    interpretation: The reduction is of the earthquake's part alone.
    formula: max(0, sense_sign * QUD - action.demand_reduction * QE)

  force_demand:
    title: Size of the force-controlled action in this sense
    clause: §5-2a(4)(b), §6-1a(2)(a)
    replaces: fema310.force_demand
    symbol: Q_UF
    range: at least 0
    applies: action.control = force
    formula: max(0, sense_sign * QUF - action.demand_reduction * QF)

  one_component_reduced:
    title: The actions whose demand is reduced are all of one kind of component
    clause: §6-1a(2)(a)
    evidence: device
    formula: >
      max(ordinal(action.component) where action.demand_reduction > 0%)
      = min(ordinal(action.component) where action.demand_reduction > 0%)

  reduction_justified:
    title: Reduced demand on a marginal component
    clause: §6-1a(2)(a), §7-2f(5)(d)
    applies: action.demand_reduction > 0%
    requires:
      - that: one_component_reduced
        because: the demand may be reduced on a single component, and these actions belong to several kinds
    answers: [C, NC]
    judgement: >
      All the reduced actions belong to a single component, and the reduction spares the building a costly and
      disruptive rehabilitation.

  item_reduction_justified:
    title: Reduced force on a marginal item
    clause: §6-2a(2)(a)
    applies: item_evaluated and item.demand_reduction > 0%
    answers: [C, NC]
    judgement: It is one of only a few items so treated, and the reduction spares a costly or disruptive rehabilitation.

  structural_assessment:
    title: The evaluator's assessment of the structure
    clause: §6-1a(2)
    choices:
      acceptable: Acceptable
      deficient: Needs rehabilitation, but is no serious hazard to life
      hazardous: A serious hazard to life, which requires rehabilitation
    interpretation: A system that needs strength or stiffness is listed under both (b) and (c). The graver counts.
    table:
      rows: structural_need
      grid: |
        need                                   | assessment
        none                                   | acceptable
        quick_fix, indirect_path               | deficient
        strengthening, broken_path, new_system | hazardous

  structure_accepted:
    title: Final structural assessment
    clause: §6-1a
    description: The evaluator's finding can fail a building, and never passes one that fails another check.
    answers: [C, NC]
    judgement: Having reviewed the results, the evaluator finds that the structure needs no rehabilitation.
    check: structural_assessment = acceptable

  items_accepted:
    title: Final nonstructural assessment
    clause: §6-2a
    judgement: Having reviewed the results, the evaluator finds that no nonstructural item needs rehabilitation.
    check: nonstructural_need = none
