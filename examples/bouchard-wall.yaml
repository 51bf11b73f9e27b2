# The test wall of Bouchard (2007), before strengthening. Run it with --rules fema356-ldp and fema356-nsp too.
# The live load is taken in full, as in the thesis.
format: 1
name: Two-story brick wall in Boston
rules: fema356-lsp
report_units: US

building_type: URM
directions_analysed: x_only
performance_level: {BSE1: IO, BSE2: LS}
site_class: D
Ss: {BSE1: 0.090 g, BSE2: 0.280 g}
S1: {BSE1: 0.025 g, BSE2: 0.090 g}

masonry_condition: fair
masonry_layup: running_bond
masonry_density: 120 pcf

period_method: urm_diaphragm
diaphragm_length: 30 ft
diaphragm_depth: 30 ft
diaphragm_thickness: 1 in
diaphragm_modulus: 1500 psi     # as in the thesis; a thousandth of the modulus of timber itself
diaphragm_unit_weight: 25 psf

shear_building: yes
orthogonal_system: yes
linear_irregularities: []

stories:                        # lowest first; weight is the wall's share of the level on top of the story
  - name: First
    height: 12 ft
    weight: 83.25 kip
    masonry_above: 15 ft
    masonry_thickness: 12 in
    floor_dead_on_wall: 375 plf
    floor_live_on_wall: 375 plf
    piers:
      - {name: Pier 1, direction: x, length: 5 ft, height: 9 ft, ends: fixed}
      - {name: Pier 2, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
      - {name: Pier 3, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
      - {name: Pier 4, direction: x, length: 5 ft, height: 5 ft, ends: fixed}
  - name: Second
    height: 12 ft
    weight: 83.25 kip
    masonry_above: 4 ft
    masonry_thickness: 12 in
    floor_dead_on_wall: 375 plf
    floor_live_on_wall: 375 plf
    piers:
      - {name: Pier 5, direction: x, length: 5 ft, height: 5 ft, ends: fixed}
      - {name: Pier 6, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
      - {name: Pier 7, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
      - {name: Pier 8, direction: x, length: 5 ft, height: 5 ft, ends: fixed}

answers:                        # the thesis looks at this wall alone
  components_complete: {status: C, note: The spandrels are deep and stronger than the piers.}
  piers_move_together: {status: C, note: One wall line with its tributary weight.}
  static_plan_limit: {status: C, note: Both stories have the same plan.}
  flexible_diaphragm_pushover: {status: C, note: One wall line with its tributary weight.}
  diaphragms_in_modes: {status: C, note: Assumed for the example; the thesis's modes are those of the wall alone.}
  other_direction: {status: C, note: Assumed for the example; the thesis does not check it.}
  other_chapters: {status: C, note: Assumed for the example; the thesis does not check it.}
  overturning: {status: C, note: Assumed for the example; the thesis does not check it.}
  anchorage_strength: {status: C, note: Assumed for the example; the thesis does not check it.}
  anchorage_spacing: {status: C, note: Assumed for the example; the thesis does not check it.}
  other_walls_out_of_plane: {status: N/A, note: Outside the scope of the example.}
  diaphragm_acceptance: {status: C, note: Assumed for the example; the thesis does not check it.}
  chords_and_ties: {status: C, note: Assumed for the example; the thesis does not check it.}

waivers:                        # where the thesis goes beyond what FEMA 356 allows
  knowledge_suits_objective:
    reason: The wall is imaginary, so nothing can be tested. A real one needs tests for an enhanced objective.
  knowledge_suits_nonlinear:
    reason: The wall is imaginary, so nothing can be tested. A real one needs tests for a nonlinear procedure.
  static_stiffness_limit:
    reason: The diaphragms move far more than either story does, and the linear dynamic procedure is run as well.
