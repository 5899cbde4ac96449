"""Opens what age has locked under a passphrase."""

import pyrage

from desk.base.refusal import Refusal

_TRIES = 5


def unlock_secret(locked: bytes, passphrase: str) -> bytes | None:
    """None if the passphrase is wrong.

    Age times the computer for a moment, and declines work that looks too long. One stall makes it decline a sound file
    with the same error class as a wrong passphrase, so only the words tell the two apart.
    """
    for _ in range(_TRIES):
        try:
            return bytes(pyrage.passphrase.decrypt(locked, passphrase))
        except pyrage.DecryptError as error:
            if "Excessive work" not in str(error):
                return None
    raise Refusal(
        "too_slow",
        "This computer is too busy or too slow to open the file just now. Close other programs and try again, or use a faster computer.",
    )
