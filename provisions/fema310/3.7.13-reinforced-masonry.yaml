format: 1
evidence: recalled

provisions:
  reinforced_walls:
    title: Reinforced masonry takes lateral load
    clause: §3.7.13
    evidence: device
    formula: overlap(systems, [RM1, RM2]) or infill_reinforced

  rm_shear_limit:
    title: Limit on the average shear stress in reinforced masonry
    clause: §3.7.13
    symbol: v_lim
    unit: psi
    range: 10 psi to 200 psi
    formula: 50 psi

  rm_shear:
    title: Shear stress in reinforced masonry walls
    clause: §3.7.13
    follow_up: Tier 2 §4.4.2.4.1
    applies: reinforced_walls
    answers: [C, NC]
    judgement: By the quick check of §3.5.3.3, the reinforced walls' average shear stress is under the limit.
    interpretation: A story with no wall in the direction of loading fails.
    check: max(wall_shear_stress, wall_line_stress) < rm_shear_limit and has_walls

  rm_steel:
    title: Reinforcing steel in masonry walls
    clause: §3.7.13
    follow_up: Tier 2 §4.4.2.4.2
    applies: reinforced_walls
    answers: [C, NC]
    judgement: >
      Wall steel exceeds 0.002 of the section in all and is at least 0.0007 each way. Bars are under 48 in apart,
      and the vertical ones run to the top.
    interpretation: Infill that claims to be reinforced is also held to this.
    check: >
      masonry_vertical_steel + masonry_horizontal_steel > 0.002
      and masonry_vertical_steel >= 0.0007 and masonry_horizontal_steel >= 0.0007
      and masonry_bar_spacing < 48 in and masonry_bars_reach_top

  masonry_opening_bars:
    title: Reinforcing at openings in masonry
    clause: §3.7.13
    follow_up: Tier 2 §4.4.2.4.3
    applies: level = IO
    judgement: Where an opening cuts a wall's bars, extra bars trim it on every side.

  rm_proportions:
    title: Proportions of reinforced masonry walls
    clause: §3.7.13
    follow_up: Tier 2 §4.4.2.4.4
    applies: level = IO
    judgement: In each story, a shear wall's height over thickness is under 30.
    check: masonry_slenderness < 30
