# An invented brick house of two stories, along its front wall. Check it with --amend fema356-mae-urm-piers.
format: 1
name: Front wall of a two-story brick house (invented)
rules: fema356-lsp
report_units: US

building_type: URM
directions_analysed: x_only
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
site_class: C
Ss: 0.3 g
S1: 0.09 g
masonry_condition: good
masonry_layup: running_bond
masonry_density: 120 pcf
orthogonal_system: yes
linear_irregularities: []

stories:
  - name: Ground
    height: 11 ft
    weight: 62 kip
    plan_width: {x: 34 ft, y: 28 ft}
    masonry_thickness: 17 in
    masonry_above: 14 ft
    floor_dead_on_wall: 450 plf
    floor_live_on_wall: 120 plf
    piers:
      - {name: Ground 1, direction: x, length: 5 ft, height: 6.5 ft, ends: fixed, tributary_length: 8 ft}
      - {name: Ground 2, direction: x, length: 6 ft, height: 6.5 ft, ends: fixed, tributary_length: 9 ft}
      - {name: Ground 3, direction: x, length: 6 ft, height: 6.5 ft, ends: fixed, tributary_length: 9 ft}
      - {name: Ground 4, direction: x, length: 5 ft, height: 6.5 ft, ends: fixed, tributary_length: 8 ft}
  - name: Upper
    height: 11 ft
    weight: 44 kip
    plan_width: {x: 34 ft, y: 28 ft}
    masonry_thickness: 13 in
    masonry_above: 3 ft
    floor_dead_on_wall: 300 plf
    floor_live_on_wall: 60 plf
    piers:
      - {name: Upper 1, direction: x, length: 5 ft, height: 6 ft, ends: fixed, tributary_length: 8 ft}
      - {name: Upper 2, direction: x, length: 6 ft, height: 6 ft, ends: fixed, tributary_length: 9 ft}
      - {name: Upper 3, direction: x, length: 6 ft, height: 6 ft, ends: fixed, tributary_length: 9 ft}
      - {name: Upper 4, direction: x, length: 5 ft, height: 6 ft, ends: fixed, tributary_length: 8 ft}

answers:
  components_complete: C
  other_direction: C
  other_chapters: C
  overturning: C
  piers_move_together: C
  anchorage_strength: C
  anchorage_spacing: C
  other_walls_out_of_plane: C
  diaphragm_acceptance: C
  chords_and_ties: C
  struts_both_senses: C
  global_wall_effects: C
