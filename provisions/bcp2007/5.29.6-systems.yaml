format: 1
evidence: recalled
source: The values of UBC-97, as Redwood City's adoption and NSCP 2015 give them, with some rows from memory

inputs:
  structural_system:
    title: Structural system of BCP 2007
    description: It may differ by direction. Of systems that are combined, name the one with the least R.
    choices:
      bearing_wood_panel: Bearing walls, wood structural panels
      bearing_light_frame: Bearing walls, other light framing
      bearing_concrete_wall: Bearing walls, concrete
      bearing_masonry_wall: Bearing walls, reinforced masonry
      bearing_tension_bracing: Bearing walls, light steel with tension-only bracing
      bearing_steel_bracing: Steel bracing that carries gravity load
      bearing_concrete_bracing: Concrete bracing that carries gravity load
      bearing_timber_bracing: Heavy timber bracing that carries gravity load
      frame_steel_EBF: Building frame, steel eccentric bracing
      frame_wood_panel: Building frame, wood structural panels
      frame_light_frame: Building frame, other light-framed walls
      frame_concrete_wall: Building frame, concrete shear walls
      frame_masonry_wall: Building frame, reinforced masonry shear walls
      frame_steel_bracing: Building frame, ordinary steel bracing
      frame_concrete_bracing: Building frame, concrete bracing
      frame_timber_bracing: Building frame, heavy timber bracing
      frame_steel_SCBF: Building frame, special concentric steel bracing
      steel_SMRF: Special steel moment frame
      concrete_SMRF: Special concrete moment frame
      masonry_wall_frame: Masonry moment-resisting wall frame
      concrete_IMRF: Intermediate concrete moment frame
      steel_OMRF: Ordinary steel moment frame
      concrete_OMRF: Ordinary concrete moment frame
      steel_truss_frame: Special steel truss moment frame
      dual_concrete_wall_SMRF: Dual, concrete walls with a special moment frame
      dual_concrete_wall_IMRF: Dual, concrete walls with an intermediate concrete frame
      dual_concrete_wall_OMRF: Dual, concrete walls with an ordinary steel frame
      dual_masonry_wall_SMRF: Dual, masonry walls with a special moment frame
      dual_masonry_wall_frame: Dual, masonry walls with a masonry wall frame
      dual_masonry_wall_IMRF: Dual, masonry walls with an intermediate concrete frame
      dual_masonry_wall_OMRF: Dual, masonry walls with an ordinary steel frame
      dual_EBF_SMRF: Dual, eccentric bracing with a special steel frame
      dual_EBF_OMRF: Dual, eccentric bracing with an ordinary steel frame
      dual_SCBF_SMRF: Dual, special concentric bracing with a special steel frame
      dual_SCBF_OMRF: Dual, special concentric bracing with an ordinary steel frame
      dual_steel_bracing_SMRF: Dual, ordinary steel bracing with a special steel frame
      dual_steel_bracing_OMRF: Dual, ordinary steel bracing with an ordinary steel frame
      dual_concrete_bracing_SMRF: Dual, concrete bracing with a special concrete frame
      dual_concrete_bracing_IMRF: Dual, concrete bracing with an intermediate concrete frame
      cantilevered_columns: Cantilevered columns
      wall_frame_interaction: Concrete shear walls and frames that interact
    asked_early: 1

provisions:
  system_entry:
    title: Entry in the table of structural systems
    clause: §5.29.6 (UBC-97 Table 16-N)
    arguments:
      heading: {title: Column, choices: [response, overstrength, feet]}
    description: >
      The columns are R, Omega0 and the height limit of zones 3 and 4 in feet. A limit of 0 bars the system there,
      and n/a is no limit.
    interpretation: BCP is recalled to round the limits up to 20, 50 and 75 m. The stricter limits of UBC-97 are kept.
    table:
      rows: structural_system
      columns: heading
      grid: |
        system                     | response | overstrength | feet
        bearing_wood_panel         | 5.5      | 2.8          | 65
        bearing_light_frame        | 4.5      | 2.8          | 65
        bearing_concrete_wall      | 4.5      | 2.8          | 160
        bearing_masonry_wall       | 4.5      | 2.8          | 160
        bearing_tension_bracing    | 2.8      | 2.2          | 65
        bearing_steel_bracing      | 4.4      | 2.2          | 160
        bearing_concrete_bracing   | 2.8      | 2.2          | 0
        bearing_timber_bracing     | 2.8      | 2.2          | 65
        frame_steel_EBF            | 7.0      | 2.8          | 240
        frame_wood_panel           | 6.5      | 2.8          | 65
        frame_light_frame          | 5.0      | 2.8          | 65
        frame_concrete_wall        | 5.5      | 2.8          | 240
        frame_masonry_wall         | 5.5      | 2.8          | 160
        frame_steel_bracing        | 5.6      | 2.2          | 160
        frame_concrete_bracing     | 5.6      | 2.2          | 0
        frame_timber_bracing       | 5.6      | 2.2          | 65
        frame_steel_SCBF           | 6.4      | 2.2          | 240
        steel_SMRF                 | 8.5      | 2.8          | n/a
        concrete_SMRF              | 8.5      | 2.8          | n/a
        masonry_wall_frame         | 6.5      | 2.8          | 160
        concrete_IMRF              | 5.5      | 2.8          | 0
        steel_OMRF                 | 4.5      | 2.8          | 160
        concrete_OMRF              | 3.5      | 2.8          | 0
        steel_truss_frame          | 6.5      | 2.8          | 240
        dual_concrete_wall_SMRF    | 8.5      | 2.8          | n/a
        dual_concrete_wall_IMRF    | 6.5      | 2.8          | 0
        dual_concrete_wall_OMRF    | 4.2      | 2.8          | 160
        dual_masonry_wall_SMRF     | 5.5      | 2.8          | 160
        dual_masonry_wall_frame    | 6.0      | 2.8          | 160
        dual_masonry_wall_IMRF     | 4.2      | 2.8          | 0
        dual_masonry_wall_OMRF     | 4.2      | 2.8          | 160
        dual_EBF_SMRF              | 8.5      | 2.8          | n/a
        dual_EBF_OMRF              | 4.2      | 2.8          | 160
        dual_SCBF_SMRF             | 7.5      | 2.8          | n/a
        dual_SCBF_OMRF             | 4.2      | 2.8          | 160
        dual_steel_bracing_SMRF    | 6.5      | 2.8          | n/a
        dual_steel_bracing_OMRF    | 4.2      | 2.8          | 160
        dual_concrete_bracing_SMRF | 6.5      | 2.8          | 0
        dual_concrete_bracing_IMRF | 4.2      | 2.8          | 0
        cantilevered_columns       | 2.2      | 2.0          | 35
        wall_frame_interaction     | 5.5      | 2.8          | 0

  R:
    title: Response modification factor
    clause: §5.29.6 (UBC-97 Table 16-N)
    range: 1 to 10
    requires:
      - that: type_suits_system
        because: the structural system is not of the building's type; unreinforced masonry has no system in this code
      - that: members_suit_system
        because: >
          the building has walls, braces or a further type that its structural system leaves out, or lacks that
          system's frame; name the system with the least R, or give R
      - that: details_suit_system
        because: the concrete, ties or joints described fall short of the moment frame that the structural system names
      - that: rows_suit_special_frame
        because: >
          a beam in the table of actions is stronger than two of its columns, which a special frame does not allow;
          correct the rows or the system, or give R
      - that: age_suits_special_frame
        because: the building is older than the rules for special concrete frames; name its system as built, or give R
    given_within: {at_most: "first_known(greatest_R, not_applicable)"}
    formula: greatest_R

  bearing_system:
    title: The system has bearing walls, or bracing that carries gravity load
    clause: §5.29.6 (UBC-97 §1629.6.2)
    type: yes-no
    formula: >
      structural_system in [bearing_wood_panel, bearing_light_frame, bearing_concrete_wall, bearing_masonry_wall,
        bearing_tension_bracing, bearing_steel_bracing, bearing_concrete_bracing, bearing_timber_bracing]

  bearing_R:
    title: R of the direction that has bearing walls
    clause: §5.30.4 (UBC-97 §1630.4.3)
    symbol: R_b
    formula: max((if bearing_system then system_entry(response) else not_applicable) over direction)

  greatest_R:
    title: R of the system, with that of the other direction
    clause: §5.30.4 (UBC-97 §1630.4.3)
    symbol: R_s
    description: In zones 3 and 4, bearing walls along only one direction limit R along both.
    cases:
      - when: not bearing_system and or_else(bearing_R < system_entry(response), no) and high_zone
        then: bearing_R
      - otherwise: system_entry(response)
        clause: §5.29.6 (UBC-97 Table 16-N)

  Omega0:
    title: Seismic force amplification factor
    clause: §5.29.6 (UBC-97 Table 16-N)
    symbol: Omega_0
    range: 1 to 4
    formula: system_entry(overstrength)

  greatest_height:
    title: Height limit in zones 3 and 4
    clause: §5.29.7 (UBC-97 Table 16-N)
    symbol: h_max
    unit: m
    formula: system_entry(feet) * 1 ft

  dual_system:
    title: The system is dual
    clause: §5.29.6 (UBC-97 §1629.6.5)
    type: yes-no
    formula: >
      structural_system in [dual_concrete_wall_SMRF, dual_concrete_wall_IMRF, dual_concrete_wall_OMRF,
        dual_masonry_wall_SMRF, dual_masonry_wall_frame, dual_masonry_wall_IMRF, dual_masonry_wall_OMRF,
        dual_EBF_SMRF, dual_EBF_OMRF, dual_SCBF_SMRF, dual_SCBF_OMRF, dual_steel_bracing_SMRF,
        dual_steel_bracing_OMRF, dual_concrete_bracing_SMRF, dual_concrete_bracing_IMRF]

  light_frame:
    title: The building is light-framed
    clause: §5.29.6 (UBC-97 Table 16-N)
    type: yes-no
    formula: >
      structural_system in [bearing_wood_panel, bearing_light_frame, bearing_tension_bracing, frame_wood_panel,
        frame_light_frame]

  has_lesser_moment_frame:
    title: The system has a moment frame that is not special
    clause: §5.29.6 (UBC-97 Table 16-N)
    type: yes-no
    formula: >
      structural_system in [masonry_wall_frame, concrete_IMRF, steel_OMRF, concrete_OMRF, steel_truss_frame,
        dual_concrete_wall_IMRF, dual_concrete_wall_OMRF, dual_masonry_wall_frame, dual_masonry_wall_IMRF,
        dual_masonry_wall_OMRF, dual_EBF_OMRF, dual_SCBF_OMRF, dual_steel_bracing_OMRF, dual_concrete_bracing_IMRF,
        wall_frame_interaction]
