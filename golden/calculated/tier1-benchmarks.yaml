format: 1
title: Benchmark buildings
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  The years are those of Virk (2010), Table 3.2, with the later ones that ASCE 31-03 is recalled to have. The
  directions x and y carry two cases of each run.
document: asce31
building:
  {building_type: C2, performance_level: LS, design_code: UBC, design_code_year: 1976, year_built: 1980,
   seismicity_changed: no}

runs:
  - title: Years of BOCA and SBCC
    inputs: {design_code: {x: BOCA, y: SBCC}}
    values:
      - {id: benchmark_year, arguments: {system: W1}, where: §3.2, printed: {x: 1993.0, y: 1994.0}}
      - {id: benchmark_year, arguments: {system: W1A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: W2}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: S1}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S1A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S2}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: S2A}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: S3}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S4}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: S5}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S5A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: C1}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: C2}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: C2A}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: C3}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: C3A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC1}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC1A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC2}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC2A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: RM1}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: RM2}, where: §3.2, printed: {x: 1993, y: 1994}}
      - {id: benchmark_year, arguments: {system: URM}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: URMA}, where: §3.2, printed: not applicable}

  - title: Years of UBC and NEHRP
    inputs: {design_code: {x: UBC, y: NEHRP}}
    values:
      - {id: benchmark_year, arguments: {system: W1}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: W1A}, where: §3.2, printed: 1997}
      - {id: benchmark_year, arguments: {system: W2}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: S1}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S1A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S2}, where: §3.2, printed: {x: 1988, y: 1991}}
      - {id: benchmark_year, arguments: {system: S2A}, where: §3.2, printed: {x: 1988, y: 1991}}
      - {id: benchmark_year, arguments: {system: S3}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S4}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: S5}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S5A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: C1}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: C2}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: C2A}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: C3}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: C3A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC1}, where: §3.2, printed: {x: 1997, y: not applicable}}
      - {id: benchmark_year, arguments: {system: PC1A}, where: §3.2, printed: {x: 1997, y: not applicable}}
      - {id: benchmark_year, arguments: {system: PC2}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC2A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: RM1}, where: §3.2, printed: {x: 1997, y: not applicable}}
      - {id: benchmark_year, arguments: {system: RM2}, where: §3.2, printed: {x: 1976, y: 1985}}
      - {id: benchmark_year, arguments: {system: URM}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: URMA}, where: §3.2, printed: not applicable}

  - title: Years of FEMA178 and CBC
    inputs: {design_code: {x: FEMA178, y: CBC}}
    values:
      - {id: benchmark_year, arguments: {system: W1}, where: §3.2, printed: {x: not applicable, y: 1973}}
      - {id: benchmark_year, arguments: {system: W1A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: W2}, where: §3.2, printed: {x: not applicable, y: 1973}}
      - {id: benchmark_year, arguments: {system: S1}, where: §3.2, printed: {x: not applicable, y: 1995}}
      - {id: benchmark_year, arguments: {system: S1A}, where: §3.2, printed: {x: not applicable, y: 1995}}
      - {id: benchmark_year, arguments: {system: S2}, where: §3.2, printed: {x: 1992, y: 1973}}
      - {id: benchmark_year, arguments: {system: S2A}, where: §3.2, printed: {x: 1992, y: 1973}}
      - {id: benchmark_year, arguments: {system: S3}, where: §3.2, printed: {x: 1992, y: 1973}}
      - {id: benchmark_year, arguments: {system: S4}, where: §3.2, printed: {x: 1992, y: 1973}}
      - {id: benchmark_year, arguments: {system: S5}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: S5A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: C1}, where: §3.2, printed: {x: not applicable, y: 1973}}
      - {id: benchmark_year, arguments: {system: C2}, where: §3.2, printed: {x: not applicable, y: 1973}}
      - {id: benchmark_year, arguments: {system: C2A}, where: §3.2, printed: {x: not applicable, y: 1973}}
      - {id: benchmark_year, arguments: {system: C3}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: C3A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC1}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC1A}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: PC2}, where: §3.2, printed: {x: 1992, y: 1973}}
      - {id: benchmark_year, arguments: {system: PC2A}, where: §3.2, printed: {x: 1992, y: 1973}}
      - {id: benchmark_year, arguments: {system: RM1}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: RM2}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: URM}, where: §3.2, printed: not applicable}
      - {id: benchmark_year, arguments: {system: URMA}, where: §3.2, printed: not applicable}

  - title: On and before the benchmark edition
    inputs: {design_code_year: {x: 1976, y: 1975}}
    values:
      - {id: benchmark, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: screened, arguments: {system: C2}, where: §3.2, printed: {x: no, y: yes}}
      - {id: exempt, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: wholly_exempt, where: §3.2, printed: {x: yes, y: no}}

  - title: Built in and before the year of its edition
    inputs: {year_built: {x: 1976, y: 1975}}
    values:
      - {id: benchmark, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: screened, arguments: {system: C2}, where: §3.2, printed: {x: no, y: yes}}
      - {id: exempt, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: wholly_exempt, where: §3.2, printed: {x: yes, y: no}}

  - title: A change of seismicity
    inputs: {seismicity_changed: {x: no, y: yes}}
    values:
      - {id: benchmark, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: screened, arguments: {system: C2}, where: §3.2, printed: {x: no, y: yes}}
      - {id: exempt, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: wholly_exempt, where: §3.2, printed: {x: yes, y: no}}

  - title: Immediate Occupancy
    inputs: {performance_level: IO, design_code: {x: CBC, y: UBC}}
    values:
      - {id: benchmark, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: screened, arguments: {system: C2}, where: §3.2, printed: {x: no, y: yes}}
      - {id: exempt, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: wholly_exempt, where: §3.2, printed: {x: yes, y: no}}

  - title: No claim
    inputs: {design_code: {x: UBC, y: none}}
    values:
      - {id: benchmark, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: screened, arguments: {system: C2}, where: §3.2, printed: {x: no, y: yes}}
      - {id: exempt, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: wholly_exempt, where: §3.2, printed: {x: yes, y: no}}

  - title: A code with no benchmark edition
    inputs: {design_code: {x: UBC, y: FEMA178}}
    values:
      - {id: benchmark, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: screened, arguments: {system: C2}, where: §3.2, printed: {x: no, y: yes}}
      - {id: exempt, arguments: {system: C2}, where: §3.2, printed: {x: yes, y: no}}
      - {id: wholly_exempt, where: §3.2, printed: {x: yes, y: no}}

  - title: A further system that has no benchmark
    inputs: {secondary_types: [URMA]}
    values:
      - {id: wholly_exempt, where: §3.2, printed: no}
      - {id: screened, arguments: {system: URMA}, where: §3.2, printed: yes}
      - {id: screened, arguments: {system: C3}, where: §3.2, printed: no}
      - {id: exempt, arguments: {system: C1}, where: §3.2, printed: no}
