format: 1
evidence: primary

# Where the printed table refers to another guide, that guide's value is written out.
provisions:
  masonry_lambda_K:
    title: Stiffness factor of damaged reinforced masonry
    clause: Table 3-2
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
        RM1A  | 0.8           | 0.6    | 0.4      | †     | *
        RM1B  | 0.8           | 0.6    | 0.4      | *     | *
        RM1C  | 0.8           | 0.5    | 0.2      | *     | *
        RM1D  | 0.8           | 0.6    | 0.4      | 0.4   | *
        RM1E  | 0.8           | 0.6    | 0.4      | *     | *
        RM2B  | 0.8           | 0.6    | 0.4      | †     | *
        RM2G  | 0.9           | 0.8    | 0.5      | 0.3   | *
        RM3A  | 0.9           | 0.8    | 0.6      | *     | *
        RM3G  | 0.9           | 0.8    | 0.3      | *     | *
        other | ‡             | ‡      | ‡        | ‡     | ‡
      notes:
        "*": FEMA 307 prints no factor for this guide and severity, so read it in FEMA 306
        "†": this guide does not use this severity
        "‡": this table has no such guide for reinforced masonry, so state the factors from FEMA 306

  masonry_lambda_Q:
    title: Strength factor of damaged reinforced masonry
    clause: Table 3-2
    symbol: lambda_Q
    requires: *damaged
    table:
      rows: guide
      columns: segment.severity
      order: {across: falling}
      grid: |
        guide | insignificant | slight | moderate | heavy | extreme
        RM1A  | 1.0           | 1.0    | 0.9      | †     | *
        RM1B  | 1.0           | 1.0    | 0.8      | *     | *
        RM1C  | 1.0           | 0.9    | 0.8      | *     | *
        RM1D  | 1.0           | 1.0    | 0.9      | 0.5   | *
        RM1E  | 1.0           | 1.0    | 0.5      | *     | *
        RM2B  | 1.0           | 1.0    | 0.8      | †     | *
        RM2G  | 1.0           | 1.0    | 0.8      | 0.4   | *
        RM3A  | 1.0           | 0.9    | 0.8      | *     | *
        RM3G  | 1.0           | 0.8    | 0.5      | *     | *
        other | ‡             | ‡      | ‡        | ‡     | ‡
      notes:
        "*": FEMA 307 prints no factor for this guide and severity, so read it in FEMA 306
        "†": this guide does not use this severity
        "‡": this table has no such guide for reinforced masonry, so state the factors from FEMA 306

  masonry_lambda_D:
    title: Displacement factor of damaged reinforced masonry
    clause: Table 3-2
    symbol: lambda_D
    requires: *damaged
    table:
      rows: guide
      columns: segment.severity
      order: {across: falling}
      grid: |
        guide | insignificant | slight | moderate | heavy | extreme
        RM1A  | 1.0           | 1.0    | 1.0      | †     | *
        RM1B  | 1.0           | 1.0    | 0.9      | *     | *
        RM1C  | 1.0           | 1.0    | 0.9      | *     | *
        RM1D  | 1.0           | 1.0    | 1.0      | 0.5   | *
        RM1E  | 1.0           | 1.0    | 0.8      | *     | *
        RM2B  | 1.0           | 1.0    | 0.9      | †     | *
        RM2G  | 1.0           | 1.0    | 0.9      | 0.5   | *
        RM3A  | 1.0           | 1.0    | 1.0      | *     | *
        RM3G  | 1.0           | 1.0    | 0.9      | *     | *
        other | ‡             | ‡      | ‡        | ‡     | ‡
      notes:
        "*": FEMA 307 prints no factor for this guide and severity, so read it in FEMA 306
        "†": this guide does not use this severity
        "‡": this table has no such guide for reinforced masonry, so state the factors from FEMA 306
