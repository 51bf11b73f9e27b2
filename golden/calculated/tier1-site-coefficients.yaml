format: 1
title: Every cell of the Tier 1 site coefficients
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  The cells are those of Virk (2010), Tables 3.4 and 3.5, with straight lines between them. The directions x and y
  carry two cases of each run.
document: asce31

runs:
  - title: Class A, on the columns from 0.25 g
    inputs: {site_class: A, Ss: {x: 0.25 g, y: 0.5 g}, S1: {x: 0.1 g, y: 0.2 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}

  - title: Class A, on the columns from 0.75 g
    inputs: {site_class: A, Ss: {x: 0.75 g, y: 1 g}, S1: {x: 0.3 g, y: 0.4 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}

  - title: Class A, on the last column and past it
    inputs: {site_class: A, Ss: {x: 1.25 g, y: 1.5 g}, S1: {x: 0.5 g, y: 0.6 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 0.8000, y: 0.8000}}

  - title: Class B, on the columns from 0.25 g
    inputs: {site_class: B, Ss: {x: 0.25 g, y: 0.5 g}, S1: {x: 0.1 g, y: 0.2 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}

  - title: Class B, on the columns from 0.75 g
    inputs: {site_class: B, Ss: {x: 0.75 g, y: 1 g}, S1: {x: 0.3 g, y: 0.4 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}

  - title: Class B, on the last column and past it
    inputs: {site_class: B, Ss: {x: 1.25 g, y: 1.5 g}, S1: {x: 0.5 g, y: 0.6 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}

  - title: Class C, on the columns from 0.25 g
    inputs: {site_class: C, Ss: {x: 0.25 g, y: 0.5 g}, S1: {x: 0.1 g, y: 0.2 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 1.2000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.7000, y: 1.6000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 1.2000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.7000, y: 1.6000}}

  - title: Class C, on the columns from 0.75 g
    inputs: {site_class: C, Ss: {x: 0.75 g, y: 1 g}, S1: {x: 0.3 g, y: 0.4 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.1000, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.5000, y: 1.4000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.1000, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.5000, y: 1.4000}}

  - title: Class C, on the last column and past it
    inputs: {site_class: C, Ss: {x: 1.25 g, y: 1.5 g}, S1: {x: 0.5 g, y: 0.6 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.3000, y: 1.3000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.3000, y: 1.3000}}

  - title: Class C, between the columns from 0.375 g
    inputs: {site_class: C, Ss: {x: 0.375 g, y: 0.625 g}, S1: {x: 0.15 g, y: 0.25 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 1.1500}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.6500, y: 1.5500}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 1.1500}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.6500, y: 1.5500}}

  - title: Class C, between the columns from 0.875 g
    inputs: {site_class: C, Ss: {x: 0.875 g, y: 1.125 g}, S1: {x: 0.35 g, y: 0.45 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0500, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.4500, y: 1.3500}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0500, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.4500, y: 1.3500}}

  - title: Class D, on the columns from 0.25 g
    inputs: {site_class: D, Ss: {x: 0.25 g, y: 0.5 g}, S1: {x: 0.1 g, y: 0.2 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.6000, y: 1.4000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 2.4000, y: 2.0000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.6000, y: 1.4000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 2.4000, y: 2.0000}}

  - title: Class D, on the columns from 0.75 g
    inputs: {site_class: D, Ss: {x: 0.75 g, y: 1 g}, S1: {x: 0.3 g, y: 0.4 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 1.1000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.8000, y: 1.6000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 1.1000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.8000, y: 1.6000}}

  - title: Class D, on the last column and past it
    inputs: {site_class: D, Ss: {x: 1.25 g, y: 1.5 g}, S1: {x: 0.5 g, y: 0.6 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.5000, y: 1.5000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0000, y: 1.0000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.5000, y: 1.5000}}

  - title: Class D, between the columns from 0.375 g
    inputs: {site_class: D, Ss: {x: 0.375 g, y: 0.625 g}, S1: {x: 0.15 g, y: 0.25 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.5000, y: 1.3000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 2.2000, y: 1.9000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.5000, y: 1.3000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 2.2000, y: 1.9000}}

  - title: Class D, between the columns from 0.875 g
    inputs: {site_class: D, Ss: {x: 0.875 g, y: 1.125 g}, S1: {x: 0.35 g, y: 0.45 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.1500, y: 1.0500}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 1.7000, y: 1.5500}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.1500, y: 1.0500}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 1.7000, y: 1.5500}}

  - title: Class D, before the first column and near the last
    inputs: {site_class: D, Ss: {x: 0.125 g, y: 1.225 g}, S1: {x: 0.05 g, y: 0.49 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.6000, y: 1.0100}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 2.4000, y: 1.5100}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.6000, y: 1.0100}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 2.4000, y: 1.5100}}

  - title: Class E, on the columns from 0.25 g
    inputs: {site_class: E, Ss: {x: 0.25 g, y: 0.5 g}, S1: {x: 0.1 g, y: 0.2 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 2.5000, y: 1.7000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 3.5000, y: 3.2000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 2.5000, y: 1.7000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 3.5000, y: 3.2000}}

  - title: Class E, on the columns from 0.75 g
    inputs: {site_class: E, Ss: {x: 0.75 g, y: 1 g}, S1: {x: 0.3 g, y: 0.4 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 0.9000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 2.8000, y: 2.4000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.2000, y: 0.9000}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 2.8000, y: 2.4000}}

  - title: Class E, on the last column and past it
    inputs: {site_class: E, Ss: {x: 1.25 g, y: 1.5 g}, S1: {x: 0.5 g, y: 0.6 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 0.9000, y: 0.9000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 2.4000, y: 2.4000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: unknown, y: unknown}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: unknown, y: unknown}}

  - title: Class E, between the columns from 0.375 g
    inputs: {site_class: E, Ss: {x: 0.375 g, y: 0.625 g}, S1: {x: 0.15 g, y: 0.25 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 2.1000, y: 1.4500}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 3.3500, y: 3.0000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 2.1000, y: 1.4500}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 3.3500, y: 3.0000}}

  - title: Class E, between the columns from 0.875 g
    inputs: {site_class: E, Ss: {x: 0.875 g, y: 1.125 g}, S1: {x: 0.35 g, y: 0.45 g}}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: {x: 1.0500, y: 0.9000}}
      - {id: Fv, where: §3.5.2.3.1, printed: {x: 2.6000, y: 2.4000}}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: {x: 1.0500, y: unknown}}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: {x: 2.6000, y: unknown}}

  - title: Class F
    inputs: {site_class: F, Ss: 0.5 g, S1: 0.2 g}
    values:
      - {id: Fa, where: §3.5.2.3.1, printed: unknown}
      - {id: Fv, where: §3.5.2.3.1, printed: unknown}
      - {id: fema310.Fa, where: §3.5.2.3.1, printed: unknown}
      - {id: fema310.Fv, where: §3.5.2.3.1, printed: unknown}
