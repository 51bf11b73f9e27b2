format: 1
title: Peshawar in zone 3
proposer: Subcommittee on hazard
status: accepted
summary: An exercise. It moves one city to a higher zone.
changes:
  - replace: bcp2007.zone_of_place
    was: 2B
    row: {row: Peshawar, to: "3"}
    reason: An invented study finds more than 0.24 g.
