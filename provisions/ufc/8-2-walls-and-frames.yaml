# Chapter 8's options for walls and frames, from its text. Tables 8-1 to 8-5 sum them up.
# The first provision names the techniques, and the others choose among them.
format: 1
evidence: primary

provisions:
  general_options:
    title: Strategies for the whole building
    clause: §8-1a
    type: list
    choices:
      new_elements: Add walls, braces or frames, to relieve it
      remove_irregularity: Remove the irregularity in plan or height
      reduce_mass: Take away mass, such as an upper story
      strengthen: Strengthen or stiffen the deficient members
      replace: Replace them with stronger ones
      isolate: Isolate the base
      dampers: Add dampers
      fill_openings: Fill door or window openings
      concrete_overlay: Overlay with reinforced concrete or shotcrete
      frp_overlay: Overlay with fiber-reinforced polymer
      accept_damage: Accept damage to the coupling beams
      strengthen_supports: Strengthen or replace the columns or piers under the wall
      tie_downs: Tie each panel down, so that it acts as a cantilever
      join_panels: Join the panels' bars to make one wall
      bolted_plates: Bolt steel plates across the panel joints
      pilasters: Add pilasters or buttresses
      mid_height_beams: Add beams at mid-height
      center_cores: Grout bars into cores drilled down the wall
      meshed_plaster: Plaster both faces over wire mesh
      separate_infill: Cut the infill free of the frame, and hold it out of plane
      cover_plates: Add cover plates
      boxing: Box the flanges
      brace_flanges: Brace the free flanges
      haunches: Weld on haunches
      ribs: Weld on upstanding ribs
      encase: Encase in reinforced concrete
      continuity_plates: Add continuity plates
      stiffeners: Add stiffener plates
      doubler_plates: Add doubler plates to the web
      splice_plates: Add splice plates or welds
      bolts_or_welds: Add bolts or welds
      concrete_jacket: Jacket with reinforced concrete
      confinement: Confine with concrete, steel or fiber wrap
      infill_frames: Fill bays with reinforced concrete walls
      derate: Count the bars at a stress in proportion to their length
      recast_joint: Expose and add to the bars, and recast the joint
      double_brace: Add a member alongside the brace
      shorten_brace: Shorten the brace's free length
      compression_brace: Replace rods with braces that take compression
    formula: "[strengthen, replace, new_elements, reduce_mass, isolate, dampers]"

  irregularity_options:
    title: Options for an irregular building
    clause: §8-1a
    like: general_options
    formula: "[remove_irregularity, strengthen, new_elements]"

  wall_shear_options:
    title: Options for shear in a concrete or reinforced masonry wall
    clause: §8-2a(1)(b)
    like: general_options
    formula: "[fill_openings, concrete_overlay, frp_overlay, new_elements]"

  wall_flexure_options:
    title: Options for flexure in a concrete or reinforced masonry wall
    clause: §8-2a(1)(c)
    like: general_options
    description: Fiber overlays seldom help in flexure. Steel beyond a ratio of about 0.005 makes a wall brittle.
    formula: "[fill_openings, concrete_overlay, new_elements]"

  coupling_beam_options:
    title: Options for coupling beams
    clause: §8-2a(1)(d), Table 8-1
    like: general_options
    formula: "[frp_overlay, fill_openings, replace, accept_damage, new_elements]"

  discontinuity_options:
    title: Options for a wall or frame that stops short of the foundation
    clause: §8-1a(4), §8-2a(1)(e)
    like: general_options
    formula: "[strengthen_supports, remove_irregularity]"

  panel_joint_options:
    title: Options for joints between precast panels
    clause: §8-2a(2)(c)
    like: general_options
    cases:
      - {when: SDS >= 0.25 g, then: "[tie_downs, join_panels]"}
      - otherwise: "[tie_downs, join_panels, bolted_plates]"

  panel_bending_options:
    title: Options for precast panels bent out of plane
    clause: §8-2a(2)(d)
    like: general_options
    formula: "[pilasters, frp_overlay, mid_height_beams]"

  urm_shear_options:
    title: Options for unreinforced masonry in its plane
    clause: §8-2a(3)(b)
    like: general_options
    formula: "[concrete_overlay, frp_overlay, fill_openings, new_elements]"

  urm_bending_options:
    title: Options for unreinforced masonry out of its plane
    clause: §8-2a(3)(b)
    like: general_options
    formula: "[concrete_overlay, frp_overlay, center_cores, meshed_plaster, pilasters]"

  steel_member_options:
    title: Options for the beams and columns of a steel moment frame
    clause: §8-2b(1)(b)
    like: general_options
    formula: "[cover_plates, brace_flanges, new_elements]"

  steel_joint_options:
    title: Options for steel moment connections
    clause: §8-2b(1)(c)
    like: general_options
    formula: "[cover_plates, haunches, ribs]"

  panel_zone_options:
    title: Options for panel zones
    clause: §8-2b(1)(d)
    like: general_options
    formula: "[continuity_plates, stiffeners, doubler_plates, new_elements]"

  drift_options:
    title: Options for the drift of a steel frame
    clause: §8-2b(1)(e)
    like: general_options
    formula: "[cover_plates, boxing, haunches, encase, dampers, new_elements]"

  concrete_frame_options:
    title: Options for concrete beams, columns and joints
    clause: §8-2b(2)(b), (c)
    like: general_options
    formula: "[concrete_jacket, confinement, infill_frames, new_elements]"

  bar_splice_options:
    title: Options for short laps and anchorages
    clause: §8-2b(2)(d)
    like: general_options
    formula: "[concrete_jacket, confinement, derate]"

  precast_frame_options:
    title: Options for the joints of a precast frame
    clause: §8-2b(4)(b)
    like: general_options
    formula: "[recast_joint, new_elements]"

  infill_options:
    title: Options for infill
    clause: §8-2c(2)
    like: general_options
    formula: "[separate_infill, fill_openings, concrete_overlay, frp_overlay, new_elements]"

  steel_splice_options:
    title: Options for the splices of steel columns
    clause: §8-2c(3)(b)
    like: general_options
    formula: "[splice_plates]"

  brace_options:
    title: Options for braces
    clause: §8-2d(2)
    like: general_options
    formula: "[double_brace, shorten_brace, replace, new_elements]"

  brace_connection_options:
    title: Options for the connections of braces
    clause: §8-2d(3)
    like: general_options
    formula: "[bolts_or_welds, replace, new_elements]"

  steel_axial_options:
    title: Options for axial load in steel beams and columns
    clause: §8-2d(4)
    like: general_options
    formula: "[cover_plates, boxing, encase, new_elements]"

  rod_options:
    title: Options for tension bracing
    clause: §8-2e(2)
    like: general_options
    formula: "[strengthen, replace, compression_brace, new_elements]"

  action_options:
    title: Options for the component
    clause: §8-2
    evidence: device
    like: general_options
    cases:
      - when: action.component in [concrete_wall, masonry_wall]
        then: if action.kind = shear then wall_shear_options else wall_flexure_options
      - when: action.component in [concrete_beam, concrete_column, concrete_joint, infill_chord]
        then: concrete_frame_options
      - when: action.component in [steel_beam, steel_column]
        then: if action.kind = axial then steel_axial_options else steel_member_options
      - {when: action.component = coupling_beam, then: coupling_beam_options}
      - {when: action.component = infill_panel, then: infill_options}
      - {when: action.component = steel_brace, then: brace_options}
      - otherwise: general_options
