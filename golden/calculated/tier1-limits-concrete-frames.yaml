format: 1
title: Tier 1 limits on concrete frames
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it. The site gives SDS = 0.5 g, so one story of 100 kip has V = 50 kip times C.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Redundancy of frames, by bays
    inputs: {stories: [{bays: {x: 2, y: 1}, frames: 2}]}
    values: [{id: frame_redundancy, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Redundancy of frames, by bays, for IO
    inputs: {performance_level: IO, stories: [{bays: {x: 3, y: 2}, frames: 2}]}
    values: [{id: frame_redundancy, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Redundancy of frames, by frames
    inputs: {stories: [{frames: {x: 2, y: 1}, bays: 2}]}
    values: [{id: frame_redundancy, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Short captive columns, by least column slenderness
    inputs: {stories: [{least_column_slenderness: {x: 4, y: 3.99}, typical_column_slenderness: 8}]}
    values: [{id: captive_columns, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Short captive columns, by least column slenderness, for IO
    inputs:
      {performance_level: IO, stories: [{least_column_slenderness: {x: 6, y: 5.99}, typical_column_slenderness: 8}]}
    values: [{id: captive_columns, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Strong column, weak beam, by column moment above
    inputs:
      {joints: [{column_moment_above: {x: 60 kNm, y: 59.9 kNm}, column_moment_below: 60 kNm,
       beam_moment_positive: 50 kNm, beam_moment_negative: 50 kNm}]}
    values: [{id: strong_column, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Beam bars, by continuous share
    inputs: {frame_beams: [{continuous_top_bars: 2, continuous_bottom_bars: 2, continuous_share: {x: 25%, y: 24.9%}}]}
    values: [{id: beam_bars, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Beam bars, by continuous top bars
    inputs: {frame_beams: [{continuous_top_bars: {x: 2, y: 1}, continuous_bottom_bars: 2, continuous_share: 25%}]}
    values: [{id: beam_bars, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Beam bars, by continuous bottom bars
    inputs: {frame_beams: [{continuous_top_bars: 2, continuous_bottom_bars: {x: 2, y: 1}, continuous_share: 25%}]}
    values: [{id: beam_bars, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Column bar splices, by splice length
    inputs: {frame_columns: [{bar_diameter: 1 in, splice_length: {x: 35.1 in, y: 35 in}, splice_tie_spacing: 8 in}]}
    values: [{id: column_splices, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Column bar splices, by splice length, for IO
    inputs:
      {performance_level: IO, frame_columns: [{bar_diameter: 1 in, splice_length: {x: 50.1 in, y: 50 in},
       splice_tie_spacing: 8 in}]}
    values: [{id: column_splices, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Column bar splices, by splice tie spacing
    inputs: {frame_columns: [{bar_diameter: 1 in, splice_length: 40 in, splice_tie_spacing: {x: 8 in, y: 8.01 in}}]}
    values: [{id: column_splices, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Beam bar splices, by splice distance
    inputs: {frame_beams: [{span: 20 ft, splice_distance: {x: 5.01 ft, y: 5 ft}, splice_near_hinge: no}]}
    values: [{id: beam_splices, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Beam bar splices, by splice near hinge
    inputs: {frame_beams: [{span: 20 ft, splice_distance: 8 ft, splice_near_hinge: {x: no, y: yes}}]}
    values: [{id: beam_splices, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Column tie spacing, by tie spacing
    inputs:
      {frame_columns: [{bar_diameter: 1 in, effective_depth: 20 in, tie_spacing: {x: 5 in, y: 5.01 in},
       hinge_tie_spacing: 8 in}]}
    values: [{id: column_ties, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Column tie spacing, by hinge tie spacing
    inputs:
      {frame_columns: [{bar_diameter: 1 in, effective_depth: 40 in, tie_spacing: 10 in,
       hinge_tie_spacing: {x: 8 in, y: 8.01 in}}]}
    values: [{id: column_ties, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Stirrup spacing, by stirrup spacing
    inputs:
      {frame_beams: [{bar_diameter: 1 in, effective_depth: 20 in, stirrup_spacing: {x: 10 in, y: 10.01 in},
       hinge_stirrup_spacing: 5 in}]}
    values: [{id: stirrups, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Stirrup spacing, by hinge stirrup spacing
    inputs:
      {frame_beams: [{bar_diameter: 1 in, effective_depth: 20 in, stirrup_spacing: 9 in,
       hinge_stirrup_spacing: {x: 5 in, y: 5.01 in}}]}
    values: [{id: stirrups, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Stirrup spacing, by hinge stirrup spacing
    inputs:
      {frame_beams: [{bar_diameter: 1 in, effective_depth: 40 in, stirrup_spacing: 9 in,
       hinge_stirrup_spacing: {x: 8 in, y: 8.01 in}}]}
    values: [{id: stirrups, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Joint reinforcing, by tie spacing
    inputs: {joints: [{bar_diameter: 1 in, has_ties: yes, tie_spacing: {x: 8 in, y: 8.01 in}}]}
    values: [{id: joint_ties, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Joint reinforcing, by has ties
    inputs: {joints: [{bar_diameter: 1 in, has_ties: {x: yes, y: no}, tie_spacing: 4 in}]}
    values: [{id: joint_ties, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Joint eccentricity, by eccentricity, for IO
    inputs: {performance_level: IO, joints: [{eccentricity: {x: 4 in, y: 4.01 in}, column_side: 20 in}]}
    values: [{id: joint_eccentricity, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Stirrup and tie hooks, by hook angle, for IO
    inputs:
      {performance_level: IO, frame_beams: [{hook_angle: {x: 135 deg, y: 134.9 deg}}],
       frame_columns: [{hook_angle: 135 deg}]}
    values: [{id: hooks, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Stirrup and tie hooks, by hook angle, for IO
    inputs:
      {performance_level: IO, frame_beams: [{hook_angle: 135 deg}],
       frame_columns: [{hook_angle: {x: 135 deg, y: 134.9 deg}}]}
    values: [{id: hooks, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: No shear failures, by probable moment
    inputs:
      {fc: 2500 psi, fy: 40 ksi, frame_columns: [{width: 10 in, depth: 20 in, effective_depth: 18 in,
       clear_height: 10 ft, axial_load: 0 kip, tie_area: 0.2 in^2, tie_spacing: 12 in,
       probable_moment: {x: 150 kip-ft, y: 150.1 kip-ft}}]}
    values: [{id: no_shear_failures, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Shear stress in concrete columns, by column area
    inputs:
      {building_type: C1, fc: 2000 psi, stories: [{height: 10 ft, weight: 100 kip, columns: 12, frames: 2,
       column_area: {x: 390.1 in^2, y: 390 in^2}}]}
    values: [{id: column_shear, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Shear stress in concrete columns, by column area
    inputs:
      {building_type: C1, fc: 4225 psi, stories: [{height: 10 ft, weight: 100 kip, columns: 12, frames: 2,
       column_area: {x: 300.1 in^2, y: 300 in^2}}]}
    values: [{id: column_shear, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Shear stress in concrete columns, by column area, under FEMA 310
    document: fema310
    inputs:
      {building_type: C1, fc: 4225 psi, stories: [{height: 10 ft, weight: 100 kip, columns: 12, frames: 2,
       column_area: {x: 390.1 in^2, y: 390 in^2}}]}
    values: [{id: column_shear, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Axial stress in concrete columns, by end column gravity stress
    inputs:
      {building_type: C1, fc: 3 ksi, end_column_area: 1 in^2, frame_length: 10 ft,
       end_column_gravity_stress: {x: 299.9 psi, y: 300 psi}, stories: [{height: 10 ft, weight: 100 kip, frames: 1}]}
    values: [{id: column_axial_stress, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Axial stress in concrete columns, by frame length
    inputs:
      {building_type: C1, fc: 6500 psi, end_column_area: 10 in^2, frame_length: {x: 120.1 in, y: 120 in},
       end_column_gravity_stress: 1 ksi, roof_height: 9 ft, stories: [{height: 10 ft, weight: 100 kip, frames: 1}]}
    values: [{id: column_axial_stress, where: §3.7.8, printed: {x: C, y: NC}}]

  - title: Prestressed frame elements, by strand force
    inputs: {fc: 6 ksi, strands: 4, strand_force: {x: 17.5 kip, y: 17.51 kip}, prestressed_area: 100 in^2}
    values: [{id: prestressed_frames, where: §3.7.8S, printed: {x: C, y: NC}}]

  - title: Prestressed frame elements, by strand force
    inputs: {fc: 3 ksi, strands: 4, strand_force: {x: 12.5 kip, y: 12.51 kip}, prestressed_area: 100 in^2}
    values: [{id: prestressed_frames, where: §3.7.8S, printed: {x: C, y: NC}}]
