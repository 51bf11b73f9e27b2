format: 1
evidence: secondary
source: Virk (2010) §3.2, Table 3.2

provisions:
  benchmark_year:
    title: First edition of the design code that counts as a benchmark
    clause: §3.2, Table 3-1
    arguments:
      system: {title: Building type, like: building_type}
    interpretation: >
      The entries for S1 and S1A under the UBC, and for URM, carry footnotes that the source does not
      print, so they give no exemption here. The footnotes to wood and to C1 are recalled to leave out
      hillside sites and flat slab frames, so the engineer answers for those.
    requires:
      - that: design_code != none
        because: a building that names no design code has no benchmark year
    table:
      rows: system
      columns: design_code
      grid: |
        type              | BOCA | SBCC | UBC  | NEHRP | FEMA178 | CBC
        W1, W1A, W2       | 1992 | 1993 | 1976 | 1985  | n/a     | 1973
        S1, S1A           | n/a  | n/a  | n/a  | n/a   | n/a     | 1995
        S2, S2A           | 1992 | 1993 | 1988 | 1991  | 1992    | 1973
        S3, PC2, PC2A     | n/a  | n/a  | n/a  | n/a   | 1992    | 1973
        S4                | 1992 | 1993 | 1976 | 1985  | 1992    | 1973
        C1, C2, C2A       | 1992 | 1993 | 1976 | 1985  | n/a     | 1973
        S5, S5A, C3, C3A  | n/a  | n/a  | n/a  | n/a   | n/a     | n/a
        PC1, PC1A, RM1    | n/a  | n/a  | 1997 | n/a   | n/a     | n/a
        RM2               | 1992 | 1993 | 1976 | 1985  | n/a     | n/a
        URM               | n/a  | n/a  | n/a  | n/a   | n/a     | n/a
        URMA              | n/a  | n/a  | n/a  | n/a   | n/a     | n/a

  benchmark:
    title: The structure is exempt as a benchmark building
    clause: §3.2
    arguments:
      system: {title: Building type, like: building_type}
    interpretation: >
      Only a building that names its design code can be exempt; its age alone is not enough.
      Of the codes listed, only the CBC is a benchmark for Immediate Occupancy.
    cases:
      - when: design_code = none
        then: no
      - when: design_code_year >= benchmark_year(system)
        then: year_built >= design_code_year and not seismicity_changed and (level = LS or design_code = CBC)
      - otherwise: no

  exempt:
    title: The building has this system, and it is exempt
    clause: §3.2
    evidence: device
    arguments:
      system: {title: Building type, like: building_type}
    formula: system in systems and benchmark(system)

  wholly_exempt:
    title: Every lateral system is exempt
    clause: §3.2
    evidence: device
    interpretation: A building with further systems is never taken to be, so the engineer always consults Table 3-3.
    formula: benchmark(building_type) and secondary_types in [building_type]

  benchmark_site:
    title: A benchmark wood frame is not on a hillside
    clause: §3.2, Table 3-1
    evidence: recalled
    answers: [C, NC]
    judgement: The building does not stand on a hillside. If it does, it is no benchmark, so leave out its design code.
