format: 1
evidence: secondary
source: UFC 3-330-03A, example D1

provisions:
  liquefaction:
    title: Liquefaction
    clause: §3.8
    follow_up: Tier 2 §4.7.1.1
    applies: seismicity >= moderate
    answers: [C, NC]
    judgement: Down to 50 ft below the building there is no loose, saturated sand whose liquefaction would endanger it.
    check: liquefiable_soil_depth > 50 ft

  liquefiable_site:
    title: The file shows soil that could liquefy
    clause: §3.5.2.3.1
    evidence: device
    formula: shown(liquefiable_soil_depth <= 50 ft)

  liquefiable_site_class:
    title: Site class on soil that could liquefy
    clause: §3.5.2.3.1
    follow_up: Tier 2 §4.7.1.1
    source: Virk (2010) §3.4.3.1
    answers: [C, NC]
    judgement: >
      Soil that could liquefy makes a site class F. A study of the site and its response shows that the class and
      the accelerations used here are safe.

  slope_failure:
    title: Slope failure
    clause: §3.8
    follow_up: Tier 2 §4.7.1.2
    applies: presumed(seismicity >= moderate)
    answers: [C, NC]
    judgement: >
      No landslide or rockfall that an earthquake could start would reach the site, or the building could bear it.

  fault_rupture:
    title: Surface fault rupture
    clause: §3.8
    follow_up: Tier 2 §4.7.1.3
    applies: presumed(seismicity >= moderate)
    answers: [C, NC]
    judgement: No fault is expected to break or shift the ground at the site.

  foundation_performance:
    title: Foundation performance
    clause: §3.8
    follow_up: Tier 2 §4.7.2.1
    answers: [C, NC]
    judgement: The foundations show no settlement, heave or other movement large enough to weaken the structure.

  foundation_deterioration:
    title: Deterioration of foundations
    clause: §3.8
    follow_up: Tier 2 §4.7.2.2
    applies: seismicity >= moderate and level = IO
    answers: [C, NC]
    judgement: The foundations show no rust, sulfate attack or other decay that would weaken the structure.

  pole_foundations:
    title: Pole foundations
    clause: §3.8
    follow_up: Tier 2 §4.7.3.1
    judgement: Any pole foundation reaches at least 4 ft into the ground.
    check: pole_embedment >= 4 ft

  foundation_capacity_applies:
    title: The statements on foundation capacity apply
    clause: §3.8
    formula: seismicity = high or (seismicity = moderate and level = IO)

  foundation_overturning:
    title: Overturning of the foundation
    clause: §3.8
    follow_up: Tier 2 §4.7.3.2
    applies: foundation_capacity_applies
    answers: [C, NC]
    judgement: The lateral system's extent at the foundation, over the building's height, exceeds 0.6 Sa.
    check: base_width / roof_height > 0.6 * (Sa / 1 g)

  foundation_ties:
    title: Ties between foundation elements
    clause: §3.8
    follow_up: Tier 2 §4.7.3.3
    applies: foundation_capacity_applies
    judgement: Footings, piles and piers are held by beams, slabs, ties fit for seismic force, or soil of class A to C.
    check: site <= C or footings_tied

  deep_foundations:
    title: Deep foundations
    clause: §3.8
    follow_up: Tier 2 §4.7.3.4
    applies: foundation_capacity_applies and level = IO
    judgement: Any piles and piers can pass the lateral forces into the ground.

  sloping_site:
    title: Sloping site
    clause: §3.8
    follow_up: Tier 2 §4.7.3.5
    applies: foundation_capacity_applies and level = IO
    judgement: Across the building, the ground level differs by no more than half the height of the embedded story.
    check: grade_difference <= first(height) / 2
