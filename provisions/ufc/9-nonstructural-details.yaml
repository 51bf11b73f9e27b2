# Chapter 9 recommends these details. They are held as limits for every item that needs more than screening.
format: 1
evidence: primary

provisions:
  rod_hangers:
    title: Length of hangers that serve as seismic supports
    clause: §9-1e(3)
    applies: item_evaluated and item.support = hung and item.kind not in [duct, pipe, sprinkler, ceiling]
    check: item.hanger_length <= 12 in

  friction_clips:
    title: No friction clips
    clause: §9-1e(5)
    applies: part_checked
    judgement: No friction clip anchors the item.
    check: not item.friction_clips

  expansion_anchors:
    title: Expansion anchors under machinery
    clause: §9-1e(6)
    applies: part_checked and item.kind = equipment
    judgement: Any expansion anchor of a machine rated over 10 hp is of the undercut kind.
    check: not item.expansion_anchors or item.power <= 10 hp

  snubbers:
    title: Snubbers on isolated equipment
    clause: §9-1e(9)
    applies: item_evaluated and item.support = isolated
    check: item.snubbers

  rigid_panels:
    title: Support of rigid panels
    clause: §9-3a
    applies: item_evaluated and item.kind in [panel, partition]
    judgement: A rigid or semi-rigid panel bears on one floor only, and is rigidly fixed along one edge only.
    check: item.bearing_levels = 1 and item.fixed_edges <= 1

  partition_brace_spacing:
    title: Bracing of a partition that stops short of the framing
    clause: §9-3e
    applies: item_evaluated and item.kind = partition and not item.top_supported
    check: item.support = braced and item.brace_spacing <= 12 ft

  ceiling_brace_layout:
    title: Bracing of a suspended ceiling
    clause: §9-3f
    description: A higher gauge is a thinner wire.
    applies: item_evaluated and item.kind = ceiling
    check: >
      item.support = braced and item.four_way and item.wire_gauge <= 12
      and item.brace_spacing <= 12 ft and item.wall_distance <= 6 ft

  duct_needs_braces:
    title: The duct needs braces
    clause: §9-4c(1)(a), (d)
    applies: item.kind = duct
    formula: >
      (if item.round then item.diameter >= 28 in else item.duct_area >= 6 ft^2)
      and not (item.hanger_length <= 12 in and item.hung_by_top)

  duct_brace_spacing:
    title: Bracing of a duct
    clause: §9-4c(1)(b), (c)
    applies: item_evaluated and item.kind = duct and duct_needs_braces
    check: >
      item.support in [braced, anchored] and item.turns_braced
      and item.brace_spacing <= 30 ft and item.longitudinal_spacing <= 60 ft

  pipe_brace_spacing:
    title: Bracing of a pipe
    clause: §9-4c(2)
    applies: item_evaluated and item.kind = pipe and (item.diameter >= 2.5 in or item.special_service)
    check: item.support in [braced, anchored] and item.brace_spacing <= 40 ft and item.longitudinal_spacing <= 80 ft

  sprinkler_supports:
    title: Support of sprinkler piping
    clause: §9-4d
    applies: item.kind = sprinkler
    interpretation: The clause speaks of all existing sprinkler systems, so it holds for an exempt one too.
    answers: [C, NC]
    judgement: Its supports and braces meet NFPA 13.

  item_remedies:
    title: Ways to rehabilitate the item
    clause: §9-1, §9-3, §9-4
    type: list
    choices:
      replace: Replace it and its connections
      strengthen: Strengthen or stiffen it
      repair: Repair its damaged parts
      brace: Brace it to the structure
      attach: Bolt or otherwise attach it
      lower: Lower the parapet
      shotcrete: Strengthen it with shotcrete
      free_drift: Change its connections so that the story can drift
      mesh: Hold clay tile in wire mesh
      splayed_wires: Add four-way wires and struts
      stops: Fit stops or seismic isolator mounts
      sway_braces: Add sway braces across and along the run
    table:
      rows: [item.kind, item.support = isolated]
      grid: |
        kind                           | isolated | remedies
        parapet                        | any      | [brace, lower, shotcrete, replace]
        panel                          | any      | [free_drift, attach, repair, replace]
        partition                      | any      | [brace, free_drift, mesh, replace]
        ceiling                        | any      | [splayed_wires, strengthen, replace]
        architectural                  | any      | [attach, brace, strengthen, repair, replace]
        equipment                      | no       | [attach, brace, strengthen, replace]
        equipment                      | yes      | [stops, strengthen, replace]
        duct, pipe, sprinkler, conduit | any      | [sway_braces, attach, strengthen]
