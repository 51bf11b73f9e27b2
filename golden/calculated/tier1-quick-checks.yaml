format: 1
title: The Tier 1 quick checks of a one-story frame
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each value is given with its arithmetic or its clause. Where a run has two cases, the directions x and y carry
  them.
document: asce31
building:
  {building_type: C1, stories: [{height: 120 in, weight: 100 kip, columns: 12, frames: 2, column_area: 1000 in^2,
   wall_area: 1000 in^2, beam_inertia: 2400 in^4, beam_span: 240 in, column_inertia: 2400 in^4, braces: 4,
   brace_area: 5 in^2, brace_length: 25 ft, brace_span: 20 ft, brace_kind: tube, brace_wall_slenderness: 20}],
   frame_modulus: 3000 ksi, pinned_bases: no, steel_yield: 39.2 ksi, wall_unit_weight: 100 psf,
   anchor_tributary_area: 50 ft^2, strand_force: 25 kip, strands: 4, prestressed_area: 200 in^2,
   performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g, frame_length: 26 ft, end_column_area: 100 in^2}

runs:
  - title: Life Safety
    values:
      - {id: V, where: 1.3 × 0.5 × 100, printed: 65.000 kip}
      - {id: shear_per_column, where: 65 / (12 - 2), printed: 6.5000 kip}
      - {id: column_shear_stress, where: 1.2 × 65 / 2, printed: 39.000 psi}
      - {id: wall_shear_stress, where: 65 / 4, printed: 16.250 psi}
      - {id: drift_ratio, where: 15/50 × 120/36000 × 6.5, printed: 0.0065000}
      - {id: brace_stress, where: 65/80 × 25/5 / 4.5, printed: 0.90278 ksi}
      - {id: precast_girder_moment, where: 6.5 × 5 / 2, printed: 16.250 kip-ft}
      - {id: overturning_force, where: 1/2 × 2/3 × 65 × 10 / 52, printed: 4.1667 kip}
      - {id: overturning_stress, where: 4166.7 / 100, printed: 41.667 psi}
      - {id: anchor_force, where: 0.9 × 0.5 × 5, printed: 2.2500 kip}
      - {id: average_prestress, where: 25000 × 4 / 200, printed: 500.00 psi}

  - title: Immediate Occupancy
    inputs: {performance_level: IO}
    values:
      - {id: wall_shear_stress, where: 65 / 2, printed: 32.500 psi}
      - {id: column_shear_stress, where: 1.2 × 65 / 1.3, printed: 60.000 psi}
      - {id: m_brace, where: (2.5 + 1.5) / 2, printed: 2.0000}
      - {id: anchor_force, where: 1.4 × 0.5 × 5, printed: 3.5000 kip}

  - title: The force that the foundations limit
    inputs: {use_foundation_limit: yes, shallow_foundations: yes, has_basement: no}
    values:
      - {id: V, where: 0.75 × 100, printed: 75.000 kip}
      - {id: wall_shear_stress, where: 75 / 1, printed: 75.000 psi}
      - {id: drift_ratio, where: §3.5.3.1, printed: unknown}

  - title: That force is refused for Immediate Occupancy
    inputs: {use_foundation_limit: yes, shallow_foundations: yes, has_basement: no, performance_level: IO}
    values: [{id: V, where: §3.5.2.1, printed: unknown}]

  - title: That force is refused on deep foundations
    inputs: {use_foundation_limit: yes, shallow_foundations: no, has_basement: no}
    values: [{id: V, where: §3.5.2.1, printed: unknown}]

  - title: That force is refused with a basement
    inputs: {use_foundation_limit: yes, shallow_foundations: yes, has_basement: yes}
    values: [{id: V, where: §3.5.2.1, printed: unknown}]

  - title: Unreinforced masonry
    inputs: {secondary_types: [URMA], performance_level: {x: LS, y: IO}}
    given: {V: {value: 65 kip, reason: As for the frame alone.}}
    values: [{id: wall_shear_stress, where: 65 / 1.5, printed: {x: 43.333 psi, y: unknown}}]

  - title: Pinned bases double the drift of the first story only
    inputs:
      {pinned_bases: yes, stories: [{height: 120 in, weight: 100 kip, columns: 12, frames: 2, column_area: 1000 in^2,
       wall_area: 1000 in^2, beam_inertia: 2400 in^4, beam_span: 240 in, column_inertia: 2400 in^4, braces: 4,
       brace_area: 5 in^2, brace_length: 25 ft, brace_span: 20 ft, brace_kind: tube, brace_wall_slenderness: 20,
       name: First}, {name: Second, height: 120 in, weight: 100 kip, columns: 12, frames: 2, beam_inertia: 2400 in^4,
       beam_span: 240 in, column_inertia: 2400 in^4}]}
    values: [{id: drift_ratio, where: V = 1.1 × 0.5 × 200, printed: {First: 0.022000, Second: 0.0073333}}]

  - title: The fewest frames and columns
    inputs: {stories: [{height: 10 ft, weight: 100 kip, frames: 1, columns: {x: 2, y: 1}, column_area: 1000 in^2}]}
    values:
      - {id: shear_per_column, where: §3.5.3.2, printed: {x: 65.000 kip, y: unknown}}
      - {id: column_shear_stress, where: §3.5.3.2, printed: {x: 65.000 psi, y: unknown}}

  - title: No frames
    inputs: {stories: [{height: 10 ft, weight: 100 kip, frames: 0, columns: 4, column_area: 1000 in^2}]}
    values:
      - {id: shear_per_column, where: §3.5.3.2, printed: unknown}
      - {id: column_shear_stress, where: §3.5.3.2, printed: unknown}

  - title: Stocky and thin tubes
    inputs: {stories: [{brace_wall_slenderness: {x: 10, y: 30}, brace_kind: tube}]}
    values: [{id: m_brace, where: d/t × 7 is 70 and 210, printed: {x: 6.0000, y: 3.0000}}]

  - title: A tube and a pipe between the limits
    inputs: {stories: [{brace_wall_slenderness: {x: 25, y: 100}, brace_kind: {x: tube, y: pipe}}]}
    values: [{id: m_brace, where: 6 - 3 × 85/100; 6 - 3 × 3400/4500, printed: {x: 3.4500, y: 3.7333}}]

  - title: Other braces
    inputs: {stories: [{brace_kind: {x: section, y: tension_only}}]}
    values:
      - {id: m_brace, where: §3.5.3.4, printed: {x: 6.0000, y: 3.0000}}
      - {id: brace_buckling, where: §3.5.3.4, printed: {x: 0.000, y: 1.000}}

  - title: Other braces, for Immediate Occupancy
    inputs: {performance_level: IO, stories: [{brace_kind: {x: section, y: tension_only}}]}
    values: [{id: m_brace, where: §3.5.3.4, printed: {x: 2.5000, y: 1.5000}}]

  - title: The exponent at its ends
    given: {T: {value: {x: 0.4 s, y: 3 s}, reason: Chosen.}}
    values: [{id: k, where: §3.5.2.2, printed: {x: 1.0000, y: 2.0000}}]

  - title: The exponent between its ends
    given: {T: {value: {x: 0.6 s, y: 2.4 s}, reason: Chosen.}}
    values: [{id: k, where: §3.5.2.2, printed: {x: 1.0500, y: 1.9500}}]

  - title: Story shears of the two documents
    inputs: {stories: [{name: First, height: 10 ft, weight: 200 kip}, {name: Second, height: 20 ft, weight: 100 kip}]}
    given:
      {T: {value: 2.5 s, reason: Chosen.}, V: {value: 110 kip, reason: Chosen.}, fema310.V: {value: 110 kip,
       reason: Chosen.}}
    values:
      - {id: story_shear, where: 110 × 90000 / 110000, printed: {First: 110.00 kip, Second: 90.000 kip}}
      - {id: fema310.story_shear, where: 110 × 4/3 × 1/3, printed: {First: 110.00 kip, Second: 48.889 kip}}
