"""Changes what a correct program must not depend on."""

import random

_ballast: list[bytes] = []


def seed_random(seed: int) -> None:
    # Far from the seeds that programs choose for themselves.
    random.seed(f"namesake {seed}")


def shift_addresses(seed: int) -> None:
    """Fills the heap's gaps and leaves others, so that new objects lie in another order."""
    chance = random.Random(seed)
    blocks = [bytes(chance.randrange(2, 120)) for _ in range(4000)]
    chance.shuffle(blocks)
    _ballast.extend(blocks[:3000])
