format: 1
evidence: primary

inputs:
  demand_method:
    title: Method that gives the displacement demand
    description: One method serves all three conditions.
    choices: {coefficient: Coefficient method, secant: Secant method, capacity_spectrum: Capacity spectrum method}
    default: coefficient

  restoration_tolerance:
    title: Shortfall of the restored index that still counts as restored
    description: The example accepts 0.66 for 0.67.
    unit: "%"
    range: 0% to 5%
    default: 0%

provisions:
  method:
    title: Method that gives the displacement demand
    clause: §7.4.2.2
    evidence: device
    like: demand_method
    formula: at(demand_method, condition = pre_event)

  analyzed:
    title: The building is analyzed in this condition
    clause: §7.4.2.1
    evidence: device
    type: yes-no
    formula: condition != restored or restoration_planned

  dc:
    title: Displacement capacity
    clause: §7.4.3
    symbol: d_c
    unit: in
    applies: analyzed
    interpretation: A sway along the push under gravity is taken off, as it is from the curve.
    cases:
      - {when: condition = pre_event, then: objective.pre_event_capacity - sway(pre_event_pushover)}
      - {when: condition = post_event, then: objective.post_event_capacity - sway(post_event_pushover)}
      - otherwise: objective.restored_capacity - sway(restored_pushover)

  sway:
    title: Displacement of the roof along the push, before it starts
    clause: §7.4.3
    evidence: device
    unit: in
    arguments:
      pushed: {title: Curve, like: pre_event_pushover}
    formula: first_known(max(rest_at(pushed), 0), 0)

  dd:
    title: Displacement demand
    clause: §7.4.5
    symbol: d_d
    unit: in
    range: more than 0 in
    applies: analyzed
    cases:
      - {when: method = coefficient, then: coefficient_demand}
      - {when: method = secant, then: secant_demand}
      - otherwise: capacity_spectrum_demand

  P:
    title: Performance index
    clause: §7.4.5.2, Table 7-7
    applies: analyzed
    requires:
      - that: dc <= end_of(capacity_curve)
        because: the displacement capacity lies beyond the end of the pushover curve
      - that: presumed(dynamics.period_suits(pre_event_period, pushover_weight, Ki))
        because: the period does not agree with the curve's stiffness and the weight; check them and their units
    formula: dc / dd

  performance_loss:
    title: Share of the performance index lost to the damage
    clause: §7.4.5.2
    unit: "%"
    formula: 1 - at(P, condition = post_event) / at(P, condition = pre_event)

  objective_met:
    title: Performance objective met
    clause: §7.4.5.2
    check: P >= 1

  performance_restored:
    title: The repairs restore the performance index
    clause: §7.4.5.2, §7.4.6.2
    applies: restoration_planned
    check: at(P, condition = restored) >= (1 - restoration_tolerance) * at(P, condition = pre_event)
    eased_by: {objective.pre_event_capacity: The repairs need only bring back what the building had before.}
