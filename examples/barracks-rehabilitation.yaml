# Example D1 of UFC 3-330-03A, Appendix D, from screening to the confirming evaluation. x is the long direction.
# The top level is the building as it stands. Under 'states' is what the rehabilitation changes.
#   --rules fema310-tier1         screening; ufc-evaluation gives the same findings with 'evaluation_tier: tier1'
#   --rules ufc-evaluation        classification, Tier 2 and the final assessment
#   --rules ufc-rehabilitation    the confirming evaluation
format: 1
name: Three-story concrete barracks, Fort Lewis
rules: ufc-evaluation
report_units: US

building_type: {x: C1, y: C2}
use_group: I
performance_level: LS
year_built: 1956
site_class: D
Ss: 1.20 g
S1: 0.39 g
fc: 3000 psi
fy: 40 ksi
roof_height: 30.6 ft      # left out, it is the sum of the story heights
base_width: {x: 117 ft, y: 39.67 ft}
frame_length: {x: 117 ft}
end_column_area: {x: 216 in^2}
adjacent_gap: 2 in
design_snow_load: 0 psf
review_grounds: []
nonstructural_items: []
nonstructural_need: none  # outside the scope of the example
structural_need: new_system

stories:                  # lowest first; weight is the level on top of the story
  - {name: First, height: 10 ft, weight: 858.5 kip, columns: 14, column_area: 3714 in^2,
     frames: {x: 2}, bays: {x: 6}, wall_area: {y: 7169 in^2}, wall_lines: {y: 2}}
  - {name: Second, height: 10 ft, weight: 858.2 kip, columns: 14, column_area: 3714 in^2,
     frames: {x: 2}, bays: {x: 6}, wall_area: {y: 7169 in^2}, wall_lines: {y: 2}}
  - {name: Third, height: 10 ft, weight: 676.2 kip, columns: 14, column_area: 3714 in^2,
     frames: {x: 2}, bays: {x: 6}, wall_area: {y: 7169 in^2}, wall_lines: {y: 2}}

frame_columns:
  - {name: Interior, width: 12 in, depth: 23.75 in, effective_depth: 21.5 in, clear_height: 9 ft,
     axial_load: 130 kip, probable_moment: 190 kip-ft, tie_area: 0.22 in^2, tie_spacing: 12 in,
     bar_diameter: 0.75 in, splice_length: 15 in}
  - {name: End, width: 12 in, depth: 18 in, effective_depth: 15.75 in, clear_height: 9 ft,
     axial_load: 70 kip, probable_moment: 115 kip-ft, tie_area: 0.22 in^2, tie_spacing: 12 in,
     bar_diameter: 0.75 in, splice_length: 15 in}

secondary_columns:
  - {name: Gravity, width: 14 in, depth: 14 in, effective_depth: 11.69 in, clear_height: 9 ft 4 in,
     axial_load: 200 kip, probable_moment: 104 kip-ft, tie_area: 0.22 in^2, tie_spacing: 12 in}

joints:
  - {name: Third floor, column_moment_above: 1699 kip-in, column_moment_below: 1993 kip-in,
     beam_moment_positive: 1237 kip-in, beam_moment_negative: 1184 kip-in, has_ties: no}

concrete_walls:
  - {name: End walls, thickness: 8 in, length: 39.67 ft,
     vertical_bar_area: 0.31 in^2, vertical_bar_spacing: 15 in,
     horizontal_bar_area: 0.31 in^2, horizontal_bar_spacing: 15 in}

coupling_beams: []

# Tier 2. The example prints each demand with gravity already added, so each is entered whole: a moment as an
# earthquake action, and a force as a limit that is not scaled again.
evaluation_tier: tier2
evaluation_scope: deficiencies
analysis_method: linear_static
analysis_base_shear: 1962 kip
model_3d: no

actions:
  - &column
    {name: End column 1 pulled, story: First, seismic: {x: 682, y: 0}, strength: 24, axial_ratio: -0.10,
     component: concrete_column, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
     behavior: flexure, ductile: no, other_axis_ratio: 0, m_LS: 1.5}
  - {<<: *column, name: End column 2 pulled, story: Second, seismic: {x: 300, y: 0}, strength: 38, axial_ratio: -0.06}
  - {<<: *column, name: End column 3 pulled, story: Third, seismic: {x: 302, y: 0}, strength: 51, axial_ratio: -0.03}
  - {<<: *column, name: End column 1 pushed, story: First, seismic: {x: 707, y: 0}, strength: 125, axial_ratio: 0.27}
  - {<<: *column, name: End column 2 pushed, story: Second, seismic: {x: 361, y: 0}, strength: 114, axial_ratio: 0.17}
  - {<<: *column, name: End column 3 pushed, story: Third, seismic: {x: 386, y: 0}, strength: 95, axial_ratio: 0.08}
  - {<<: *column, name: Inner column 1, story: First, seismic: {x: 1554, y: 0}, strength: 178, axial_ratio: 0.16}
  - {<<: *column, name: Inner column 2, story: Second, seismic: {x: 700, y: 0}, strength: 153, axial_ratio: 0.10}
  - {<<: *column, name: Inner column 3, story: Third, seismic: {x: 687, y: 0}, strength: 121, axial_ratio: 0.05}
  - &beam
    {name: End beam 1 sagging, story: First, seismic: {x: 452, y: 0}, strength: 81,
     component: concrete_beam, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
     behavior: flexure, ductile: no}
  - {<<: *beam, name: End beam 2 sagging, story: Second, seismic: {x: 437, y: 0}, strength: 81}
  - {<<: *beam, name: End beam 3 sagging, story: Third, seismic: {x: 411, y: 0}, strength: 53}
  - {<<: *beam, name: End beam 1 hogging, story: First, seismic: {x: 302, y: 0}, strength: 81}
  - {<<: *beam, name: End beam 2 hogging, story: Second, seismic: {x: 286, y: 0}, strength: 81}
  - {<<: *beam, name: End beam 3 hogging, story: Third, seismic: {x: 288, y: 0}, strength: 59}
  - {<<: *beam, name: Inner beam 1 sagging, story: First, seismic: {x: 452, y: 0}, strength: 86}
  - {<<: *beam, name: Inner beam 2 sagging, story: Second, seismic: {x: 438, y: 0}, strength: 86}
  - {<<: *beam, name: Inner beam 3 sagging, story: Third, seismic: {x: 412, y: 0}, strength: 59}
  - {<<: *beam, name: Inner beam 1 hogging, story: First, seismic: {x: 300, y: 0}, strength: 80}
  - {<<: *beam, name: Inner beam 2 hogging, story: Second, seismic: {x: 286, y: 0}, strength: 80}
  - {<<: *beam, name: Inner beam 3 hogging, story: Third, seismic: {x: 286, y: 0}, strength: 59}
  - &axial
    {name: End column 1 tension, story: First, limit_force: 3, strength: 95,
     component: concrete_column, kind: axial, control: force, unit: kip, dead: 0, live: 0,
     delivery: limit, direction: x}
  - {<<: *axial, name: End column 2 tension, story: Second, limit_force: 3, strength: 95}
  - {<<: *axial, name: End column 3 tension, story: Third, limit_force: 3, strength: 95}
  - {<<: *axial, name: End column 1 compression, story: First, limit_force: 112, strength: 520}
  - {<<: *axial, name: End column 2 compression, story: Second, limit_force: 72, strength: 520}
  - {<<: *axial, name: End column 3 compression, story: Third, limit_force: 33, strength: 520}
  - {<<: *axial, name: Inner column 1 compression, story: First, limit_force: 135, strength: 660}
  - {<<: *axial, name: Inner column 2 compression, story: Second, limit_force: 87, strength: 660}
  - {<<: *axial, name: Inner column 3 compression, story: Third, limit_force: 40, strength: 660}
  - &column_shear
    {name: End column 1 pulled shear, story: First, limit_force: 29, strength: 11.6,
     component: concrete_column, kind: shear, control: force, unit: kip, dead: 0, live: 0,
     delivery: limit, direction: x}
  - {<<: *column_shear, name: End column 2 pulled shear, story: Second, limit_force: 22, strength: 11.6}
  - {<<: *column_shear, name: End column 3 pulled shear, story: Third, limit_force: 10, strength: 11.6}
  - {<<: *column_shear, name: End column 1 pushed shear, story: First, limit_force: 37, strength: 38}
  - {<<: *column_shear, name: End column 2 pushed shear, story: Second, limit_force: 35, strength: 36}
  - {<<: *column_shear, name: End column 3 pushed shear, story: Third, limit_force: 25, strength: 34}
  - {<<: *column_shear, name: Inner column 1 shear, story: First, limit_force: 71, strength: 50}
  - {<<: *column_shear, name: Inner column 2 shear, story: Second, limit_force: 58, strength: 48}
  - {<<: *column_shear, name: Inner column 3 shear, story: Third, limit_force: 30, strength: 46}
  - &beam_shear
    {name: End beam 1 shear, story: First, limit_force: 40, strength: 9.8,
     component: concrete_beam, kind: shear, control: force, unit: kip, dead: 0, live: 0, delivery: limit, direction: x}
  - {<<: *beam_shear, name: End beam 2 shear, story: Second, limit_force: 40, strength: 9.8}
  - {<<: *beam_shear, name: End beam 3 shear, story: Third, limit_force: 35, strength: 11.6}
  - {<<: *beam_shear, name: Inner beam 1 shear, story: First, limit_force: 40, strength: 9.8}
  - {<<: *beam_shear, name: Inner beam 2 shear, story: Second, limit_force: 40, strength: 9.8}
  - {<<: *beam_shear, name: Inner beam 3 shear, story: Third, limit_force: 35, strength: 11.6}
  - &joint
    {name: End joint at the roof, story: Third, limit_force: 60, strength: 47,
     component: concrete_joint, kind: shear, control: force, unit: kip, dead: 0, live: 0, delivery: limit, direction: x}
  - {<<: *joint, name: Inner joint at the roof, story: Third, limit_force: 104, strength: 156}
  - {<<: *joint, name: End joint at a floor, story: First, top_story: Second, limit_force: 96, strength: 71}
  - {<<: *joint, name: Inner joint at a floor, story: First, top_story: Second, limit_force: 150, strength: 156}

given:
  greatest_displacement_ratio: {value: 1, reason: "The end walls take all the torsion, so the frames take none."}

answers:                  # the engineer's finding where a statement cannot be computed
  geologic_screening: C
  geologic_hazards_resolved: {status: C, note: None was found.}
  no_obvious_deficiency: C
  load_path: C
  mezzanines: {status: C, note: There are none.}
  weak_story: C
  soft_story: C
  geometry: C
  vertical_discontinuities: C
  torsion: {status: C, note: The plan is symmetric.}
  concrete_deterioration: C
  post_tensioning_anchors: N/A
  interfering_walls: {status: C, note: Joints isolate the infill at its sides and top.}
  column_dowels: C
  flat_slab_frames: C
  prestressed_frames: C
  captive_columns: C
  beam_bars: {status: NC, note: The bottom bars stop at the joints.}
  beam_splices: {status: C, note: The laps are at midspan.}
  stirrups: {status: NC, note: Stirrups are 12 in apart.}
  flat_slabs: C
  diaphragm_continuity: C
  pile_caps: {status: N/A, note: There are no piles.}
  wall_cracks: C
  complete_frames: C
  transfer_to_walls: C
  wall_dowels: C
  openings_at_walls: C
  liquefaction: {status: C, note: By the geotechnical report.}
  slope_failure: {status: C, note: By the geotechnical report.}
  fault_rupture: {status: C, note: By the geotechnical report.}
  foundation_performance: C
  pole_foundations: N/A
  foundation_ties: {status: C, note: The slab holds the footings.}
  nonstructural_components: {status: N/A, note: Outside the scope of the example.}
  tier1_sufficient: {status: C, note: Only the deficiencies found here go on to Tier 2.}
  material_strengths: {status: C, note: From the drawings.}
  global_stability: {status: C, note: Assumed. The example does not check it.}
  screened_first: C
  linear_analysis_allowed: C
  actions_complete: C
  vertical_motion: N/A
  other_deficiencies: N/A

waivers:                  # a failure that the engineer accepts, and why
  adjacent_buildings:
    reason: The neighbour is as tall and its floors line up, so pounding would not harm the structure.

# Twelve new walls along x, on deeper footings. A key here replaces the whole value above, and the rest carry over.
# Answers, waivers and given values never do.
states:
  rehabilitated:
    building_type: C2
    framing_type: stable
    records_adequate: yes
    linear_irregularities: []
    evaluation_scope: whole_building
    analysis_base_shear: 2745 kip

    # Along x a stiffness is the printed shear over the printed drift. Along y none is printed: it is 0.2 Ec Aw / h.
    stories:
      - {name: First, height: 10 ft, weight: 931.4 kip, stiffness: {x: 20795 kip/in, y: 37300 kip/in}}
      - {name: Second, height: 10 ft, weight: 931.1 kip, stiffness: {x: 3907 kip/in, y: 37300 kip/in}}
      - {name: Third, height: 10 ft, weight: 712.7 kip, stiffness: {x: 1630 kip/in, y: 37300 kip/in}}

    actions:
      - {name: New wall moment, story: First, top_story: Third,
         component: concrete_wall, kind: flexure, control: deformation, unit: kip_ft,
         history: new, dead: 0, live: 0, seismic: {x: 4224, y: 0}, expected_strength: 1956,
         behavior: flexure, conforming: no, axial_ratio: 0, shear_ratio: 4.75, m_LS: 2.21}
      # The example checks one column, at a ratio of 0.03. The inner ones above carry 0.15, so that check stays open.
      - {name: Column moment, story: First, top_story: Third,
         component: concrete_column, kind: flexure, control: deformation, unit: kip_ft,
         role: secondary, dead: 0, live: 0, seismic: {x: 210, y: 0}, expected_strength: 134, other_axis_ratio: 0,
         behavior: flexure, conforming: no, axial_ratio: 0.03, shear_ratio: 2.38, m_LS: 2.0}
      - {name: Column shear, story: First, top_story: Third,
         component: concrete_column, kind: shear, control: force, unit: kip, role: secondary,
         dead: 0, live: 0, seismic: {x: 34.2, y: 0}, strength: 68.3}
      - &capped
        {name: New wall shear, story: First, top_story: Third,
         component: concrete_wall, kind: shear, control: force, unit: kip, history: new,
         dead: 0, live: 0, delivery: limit, direction: x, limit_force: 151, strength: 355}
      - {<<: *capped, name: Footing shear, component: foundation, limit_force: 300, strength: 302}
      - {<<: *capped, name: Footing dowels, component: foundation, limit_force: 1300, strength: 1825}
      - &footing
        {<<: *capped, name: Footing sagging, component: foundation, kind: flexure, unit: kip_ft,
         limit_force: 1510, strength: 1543}
      - {<<: *footing, name: Footing hogging, limit_force: 1650, strength: 3400}
      - {<<: *capped, name: Soil pressure, component: foundation, kind: axial, unit: psi, history: deficient,
         limit_force: 102, strength: 111}      # 14.7 and 16 ksf
      - {<<: *capped, name: Inner joint, component: concrete_joint, history: accepted, limit_force: 150, strength: 156}
      # The example leaves the fiber wrap to its maker. These strengths are the least that the maker must certify.
      - &wrapped
        {<<: *capped, name: Wrapped beam, component: concrete_beam, history: strengthened,
         limit_force: 48, strength: 48}
      - {<<: *wrapped, name: Wrapped joint, component: concrete_joint, limit_force: 96, strength: 96}
      # The example accepts these walls with a reduction of 10%. They still fail, since Eq. 7-4 applies to them.
      # It does not check their bending, so the table's coverage along y stays open.
      - {name: End wall shear, story: First, top_story: Third,
         component: concrete_wall, kind: shear, control: force, unit: kip, history: accepted,
         dead: 0, live: 0, seismic: {x: 0, y: 1373}, strength: 962, confirming_reduction: 10%}

    answers:
      procedure_allowed: C
      components_complete: {status: C, note: The example prints only the governing action of each kind.}
      model_complete: {status: C, note: The plan is symmetric and accidental torsion is too small to count.}
      new_work_detailed: C
      reduction_justified: {status: C, note: Screening accepted the end walls.}
      overturning: {status: C, note: The soil carries the moment of the walls and columns.}
      anchorage_strength: &assumed {status: C, note: Assumed. The example does not check it.}
      anchorage_spacing: *assumed
      other_walls_out_of_plane: *assumed
      diaphragm_acceptance: *assumed
      chords_and_ties: *assumed
      separation: {status: C, note: The neighbour is as tall and its floors line up.}
      drift_tolerated: *assumed
      other_chapters: *assumed
