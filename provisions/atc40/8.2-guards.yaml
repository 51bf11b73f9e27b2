# The scope of the method, and what its inputs must have in common with the rest of the building's description.
format: 1
evidence: device

provisions:
  concrete_building:
    title: The building is of concrete
    clause: Chapter 1
    applies: stated(building_type)
    requires:
      - that: building_type in [C1, C2, C2A, C3, C3A, PC1, PC1A, PC2, PC2A]
        because: the limits of ATC-40 are those of concrete buildings; use the ruleset fema356-nsp
    check: yes

  flexible_diaphragms_allowed_for:
    title: The capacity curve allows for flexible diaphragms
    clause: Chapter 9
    applies: stated(building_type) and building_type in [C2A, C3A, PC1]
    answers: [C, NC]
    judgement: The model holds the diaphragms' own deflection, or each line of walls is pushed with its own weight.

  ground_stable:
    title: Liquefaction
    clause: Chapter 4
    applies: stated(liquefiable_soil_depth) and liquefiable_soil_depth <= 50 ft
    answers: [C, NC]
    judgement: The site has liquefiable soil, and a study shows that its effects leave the building at its objective.

  spectrum_suits_site:
    title: The site spectrum has 70% of the design spectrum of Ss and S1
    clause: §8.2.2.1
    description: >
      It is compared at its peak and at one second. Give this as yes, with a reason, where a lesser earthquake is meant.
    requires:
      - that: >
          presumed(peak(site_spectrum) >= 70% * fema310.SDS)
          and presumed(end_of(site_spectrum) < 1 s or value_at(site_spectrum, 1 s) >= 70% * fema310.SD1)
        because: >
          the site spectrum is under 70% of the design spectrum that Ss, S1 and the site class give; correct one, or
          give spectrum_suits_site as yes with a reason
    formula: yes

  site_spectrum_plausible:
    title: The site spectrum suits the site's stated shaking
    clause: §8.2.2.1
    applies: demand_spectra = site and (stated(Ss) or stated(S1))
    check: spectrum_suits_site

  fullest_behavior:
    title: Fullest loops that the building and the shaking allow
    clause: §8.2.2.1
    like: tabulated_behavior
    description: Whichever of the duration and the quality is left out is taken at its best.
    cases:
      - {when: stated(tabulated_behavior), then: tabulated_behavior}
      - {when: stated(hysteretic_quality) and hysteretic_quality = poor, then: C}
      - {when: stated(hysteretic_quality) and hysteretic_quality = average, then: B}
      - {when: stated(shaking_duration) and shaking_duration = long, then: B}
      - otherwise: A

  roof_curve:
    title: Base shear against the displacement of the roof
    clause: §8.2.2.1
    like: pushover_curve
    formula: scaled(capacity, PF1, alpha1 * W / 1 g)

  pushed_shape:
    title: Shape that the story drifts give at half the peak strength
    clause: §8.2.2.1
    unit: in
    formula: >
      sum_from_base(abs(value_at(story_drift_curve, reaches(from_rest(pushover_curve), peak(pushover_curve) / 2))))

  pushed_PF1:
    title: Participation factor of the shape that the story drifts give
    clause: §8.2.2.1
    formula: last(pushed_shape) * sum(weight * pushed_shape) / sum(weight * pushed_shape ^ 2)

  stated_period:
    title: Period that the file gives apart from the curve
    clause: §8.2.2.1
    unit: s
    formula: first_known(if stated(fema356.elastic_period) then fema356.elastic_period else fema356.T1, 0 s)

  curve_suits:
    title: The capacity curve suits the building's weight, height and period
    clause: §8.2.2.1
    description: >
      Give this as yes, with a reason, for an unusual building. The tolerances allow for another mode shape or pattern.
    requires:
      - that: initial_period >= 80% * stated_period
        because: the curve is much stiffer than the stated period allows; check its units and the weights
      - that: >
          not (stated(capacity_spectrum) and stated(pushover_curve))
          or peak(capacity) <= 1.1 * peak(converted_pushover) and end_of(capacity) <= 1.1 * end_of(converted_pushover)
          and initial_stiffness <= 1.1 * elastic_slope(converted_pushover)
        because: the capacity spectrum is stronger, stiffer or longer than the pushover curve gives; leave one out
    formula: dynamics.curve_suits_building(roof_curve, W)

  curve_plausible:
    title: The capacity curve is plausible
    clause: §8.2.2.1
    requires:
      - that: >
          not dynamics.directions_differ
          or max(area(capacity, end_of(capacity)) over direction) > min(area(capacity, end_of(capacity)) over direction)
        because: one curve stands for both directions, which the file describes differently; give one for each
    check: curve_suits
