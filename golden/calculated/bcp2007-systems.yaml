format: 1
title: BCP 2007 structural systems
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  A second transcription of UBC-97 Table 16-N, with the highest zone in which each system is permitted. Numbers such
  as §1630, Table 16-N and Eq. 30-7 are those of UBC-97.
document: bcp2007

runs:
  - title: Bearing wood panel
    inputs: {structural_system: bearing_wood_panel}
    values:
      - {id: R, where: Table 16-N, printed: 5.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Bearing light frame
    inputs: {structural_system: bearing_light_frame}
    values:
      - {id: R, where: Table 16-N, printed: 4.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Bearing concrete wall
    inputs: {structural_system: bearing_concrete_wall}
    values:
      - {id: R, where: Table 16-N, printed: 4.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Bearing masonry wall
    inputs: {structural_system: bearing_masonry_wall}
    values:
      - {id: R, where: Table 16-N, printed: 4.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Bearing tension bracing
    inputs: {structural_system: bearing_tension_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 2.80}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Bearing steel bracing
    inputs: {structural_system: bearing_steel_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 4.40}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Bearing concrete bracing
    inputs: {structural_system: bearing_concrete_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 2.80}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Bearing timber bracing
    inputs: {structural_system: bearing_timber_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 2.80}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Frame steel EBF
    inputs: {structural_system: frame_steel_EBF}
    values:
      - {id: R, where: Table 16-N, printed: 7.00}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 240.0 ft}
  - title: Frame wood panel
    inputs: {structural_system: frame_wood_panel}
    values:
      - {id: R, where: Table 16-N, printed: 6.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Frame light frame
    inputs: {structural_system: frame_light_frame}
    values:
      - {id: R, where: Table 16-N, printed: 5.00}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Frame concrete wall
    inputs: {structural_system: frame_concrete_wall}
    values:
      - {id: R, where: Table 16-N, printed: 5.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 240.0 ft}
  - title: Frame masonry wall
    inputs: {structural_system: frame_masonry_wall}
    values:
      - {id: R, where: Table 16-N, printed: 5.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Frame steel bracing
    inputs: {structural_system: frame_steel_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 5.60}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Frame concrete bracing
    inputs: {structural_system: frame_concrete_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 5.60}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Frame timber bracing
    inputs: {structural_system: frame_timber_bracing}
    values:
      - {id: R, where: Table 16-N, printed: 5.60}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: greatest_height, where: Table 16-N, printed: 65.0 ft}
  - title: Frame steel SCBF
    inputs: {structural_system: frame_steel_SCBF}
    values:
      - {id: R, where: Table 16-N, printed: 6.40}
      - {id: Omega0, where: Table 16-N, printed: 2.20}
      - {id: greatest_height, where: Table 16-N, printed: 240.0 ft}
  - title: Concrete SMRF
    inputs: {structural_system: concrete_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 8.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: not applicable}
  - title: Steel SMRF
    inputs: {structural_system: steel_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 8.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: not applicable}
  - title: Masonry wall frame
    inputs: {structural_system: masonry_wall_frame}
    values:
      - {id: R, where: Table 16-N, printed: 6.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Concrete IMRF
    inputs: {structural_system: concrete_IMRF}
    values:
      - {id: R, where: Table 16-N, printed: 5.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Concrete OMRF
    inputs: {structural_system: concrete_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 3.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 1}
      - {id: greatest_height, where: Table 16-N, printed: 0.0 ft}
  - title: Steel OMRF
    inputs: {structural_system: steel_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Steel truss frame
    inputs: {structural_system: steel_truss_frame}
    values:
      - {id: R, where: Table 16-N, printed: 6.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 240.0 ft}
  - title: Dual concrete wall SMRF
    inputs: {structural_system: dual_concrete_wall_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 8.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: not applicable}
  - title: Dual concrete wall IMRF
    inputs: {structural_system: dual_concrete_wall_IMRF}
    values:
      - {id: R, where: Table 16-N, printed: 6.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Dual concrete wall OMRF
    inputs: {structural_system: dual_concrete_wall_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual masonry wall SMRF
    inputs: {structural_system: dual_masonry_wall_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 5.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual masonry wall frame
    inputs: {structural_system: dual_masonry_wall_frame}
    values:
      - {id: R, where: Table 16-N, printed: 6.00}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual masonry wall OMRF
    inputs: {structural_system: dual_masonry_wall_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual masonry wall IMRF
    inputs: {structural_system: dual_masonry_wall_IMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Dual EBF SMRF
    inputs: {structural_system: dual_EBF_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 8.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: not applicable}
  - title: Dual SCBF SMRF
    inputs: {structural_system: dual_SCBF_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 7.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: not applicable}
  - title: Dual steel bracing SMRF
    inputs: {structural_system: dual_steel_bracing_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 6.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: not applicable}
  - title: Dual EBF OMRF
    inputs: {structural_system: dual_EBF_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual SCBF OMRF
    inputs: {structural_system: dual_SCBF_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual steel bracing OMRF
    inputs: {structural_system: dual_steel_bracing_OMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: greatest_height, where: Table 16-N, printed: 160.0 ft}
  - title: Dual concrete bracing SMRF
    inputs: {structural_system: dual_concrete_bracing_SMRF}
    values:
      - {id: R, where: Table 16-N, printed: 6.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Dual concrete bracing IMRF
    inputs: {structural_system: dual_concrete_bracing_IMRF}
    values:
      - {id: R, where: Table 16-N, printed: 4.20}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 2B}
  - title: Cantilevered columns
    inputs: {structural_system: cantilevered_columns}
    values:
      - {id: R, where: Table 16-N, printed: 2.20}
      - {id: Omega0, where: Table 16-N, printed: 2.00}
      - {id: greatest_height, where: Table 16-N, printed: 35.0 ft}
  - title: Wall frame interaction
    inputs: {structural_system: wall_frame_interaction}
    values:
      - {id: R, where: Table 16-N, printed: 5.50}
      - {id: Omega0, where: Table 16-N, printed: 2.80}
      - {id: highest_zone, where: Table 16-N, printed: 1}
      - {id: greatest_height, where: Table 16-N, printed: 0.0 ft}
