format: 1
evidence: primary

provisions:
  floor_mass:
    title: Mass of the floor
    clause: §2.2.2.4.1, Eq. 2-14
    symbol: m
    unit: t
    formula: weight / 1 g

  floor_inertia:
    title: Moment of inertia of the floor's mass
    clause: §2.2.2.4.1, Eq. 2-18
    symbol: J
    unit: t*m^2
    formula: floor_mass * floor_gyration_radius ^ 2

  omega2_lateral:
    title: Squared frequency of the uncoupled lateral mode
    clause: §2.2.2.3, Eqs. 2-5 and 2-7
    symbol: lambda_l
    unit: Hz^2
    formula: chain_eigenvalue(K_lateral, floor_mass, ordinal(mode))

  omega2_twist:
    title: Squared frequency of the uncoupled torsional mode
    clause: §2.2.2.3, Eq. 2-6
    symbol: lambda_theta
    unit: Hz^2
    formula: chain_eigenvalue(K_theta, floor_inertia, ordinal(mode))

  lateral_shape:
    title: Shape of the uncoupled lateral mode
    clause: §2.2.2.3, Eqs. 2-5 and 2-7
    symbol: phi_l
    formula: chain_eigenvector(K_lateral, floor_mass, ordinal(mode))

  twist_shape:
    title: Shape of the uncoupled torsional mode
    clause: §2.2.2.3, Eq. 2-6
    symbol: phi_theta
    formula: chain_eigenvector(K_theta, floor_inertia, ordinal(mode))

  total_mass:
    title: Mass of the building
    clause: §2.2.2.4.1
    symbol: M
    unit: t
    requires:
      - that: stories_reach_roof
        because: the stories listed stop short of the roof's height
      - that: floors_have_weight
        because: a level weighs less than a floor of its widths can; check the units of both
      - that: weights_suit_gravity
        because: the weights are under half of gravity_load; correct them, or give weights_suit_gravity with a reason
    formula: sum(floor_mass)

  psi_lateral:
    title: Lateral mode, scaled so that its modal mass is the building's mass
    clause: §2.2.2.3, Eq. 2-8
    symbol: psi_l
    formula: lateral_shape * sqrt(total_mass / sum(floor_mass * lateral_shape ^ 2))

  psi_twist:
    title: Torsional mode, scaled likewise
    clause: §2.2.2.3, Eq. 2-8
    symbol: psi_theta
    unit: rad/ft
    formula: twist_shape * sqrt(total_mass / sum(floor_inertia * twist_shape ^ 2))

  lateral_step:
    title: Story drift in the lateral mode
    clause: §2.2.2.3, Eq. 2-8
    symbol: d_l
    formula: if position(story) = 1 then psi_lateral else psi_lateral - below(psi_lateral)

  twist_step:
    title: Story twist in the torsional mode
    clause: §2.2.2.3, Eq. 2-8
    symbol: d_theta
    unit: rad/ft
    formula: if position(story) = 1 then psi_twist else psi_twist - below(psi_twist)

  coupling:
    title: Term that couples the lateral and torsional modes of a group
    clause: §2.2.2.3, Eq. 2-9
    symbol: c_l
    unit: Hz^2
    interpretation: >
      The text gives group j the eccentricity of story j, so the first mode would miss any eccentricity above the
      first story. Here each story counts by its part in the mode. Where the stories are alike the two are equal.
    formula: sum(K_coupling * lateral_step * twist_step) / total_mass
