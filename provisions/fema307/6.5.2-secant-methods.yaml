# The secant and capacity spectrum methods. Both replace the building by an elastic one at its secant stiffness.
format: 1
evidence: secondary
source: FEMA 307 §6.5.2, which describes the methods of ATC-40

inputs:
  damaged_behavior_type:
    title: Structural behavior type of ATC-40, for the damage evaluation
    description: The oscillators of §6.5.4 are of type B.
    like: atc40.behavior_type

provisions:
  secant_period:
    title: Period at the secant stiffness
    clause: §6.5.2.2
    symbol: T_s
    unit: s
    arguments:
      d: {title: Trial displacement of the roof, unit: in}
    formula: period_at(secant(capacity_curve, d))

  secant_shortfall:
    title: Elastic displacement at 5% damping, less the trial displacement
    clause: §6.5.2.2
    evidence: device
    unit: in
    arguments:
      d: {title: Trial displacement of the roof, unit: in}
    formula: roof_factor * spectral_displacement(reduced_Sa(secant_period(d), 1, 1), secant_period(d)) - d

  secant_demand:
    title: Demand by the secant method
    clause: §6.5.2.2
    symbol: d_d
    unit: in
    interpretation: >
      The point on which the iteration converges is solved for. It is the greatest on the way to the curve's peak, or
      else the first past it.
    cases:
      - when: secant_shortfall(peak_at(capacity_curve)) <= 0
        then: greatest_root(secant_shortfall, shortest_trial, peak_at(capacity_curve))
      - otherwise: least_root(secant_shortfall, peak_at(capacity_curve), end_of(capacity_curve))

  loop_at:
    title: Loop ratio of the bilinear curve of equal area that ends at a point of the curve
    clause: §6.5.2.3
    arguments:
      d: {title: Trial displacement of the roof, unit: in}
    interpretation: >
      Each condition's loop comes from its own curve. §6.5.4 keeps the undamaged yield point, which credits a damaged
      building with more damping.
    formula: >
      atc40.loop_ratio(0 in, (2 * area(capacity_curve, d) / d - value_at(capacity_curve, d)) / pushover_weight * 1 g,
                       d, value_at(capacity_curve, d) / pushover_weight * 1 g)

  damping_at:
    title: Effective damping at a point of the curve
    clause: §6.5.2.3
    symbol: beta_eff
    unit: "%"
    arguments:
      d: {title: Trial displacement of the roof, unit: in}
    formula: atc40.beta_eff(loop_at(d), damaged_behavior_type)

  damped_Sa:
    title: Spectral acceleration at the secant period and the effective damping
    clause: §6.5.2.3
    symbol: S_a
    unit: g
    arguments:
      d: {title: Trial displacement of the roof, unit: in}
    formula: >
      reduced_Sa(secant_period(d), atc40.SRA(damping_at(d), damaged_behavior_type),
                 atc40.SRV(damping_at(d), damaged_behavior_type))

  damped_shortfall:
    title: Elastic displacement at the effective damping, less the trial displacement
    clause: §6.5.2.3
    evidence: device
    unit: in
    arguments:
      d: {title: Trial displacement of the roof, unit: in}
    formula: roof_factor * spectral_displacement(damped_Sa(d), secant_period(d)) - d

  capacity_spectrum_demand:
    title: Demand by the capacity spectrum method
    clause: §6.5.2.3
    symbol: d_d
    unit: in
    cases:
      - when: damped_shortfall(peak_at(capacity_curve)) <= 0
        then: greatest_root(damped_shortfall, shortest_trial, peak_at(capacity_curve))
      - otherwise: least_root(damped_shortfall, peak_at(capacity_curve), end_of(capacity_curve))
