# The engineer answers for the elements as a whole. Those that the file lists are checked as well.
format: 1
evidence: device

provisions:
  element_force:
    title: Forces in the listed elements
    clause: §11.4
    applies: stated(action.peak_force) and first_known(action.control = force, yes)
    check: max(fema356.action_sign * action.peak_force, 0) <= action.strength

  element_rotation:
    title: Rotations of the listed hinges
    clause: §11.4
    applies: stated(action.plastic_rotation)
    interpretation: >
      The limits of FEMA 356, which grew out of those of ATC-40, stand in. For Damage Control they are only an outer
      bound, and the engineer answers for the rest.
    requires:
      - that: structural_level = matching_level or structural_level = DC and performance_level = LS
        because: the limits on hinges follow performance_level, which does not match structural_level
    check: abs(action.plastic_rotation) <= or_else(fema356.action_rotation_limit, 0 rad)

  results_at_point:
    title: The listed results were read at the performance point or beyond
    clause: §11.4
    applies: stated(fema356.results_displacement) and any(stated(action.peak_force) or stated(action.plastic_rotation))
    requires:
      - that: >
          not any(stated(action.peak_force))
          or not dynamics.strength_fell(roof_curve, fema356.results_displacement) or fema356.forces_enveloped
        because: the curve has lost strength by then, so each force must be the greatest up to that displacement
    check: fema356.results_displacement - first_known(max(rest_at(pushover_curve), 0), 0) >= roof_displacement
