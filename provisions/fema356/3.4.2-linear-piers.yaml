format: 1
evidence: secondary
source: Bouchard (2007) Eqs. 4-3 and 4-4, and Appendix C

inputs:
  delivering_DCR:
    title: Least demand-capacity ratio of the yielding components that deliver force to force-controlled ones
    description: Leave it out to take J from the zone of seismicity.
    range: more than 0 and at most 10

  piers_shielded:
    title: Load reaches the force-controlled piers only through components that yield
    type: yes-no
    default: no

provisions:
  J_by_zone:
    title: Force-delivery reduction factor by zone
    clause: §3.4.2.1.2
    symbol: J_z
    evidence: recalled
    eased_by:
      Ss: &zone The clause takes the load path to yield further in a higher zone.
      S1: *zone
    table:
      columns: seismicity
      order: {across: rising}
      grid: |
        low | moderate | high
        1.0 | 1.5      | 2.0

  greatest_yielding:
    title: Greatest demand over capacity of a ductile member action
    clause: §3.4.2.1.2
    symbol: DCR_max
    evidence: device
    applies: has_actions and not has_piers
    formula: or_else(max(max(action_DCR over sense) where action.control = deformation), 1)

  J:
    title: Force-delivery reduction factor, where the load path yields
    clause: §3.4.2.1.2
    range: at least 1
    evidence: recalled
    interpretation: Components that hardly yield shield nothing, so it is no more than the greatest ratio among them.
    given_within: {at_most: "if shown(level = IO) then 1 else not_applicable"}
    formula: if level = IO then 1 else max(min(first_known(delivering_DCR, J_by_zone), greatest_yielding), 1)

  pier_J:
    title: Force-delivery reduction factor of the piers
    clause: §3.4.2.1.2
    symbol: J
    range: at least 1
    interpretation: A brittle pier has nothing to limit its force unless the engineer says that the load path yields.
    formula: if piers_shielded then J else 1

  pier_mkQCE:
    title: Capacity of the pier as deformation-controlled
    clause: §3.4.2.2.1, Eq. 3-20
    symbol: Q_mE
    unit: kip
    formula: pier_m * kappa * pier_QCE

  pier_kQCL:
    title: Capacity of the pier as force-controlled
    clause: §3.4.2.2.2, Eq. 3-21
    symbol: Q_kL
    unit: kip
    formula: kappa * pier_QCL

  story_QCE:
    title: Expected strength of the story's piers
    clause: §3.4.2.2.1
    symbol: Q_CE
    unit: kip
    applies: story_has_piers
    formula: sum(pier_QCE where pier.direction = direction)

  story_mkQCE:
    title: Capacity of the story's piers as deformation-controlled
    clause: §3.4.2.2.1, Eq. 3-20
    symbol: Q_mE
    unit: kip
    applies: story_has_piers
    formula: sum(pier_mkQCE where pier.direction = direction)

  story_kQCL:
    title: Capacity of the story's piers as force-controlled
    clause: §3.4.2.2.2, Eq. 3-21
    symbol: Q_kL
    unit: kip
    applies: story_has_piers
    formula: sum(pier_kQCL where pier.direction = direction)

  story_all:
    title: All the story's piers along the direction are of one kind
    clause: §3.4.2.2
    evidence: device
    arguments:
      kind: {like: pier_action}
    formula: story_has_piers and or_else(all(pier_action = kind where pier.direction = direction), no)

  # Linear static procedure

  story_QUD:
    title: Deformation-controlled story shear
    clause: §3.4.2.1.1, Eq. 3-18
    symbol: Q_UD
    unit: kip
    range: more than 0 kip
    formula: p_delta_factor * story_shear

  story_QUF:
    title: Force-controlled story shear
    clause: §3.4.2.1.2, Eq. 3-19
    symbol: Q_UF
    unit: kip
    range: more than 0 kip
    formula: story_QUD / (C1 * C2 * C3 * pier_J)

  pier_QUD:
    title: Deformation-controlled shear in the pier
    clause: §3.4.2.1.1, Eq. 3-18
    symbol: Q_UD
    unit: kip
    formula: pier_share * at(story_QUD, direction = pier.direction)

  pier_QUF:
    title: Force-controlled shear in the pier
    clause: §3.4.2.1.2, Eq. 3-19
    symbol: Q_UF
    unit: kip
    formula: pier_share * at(story_QUF, direction = pier.direction)

  pier_deformation:
    title: Deformation-controlled piers
    clause: §3.4.2.2.1, Eq. 3-20
    applies: pier_action = deformation
    check: pier_QUD <= pier_mkQCE

  pier_force:
    title: Force-controlled piers
    clause: §3.4.2.2.2, Eq. 3-21
    applies: pier_action = force
    check: pier_QUF <= pier_kQCL

  pier_shear:
    title: Shear in reinforced piers that yield in flexure
    clause: §3.4.2.2.2, Eq. 3-21
    applies: pier.reinforcement = bars and pier_action = deformation
    check: min(pier_QUF, rm_flexure_greatest) <= pier_kQCL

  story_deformation:
    title: Stories of deformation-controlled piers
    clause: §3.4.2.2.1, Eq. 3-20
    applies: story_all(deformation)
    check: story_QUD <= story_mkQCE

  story_force:
    title: Stories of force-controlled piers
    clause: §3.4.2.2.2, Eq. 3-21
    applies: story_all(force)
    check: story_QUF <= story_kQCL

  # Linear dynamic procedure

  dynamic_story_QUD:
    title: Deformation-controlled story shear, from the modes
    clause: §3.4.2.1.1, Eq. 3-18
    symbol: Q_UD
    unit: kip
    range: more than 0 kip
    formula: p_delta_factor * dynamic_story_shear

  dynamic_story_QUF:
    title: Force-controlled story shear, from the modes
    clause: §3.4.2.1.2, Eq. 3-19
    symbol: Q_UF
    unit: kip
    range: more than 0 kip
    formula: dynamic_story_QUD / (dynamic_factor * pier_J)

  dynamic_pier_QUD:
    title: Deformation-controlled shear in the pier, from the modes
    clause: §3.4.2.1.1, Eq. 3-18
    symbol: Q_UD
    unit: kip
    formula: pier_share * at(dynamic_story_QUD, direction = pier.direction)

  dynamic_pier_QUF:
    title: Force-controlled shear in the pier, from the modes
    clause: §3.4.2.1.2, Eq. 3-19
    symbol: Q_UF
    unit: kip
    formula: pier_share * at(dynamic_story_QUF, direction = pier.direction)

  dynamic_pier_deformation:
    title: Deformation-controlled piers
    clause: §3.4.2.2.1, Eq. 3-20
    applies: pier_action = deformation
    check: dynamic_pier_QUD <= pier_mkQCE

  dynamic_pier_force:
    title: Force-controlled piers
    clause: §3.4.2.2.2, Eq. 3-21
    applies: pier_action = force
    check: dynamic_pier_QUF <= pier_kQCL

  dynamic_pier_shear:
    title: Shear in reinforced piers that yield in flexure
    clause: §3.4.2.2.2, Eq. 3-21
    applies: pier.reinforcement = bars and pier_action = deformation
    check: min(dynamic_pier_QUF, rm_flexure_greatest) <= pier_kQCL

  dynamic_story_force:
    title: Stories of force-controlled piers
    clause: §3.4.2.2.2, Eq. 3-21
    applies: story_all(force)
    check: dynamic_story_QUF <= story_kQCL
