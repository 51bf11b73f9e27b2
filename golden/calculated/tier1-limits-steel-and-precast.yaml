format: 1
title: Tier 1 limits on steel and precast construction
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it. The site gives SDS = 0.5 g, so one story of 100 kip has V = 50 kip times C.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Drift of steel moment frames, by frame modulus
    inputs:
      {building_type: S1, pinned_bases: no, frame_modulus: {x: 520.1 ksi, y: 520 ksi}, stories: [{height: 10 ft,
       weight: 100 kip, columns: 12, frames: 2, beam_inertia: 2400 in^4, beam_span: 240 in,
       column_inertia: 1200 in^4}]}
    values: [{id: steel_drift, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Drift of steel moment frames, by weight, for IO
    inputs:
      {performance_level: IO, building_type: S1, pinned_bases: no, frame_modulus: 1300 ksi, stories: [{height: 10 ft,
       weight: {x: 149.9 kip, y: 150 kip}, columns: 12, frames: 2, beam_inertia: 2400 in^4, beam_span: 240 in,
       column_inertia: 1200 in^4}]}
    values: [{id: steel_drift, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Drift of steel moment frames, by frame modulus
    inputs:
      {building_type: S1A, pinned_bases: no, frame_modulus: {x: 800.1 ksi, y: 800 ksi}, stories: [{height: 10 ft,
       weight: 100 kip, columns: 12, frames: 2, beam_inertia: 2400 in^4, beam_span: 240 in, column_inertia: 1200 in^4,
       line_tributary_share: 50%, line_resistance_share: 25%}]}
    values: [{id: steel_drift, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Axial stress in steel columns, by end column gravity stress
    inputs:
      {building_type: S1, steel_yield: 36 ksi, end_column_area: 1 in^2, frame_length: 10 ft,
       end_column_gravity_stress: {x: 3.599 ksi, y: 3.6 ksi}, stories: [{height: 10 ft, weight: 100 kip, frames: 1}]}
    values: [{id: steel_axial_stress, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Axial stress in steel columns, by frame length
    inputs:
      {building_type: S1, steel_yield: 65 ksi, end_column_area: 1 in^2, frame_length: {x: 120.1 in, y: 120 in},
       end_column_gravity_stress: 20 ksi, roof_height: 9 ft, stories: [{height: 10 ft, weight: 100 kip, frames: 1}]}
    values: [{id: steel_axial_stress, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Axial stress in steel columns, by frame length
    inputs:
      {building_type: S1A, steel_yield: 50 ksi, end_column_area: 2 in^2, frame_length: {x: 120.1 in, y: 120 in},
       end_column_gravity_stress: 20 ksi, roof_height: 9 ft, stories: [{height: 10 ft, weight: 100 kip, frames: 1,
       line_tributary_share: 50%, line_resistance_share: 25%}]}
    values: [{id: steel_axial_stress, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Panel zones, by panel zone capacity share
    inputs: {panel_zone_capacity_share: {x: 0.8, y: 0.799}}
    values: [{id: panel_zones, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Strong column, weak beam, in steel frames, by strong column joint share
    inputs: {strong_column_joint_share: {x: 50.01%, y: 50%}}
    values: [{id: steel_strong_column, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Strong column, weak beam, in steel frames, by strong column joint share, for IO
    inputs: {performance_level: IO, strong_column_joint_share: {x: 75.01%, y: 75%}}
    values: [{id: steel_strong_column, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Beam penetrations, by web opening depth share, for IO
    inputs: {performance_level: IO, web_opening_depth_share: {x: 24.99%, y: 25%}, web_openings_central: yes}
    values: [{id: beam_penetrations, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Beam penetrations, by web openings central, for IO
    inputs: {performance_level: IO, web_openings_central: {x: yes, y: no}, web_opening_depth_share: 10%}
    values: [{id: beam_penetrations, where: §3.7.3, printed: {x: C, y: NC}}]

  - title: Redundancy of braced frames, by braced bays
    inputs: {stories: [{braced_bays: {x: 2, y: 1}, braced_lines: 2}]}
    values: [{id: brace_redundancy, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Redundancy of braced frames, by braced bays, for IO
    inputs: {performance_level: IO, stories: [{braced_bays: {x: 3, y: 2}, braced_lines: 2}]}
    values: [{id: brace_redundancy, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Redundancy of braced frames, by braced lines
    inputs: {stories: [{braced_lines: {x: 2, y: 1}, braced_bays: 2}]}
    values: [{id: brace_redundancy, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Axial stress in braces, by brace area
    inputs:
      {building_type: S2, steel_yield: 50 ksi, stories: [{height: 10 ft, weight: 100 kip, braces: 2,
       brace_span: 20 ft, brace_length: 24 ft, brace_kind: section, brace_area: {x: 0.2801 in^2, y: 0.28 in^2}}]}
    values: [{id: brace_axial_stress, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Axial stress in braces, by brace area
    inputs:
      {building_type: S2A, steel_yield: 50 ksi, stories: [{height: 10 ft, weight: 100 kip, braces: 2,
       brace_span: 20 ft, brace_length: 24 ft, brace_kind: section, brace_area: {x: 0.4001 in^2, y: 0.4 in^2},
       line_tributary_share: 50%, line_resistance_share: 25%}]}
    values: [{id: brace_axial_stress, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Axial stress in braces, by brace area, under FEMA 310
    document: fema310
    inputs:
      {building_type: S2, steel_yield: 28 ksi, stories: [{height: 10 ft, weight: 100 kip, braces: 2,
       brace_span: 20 ft, brace_length: 24 ft, brace_kind: section, brace_area: {x: 0.5001 in^2, y: 0.5 in^2}}]}
    values: [{id: brace_axial_stress, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Axial stress in braces, by brace area, under FEMA 310
    document: fema310
    inputs:
      {building_type: S2, steel_yield: 50 ksi, stories: [{height: 10 ft, weight: 180 kip, braces: 2,
       brace_span: 20 ft, brace_length: 24 ft, brace_kind: section, brace_area: {x: 0.7001 in^2, y: 0.7 in^2}}]}
    values: [{id: brace_axial_stress, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Axial stress in braces, by braces
    inputs:
      {building_type: S2, steel_yield: 50 ksi, stories: [{height: 10 ft, weight: 100 kip, braces: {x: 1, y: 0},
       brace_span: 20 ft, brace_length: 24 ft, brace_kind: section, brace_area: 5 in^2}]}
    values: [{id: brace_axial_stress, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Slenderness of braces, by compression brace slenderness
    inputs: {compression_brace_slenderness: {x: 119.9, y: 120}}
    values: [{id: brace_slenderness, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Tension-only braces, by tension only share, for IO
    inputs:
      {performance_level: IO, stories: [{tension_only_share: {x: 70%, y: 70.01%}}, {tension_only_share: 0%},
       {tension_only_share: 0%}]}
    values: [{id: tension_only_braces, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Openings at braced frames, by brace side opening share
    inputs: {brace_side_opening_share: {x: 24.99%, y: 25%}}
    values: [{id: openings_at_braces, where: §3.7.4, printed: {x: C, y: NC}}]

  - title: Connections between roof panels, by roof panel fastener spacing
    inputs: {roof_panel_fastener_spacing: {x: 12 in, y: 12.01 in}}
    values: [{id: roof_panel_fasteners, where: §3.7.5, printed: {x: C, y: NC}}]

  - title: Connections between roof panels, by roof panel fastener spacing, for IO
    inputs: {performance_level: IO, roof_panel_fastener_spacing: {x: 8 in, y: 8.01 in}}
    values: [{id: roof_panel_fasteners, where: §3.7.5, printed: {x: C, y: NC}}]

  - title: Openings in precast walls, by perimeter opening share
    inputs: {perimeter_opening_share: {x: 74.99%, y: 75%}, precast_pier_aspect_ratio: 1}
    values: [{id: precast_wall_openings, where: §3.7.11, printed: {x: C, y: NC}}]

  - title: Openings in precast walls, by perimeter opening share, for IO
    inputs: {performance_level: IO, perimeter_opening_share: {x: 49.99%, y: 50%}, precast_pier_aspect_ratio: 1}
    values: [{id: precast_wall_openings, where: §3.7.11, printed: {x: C, y: NC}}]

  - title: Openings in precast walls, by precast pier aspect ratio
    inputs: {precast_pier_aspect_ratio: {x: 1.999, y: 2}, perimeter_opening_share: 10%}
    values: [{id: precast_wall_openings, where: §3.7.11, printed: {x: C, y: NC}}]

  - title: Anchors of precast panels, by anchors per panel
    inputs: {anchors_per_panel: {x: 2, y: 1}}
    values: [{id: panel_anchors, where: §3.7.11, printed: {x: C, y: NC}}]

  - title: Anchors of precast panels, by wall anchors develop panels, for IO
    inputs: {performance_level: IO, wall_anchors_develop_panels: {x: yes, y: no}, anchors_per_panel: 2}
    values: [{id: panel_anchors, where: §3.7.11, printed: {x: C, y: NC}}]

  - title: Strength of precast frame connections, by precast connection moment
    inputs:
      {building_type: PC2A, precast_connections_carry_shear: yes, stories: [{height: 10 ft, weight: 100 kip,
       columns: 12, frames: 2, precast_connection_moment: {x: 16.25 kip-ft, y: 16.24 kip-ft}}]}
    values: [{id: precast_connection_strength, where: §3.7.12, printed: {x: C, y: NC}}]

  - title: Strength of precast frame connections, by precast connections carry shear
    inputs:
      {building_type: PC2A, precast_connections_carry_shear: {x: yes, y: no}, stories: [{height: 10 ft,
       weight: 100 kip, columns: 12, frames: 2, precast_connection_moment: 50 kip-ft}]}
    values: [{id: precast_connection_strength, where: §3.7.12, printed: {x: C, y: NC}}]

  - title: Corbel bearing, by corbel bearing length
    inputs: {corbel_bearing_length: {x: 3.001 in, y: 3 in}}
    values: [{id: corbel_bearing, where: §3.7.12, printed: {x: C, y: NC}}]
