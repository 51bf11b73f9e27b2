format: 1
evidence: primary

# Where the printed table refers to another guide, that guide's value is written out.
provisions:
  concrete_lambda_K:
    title: Stiffness factor of damaged concrete
    clause: Table 2-1; for RC3H, §7.4.2.2 and §7.4.6.1
    symbol: lambda_K
    requires: &damaged
      - that: segment.severity != none
        because: the table is for damaged components, and an undamaged one keeps its full properties
    table:
      rows: guide
      columns: segment.severity
      order: {across: falling}
      grid: |
        guide | insignificant | slight | moderate | heavy | extreme
        RC1A  | 0.8           | 0.6    | 0.5      | †     | *
        RC1B  | 0.8           | †      | 0.5      | 0.2   | *
        RC1C  | 0.8           | †      | 0.5      | 0.2   | *
        RC1D  | 0.8           | 0.6    | †        | 0.4   | *
        RC1E  | 0.8           | 0.6    | 0.5      | 0.4   | *
        RC2A  | 0.8           | 0.6    | 0.5      | †     | *
        RC2H  | 0.9           | †      | 0.5      | 0.2   | *
        RC3B  | 0.8           | †      | 0.5      | 0.2   | *
        RC3D  | 0.8           | 0.6    | †        | 0.2   | *
        RC3H  | *             | *      | 0.5      | 0.2   | *
        other | ‡             | ‡      | ‡        | ‡     | ‡
      notes:
        "*": FEMA 307 prints no factor for this guide and severity, so read it in FEMA 306
        "†": this guide does not use this severity
        "‡": this table has no such guide for concrete, so state the factors from FEMA 306

  concrete_lambda_Q:
    title: Strength factor of damaged concrete
    clause: Table 2-1; for RC3H, §7.4.2.2 and §7.4.6.1
    symbol: lambda_Q
    requires: *damaged
    table:
      rows: guide
      columns: segment.severity
      order: {across: falling}
      grid: |
        guide | insignificant | slight | moderate | heavy | extreme
        RC1A  | 1.0           | 1.0    | 0.8      | †     | *
        RC1B  | 1.0           | †      | 0.8      | 0.3   | *
        RC1C  | 1.0           | †      | 0.8      | 0.3   | *
        RC1D  | 1.0           | 1.0    | †        | 0.5   | *
        RC1E  | 1.0           | 1.0    | 0.8      | 0.6   | *
        RC2A  | 1.0           | 1.0    | 0.8      | †     | *
        RC2H  | 1.0           | †      | 0.8      | 0.3   | *
        RC3B  | 1.0           | †      | 0.8      | 0.3   | *
        RC3D  | 1.0           | 1.0    | †        | 0.3   | *
        RC3H  | *             | *      | 0.8      | 0.3   | *
        other | ‡             | ‡      | ‡        | ‡     | ‡
      notes:
        "*": FEMA 307 prints no factor for this guide and severity, so read it in FEMA 306
        "†": this guide does not use this severity
        "‡": this table has no such guide for concrete, so state the factors from FEMA 306

  concrete_lambda_D:
    title: Displacement factor of damaged concrete
    clause: Table 2-1; for RC3H, §7.4.2.2 and §7.4.6.1
    symbol: lambda_D
    requires: *damaged
    table:
      rows: guide
      columns: segment.severity
      order: {across: falling}
      grid: |
        guide | insignificant | slight | moderate | heavy | extreme
        RC1A  | 1.0           | 1.0    | 0.9      | †     | *
        RC1B  | 1.0           | †      | 0.9      | 0.7   | *
        RC1C  | 1.0           | †      | 0.9      | 0.7   | *
        RC1D  | 1.0           | 1.0    | †        | 0.8   | *
        RC1E  | 1.0           | 1.0    | 0.9      | 0.7   | *
        RC2A  | 1.0           | 1.0    | 0.9      | †     | *
        RC2H  | 1.0           | †      | 0.9      | 0.7   | *
        RC3B  | 1.0           | †      | 0.9      | 0.7   | *
        RC3D  | 1.0           | 1.0    | †        | 0.7   | *
        RC3H  | *             | *      | *        | 0.7   | *
        other | ‡             | ‡      | ‡        | ‡     | ‡
      notes:
        "*": FEMA 307 prints no factor for this guide and severity, so read it in FEMA 306
        "†": this guide does not use this severity
        "‡": this table has no such guide for concrete, so state the factors from FEMA 306
