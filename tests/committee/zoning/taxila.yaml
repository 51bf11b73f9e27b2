format: 1
title: A zone for Taxila
proposer: Subcommittee on hazard
status: accepted
changes:
  - add: bcp2007.place
    choice: {name: Taxila, title: Taxila tehsil}
    reason: It is not listed.
  - add: bcp2007.zone_of_place
    row: {row: Taxila, to: 2B}
    reason: It lies between Attock and Rawalpindi.
