format: 1
evidence: primary

provisions:
  item_reduction_justified:
    title: Reduced force on a marginal item
    clause: §6-2a(2)(a)
    applies: item_evaluated and item.demand_reduction > 0%
    judgement: It is one of only a few items so treated, and the reduction spares a costly or disruptive rehabilitation.
