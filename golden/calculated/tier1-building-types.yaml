format: 1
title: The Tier 1 factors of each building type
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  The directions x and y carry two cases of each run.
document: asce31
building: {performance_level: LS}

runs:
  - title: One story of W1 and of W1A
    inputs: {building_type: {x: W1, y: W1A}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.300, y: 1.300}}
      - {id: T, where: 8 Ct, printed: {x: 0.4800 s, y: 0.4800 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: no, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of W2 and of S1
    inputs: {building_type: {x: W2, y: S1}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.300, y: 1.300}}
      - {id: T, where: 8 Ct, printed: {x: 0.4800 s, y: 0.2800 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: no, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of S1A and of S2
    inputs: {building_type: {x: S1A, y: S2}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.400}}
      - {id: T, where: 8 Ct, printed: {x: 0.2800 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: yes, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of S2A and of S3
    inputs: {building_type: {x: S2A, y: S3}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.300}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: yes, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of S4 and of S5
    inputs: {building_type: {x: S4, y: S5}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.400, y: 1.400}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 1.500}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: no, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of S5A and of C1
    inputs: {building_type: {x: S5A, y: C1}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.300}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.2400 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 1.500, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: yes, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 0.500}}

  - title: One story of C2 and of C2A
    inputs: {building_type: {x: C2, y: C2A}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.400, y: 1.000}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: no, y: yes}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of C3 and of C3A
    inputs: {building_type: {x: C3, y: C3A}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.400, y: 1.000}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 1.500, y: 1.500}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: no, y: yes}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 0.500, y: 0.500}}

  - title: One story of PC1 and of PC1A
    inputs: {building_type: {x: PC1, y: PC1A}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.400}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: yes, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of PC2 and of PC2A
    inputs: {building_type: {x: PC2, y: PC2A}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.400, y: 1.300}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: no, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 0.500, y: 0.500}}

  - title: One story of RM1 and of RM2
    inputs: {building_type: {x: RM1, y: RM2}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.400}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 4.000, y: 4.000}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: yes, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: One story of URM and of URMA
    inputs: {building_type: {x: URM, y: URMA}, stories: [{height: 16 ft}]}
    values:
      - {id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.400}}
      - {id: T, where: 8 Ct, printed: {x: 0.1600 s, y: 0.1600 s}}
      - {id: m_wall, where: §3.5.3.3, printed: {x: 1.500, y: 1.500}}
      - {id: flexible_diaphragms, where: §3.5.2.2, printed: {x: yes, y: no}}
      - {id: cracked_share, where: §3.5.3.1, printed: {x: 1.000, y: 1.000}}

  - title: 2 stories of C1 and of C3
    inputs: {building_type: {x: C1, y: C3}, stories: [{height: 10 ft}, {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: {x: 1.100, y: 1.200}}]

  - title: 2 stories of URM
    inputs: {building_type: URM, stories: [{height: 10 ft}, {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: 1.000}]

  - title: 3 stories of C1 and of C3
    inputs: {building_type: {x: C1, y: C3}, stories: [{height: 10 ft}, {height: 10 ft}, {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.100}}]

  - title: 3 stories of URM
    inputs: {building_type: URM, stories: [{height: 10 ft}, {height: 10 ft}, {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: 1.000}]

  - title: 4 stories of C1 and of C3
    inputs:
      {building_type: {x: C1, y: C3}, stories: [{height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.000}}]

  - title: 4 stories of URM
    inputs: {building_type: URM, stories: [{height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: 1.000}]

  - title: 5 stories of C1 and of C3
    inputs:
      {building_type: {x: C1, y: C3}, stories: [{height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft},
       {height: 10 ft}]}
    values: [{id: C, where: §3.5.2.1, printed: {x: 1.000, y: 1.000}}]

  - title: Masonry among the further systems
    inputs: {building_type: C1, secondary_types: [C3], stories: [{height: 16 ft}]}
    values:
      - {id: T, where: 8 × 0.02, printed: 0.1600 s}
      - {id: T_by_stories, where: §3.5.2.4, printed: unknown}

  - title: The period by stories, at 12 stories
    inputs:
      {building_type: {x: C1, y: C2}, period_by_story_count: yes, stories: [{height: 10 ft}, {height: 10 ft},
       {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft},
       {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}]}
    values: [{id: T, where: §3.5.2.4, printed: {x: 1.200 s, y: unknown}}]

  - title: The period by stories, of steel frames
    inputs: {building_type: {x: S1, y: S1A}, period_by_story_count: yes, stories: [{height: 10 ft}]}
    values: [{id: T, where: §3.5.2.4, printed: 0.1000 s}]

  - title: The period by stories, at 13 stories
    inputs:
      {building_type: C1, period_by_story_count: yes, stories: [{height: 10 ft}, {height: 10 ft}, {height: 10 ft},
       {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft},
       {height: 10 ft}, {height: 10 ft}, {height: 10 ft}, {height: 10 ft}]}
    values: [{id: T, where: §3.5.2.4, printed: unknown}]
