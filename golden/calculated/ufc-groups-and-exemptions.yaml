format: 1
title: Use groups, objectives and exemptions at their limits
publication: Worked out by a model from the text of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: Assembly for 300
    inputs: {occupancies: [assembly], occupant_capacity: 300}
    values: [{id: group, where: Table 2-2, printed: I}]

  - title: Assembly for 301
    inputs: {occupancies: [assembly], occupant_capacity: 301}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: Day care for 150
    inputs: {occupancies: [day_care], occupant_capacity: 150}
    values: [{id: group, where: Table 2-2, printed: I}]

  - title: Day care for 151
    inputs: {occupancies: [day_care], occupant_capacity: 151}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: School for 250
    inputs: {occupancies: [school], occupant_capacity: 250}
    values: [{id: group, where: Table 2-2, printed: I}]

  - title: School for 251
    inputs: {occupancies: [school], occupant_capacity: 251}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: College for 500
    inputs: {occupancies: [college], occupant_capacity: 500}
    values: [{id: group, where: Table 2-2, printed: I}]

  - title: College for 501
    inputs: {occupancies: [college], occupant_capacity: 501}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: Any use for 5000
    inputs: {occupancies: [], occupant_capacity: 5000}
    values: [{id: group, where: Table 2-2, printed: I}]

  - title: Any use for 5001
    inputs: {occupancies: [], occupant_capacity: 5001}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: 49 patients
    inputs: {occupancies: [nursing], occupant_capacity: 90, resident_patients: 49}
    values: [{id: group, where: Table 2-2, printed: I}]

  - title: 50 patients
    inputs: {occupancies: [nursing], occupant_capacity: 90, resident_patients: 50}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: A jail stated as group I
    inputs: {use_group: I, occupancies: [detention]}
    values: [{id: group, where: Table 2-2, printed: II}]

  - title: A jail stated as group IIIE
    inputs: {use_group: IIIE, occupancies: [detention]}
    values: [{id: group, where: §2-3b, printed: IIIE}]

  - title: Hazardous contents
    inputs: {occupancies: [hazardous]}
    values: [{id: group, where: Table 2-2, printed: IIIH}]

  - title: Objective of group IIIH
    inputs: {use_group: IIIH}
    values: [{id: objective, where: Table 2-4, printed: SE}]

  - title: A stated level does not lower the objective
    inputs: {use_group: IIIE, performance_level: SE}
    values: [{id: objective, where: §2-3c, printed: IO}]

  - title: Safe Egress stated for group I
    inputs: {use_group: I, performance_level: SE}
    values: [{id: objective, where: §2-3c, printed: SE}]

  - title: Immediate Occupancy stated for group I
    inputs: {use_group: I, performance_level: IO}
    values: [{id: objective, where: §2-3c, printed: IO}]

  - title: Manual of 1981, altered by 0%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10, design_manual_year: 1981,
             alteration_effect: 0%}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: Manual of 1982, altered by 10%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10, design_manual_year: 1982,
             alteration_effect: 10%}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: Manual of 1992, altered by 9.9%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10, design_manual_year: 1992,
             alteration_effect: 9.9%}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: Manual of 1992, altered by 10.1%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10, design_manual_year: 1992,
             alteration_effect: 10.1%}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: Manual of 1987, altered by 0%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10_1, design_manual_year: 1987,
             alteration_effect: 0%}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: Manual of 1988, altered by 0%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10_1, design_manual_year: 1988,
             alteration_effect: 0%}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: Manual of 1989, altered by 0%
    inputs: {exemption_claimed: design_manual, design_manual: TM_809_10_1, design_manual_year: 1989,
             alteration_effect: 0%}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: Replaced in 4.99 years
    inputs: {exemption_claimed: replacement, time_to_replacement: 4.99 year}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: Replaced in 5 years
    inputs: {exemption_claimed: replacement, time_to_replacement: 5 year}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: Replaced in 5.01 years
    inputs: {exemption_claimed: replacement, time_to_replacement: 5.01 year}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: Occupied for 1.99 hours
    inputs: {exemption_claimed: low_occupancy, incidental_occupancy: no, daily_occupancy: 1.99 hour}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: Occupied for 2 hours
    inputs: {exemption_claimed: low_occupancy, incidental_occupancy: no, daily_occupancy: 2 hour}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: Occupied for 2.01 hours
    inputs: {exemption_claimed: low_occupancy, incidental_occupancy: no, daily_occupancy: 2.01 hour}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: A barn
    inputs: {exemption_claimed: low_occupancy, incidental_occupancy: yes}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: A house at 0.399 g
    inputs: {exemption_claimed: dwelling, SDS: 0.399 g}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: A house at 0.4 g
    inputs: {exemption_claimed: dwelling, SDS: 0.4 g}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: A house at 0.401 g
    inputs: {exemption_claimed: dwelling, SDS: 0.401 g}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: W2, 2999 ft², story count 1
    inputs: {exemption_claimed: small_building, building_type: W2, story_count: 1, building_area: 2999 ft^2}
    values: [{id: structure_exempt, where: §1-2b, printed: yes}]

  - title: S3, 3000 ft², story count 1
    inputs: {exemption_claimed: small_building, building_type: S3, story_count: 1, building_area: 3000 ft^2}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: S3, 3001 ft², story count 1
    inputs: {exemption_claimed: small_building, building_type: S3, story_count: 1, building_area: 3001 ft^2}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: W1, 1000 ft², story count 2
    inputs: {exemption_claimed: small_building, building_type: W1, story_count: 2, building_area: 1000 ft^2}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]

  - title: C1, 1000 ft², story count 1
    inputs: {exemption_claimed: small_building, building_type: C1, story_count: 1, building_area: 1000 ft^2}
    values: [{id: structure_exempt, where: §1-2b, printed: no}]
