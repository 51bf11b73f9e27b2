format: 1
evidence: primary

inputs:
  period_before_yield:
    title: Period of a bilinear building before it yields
    symbol: T_I
    unit: s
    range: 0.01 s to 20 s

  system_ductility:
    title: Displacement of a bilinear building at the target drift, over that at yield
    symbol: mu
    range: 1 to 20

  system_hardening:
    title: Stiffness of a bilinear building after yield, over that before
    symbol: a
    range: at least 0 and less than 1

provisions:
  TE:
    title: Equivalent period of a bilinear building
    clause: §2.2.2.5, Eq. 2-30
    symbol: T_E
    unit: s
    description: The period at the secant stiffness, which is the stiffness that the design works in.
    formula: period_before_yield / sqrt(secant_share(system_ductility, system_hardening))

  K_initial:
    title: Initial stiffness that gives a bilinear building the required secant stiffness
    clause: §2.2.2.5, Eq. 2-30
    symbol: K_I
    unit: kip/in
    formula: Kreq / secant_share(system_ductility, system_hardening)

  drift_at:
    title: Drift ratio at the story's center of mass
    clause: §2.2.3, steps 5 and 6
    unit: "%"
    arguments:
      scale: {title: Factor on the stiffness of every element}
    formula: combined_drift(scale) / height

  stability_coefficient:
    title: Stability coefficient
    clause: §2.2.2.6
    evidence: recalled
    symbol: chi
    range: more than 0
    description: The dissertation takes it from ASCE 7-10 without writing it out. It is on the secant stiffness.
    interpretation: A level's gravity load is at least its seismic weight.
    formula: >
      sum_to_top(max(gravity_load, first_known(weight, 0 kip)))
      / ((if retrofit_method = with_torsion then K_lateral else K) * height)

  stability_limit:
    title: Stability coefficient up to which P-delta is ignored
    symbol: theta_lim
    clause: §2.2.2.6
    evidence: secondary
    source: ASCE 7-10, as quoted in Bahmani (2015)
    formula: 0.1

  p_delta:
    title: P-delta effects are small
    evidence: device
    clause: §2.2.2.6
    interpretation: The simplified procedure makes no allowance for them, so it is held to the same limit.
    check: stability_coefficient <= stability_limit

  drift_limit_at:
    title: Target drift, less the allowance for P-delta
    clause: §2.2.2.6
    unit: "%"
    arguments:
      chi: {title: Stability coefficient}
    formula: if chi > stability_limit then target_drift * (1 - chi) else target_drift

  drift_excess:
    title: How far the story is from meeting its target
    evidence: device
    clause: §2.2.3, step 7; §2.2.2.6
    arguments:
      power: {title: Power of ten of the factor on stiffness}
    description: >
      It is at most zero where the drift is within the target and either remedy for P-delta holds: a coefficient
      within its limit, or a drift within the reduced target.
    formula: >
      max(drift_at(10 ^ power) / target_drift - 1,
      min(stability_coefficient / 10 ^ power - stability_limit,
      drift_at(10 ^ power) / target_drift - 1 + stability_coefficient / 10 ^ power))

  story_scale:
    title: Factor on every element at which this story reaches its target
    evidence: device
    clause: §2.2.3, steps 6 and 7
    symbol: s_j
    range: more than 0
    formula: 10 ^ root(drift_excess, 4, -4)

  required_scale:
    title: Factor on every element at which the governing story reaches its target
    clause: §2.2.3, step 7
    symbol: s
    range: more than 0
    description: It is the dissertation's k, over the stiffness that its reference element has in the model.
    formula: max(max(story_scale over direction))

  K_dbdt:
    title: Secant stiffness required with torsion
    clause: §2.2.3, step 7
    symbol: K_T
    unit: kip/in
    range: more than 0 kip/in
    interpretation: >
      The model has the eccentricities of the layout with its added elements, so the further round that §3.1, step 4
      asks for where they grow is already made.
    formula: required_scale * K_lateral

  first_story_period:
    title: Period of the first story by itself, at the required stiffness
    clause: §2.2.2.4.2, Eq. 2-29
    symbol: T_1st
    unit: s
    formula: 2 * pi * sqrt(first(floor_mass) / first(K_dbdt))

  layout_scale:
    title: Factor on the model that gives the building as it is laid out
    evidence: device
    clause: §2.2.3, step 7
    requires:
      - that: stiffness_profile = as_laid_out
        because: the model follows a chosen profile; once the elements are sized, leave stiffness_profile out
    formula: 1

  coupled_drift:
    title: Drift ratio at the center of mass, with torsion
    clause: §2.2.3, step 5
    symbol: theta_CM
    unit: "%"
    range: more than 0%
    formula: drift_at(layout_scale)

  drift_with_torsion:
    title: Story drift with torsion
    clause: §2.2.3, step 7; §2.2.2.6
    check: coupled_drift <= drift_limit_at(stability_coefficient)

  element_survives:
    title: Displacement of each element, with torsion
    clause: §2.2.2.4.2
    check: max(element_drift over direction) <= lateral_element.ultimate_displacement

  code_strength:
    title: Strength required by the local code
    clause: §2.2.3, step 8
    answers: [C, NC]
    judgement: The building also meets the strength requirements of its jurisdiction.
