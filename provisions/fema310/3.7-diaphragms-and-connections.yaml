# Statements on flexible diaphragms and on ties between members, which many checklists share.
# Appendix H of the UFC prints the limits for Life Safety. Those for Immediate Occupancy are recalled.
format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix H, from a draft of ASCE 31

provisions:
  wood_deterioration:
    title: Deterioration of wood
    clause: §3.7
    follow_up: Tier 2 §4.3.3.1
    judgement: No timber is rotten, shrunk, split, burnt or sagging, and its metal fittings are sound and tight.

  cross_ties:
    title: Cross ties
    clause: §3.7
    follow_up: Tier 2 §4.5.1.2
    judgement: Unbroken ties cross each diaphragm from one chord to the other.

  span_aspect_ratio:
    title: Span over depth of a diaphragm
    clause: §3.7
    range: more than 0
    formula: diaphragm_span.length / diaphragm_span.depth

  straight_sheathing:
    title: Straight sheathing
    clause: §3.7
    follow_up: Tier 2 §4.5.2.1
    evidence: recalled
    judgement: A diaphragm of straight boards spans less than twice its depth (its depth, for Immediate Occupancy).
    description: The UFC's Appendix H confirms the limit for Life Safety.
    check: diaphragm_span.sheathing != straight or span_aspect_ratio < (if level = IO then 1 else 2)

  wood_spans:
    title: Spans of wood diaphragms
    clause: §3.7
    follow_up: Tier 2 §4.5.2.2
    evidence: recalled
    judgement: >
      A wood diaphragm that spans over 24 ft (12 ft for Immediate Occupancy) has structural panels or diagonal boards.
    description: The UFC's Appendix H confirms the limit for Life Safety.
    check: diaphragm_span.sheathing != straight or diaphragm_span.length <= (if level = IO then 12 ft else 24 ft)

  unblocked_span:
    title: The limits on unblocked diaphragms cover this span
    clause: §3.7
    formula: diaphragm_span.sheathing = unblocked

  unblocked_diaphragms:
    title: Unblocked diaphragms
    clause: §3.7
    follow_up: Tier 2 §4.5.2.3
    evidence: recalled
    judgement: >
      An unblocked wood diaphragm spans less than 40 ft, and at most four times its depth
      (30 ft and three times for Immediate Occupancy).
    description: The UFC's Appendix H confirms the limits for Life Safety.
    check: >
      not unblocked_span
      or (diaphragm_span.length < (if level = IO then 30 ft else 40 ft)
      and span_aspect_ratio <= (if level = IO then 3 else 4))

  bare_decks:
    title: Metal decks without concrete fill
    clause: §3.7
    follow_up: Tier 2 §4.5.3.1
    evidence: recalled
    applies: level = IO
    judgement: A metal deck with no concrete fill spans less than 40 ft, and less than four times its depth.
    check: diaphragm_span.sheathing != bare_deck or (diaphragm_span.length < 40 ft and span_aspect_ratio < 4)

  other_diaphragms:
    title: Other diaphragms
    clause: §3.7
    follow_up: Tier 2 §4.5.7.1
    judgement: Every diaphragm is of a kind that §4.5 covers, namely wood, metal deck, concrete or horizontal bracing.

  wall_anchorage:
    title: Wall anchorage
    clause: §3.7
    follow_up: Tier 2 §4.6.1.1
    judgement: >
      At every floor and roof, steel anchors, dowels or straps stop the exterior concrete or masonry walls falling
      away.
    description: >
      The UFC's Appendix H also asks for the anchor strength of ASCE 31, which this handbook is recalled to lack.
    check: walls_anchored

  wood_ledgers:
    title: Wood ledgers
    clause: §3.7
    follow_up: Tier 2 §4.6.1.2
    judgement: A wall's pull on the diaphragm neither bends nor stretches a ledger across its grain.

  anchor_spacing:
    title: Anchor spacing
    clause: §3.7
    follow_up: Tier 2 §4.6.1.3
    evidence: recalled
    judgement: >
      Anchors from exterior masonry to the floors and roof are at most 4 ft apart (3 ft for Immediate Occupancy).
    description: The UFC's Appendix H confirms the limit for Life Safety.
    check: wall_anchor_spacing <= (if level = IO then 3 ft else 4 ft)

  anchor_stiffness:
    title: Stiffness of wall anchors
    clause: §3.7
    follow_up: Tier 2 §4.6.1.5
    judgement: Anchors from heavy walls to timber are taut, and so stiff that wall and diaphragm move as one.

  girder_connections:
    title: Girder to column connections
    clause: §3.7
    follow_up: Tier 2 §4.6.4.1
    judgement: Plates, straps or other hardware fasten each girder to the column that carries it.
