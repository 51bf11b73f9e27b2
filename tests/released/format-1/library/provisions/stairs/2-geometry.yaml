format: 1
evidence: primary

lists:
  flight: {title: Flights, key: flights, ordered: yes}

inputs:
  use: {title: Use, choices: [private, public]}
  flight.rise: {title: Total rise, unit: mm, range: 100 mm to 6 m}
  flight.steps: {title: Number of risers, type: count, range: 1 to 40}
  flight.going: {title: Depth of a tread, unit: mm, range: 100 mm to 1 m}

provisions:
  riser: {title: Height of a step, clause: §2.1, unit: mm, formula: flight.rise / flight.steps}
  pitch: {title: Pitch, clause: §2.2, unit: deg, formula: atan(riser / flight.going)}
  steepest:
    title: Greatest pitch
    clause: Table 1
    unit: deg
    table:
      rows: use
      grid: |
        use     | pitch
        private | 42
        public  | 33
  not_steep: {title: Pitch of a flight, clause: §2.2, check: pitch <= steepest}
  even: {title: Even steps, clause: §2.3, check: abs(riser - below(riser)) <= 5 mm}
  handrail: {title: Handrail, clause: §3, applies: sum(flight.rise) > 600 mm, judgement: A handrail runs the whole way.}
