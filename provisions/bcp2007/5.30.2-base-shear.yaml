format: 1
evidence: secondary
source: A design guide at civilmat.com, which quotes these equations of BCP with their numbers

provisions:
  W:
    title: Seismic weight
    clause: §5.30.1 (UBC-97 §1630.1.1)
    evidence: recalled
    unit: kN
    range: more than 0 kN
    requires:
      - that: stories_reach_roof
        because: the stories listed stop short of the roof's height
      - that: all(weight_possible)
        because: a level weighs less than a floor of its size and system can; check the units of weight and width
    agrees:
      - {with: sum(gravity_load), lenient: lower, within: 40%, from: the gravity loads}
    description: A light floor's gravity load can be two fifths live load, which the seismic weight leaves out.
    formula: sum(weight)
    if_it_falls: {by: 10%, say: "The later state is much lighter, which by itself lowers its earthquake forces. A retrofit
      seldom takes weight off, so check that none was left out."}

  V_period:
    title: Base shear at the building's period
    clause: §5.30.2.1, Eq. 5.30-4 (UBC-97 Eq. 30-4)
    symbol: V_T
    unit: kN
    given_within:
      at_least: first_known(Cv * I * W / (R * T_cap / 1 s), not_applicable)
    formula: Cv * I * W / (R * T / 1 s)

  V_cap:
    title: Base shear that need not be exceeded
    clause: §5.30.2.1, Eq. 5.30-5 (UBC-97 Eq. 30-5)
    symbol: V_max
    unit: kN
    given_within:
      at_least: first_known(2.5 * Ca * I * W / R, not_applicable)
    formula: 2.5 * Ca * I * W / R

  V_floor:
    title: Least base shear
    clause: §5.30.2.1, Eq. 5.30-6 (UBC-97 Eq. 30-6)
    symbol: V_min
    unit: kN
    given_within:
      at_least: first_known(0.11 * Ca * I * W, not_applicable)
    formula: 0.11 * Ca * I * W

  V_floor_zone4:
    title: Least base shear in zone 4
    clause: §5.30.2.1 (UBC-97 Eq. 30-7)
    evidence: recalled
    symbol: V_min4
    unit: kN
    applies: zone = "4"
    given_within:
      at_least: first_known(0.8 * Z * Nv * I * W / R, not_applicable)
    formula: 0.8 * Z * Nv * I * W / R

  V_simplified:
    title: Base shear of the simplified procedure
    clause: §5.30.2 (UBC-97 Eq. 30-11)
    evidence: recalled
    symbol: V_s
    unit: kN
    requires:
      - that: simplified_permitted
        because: the simplified procedure is only for ordinary occupancies of two stories, or three in light framing
    formula: 3.0 * Ca * W / R

  V:
    title: Design base shear
    clause: §5.30.2.1 (UBC-97 §1630.2.1)
    unit: kN
    range: more than 0 kN
    interpretation: Where a floor is above the cap, the floor holds.
    description: Soil that could liquefy counts down to 50 ft, the depth that ASCE 31-03 screens.
    requires:
      - that: presumed(liquefiable_soil_depth > 50 ft or soil_profile = SF)
        because: soil that could liquefy is of type SF; state that profile, and give Ca and Cv from a study of the site
    given_within: {at_least: "first_known(least_V, not_applicable)"}
    cases:
      - when: static_method = simplified
        then: V_simplified
      - otherwise: max(min(V_period, V_cap), V_floor, V_floor_zone4)

  least_V:
    title: Base shear at the longest period that is allowed
    clause: §5.30.2.1 (UBC-97 §1630.2.1, §1630.2.2)
    evidence: device
    unit: kN
    formula: max(min(Cv * I * W / (R * T_cap / 1 s), V_cap), V_floor, V_floor_zone4)
