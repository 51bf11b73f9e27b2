format: 1
title: Examples D1 to D5, use groups, ground motions and design categories
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. D1, D3 and D5 print no capacity, only whether a limit of Table 2-2 is passed,
  so one is assumed.
document: ufc

runs:
  - title: Example D1, barracks
    inputs: {occupancies: [], occupant_capacity: 200, site_class: D, Ss: 1.20 g, S1: 0.39 g}
    values:
      - {id: group, where: D1 A.1, printed: I}
      - {id: objective, where: D1 A.1, printed: LS}
      - {id: Fa, where: D1 A.1, printed: 1.02}
      - {id: Fv, where: D1 A.1, printed: 1.62}
      - {id: SMS, where: D1 A.1, printed: 1.224 g}
      - {id: SM1, where: D1 A.1, printed: 0.632 g}
      - {id: SMS_cap, where: D1 A.1, printed: 1.53 g}
      - {id: SM1_cap, where: D1 A.1, printed: 0.96 g, erratum: D1-6, corrected: 0.972 g}
      - {id: SDS, where: D1 A.1, printed: 0.82 g}
      - {id: SD1, where: D1 A.1, printed: 0.42 g}
      - {id: seismicity, where: D1 A.1, printed: high}
      - {id: SDC_by_SDS, where: D1 A.1, printed: D}
      - {id: SDC_by_SD1, where: D1 A.1, printed: D}
      - {id: SDC, where: D1 A.1, printed: D}

  - title: Example D2, emergency operations center
    inputs: {occupancies: [emergency_center], site_class: D, Ss: 1.50 g, S1: 0.60 g}
    values:
      - {id: group, where: D2 A.1, printed: IIIE}
      - {id: objective, where: D2 A.1, printed: IO}
      - {id: Fa, where: D2 A.1, printed: 1.00}
      - {id: Fv, where: D2 A.1, printed: 1.50}
      - {id: SMS, where: D2 A.1, printed: 1.5 g}
      - {id: SM1, where: D2 A.1, printed: 0.9 g}
      - {id: SDS, where: D2 A.1, printed: 1.0 g}
      - {id: SD1, where: D2 A.1, printed: 0.6 g}
      - {id: SDC_by_SDS, where: D2 A.1, printed: D}
      - {id: SDC_by_SD1, where: D2 A.1, printed: D}
      - {id: SDC, where: D2 A.1, printed: D}

  - title: Example D3, theater
    inputs: {occupancies: [assembly], occupant_capacity: 301, site_class: D, Ss: 1.20 g, S1: 0.39 g}
    values:
      - {id: group, where: D3 A.1, printed: II}
      - {id: objective, where: D3 A.1, printed: SE}
      - {id: level, where: D3 A.1, printed: IO}
      - {id: Fa, where: D3 A.1, printed: 1.02}
      - {id: Fv, where: D3 A.1, printed: 1.62}
      - {id: SMS, where: D3 A.1, printed: 1.224 g}
      - {id: SM1, where: D3 A.1, printed: 0.632 g}
      - {id: SMS_cap, where: D3 A.1, printed: 1.53 g}
      - {id: SM1_cap, where: D3 A.1, printed: 0.96 g, erratum: D1-6, corrected: 0.972 g}
      - {id: SDS, where: D3 A.1, printed: 0.82 g}
      - {id: SD1, where: D3 A.1, printed: 0.42 g}
      - {id: seismicity, where: D3 A.1, printed: high}
      - {id: SDC_by_SDS, where: D3 A.1, printed: D}
      - {id: SDC_by_SD1, where: D3 A.1, printed: D}
      - {id: SDC, where: D3 A.1, printed: D}

  - title: Example D4, fire station
    inputs: {occupancies: [emergency_station], site_class: D, Ss: 1.00 g, S1: 0.38 g}
    values:
      - {id: group, where: D4 A.1, printed: IIIE}
      - {id: objective, where: D4 A.1, printed: IO}
      - {id: Fa, where: D4 A.1, printed: 1.1}
      - {id: Fv, where: D4 A.1, printed: 1.64}
      - {id: SMS, where: D4 A.1, printed: 1.1 g}
      - {id: SM1, where: D4 A.1, printed: 0.62 g}
      - {id: SMS_cap, where: D4 A.1, printed: 1.65 g}
      - {id: SM1_cap, where: D4 A.1, printed: 0.984 g}
      - {id: SDS, where: D4 A.1, printed: 0.73 g}
      - {id: SDC_by_SDS, where: D4 A.1, printed: D}
      - {id: SDC_by_SD1, where: D4 A.1, printed: D}
      - {id: SDC, where: D4 A.1, printed: D}

  - title: Example D4, with SM1 as rounded in the example
    given:
      SM1: {value: 0.62 g, reason: As rounded in the example.}
    values:
      - {id: SD1, where: D4 A.1, printed: 0.41 g}

  - title: Example D5, commissary
    inputs: {occupancies: [], occupant_capacity: 200, site_class: D, Ss: 1.1 g, S1: 0.44 g}
    values:
      - {id: group, where: D5 A.1, printed: I}
      - {id: objective, where: D5 A.1, printed: LS}
      - {id: Fa, where: D5 A.1, printed: 1.06}
      - {id: Fv, where: D5 A.1, printed: 1.56}
      - {id: SMS, where: D5 A.1, printed: 1.125 g, erratum: D5-SMS, corrected: 1.166 g}
      - {id: SMS, where: D5 A.1, printed: 1.166 g}
      - {id: SM1, where: D5 A.1, printed: 0.686 g}
      - {id: SMS_cap, where: D5 A.1, printed: 1.59 g}
      - {id: SM1_cap, where: D5 A.1, printed: 0.936 g}
      - {id: SDS, where: D5 A.1, printed: 0.78 g}
      - {id: SD1, where: D5 A.1, printed: 0.457 g, tolerance: 0.5%}
      - {id: seismicity, where: D5 A.1, printed: high}
      - {id: SDC_by_SDS, where: D5 A.1, printed: D}
      - {id: SDC_by_SD1, where: D5 A.1, printed: D}
      - {id: SDC, where: D5 A.1, printed: D}

  - title: The checklists of example D1
    inputs: {use_group: I, building_type: C1, site_class: D, Ss: 1.20 g, S1: 0.39 g}
    values:
      - {id: least_tier, where: D1 B.2, printed: tier1}
      - id: checklists
        where: D1 C.1
        printed: basic, supplemental, geologic, nonstructural, supplemental_nonstructural

  - title: The tier and checklists of example D4
    inputs: {use_group: IIIE, site_class: D, Ss: 1.00 g, S1: 0.38 g}
    values:
      - {id: least_tier, where: D4 B.2, printed: tier2}
      - {id: checklists, where: D4 C.1, printed: "geologic, nonstructural, supplemental_nonstructural"}

errata:
  D1-6:
    where: D1 A.1.c and D3 A.1.c
    printed: 0.6 Fv = 0.96
    corrected: 0.972
    arithmetic: 0.6 × 1.62 = 0.972
    changes_verdict: no
  D5-SMS:
    where: D5 A.1.c
    printed: SMS = 1.03 × 1.1 = 1.125
    corrected: 1.166, which the next lines use
    arithmetic: Fa is 1.06; 1.06 × 1.1 = 1.166.
    changes_verdict: no
