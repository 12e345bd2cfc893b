"""Predictions from harmonic constants."""


class Harbour:
    """A place whose constants are known."""

    def height(self, hours: float, surge: float = 0.0) -> float:
        """Return the height of the water.

        Args:
            hours: The time since high water.
            surge: What the weather adds.

        Returns:
            Metres above the datum.
        """
        return hours + surge
