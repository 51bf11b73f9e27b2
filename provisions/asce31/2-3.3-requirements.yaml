format: 1
evidence: secondary
source: Virk (2010) §3.1 to §3.3

adopted:
  level: §2.4
  seismicity: §2.5
  systems: §2.6
  benchmark: §3.2
  checklists: §3.3
  screened: §3.2, §3.3
  exempt: §3.2
  wholly_exempt: §3.2
  nonstructural_components: §3.9
  nonstructural_itemized: §3.9
  basic_component_fails: §3.9
  supplemental_component_fails: §3.9
  tier1_sufficient: §3.4

provisions:
  benchmark_year:
    title: First edition of the design code that counts as a benchmark
    clause: §3.2
    replaces: fema310.benchmark_year
    evidence: recalled
    arguments:
      system: {title: Building type, like: building_type}
    interpretation: >
      Virk (2010) prints FEMA 310's years. The standard is recalled to have later ones for BOCA, SBCC and
      type W1A, so the later year counts. The codes that it adds are not encoded.
    cases:
      - when: system = W1A
        then: if design_code in [UBC, NEHRP] then 1997 else not_applicable
      - when: design_code in [BOCA, SBCC]
        then: fema310.benchmark_year(system) + 1
      - otherwise: fema310.benchmark_year(system)
