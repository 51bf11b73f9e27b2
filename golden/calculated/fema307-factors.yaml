format: 1
title: Every factor of FEMA 307 Tables 2-1 and 3-2
publication: Read from the two tables by a model, apart from the provisions
origin: calculated
document: fema307

runs:
  - title: Guide RC1A
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC1, mode: ductile_flexure, severity: insignificant}
            - {name: slight, type: RC1, mode: ductile_flexure, severity: slight}
            - {name: moderate, type: RC1, mode: ductile_flexure, severity: moderate}
    values:
      - {id: guide, where: Table 2-1, printed: RC1A}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.50}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}

  - title: Guide RC1B
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC1, mode: flexure_shear, severity: insignificant}
            - {name: moderate, type: RC1, mode: flexure_shear, severity: moderate}
            - {name: heavy, type: RC1, mode: flexure_shear, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC1B}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, moderate: 0.50, heavy: 0.20}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.80, heavy: 0.30}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.90, heavy: 0.70}}

  - title: Guide RC1C
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC1, mode: flexure_web_crushing, severity: insignificant}
            - {name: moderate, type: RC1, mode: flexure_web_crushing, severity: moderate}
            - {name: heavy, type: RC1, mode: flexure_web_crushing, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC1C}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, moderate: 0.50, heavy: 0.20}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.80, heavy: 0.30}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.90, heavy: 0.70}}

  - title: Guide RC1D
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC1, mode: flexure_sliding, severity: insignificant}
            - {name: slight, type: RC1, mode: flexure_sliding, severity: slight}
            - {name: heavy, type: RC1, mode: flexure_sliding, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC1D}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, slight: 0.60, heavy: 0.40}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, heavy: 0.50}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, heavy: 0.80}}

  - title: Guide RC1E
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC1, mode: flexure_boundary, severity: insignificant}
            - {name: slight, type: RC1, mode: flexure_boundary, severity: slight}
            - {name: moderate, type: RC1, mode: flexure_boundary, severity: moderate}
            - {name: heavy, type: RC1, mode: flexure_boundary, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC1E}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.50, heavy: 0.40}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80, heavy: 0.60}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90, heavy: 0.70}}

  - title: Guide RC2A
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC2, mode: ductile_flexure, severity: insignificant}
            - {name: slight, type: RC2, mode: ductile_flexure, severity: slight}
            - {name: moderate, type: RC2, mode: ductile_flexure, severity: moderate}
    values:
      - {id: guide, where: Table 2-1, printed: RC2A}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.50}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}

  - title: Guide RC2H
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC2, mode: preemptive_shear, severity: insignificant}
            - {name: moderate, type: RC2, mode: preemptive_shear, severity: moderate}
            - {name: heavy, type: RC2, mode: preemptive_shear, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC2H}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.90, moderate: 0.50, heavy: 0.20}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.80, heavy: 0.30}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.90, heavy: 0.70}}

  - title: Guide RC3B
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC3, mode: flexure_shear, severity: insignificant}
            - {name: moderate, type: RC3, mode: flexure_shear, severity: moderate}
            - {name: heavy, type: RC3, mode: flexure_shear, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC3B}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, moderate: 0.50, heavy: 0.20}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.80, heavy: 0.30}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, moderate: 0.90, heavy: 0.70}}

  - title: Guide RC3D
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RC3, mode: flexure_sliding, severity: insignificant}
            - {name: slight, type: RC3, mode: flexure_sliding, severity: slight}
            - {name: heavy, type: RC3, mode: flexure_sliding, severity: heavy}
    values:
      - {id: guide, where: Table 2-1, printed: RC3D}
      - {id: lambda_K, where: Table 2-1, printed: {insignificant: 0.80, slight: 0.60, heavy: 0.20}}
      - {id: lambda_Q, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, heavy: 0.30}}
      - {id: lambda_D, where: Table 2-1, printed: {insignificant: 1.00, slight: 1.00, heavy: 0.70}}

  - title: Guide RM1A
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM1, mode: ductile_flexure, severity: insignificant}
            - {name: slight, type: RM1, mode: ductile_flexure, severity: slight}
            - {name: moderate, type: RM1, mode: ductile_flexure, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM1A}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.40}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 1.00}}

  - title: Guide RM1B
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM1, mode: flexure_shear, severity: insignificant}
            - {name: slight, type: RM1, mode: flexure_shear, severity: slight}
            - {name: moderate, type: RM1, mode: flexure_shear, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM1B}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.40}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}

  - title: Guide RM1C
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM1, mode: flexure_sliding, severity: insignificant}
            - {name: slight, type: RM1, mode: flexure_sliding, severity: slight}
            - {name: moderate, type: RM1, mode: flexure_sliding, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM1C}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.80, slight: 0.50, moderate: 0.20}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 0.90, moderate: 0.80}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}

  - title: Guide RM1D
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM1, mode: flexure_buckling, severity: insignificant}
            - {name: slight, type: RM1, mode: flexure_buckling, severity: slight}
            - {name: moderate, type: RM1, mode: flexure_buckling, severity: moderate}
            - {name: heavy, type: RM1, mode: flexure_buckling, severity: heavy}
    values:
      - {id: guide, where: Table 3-2, printed: RM1D}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.40, heavy: 0.40}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90, heavy: 0.50}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 1.00, heavy: 0.50}}

  - title: Guide RM1E
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM1, mode: flexure_splice, severity: insignificant}
            - {name: slight, type: RM1, mode: flexure_splice, severity: slight}
            - {name: moderate, type: RM1, mode: flexure_splice, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM1E}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.40}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.50}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80}}

  - title: Guide RM2B
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM2, mode: flexure_shear, severity: insignificant}
            - {name: slight, type: RM2, mode: flexure_shear, severity: slight}
            - {name: moderate, type: RM2, mode: flexure_shear, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM2B}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.80, slight: 0.60, moderate: 0.40}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}

  - title: Guide RM2G
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM2, mode: preemptive_shear, severity: insignificant}
            - {name: slight, type: RM2, mode: preemptive_shear, severity: slight}
            - {name: moderate, type: RM2, mode: preemptive_shear, severity: moderate}
            - {name: heavy, type: RM2, mode: preemptive_shear, severity: heavy}
    values:
      - {id: guide, where: Table 3-2, printed: RM2G}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.90, slight: 0.80, moderate: 0.50, heavy: 0.30}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.80, heavy: 0.40}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90, heavy: 0.50}}

  - title: Guide RM3A
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM3, mode: ductile_flexure, severity: insignificant}
            - {name: slight, type: RM3, mode: ductile_flexure, severity: slight}
            - {name: moderate, type: RM3, mode: ductile_flexure, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM3A}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.90, slight: 0.80, moderate: 0.60}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 0.90, moderate: 0.80}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 1.00}}

  - title: Guide RM3G
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: insignificant, type: RM3, mode: preemptive_shear, severity: insignificant}
            - {name: slight, type: RM3, mode: preemptive_shear, severity: slight}
            - {name: moderate, type: RM3, mode: preemptive_shear, severity: moderate}
    values:
      - {id: guide, where: Table 3-2, printed: RM3G}
      - {id: lambda_K, where: Table 3-2, printed: {insignificant: 0.90, slight: 0.80, moderate: 0.30}}
      - {id: lambda_Q, where: Table 3-2, printed: {insignificant: 1.00, slight: 0.80, moderate: 0.50}}
      - {id: lambda_D, where: Table 3-2, printed: {insignificant: 1.00, slight: 1.00, moderate: 0.90}}
