"""Changes what a correct program must not depend on."""

import builtins
import gc
import random

_ballast: list[object] = []
random_world = 0
"""The seed of the present run, for sources of chance other than `random`."""


def seed_random(seed: int) -> None:
    global random_world
    random_world = seed
    # Far from the seeds that programs choose for themselves.
    random.seed(f"namesake {seed}")


def shift_addresses(seed: int) -> None:
    """Fills the heap's gaps and leaves others, so that new objects lie in another order."""
    # This empties the lists of spare objects, which would be handed out at their usual addresses.
    gc.collect()
    chance = random.Random(seed)
    blocks = [bytes(chance.randrange(2, 120)) for _ in range(2000)]
    _ballast.append([object() for _ in range(200)])
    chance.shuffle(blocks)
    _ballast.append(blocks[:1500])
    # Small numbers, None and the built-in types cannot be moved.
    address = id
    builtins.__dict__["id"] = lambda value, /: address(value) + 16 * seed
