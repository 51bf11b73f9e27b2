format: 1
evidence: secondary
source: Virk (2010) §3.4

adopted:
  class_by_velocity: §3.5.2.3.1
  class_by_blow_count: §3.5.2.3.1
  class_from_soil: §3.5.2.3.1
  site: §3.5.2.3.1
  SDS: §3.5.2.3.1
  SD1: §3.5.2.3.1
  Sa_descending: §3.5.2.3.1
  Sa: §3.5.2.3.1
  spectrum_at: §3.5.2.3.1
  spectrum: §3.5.2.3.1
  story_count: §3.5.2.2
  T: §3.5.2.4
  T_by_stories: §3.5.2.4
  W: §3.5.2.1
  V: §3.5.2.1
  V_foundation: §3.5.2.1

provisions:
  Fa:
    title: Site coefficient for short periods
    clause: §3.5.2.3.1
    replaces: fema310.Fa
    symbol: F_a
    range: 0.3 to 5
    table:
      rows: site
      columns: Ss
      interpolate: Ss
      outside: nearest
      grid: |
        class | 0.25 g | 0.50 g | 0.75 g | 1.00 g | 1.25 g
        A     | 0.8    | 0.8    | 0.8    | 0.8    | 0.8
        B     | 1.0    | 1.0    | 1.0    | 1.0    | 1.0
        C     | 1.2    | 1.2    | 1.1    | 1.0    | 1.0
        D     | 1.6    | 1.4    | 1.2    | 1.1    | 1.0
        E     | 2.5    | 1.7    | 1.2    | 0.9    | 0.9
        F     | *      | *      | *      | *      | *
      notes:
        "*": site class F needs a site-specific study of its soil and response

  Fv:
    title: Site coefficient for a period of one second
    clause: §3.5.2.3.1
    replaces: fema310.Fv
    symbol: F_v
    range: 0.3 to 6
    table:
      rows: site
      columns: S1
      interpolate: S1
      outside: nearest
      grid: |
        class | 0.1 g | 0.2 g | 0.3 g | 0.4 g | 0.5 g
        A     | 0.8   | 0.8   | 0.8   | 0.8   | 0.8
        B     | 1.0   | 1.0   | 1.0   | 1.0   | 1.0
        C     | 1.7   | 1.6   | 1.5   | 1.4   | 1.3
        D     | 2.4   | 2.0   | 1.8   | 1.6   | 1.5
        E     | 3.5   | 3.2   | 2.8   | 2.4   | 2.4
        F     | *     | *     | *     | *     | *
      notes:
        "*": site class F needs a site-specific study of its soil and response

  k:
    title: Exponent of the vertical distribution
    clause: §3.5.2.2
    range: 1 to 2
    table:
      columns: T
      interpolate: T
      outside: nearest
      grid: |
        0.5 s | 2.5 s
        1     | 2

  level_height:
    title: Height of the level above the base
    clause: §3.5.2.2
    symbol: h_x
    unit: ft
    range: more than 0 ft
    formula: sum_from_base(height)

  weighted_height:
    title: Weight times height to the power k, with the height in feet
    clause: §3.5.2.2
    symbol: a_x
    unit: kip
    range: more than 0 kip
    formula: weight * (level_height / 1 ft) ^ k

  weighted_height_sum:
    title: Sum of weight times height to the power k
    clause: §3.5.2.2
    symbol: a
    unit: kip
    range: more than 0 kip
    formula: sum(weighted_height)

  Cvx:
    title: The level's share of the lateral force
    clause: §3.5.2.2
    symbol: C_vx
    range: 0 to 1
    formula: weighted_height / weighted_height_sum

  Fx:
    title: Lateral force at the level
    clause: §3.5.2.2
    symbol: F_x
    unit: kip
    range: at least 0 kip
    formula: Cvx * V

  story_shear:
    title: Story shear
    clause: §3.5.2.2
    replaces: fema310.story_shear
    symbol: V_j
    unit: kip
    range: more than 0 kip
    formula: sum_to_top(Fx)
