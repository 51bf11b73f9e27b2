format: 1
title: Seismic design categories at every edge
publication: Worked out by a model from the text of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: Group I, SDS 0.1669 g, SD1 0.0669 g
    inputs: {use_group: I, SDS: 0.1669 g, SD1: 0.0669 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: A}, {id: SDC_by_SD1, where: Table 2-5b, printed: A}]

  - title: Group I, SDS 0.167 g, SD1 0.067 g
    inputs: {use_group: I, SDS: 0.167 g, SD1: 0.067 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: B}, {id: SDC_by_SD1, where: Table 2-5b, printed: B}]

  - title: Group I, SDS 0.1671 g, SD1 0.0671 g
    inputs: {use_group: I, SDS: 0.1671 g, SD1: 0.0671 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: B}, {id: SDC_by_SD1, where: Table 2-5b, printed: B}]

  - title: Group I, SDS 0.3299 g, SD1 0.1329 g
    inputs: {use_group: I, SDS: 0.3299 g, SD1: 0.1329 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: B}, {id: SDC_by_SD1, where: Table 2-5b, printed: B}]

  - title: Group I, SDS 0.33 g, SD1 0.133 g
    inputs: {use_group: I, SDS: 0.33 g, SD1: 0.133 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group I, SDS 0.3301 g, SD1 0.1331 g
    inputs: {use_group: I, SDS: 0.3301 g, SD1: 0.1331 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group I, SDS 0.4999 g, SD1 0.1999 g
    inputs: {use_group: I, SDS: 0.4999 g, SD1: 0.1999 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group I, SDS 0.50 g, SD1 0.20 g
    inputs: {use_group: I, SDS: 0.50 g, SD1: 0.20 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group I, SDS 0.5001 g, SD1 0.2001 g
    inputs: {use_group: I, SDS: 0.5001 g, SD1: 0.2001 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group II, SDS 0.1669 g, SD1 0.0669 g
    inputs: {use_group: II, SDS: 0.1669 g, SD1: 0.0669 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: A}, {id: SDC_by_SD1, where: Table 2-5b, printed: A}]

  - title: Group II, SDS 0.167 g, SD1 0.067 g
    inputs: {use_group: II, SDS: 0.167 g, SD1: 0.067 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: B}, {id: SDC_by_SD1, where: Table 2-5b, printed: B}]

  - title: Group II, SDS 0.1671 g, SD1 0.0671 g
    inputs: {use_group: II, SDS: 0.1671 g, SD1: 0.0671 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: B}, {id: SDC_by_SD1, where: Table 2-5b, printed: B}]

  - title: Group II, SDS 0.3299 g, SD1 0.1329 g
    inputs: {use_group: II, SDS: 0.3299 g, SD1: 0.1329 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: B}, {id: SDC_by_SD1, where: Table 2-5b, printed: B}]

  - title: Group II, SDS 0.33 g, SD1 0.133 g
    inputs: {use_group: II, SDS: 0.33 g, SD1: 0.133 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group II, SDS 0.3301 g, SD1 0.1331 g
    inputs: {use_group: II, SDS: 0.3301 g, SD1: 0.1331 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group II, SDS 0.4999 g, SD1 0.1999 g
    inputs: {use_group: II, SDS: 0.4999 g, SD1: 0.1999 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group II, SDS 0.50 g, SD1 0.20 g
    inputs: {use_group: II, SDS: 0.50 g, SD1: 0.20 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group II, SDS 0.5001 g, SD1 0.2001 g
    inputs: {use_group: II, SDS: 0.5001 g, SD1: 0.2001 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIH, SDS 0.1669 g, SD1 0.0669 g
    inputs: {use_group: IIIH, SDS: 0.1669 g, SD1: 0.0669 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: A}, {id: SDC_by_SD1, where: Table 2-5b, printed: A}]

  - title: Group IIIH, SDS 0.167 g, SD1 0.067 g
    inputs: {use_group: IIIH, SDS: 0.167 g, SD1: 0.067 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group IIIH, SDS 0.1671 g, SD1 0.0671 g
    inputs: {use_group: IIIH, SDS: 0.1671 g, SD1: 0.0671 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group IIIH, SDS 0.3299 g, SD1 0.1329 g
    inputs: {use_group: IIIH, SDS: 0.3299 g, SD1: 0.1329 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group IIIH, SDS 0.33 g, SD1 0.133 g
    inputs: {use_group: IIIH, SDS: 0.33 g, SD1: 0.133 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIH, SDS 0.3301 g, SD1 0.1331 g
    inputs: {use_group: IIIH, SDS: 0.3301 g, SD1: 0.1331 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIH, SDS 0.4999 g, SD1 0.1999 g
    inputs: {use_group: IIIH, SDS: 0.4999 g, SD1: 0.1999 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIH, SDS 0.50 g, SD1 0.20 g
    inputs: {use_group: IIIH, SDS: 0.50 g, SD1: 0.20 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIH, SDS 0.5001 g, SD1 0.2001 g
    inputs: {use_group: IIIH, SDS: 0.5001 g, SD1: 0.2001 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIE, SDS 0.1669 g, SD1 0.0669 g
    inputs: {use_group: IIIE, SDS: 0.1669 g, SD1: 0.0669 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: A}, {id: SDC_by_SD1, where: Table 2-5b, printed: A}]

  - title: Group IIIE, SDS 0.167 g, SD1 0.067 g
    inputs: {use_group: IIIE, SDS: 0.167 g, SD1: 0.067 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group IIIE, SDS 0.1671 g, SD1 0.0671 g
    inputs: {use_group: IIIE, SDS: 0.1671 g, SD1: 0.0671 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group IIIE, SDS 0.3299 g, SD1 0.1329 g
    inputs: {use_group: IIIE, SDS: 0.3299 g, SD1: 0.1329 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: C}, {id: SDC_by_SD1, where: Table 2-5b, printed: C}]

  - title: Group IIIE, SDS 0.33 g, SD1 0.133 g
    inputs: {use_group: IIIE, SDS: 0.33 g, SD1: 0.133 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIE, SDS 0.3301 g, SD1 0.1331 g
    inputs: {use_group: IIIE, SDS: 0.3301 g, SD1: 0.1331 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIE, SDS 0.4999 g, SD1 0.1999 g
    inputs: {use_group: IIIE, SDS: 0.4999 g, SD1: 0.1999 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIE, SDS 0.50 g, SD1 0.20 g
    inputs: {use_group: IIIE, SDS: 0.50 g, SD1: 0.20 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group IIIE, SDS 0.5001 g, SD1 0.2001 g
    inputs: {use_group: IIIE, SDS: 0.5001 g, SD1: 0.2001 g}
    values: [{id: SDC_by_SDS, where: Table 2-5a, printed: D}, {id: SDC_by_SD1, where: Table 2-5b, printed: D}]

  - title: Group I, S1 0.7499 g
    inputs: {use_group: I, site_class: B, Ss: 1.5 g, S1: 0.7499 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: D}]

  - title: Group I, S1 0.75 g
    inputs: {use_group: I, site_class: B, Ss: 1.5 g, S1: 0.75 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: E}]

  - title: Group I, S1 0.7501 g
    inputs: {use_group: I, site_class: B, Ss: 1.5 g, S1: 0.7501 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: E}]

  - title: Group II, S1 0.7499 g
    inputs: {use_group: II, site_class: B, Ss: 1.5 g, S1: 0.7499 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: D}]

  - title: Group II, S1 0.75 g
    inputs: {use_group: II, site_class: B, Ss: 1.5 g, S1: 0.75 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: E}]

  - title: Group II, S1 0.7501 g
    inputs: {use_group: II, site_class: B, Ss: 1.5 g, S1: 0.7501 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: E}]

  - title: Group IIIH, S1 0.7499 g
    inputs: {use_group: IIIH, site_class: B, Ss: 1.5 g, S1: 0.7499 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: D}]

  - title: Group IIIH, S1 0.75 g
    inputs: {use_group: IIIH, site_class: B, Ss: 1.5 g, S1: 0.75 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: F}]

  - title: Group IIIH, S1 0.7501 g
    inputs: {use_group: IIIH, site_class: B, Ss: 1.5 g, S1: 0.7501 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: F}]

  - title: Group IIIE, S1 0.7499 g
    inputs: {use_group: IIIE, site_class: B, Ss: 1.5 g, S1: 0.7499 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: D}]

  - title: Group IIIE, S1 0.75 g
    inputs: {use_group: IIIE, site_class: B, Ss: 1.5 g, S1: 0.75 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: F}]

  - title: Group IIIE, S1 0.7501 g
    inputs: {use_group: IIIE, site_class: B, Ss: 1.5 g, S1: 0.7501 g}
    values: [{id: SDC, where: Table 2-5b note a, printed: F}]

  - title: The short period governs
    inputs: {use_group: I, site_class: B, Ss: 0.6 g, S1: 0.05 g}
    values: [{id: SDC, where: §2-3f, printed: C}]

  - title: One second governs, with SD1 exactly two thirds of 0.3 g
    inputs: {use_group: I, site_class: B, Ss: 0.1 g, S1: 0.3 g}
    values: [{id: SDC, where: §2-3f, printed: D}]

  - title: The note needs no site coefficient
    inputs: {use_group: I, site_class: F, Ss: 2 g, S1: 0.8 g}
    values: [{id: SDC, where: §2-3f, printed: E}]

  - title: Both caps govern
    inputs: {site_class: C, Ss: 2 g, S1: 0.7 g}
    values:
      - {id: SDS, where: 1.5 × 1.0 × 2/3, printed: 1.000 g}
      - {id: SD1, where: 0.6 × 1.3 × 2/3, printed: 0.520 g}
