"""Verifies the flange coupling on five gearboxes' output shafts by finite elements, at 70 % of their rated torque.

python -m benchmarks.gearboxes
"""

import cadgen

# One maker's range: the rated torque in N·m, and the shaft's diameter and length in mm.
GEARBOXES = [(450, 35, 70), (1550, 50, 100), (4300, 70, 140), (8000, 90, 170), (18_000, 120, 210)]


def main() -> None:
    print("| Shaft | Key's rating | Verified | Hub's hand figure over the computed one |\n|---|---|---|---|")
    for torque, shaft, length in GEARBOXES:
        design = cadgen.size("flange", torque=0.7 * torque, speed=40, driving=shaft, driving_length=length)
        found = cadgen.verify(cadgen.build(design))
        hub = found.data()["male_half"]["hub"]
        ratio = hub["hand"]["with_bending"] / hub["with_bending"]
        print(f"| {shaft} × {length} | {design['driving_key_rating']} | {found.ok} | {ratio:.2f} |", flush=True)


if __name__ == "__main__":
    main()
