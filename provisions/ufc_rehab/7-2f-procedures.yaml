format: 1
evidence: primary

provisions:
  linear:
    title: The confirming analysis is linear
    clause: §7-2f(2)
    formula: analysis_method in [linear_static, linear_dynamic]

  objective_set:
    title: The building has a performance objective
    clause: §7-2f(5)(a)
    description: The engineer's answers speak of it, so it is needed even where no calculation depends on it.
    check: performance >= LS

  procedure_allowed:
    title: The procedure suits the building
    clause: §7-2f(2)
    answers: [C, NC]
    judgement: >
      TI 809-04 §5-2b and FEMA 273 §2.9 allow the procedure used. If it is linear and the use group is II or III, the
      building has none of the features for which TI 809-04 §5-4b requires a nonlinear one.

  pushover_authorized:
    title: Approval of a pushover for Life Safety
    clause: §7-2f(5)(d)2i
    applies: performance = LS
    answers: [C, NC]
    judgement: The agency has specifically approved a nonlinear procedure for this building.

  time_history:
    title: Nonlinear dynamic procedure
    clause: §7-2f(2)(d)
    not_encoded: a procedure that the document advises against, and for which it gives no acceptance criteria

  components_present:
    title: The table holds member actions
    clause: §7-2f(5)(d)
    replaces: fema273.components_present
    requires:
      - {that: has_actions, because: no component is checked; list the member actions of the rehabilitated building}
    check: yes

  direction_loaded:
    title: The table holds earthquake actions along this direction
    clause: §7-2f(3)
    applies: analysed
    check: any(action.seismic != 0) or unknown("no action in the table comes from an earthquake along this direction")

  components_complete:
    title: The table of actions describes the rehabilitated building
    clause: §7-2f(3), §7-2g
    replaces: fema273.components_complete
    answers: [C, NC]
    judgement: >
      The model has the weight and stiffness of the building as rehabilitated. The table holds the governing actions of
      every primary and secondary component, new or old, with its connections and foundations.

  piers_in_table:
    title: Masonry piers are in the table of actions
    clause: §7-2f(5)(d)
    applies: has_piers
    answers: [C, NC]
    description: The list of piers gives a story its stiffness here, and is not checked for strength.
    judgement: Each masonry pier that the building lists has its actions in the table, with the limits of TI 809-04.

  new_work_detailed:
    title: Detailing of new work
    clause: §7-2f(4)
    answers: [C, NC]
    judgement: New components are detailed to FEMA 302 and the standards that it calls on.

  drift_tolerated:
    title: Story drift and nonstructural components
    clause: §7-2f(5)(d)4
    judgement: The components that §5-3c names tolerate the story drifts. Answer N/A if there are none.

  other_walls_out_of_plane:
    title: Out-of-plane strength of walls
    clause: §7-2f(5)(d)
    replaces: fema273.other_walls_out_of_plane
    applies: has_heavy_walls
    description: It covers the walls that are listed as piers too, since nothing else here checks them.
    answers: [C, NC]
    judgement: Each concrete or masonry wall spans between its supports under the out-of-plane force of FEMA 273.
