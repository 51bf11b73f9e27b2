format: 1
title: Damage factors, repairs and costs of the example building
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. The lengths of crack are printed only as totals, which the example building shares out among
  its components.
document: fema307
building: damaged-walls

runs:
  - title: Factors and repairs
    values:
      - {id: component_count, where: §7.2.6.1, printed: 43}
      - {id: replaced_count, where: §7.3.1.1, printed: 3}
      - {id: lambda_K, where: §7.4.2.2, at: &heavy {surveyed_wall: 7/L-M, segment: First-floor beam}, printed: 0.2}
      - {id: lambda_K, where: §7.4.2.2, at: &moderate {surveyed_wall: 7/L-M, segment: Second-floor beam}, printed: 0.5}
      - {id: lambda_Q, where: §7.4.2.2, at: *heavy, printed: 0.3}
      - {id: lambda_Q, where: §7.4.2.2, at: *moderate, printed: 0.8}
      - {id: lambda_D, where: §7.4.6.1, at: *heavy, printed: 0.7}
      - {id: restored_lambda_K, where: §7.4.6.2, at: *moderate, printed: 0.8}
      - {id: repair, where: §7.3.1.1, at: *heavy, printed: replace}
      - {id: repair, where: §7.3.1.1, at: *moderate, printed: inject}
      - {id: volume, where: §7.4.7.1, at: *heavy, printed: 41 ft^3}

  - title: With the volume rounded to 122 cubic feet, as printed
    values:
      - {id: injection_length, where: Table 7-6, printed: 122 ft}
      - {id: injection_cost, where: Table 7-6, printed: 3050 USD}
      - {id: replacement_cost, where: Table 7-6, printed: 9028 USD}
      - {id: painting_cost, where: Table 7-6, printed: 6105 USD}
      - {id: ceiling_cost, where: Table 7-6, printed: 30000 USD}
      - {id: markup_cost, where: Table 7-6, printed: 14455 USD}
      - {id: direct_cost, where: Table 7-6, printed: 62638 USD}

  - title: With the volume from the size of the beams
    given: {}
    values:
      - {id: replacement_volume, where: Table 7-6, printed: 122 ft^3}
      - {id: direct_cost, where: Table 7-6, printed: 62638 USD, tolerance: 0.02%}
      - {id: restoration_cost, where: Table 7-8, printed: 62638 USD, tolerance: 0.02%}
