format: 1
evidence: recalled

lists:
  story_peak:
    title: Peak response of the story to each ground motion
    key: story_peaks
    within: story

  action_peak:
    title: Peak response of the member action to each ground motion
    key: action_peaks
    within: action

inputs:
  ground_motions:
    title: Number of ground motions analysed
    type: count
    range: 1 to 200

  motion_SXS:
    title: Plateau of the spectrum to which the ground motions were scaled
    symbol: S_mS
    unit: g
    range: more than 0 g and at most 10 g

  motion_SX1:
    title: Acceleration at one second of the spectrum to which the ground motions were scaled
    symbol: S_m1
    unit: g
    range: more than 0 g and at most 10 g

  story_peak.displacement:
    title: Peak displacement across the story
    worse: higher
    description: The sign is ignored.
    unit: in
    range: -200 in to 200 in

  action_peak.rotation:
    title: Peak plastic rotation
    worse: higher
    description: For a wall controlled by shear, its total drift ratio. The sign is ignored.
    unit: rad
    range: -0.5 rad to 0.5 rad

  action_peak.force:
    title: Peak force-controlled action, with gravity
    worse: higher
    description: In the unit of its action. The sign is ignored; give one for each sense where the strengths differ.
    range: -1e10 to 1e10

provisions:
  enough_motions:
    title: Number of ground motions
    clause: §3.3.2.2.4
    check: ground_motions >= 3

  motions_scaled:
    title: Choice and scaling of the ground motions
    clause: §1.6.2.2
    answers: [C, NC]
    judgement: >
      The motions suit the site, are scaled to the spectrum of each hazard level, and all ran to their end with gravity
      and P-delta effects. An independent engineer has reviewed the analysis.

  motions_reach_plateau:
    title: The ground motions were scaled to this hazard, at short periods
    clause: §1.6.2.2
    check: motion_SXS >= spectrum_at(Ts)

  motions_reach_one_second:
    title: The ground motions were scaled to this hazard, at one second
    clause: §1.6.2.2
    check: motion_SX1 >= spectrum_at(1 s)

  design_response:
    title: Design value of a response
    clause: §3.3.2.2.4
    arguments:
      records: {title: Number of peaks listed}
      greatest: {title: Greatest peak}
      average: {title: Mean of the peaks}
    requires:
      - {that: records = ground_motions, because: each ground motion must have one peak}
      - {that: records >= 3, because: fewer than three ground motions give no design value}
    formula: if records >= 7 then average else greatest

  history_story_displacement:
    title: Design displacement across the story
    clause: §3.3.4
    symbol: Delta
    unit: in
    formula: >
      design_response(count(story_peak), max(abs(story_peak.displacement)) / 1 in,
      mean(abs(story_peak.displacement)) / 1 in) * 1 in

  story_peaks_plausible:
    title: The stories' peaks suit the spectrum and the member actions
    clause: §3.3.4
    evidence: device
    applies: analysed and (stated(story_peak) or shown(stability_coefficient >= 1))
    description: >
      Yielding seldom takes a building under a third of its elastic displacement. A story drifts by its elastic part,
      2% at most, and by the rotations of a beam's hinge and a column's.
    requires:
      - that: presumed(stability_coefficient < 1)
        because: >
          a story of this stiffness buckles under its weight, so no time history with P-delta effects could end; correct
          it, or give stability_coefficient with a reason
      - that: presumed(sum(history_story_displacement) >= spectrum_at(T1) * (T1 / (2 * pi)) ^ 2 / 3)
        because: the peaks add up to under a third of the spectral displacement; check their unit and the motions' scale
      - that: >
          story_has_piers
          or presumed(history_story_displacement / height <= 2% + 2 * or_else(max(history_rotation_demand), 0))
        because: the story drifts further than the listed rotations allow, so a yielding member is not listed
    check: yes

  history_yielding_shown:
    title: A story that must yield has a yielding member
    clause: §3.3.4
    evidence: device
    applies: analysed and stated(strength) and not story_has_piers
    description: The elastic response would take some story past twice its stated strength, so something yields.
    requires:
      - that: >
          presumed(combined_story_shear <= 2 * strength) or or_else(any(history_rotation_demand >= 0.001 rad),
          no)
        because: the story is too weak to stay elastic, yet no listed action yields
    check: yes

  history_pier_displacement:
    title: Design displacement across the pier
    clause: §3.3.4
    symbol: Delta_eff
    unit: in
    range: more than 0 in
    formula: at(history_story_displacement, direction = pier.direction)

  history_rotation_demand:
    title: Design plastic rotation
    clause: §3.3.4
    symbol: theta_p
    unit: rad
    applies: action.control = deformation
    formula: design_response(count(action_peak), max(abs(action_peak.rotation)), mean(abs(action_peak.rotation)))

  history_force_demand:
    title: Design force-controlled action
    clause: §3.3.4
    symbol: Q_U
    applies: action.control = force
    formula: design_response(count(action_peak), max(abs(action_peak.force)), mean(abs(action_peak.force)))

  history_pier_drift:
    title: Drift of deformation-controlled piers
    clause: §3.4.3.2.1
    applies: pier_action = deformation
    check: history_pier_displacement / heff <= pier_drift_capacity

  history_pier_force:
    title: Force-controlled piers
    clause: §3.4.3.2.3
    applies: pier_action = force
    check: pier_k * history_pier_displacement <= pier_kQCL

  history_pier_shear:
    title: Shear in reinforced piers that yield in flexure
    clause: §3.4.3.2.3
    applies: pier.reinforcement = bars and pier_action = deformation
    check: min(pier_k * history_pier_displacement, rm_flexure_greatest) <= pier_kQCL

  history_rotation:
    title: Deformation-controlled actions
    clause: §3.4.3.2.1
    applies: action.control = deformation
    check: history_rotation_demand <= kappa * action_rotation_limit

  history_force:
    title: Force-controlled actions
    clause: §3.4.3.2.3
    applies: action.control = force
    check: history_force_demand <= kappa * QCL
