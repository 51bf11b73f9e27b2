format: 1
evidence: primary

inputs:
  segment.ductility:
    title: Displacement ductility reached in the damaging earthquake
    description: The greatest displacement over the yield displacement.
    symbol: mu_d
    range: 0 to 50

  segment.softening_exponent:
    title: Exponent of stiffness loss
    description: Usually 0.5; less with good detailing and more with poor.
    symbol: alpha
    range: 0.25 to 1

  segment.concrete_moment_share:
    title: Share of the nominal moment that the concrete stress block gives
    description: Zero for steel.
    symbol: M_c/M_n
    range: 0 to 1

  segment.cumulative_plastic_drift:
    title: Sum of the plastic drifts in both senses
    symbol: theta_p
    range: 0 to 10

  segment.hinge_length:
    title: Length of the plastic hinge
    symbol: L_p
    unit: in
    range: 1 in to 200 in

  segment.concrete_force:
    title: Compression in the concrete stress block
    symbol: C_c
    unit: kip
    range: more than 0 kip and at most 100000 kip

  segment.monotonic_ductility:
    title: Ductility capacity under a single push
    symbol: mu_m
    range: 1 to 100

  segment.cycles:
    title: Cycles at the greatest ductility in the damaging earthquake
    symbol: n_d
    range: 0.25 to 1000

  segment.fatigue:
    title: What fails by fatigue
    choices: {steel: Steel, concrete: Nonductile concrete, friction: "Nothing, since the mode is friction or sliding"}

provisions:
  infill_lambda_K:
    title: Stiffness factor of an infilled frame's member
    clause: §5.1.2, Eq. 5-1
    symbol: lambda_K
    interpretation: A member that has not yielded keeps its stiffness.
    formula: max(segment.ductility, 1) ^ (-segment.softening_exponent)

  plastic_drift_capacity:
    title: Cumulative plastic drift that exhausts the concrete
    clause: §5.1.3, Eq. 5-5
    symbol: theta_PC
    requires:
      - {that: segment.neutral_axis < segment.length, because: the neutral axis must lie within the section}
    formula: >
      0.016 * (segment.hinge_length / segment.length)
      / (segment.concrete_force / (fce * segment.gross_area) * (segment.neutral_axis / segment.length))

  infill_lambda_Q:
    title: Strength factor of an infilled frame's member
    clause: §5.1.3, Eq. 5-2
    symbol: lambda_Q
    interpretation: The loss ends when the concrete is exhausted, which leaves the steel's share.
    requires:
      - that: segment.mode not in [flexure_splice, preemptive_splice]
        because: the sudden loss when a lap splice fails is not encoded
    cases:
      - {when: segment.concrete_moment_share = 0, then: 1}
      - otherwise: 1 - segment.concrete_moment_share * min(segment.cumulative_plastic_drift / plastic_drift_capacity, 1)

  fatigue_exponent:
    title: Fatigue exponent
    clause: §5.1.4, Eq. 5-6
    symbol: c
    table:
      rows: segment.fatigue
      grid: |
        fatigue  | c
        steel    | -1 / 3
        concrete | -1 / 2
        friction | n/a

  fatigue_damage:
    title: Share of the fatigue life that is spent
    clause: §5.1.4, Eq. 5-7
    symbol: D
    formula: segment.cycles * (segment.ductility / segment.monotonic_ductility) ^ (-1 / fatigue_exponent)

  infill_lambda_D:
    title: Displacement factor of an infilled frame's member
    clause: §5.1.4, Eq. 5-8
    symbol: lambda_D
    interpretation: >
      The first form of Eq. 5-8 is used. Its expanded form and Eq. 5-9 follow from Eq. 5-7 only for one cycle: for
      more, they show a loss even at no ductility.
    cases:
      - {when: segment.fatigue = friction, then: 1}
      - {when: fatigue_damage >= 1, then: 0}
      - otherwise: (1 - fatigue_damage) ^ (-fatigue_exponent)
