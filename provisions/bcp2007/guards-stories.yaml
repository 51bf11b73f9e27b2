# What the stories' own data show, to hold other statements against. Nothing here asks for an input.
format: 1
evidence: device

provisions:
  floor_outline:
    title: Area of the rectangle round the story
    clause: §5.30.1 (UBC-97 §1630.1.1)
    unit: m^2
    formula: >
      first_known(at(plan_width, direction = x) * at(plan_width, direction = y),
                  at(system_width, direction = x) * at(system_width, direction = y))

  marked_penthouse:
    title: The story is marked as a penthouse, and can be one
    clause: §5.29.5 (UBC-97 Table 16-L)
    type: yes-no
    description: >
      A penthouse covers a third of the roof at most. Outlines are allowed a half, since floors need not fill them.
    requires:
      - that: not penthouse or position(story) > count(story where not penthouse) and position(story) > 1
        because: a penthouse stands on the main roof, and this story does not
      - that: >
          not penthouse or presumed(floor_outline <= 50% * or_else(last(floor_outline where not penthouse), 0))
        because: this story covers over half of the roof, so it is no penthouse
    formula: penthouse

  roof_house:
    title: The story stands on the main roof
    clause: §5.30.2 (UBC-97 §1628)
    type: yes-no
    description: A top story with a third of the plan of the one below, or less, counts whether or not it is marked.
    formula: >
      marked_penthouse
      or not has_story_above
      and shown(or_else(floor_outline <= below(floor_outline) / 3 and not below(basement), no))
      and position(story) > 1

  foot_height:
    title: Height of the story's floor above the ground
    clause: §5.30.1 (UBC-97 §1630.1.1)
    unit: m
    formula: sum_from_base(if basement then 0 m else height) - (if basement then 0 m else height)

  shear_share:
    title: Share of the base shear in the story, with no force at the top
    clause: §5.30.5 (UBC-97 Eq. 30-15)
    formula: sum_to_top(weight * level_height) / sum(weight * level_height)

  stiffness_from_drifts:
    title: Stiffness of the story that the analysis shows
    clause: §5.29.5 (UBC-97 Table 16-L)
    unit: kN/mm
    formula: shear_share * analysis_base_shear / mean_end_drift

  soft_by_drifts:
    title: The drifts show a soft story
    clause: §5.29.5 (UBC-97 Table 16-L)
    type: yes-no
    formula: stiffness_from_drifts < max(70% * above(stiffness_from_drifts), 80% * mean_above(stiffness_from_drifts, 3))

  floors_step:
    title: The system is over 130% as wide as the floor of the story above or below
    clause: §5.29.5 (UBC-97 Table 16-L)
    type: yes-no
    formula: >
      widths_compared
      and or_else(max(min(system_width, plan_width) / above(plan_width), above(min(system_width, plan_width)) / plan_width)
                  > 130%, no)

  period_by_stiffness:
    title: Period of the stories, as masses on springs
    clause: §5.30.2 (UBC-97 Eq. 30-10)
    unit: s
    formula: 2 * pi / sqrt(chain_eigenvalue(stiffness, weight / 1 g, 1))

  period_by_drifts:
    title: Period of the stories, at the stiffness that their drifts show
    clause: §5.30.2 (UBC-97 Eq. 30-10)
    unit: s
    formula: 2 * pi / sqrt(chain_eigenvalue(stiffness_from_drifts, weight / 1 g, 1))

  period_to_match:
    title: Period against which that of an analysis or of the walls is held
    clause: §5.30.2 (UBC-97 §1630.2.2)
    unit: s
    arguments:
      period: {title: Period from other data, unit: s}
    description: On the plateau the period changes no force. The period from the height is the code's own, and stands.
    applies: bcp_period_method = B or period_from_walls
    formula: max(period, Ts)

  period_tolerance:
    title: How far two periods of one building may differ
    clause: §5.30.2 (UBC-97 §1630.2.2)
    unit: "%"
    description: >
      One story has an exact period, and only rounding is allowed for. In a taller building a story's stiffness
      depends on the pattern of forces, by up to a fifth, and the period on its root.
    formula: if count(story) = 1 then 3% else 10%

  least_twist_ratio:
    title: Least drift of the worse end, over the mean, that the eccentricity allows
    clause: §5.29.5 (UBC-97 Table 16-M)
    description: A story resists a twist best when all its stiffness lies on the edges of its plan.
    formula: >
      1 + 2 * (crosswise(abs(mass_center - rigidity_center)) + accidental_eccentricity) * crosswise(plan_width)
      / (crosswise(plan_width) ^ 2 + plan_width ^ 2 * first_known(sum(stiffness over direction) / stiffness - 1, 1))

  drifts_show_twist:
    title: The end drifts show the twist that the eccentricity causes
    clause: §5.30.6 (UBC-97 §1630.6)
    type: yes-no
    description: A fifth is allowed for the stories' effect on each other.
    formula: >
      presumed(all(all(not transmits_torsion or greater_end_drift >= 80% * least_twist_ratio * mean_end_drift)
                   over direction))

  twist_borne_out:
    title: The end drifts against the centers of mass and rigidity
    clause: §5.30.6 (UBC-97 §1630.6)
    applies: not drifts_show_twist
    check: >
      unknown("the end drifts are too even for the distance between the centers of mass and rigidity; analyse the
      building with its torsion, correct the centers, or give drifts_show_twist as yes with a reason")

  crosswise:
    title: A length, across the direction of loading
    clause: §5.30.6 (UBC-97 §1630.6)
    unit: m
    arguments:
      length: {title: Length along each direction, unit: m}
    formula: at(length, direction = (if direction = x then y else x))

  supports_stop:
    title: Walls, frames or columns stand on a story that has fewer
    clause: §5.29.5 (UBC-97 Tables 16-L and 16-M)
    type: yes-no
    description: A penthouse and the walls round a basement are passed over.
    formula: >
      any(any(has_story_above and not basement and not or_else(above(roof_house), no)
              and (wall_area = 0 and or_else(above(wall_area) > 0, no) or or_else(wall_lines < above(wall_lines), no)
                   or or_else(frames < above(frames), no) and presumed(wall_area = 0)
                   or or_else(columns < above(columns), no) and presumed(wall_area = 0))) over direction)

  walls_stop:
    title: Some stories have walls, and others none
    clause: §5.29.8 (UBC-97 §1629.8.4)
    type: yes-no
    formula: any(any(wall_area > 0 and main_story) and any(wall_area = 0 and main_story) over direction)

  main_story:
    title: The story is neither a basement nor a penthouse
    clause: §5.29.6 (UBC-97 §1629.6)
    type: yes-no
    formula: not basement and not roof_house

  even_shear_ratio:
    title: Element shear ratio of a story whose elements share alike
    clause: §5.30.1 (UBC-97 §1630.1.1)
    description: >
      Two columns count at least 70% each. Walls are no longer than their lines, each as long as the floor. Where
      frames and walls share the shear, there is no such bound.
    cases:
      - when: system_walls = none and system_frames != none
        then: 1.4 / max(columns, 2)
      - when: system_walls in [concrete, masonry] and system_frames = none
        then: 3.05 m / (wall_lines * first_known(plan_width, system_width))
      - otherwise: not_applicable

  weight_possible:
    title: The level weighs as much as a floor of its size must
    clause: §5.30.1 (UBC-97 §1630.1.1)
    type: yes-no
    description: >
      A floor of a concrete frame, with its beams and columns, weighs 4 kPa at least, and one of another concrete or
      masonry building 3 kPa. Any other floor, and a roof, weighs 0.2 kPa. Each fills its outline as the ground floor
      does, or else by half.
    formula: >
      presumed(weight >= floor_outline * filled_share
                  * (if position(story) >= count(story where not roof_house) or not heavy_system then 0.2 kPa
                     else if any(system_frames = concrete over direction) then 4 kPa else 3 kPa))

  filled_share:
    title: Share of its outline that a floor fills
    clause: §5.30.1 (UBC-97 §1630.1.1)
    formula: first_known(min(ground_floor_area / max(floor_outline), 1), 50%) * (1 - first_known(diaphragm_open_area, 0%))

  strength_possible:
    title: The story can have the strength that is stated
    clause: §5.30.1 (UBC-97 §1630.1.1)
    type: yes-no
    description: >
      No story resists 50 times the building's weight, or stays elastic to a drift of 4%. Concrete columns and
      walls carry a shear stress of 10 times the root of f'c, in psi, at most.
    formula: >
      presumed(strength <= 50 * sum(weight)) and presumed(strength <= 4% * height * stiffness)
      and presumed(not (system_frames in [none, concrete] and system_walls in [none, concrete, masonry] and heavy_system)
                      or strength <= resisting_area * 10 * sqrt(first_known(fc, 6000 psi) / 1 psi) * 1 psi)

  resisting_area:
    title: Cross-section of the story's columns and walls
    clause: §5.30.1 (UBC-97 §1630.1.1)
    unit: m^2
    cases:
      - when: system_walls = none and main_story and not infilled
        then: column_area
      - otherwise: wall_area + (if system_frames = none then first_known(column_area, 0) else column_area)
