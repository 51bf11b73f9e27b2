format: 1
evidence: secondary
source: Virk (2010) §3.4.4; UFC 3-330-03A, examples D1 and D2

inputs:
  period_by_story_count:
    title: Take the period as 0.10 s for each story
    description: An option for moment frames of up to 12 stories.
    per: direction
    type: yes-no
    default: no

provisions:
  story_count:
    title: Number of stories
    clause: §3.5.2.2
    symbol: n
    range: 1 to 300
    interpretation: Every story that the building lists counts, basements too.
    formula: count(story)

  with_masonry:
    title: Masonry is among the further systems
    clause: §3.5.2.4
    formula: overlap(secondary_types, [S5, S5A, C3, C3A, RM1, RM2, URM, URMA])

  Ct:
    title: Period coefficient
    clause: §3.5.2.4
    symbol: C_t
    range: 0.005 to 0.1
    evidence: recalled
    description: The UFC's examples confirm the values for S1, C1, C2 and C3.
    interpretation: >
      Braced frames take the value for other systems, since type S2 does not say that they are eccentric.
      So does any building that has masonry among its further systems, which shortens its period.
    table:
      rows: [building_type, with_masonry]
      grid: |
        type        | with masonry | Ct
        W1, W1A, W2 | no           | 0.060
        S1, S1A     | no           | 0.035
        C1          | no           | 0.030
        other       | no           | 0.020
        any         | yes          | 0.020

  T:
    title: Fundamental period
    clause: §3.5.2.4, Eq. 3-7
    unit: s
    range: 0.01 s to 20 s
    cases:
      - when: period_by_story_count
        then: T_by_stories
      - otherwise: Ct * (roof_height / 1 ft) ^ 0.75 * 1 s

  T_by_stories:
    title: Period of a moment frame, by its number of stories
    clause: §3.5.2.4, Eq. 3-8
    symbol: T_n
    unit: s
    range: 0.01 s to 20 s
    requires:
      - that: building_type in [S1, S1A, C1] and story_count <= 12 and not with_masonry
        because: this period is only for bare steel or concrete moment frames of up to 12 stories
    formula: 0.10 s * story_count
