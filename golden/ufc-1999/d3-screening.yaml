format: 1
title: Example D3, geologic checklist of the theater
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. The example skips the structural checklists and Tier 2,
  since an earlier evaluation had failed the building.
document: ufc
building:
  use_group: II
  building_type: S5A
  site_class: D
  Ss: 1.20 g
  S1: 0.39 g
  stories: [{name: Hall, height: 30 ft}]
  base_width: {x: 100 ft, y: 80 ft}
  footings_tied: yes
  answers:
    liquefaction: C
    slope_failure: C
    fault_rupture: C
    foundation_performance: C
    foundation_deterioration: C
    pole_foundations: N/A
    deep_foundations: N/A
    sloping_site: N/A

runs:
  - title: Safe Egress takes the statements for Immediate Occupancy
    values:
      - {id: Sa, where: D3 C.2, printed: 0.82 g}
      - {id: foundation_overturning, part: value, where: D3 C.2, printed: {x: 3.33, y: 2.67}}
      - {id: foundation_overturning, part: limit, where: D3 C.2, printed: 0.49}
      - {id: liquefaction, where: D3 C.2, printed: C}
      - {id: slope_failure, where: D3 C.2, printed: C}
      - {id: fault_rupture, where: D3 C.2, printed: C}
      - {id: foundation_performance, where: D3 C.2, printed: C}
      - {id: foundation_deterioration, where: D3 C.2, printed: C}
      - {id: pole_foundations, where: D3 C.2, printed: N/A}
      - {id: foundation_overturning, where: D3 C.2, printed: C}
      - {id: foundation_ties, where: D3 C.2, printed: C}
      - {id: deep_foundations, where: D3 C.2, printed: N/A}
      - {id: sloping_site, where: D3 C.2, printed: N/A}

  - title: Final assessment
    inputs: {structural_need: strengthening}
    values:
      - {id: structural_assessment, where: D3 I.1, printed: hazardous}
