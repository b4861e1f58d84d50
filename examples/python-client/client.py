#!/usr/bin/env python3
"""Calls formfactor from Python through one long-lived `formfactor serve`.

Usage: client.py [PATH-TO-FORMFACTOR]
"""

import subprocess
import sys


class FormFactor:
    """A backend in another process. A call takes a quantity and its inputs in column order."""

    def __init__(self, launcher="formfactor", backend="algebraic"):
        self._process = subprocess.Popen(
            [launcher, "serve", "--backend", backend],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )

    def __call__(self, quantity, *inputs):
        """Returns the value, complex for formfactor, and the bound on its error."""
        print(quantity, *inputs, file=self._process.stdin, flush=True)
        reply = self._process.stdout.readline().strip()
        word, _, reason = reply.partition(" ")
        if word == "invalid":
            raise ValueError(reason)
        if word in ("", "declined", "unsupported"):
            raise RuntimeError(reply or "formfactor serve has ended")
        *parts, bound = map(float, reply.split())
        return (parts[0] if len(parts) == 1 else complex(*parts)), bound

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.communicate()


def main():
    with FormFactor(*sys.argv[1:2]) as formfactor:
        print("k     gos 1s -> 2p            bound")
        for k in (0, 0.5, 1, 2, 4):
            value, bound = formfactor("gos", 1, 0, 2, 1, 1, k)  # n1 l1 n2 l2 z k
            print(f"{k:<5} {value:<23} {bound:.1e}")
            closed_form = 54 / (k * k + 9 / 4) ** 6
            if not abs(value - closed_form) <= 1e-13 * closed_form:
                sys.exit(f"expected {closed_form}")

        value, _ = formfactor("formfactor", 1, 0, 0, 1, 2, 1, 1, 1, 0.3, 0.4, 0)
        print("<2p,1| exp(i k.r) |1s> =", value)

        try:
            formfactor("dipole", 1, 1, 1, 2, 0, 1)
        except ValueError as error:
            print("there is no 1p state:", error)
        else:
            sys.exit("an impossible state was accepted")


if __name__ == "__main__":
    main()
