format: 1

axes:
  hazard:
    title: Earthquake hazard level
    choices: {BSE1: Basic Safety Earthquake 1, BSE2: Basic Safety Earthquake 2}

  mode:
    title: Mode of vibration
    choices: [mode1, mode2, mode3, mode4, mode5, mode6, mode7, mode8, mode9, mode10, mode11, mode12]

  other_mode:
    title: Second mode of a pair
    choices: [mode1, mode2, mode3, mode4, mode5, mode6, mode7, mode8, mode9, mode10, mode11, mode12]

inputs:
  damping:
    title: Effective viscous damping, as a share of critical
    symbol: beta
    unit: "%"
    range: more than 0% and at most 60%
    default: 5%

  gravity_load:
    title: Gravity load of the level on top of the story
    description: Its dead load, permanent live load and a quarter of its other live load. It drives P-delta effects.
    symbol: P_x
    per: story
    unit: kip
    range: more than 0 kip and at most 1000000 kip
    default: weight

  pushover_curve:
    title: Pushover curve
    description: Base shear against the displacement of the roof, from the engineer's own program.
    curve: {x: in, y: kip}

  imported_modes:
    title: Number of modes taken from the engineer's own program
    description: Give each a period, and a shape or a mass ratio. With none, the modes come from the stories.
    type: count
    range: 0 to 12
    default: 0

  mode_period:
    title: Period of an imported mode
    symbol: T_m
    per: mode
    unit: s
    range: 0.001 s to 20 s

  mode_shape:
    title: Displacement of the level on top of the story, in an imported mode
    description: At any scale.
    symbol: phi
    per: [story, mode]
    range: -1000000 to 1000000

  mode_mass_ratio:
    title: Share of the mass that takes part in an imported mode
    symbol: alpha_m
    per: mode
    unit: "%"
    range: 0% to 100%
