# Damping and the reduction of the spectrum. Each takes arguments, so that any document can call it.
format: 1
evidence: secondary
source: The open programs streng 0.0.7 and skyframe, which implement the method

inputs:
  behavior_type:
    title: Structural behavior type
    description: How full the hysteresis loops stay. Leave it out to have it found from the building and the shaking.
    choices:
      A: Stable, full loops
      B: Moderately reduced loops
      C: Severely pinched or degrading loops
    default: tabulated_behavior
    ordered: yes
    agrees:
      - {with: fullest_behavior, lenient: lower, from: the shaking and the quality of the system}
      - {with: if fema356.degrading_system then B else A, lenient: lower, from: the building type and its members}

  shaking_duration:
    title: Duration of strong shaking
    choices: {short: Short, long: Long}

  hysteretic_quality:
    title: Quality of the lateral system
    choices:
      new: Essentially new, with details that meet current standards
      average: Average existing building
      poor: Poor existing building, with unreliable or degrading elements

provisions:
  tabulated_behavior:
    title: Structural behavior type for the building and the shaking
    clause: §8.2.2.1
    evidence: recalled
    choices: [A, B, C]
    ordered: yes
    table:
      rows: shaking_duration
      columns: hysteretic_quality
      grid: |
        shaking | new | average | poor
        short   | A   | B       | C
        long    | B   | C       | C

  loop_ratio:
    title: Area of the bilinear loop over that of the rectangle round it
    clause: §8.2.2.1, Eq. 8-6
    arguments:
      dy: {title: Yield displacement, unit: in}
      ay: {title: Yield acceleration, unit: g}
      dpi: {title: Trial displacement, unit: in}
      api: {title: Trial acceleration, unit: g}
    interpretation: >
      The ratio is held between 0 and 1. A curve that stiffens takes no damping away, and one that
      loses strength is credited with no more than a full rectangular loop.
    formula: clamp((ay * dpi - dy * api) / (api * dpi), 0, 1)

  beta_0:
    title: Hysteretic damping, as viscous damping
    clause: §8.2.2.1, Eq. 8-6
    symbol: beta_0
    unit: "%"
    arguments:
      loop: {title: Loop ratio}
    formula: 63.7% * loop

  kappa:
    title: Damping modification factor
    clause: §8.2.2.1, Table 8-1
    symbol: kappa
    arguments:
      loop: {title: Loop ratio}
      behavior: {title: Behavior type, like: behavior_type}
    cases:
      - when: behavior = A
        then: if beta_0(loop) <= 16.25% then 1.0 else 1.13 - 0.51 * loop
      - when: behavior = B
        then: if beta_0(loop) <= 25% then 0.67 else 0.845 - 0.446 * loop
      - otherwise: 0.33

  beta_eff:
    title: Effective viscous damping
    clause: §8.2.2.1, Eq. 8-8
    symbol: beta_eff
    unit: "%"
    arguments:
      loop: {title: Loop ratio}
      behavior: {title: Behavior type, like: behavior_type}
    formula: kappa(loop, behavior) * beta_0(loop) + 5%

  greatest_damping:
    title: Greatest effective damping
    clause: §8.2.2.1
    unit: "%"
    evidence: secondary
    source: FEMA 307 §6.5.4
    description: >
      For a spectrum that is computed at the effective damping. A spectrum that is reduced by SRA and SRV meets
      the same limit through their least values. FEMA 307 §6.5.4 confirms the value for type B.
    arguments:
      behavior: {title: Behavior type, like: behavior_type}
    table:
      rows: behavior
      order: {down: falling}
      recalled: [{row: A}, {row: C}]
      grid: |
        type | damping
        A    | 40
        B    | 29
        C    | 20

  least_SRA:
    title: Least reduction factor in the range of constant acceleration
    clause: §8.2.2.1, Table 8-2
    symbol: SR_Amin
    arguments:
      behavior: {title: Behavior type, like: behavior_type}
    table:
      rows: behavior
      order: {down: rising}
      grid: |
        type | SRA
        A    | 0.33
        B    | 0.44
        C    | 0.56

  least_SRV:
    title: Least reduction factor in the range of constant velocity
    clause: §8.2.2.1, Table 8-2
    symbol: SR_Vmin
    interpretation: For type C one program has 0.67 and the other 0.69. The first is the value recalled from the report.
    arguments:
      behavior: {title: Behavior type, like: behavior_type}
    table:
      rows: behavior
      order: {down: rising}
      grid: |
        type | SRV
        A    | 0.50
        B    | 0.56
        C    | 0.67

  SRA:
    title: Reduction factor in the range of constant acceleration
    clause: §8.2.2.1, Eq. 8-9
    symbol: SR_A
    arguments:
      beta: {title: Effective damping, unit: "%"}
      behavior: {title: Behavior type, like: behavior_type}
    formula: max((3.21 - 0.68 * ln(beta / 1%)) / 2.12, least_SRA(behavior))

  SRV:
    title: Reduction factor in the range of constant velocity
    clause: §8.2.2.1, Eq. 8-10
    symbol: SR_V
    arguments:
      beta: {title: Effective damping, unit: "%"}
      behavior: {title: Behavior type, like: behavior_type}
    formula: max((2.31 - 0.41 * ln(beta / 1%)) / 1.65, least_SRV(behavior))
